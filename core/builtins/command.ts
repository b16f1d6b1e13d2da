import { defaultPath } from '../exec/index.ts';
import { builtin } from './define.ts';
import { describeCommands } from './whence/index.ts';

/** `command -v` and `command -V`. Without either, `command` is a modifier and never gets here. */
export const command = builtin({ options: { p: 'flag', v: 'flag', V: 'flag' }, undoable: true }, (call) =>
  call.operands.length === 0
    ? 1
    : describeCommands(call, call.options.V ? 'verbose' : 'reusable', call.options.p ? defaultPath : undefined),
);
