// zsh/files: basic commands on files as builtins, each under its usual name and with `zf_` before it.
import { builtin, defineModule } from 'tzsh/module';
import { calls } from './addon.ts';
import { ln, mv } from './link.ts';
import { mkdir } from './mkdir.ts';
import { chgrp, chmod, chown } from './permissions.ts';
import { rm, rmdir } from './remove.ts';

const sync = builtin({ operands: [0, 0] }, () => calls.sync());
const commands = { chgrp, chmod, chown, ln, mkdir, mv, rm, rmdir, sync };
const prefixed = Object.entries(commands).map(([name, command]) => [`zf_${name}`, command] as const);

export default defineModule({ strings: 'bytes', builtins: { ...commands, ...Object.fromEntries(prefixed) } });
