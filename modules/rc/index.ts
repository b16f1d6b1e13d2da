// The language of the rc shell: as a dialect, and as a builtin for zsh code.
import { builtin, defineModule, defineState } from 'tzsh/module';
import { runAll } from './input.ts';
import { createRc, populate, runShell } from './invocation.ts';
import { linesOf } from './scanner.ts';
import { Exit } from './state.ts';
import { exitCode, TRUE } from './status.ts';

/** The rc inside a zsh, and the environment of that zsh as it last saw it. */
const guestOf = defineState((shell) => {
  const rc = createRc(shell);
  rc.embedded = true;
  rc.zero.value = ['rc'];
  const seen = shell.parameters.environment();
  populate(rc, seen);
  return { rc, seen: [...seen] };
});

const nameOf = (entry: string): string => entry.split('=', 1)[0];

const runInPlace = builtin({ options: { c: 'flag' }, operands: [1, Infinity] }, ({ shell, operands }) => {
  const guest = guestOf(shell);
  const { rc } = guest;
  const now = shell.parameters.environment();
  for (const entry of guest.seen) if (!now.includes(entry)) rc.names.set(rc.names.bind(nameOf(entry)), []);
  rc.names.import(
    now.filter((entry) => !guest.seen.includes(entry)),
    'with functions',
  );
  guest.seen = [...now];
  rc.arguments.value = operands.slice(1);
  rc.status = TRUE;
  try {
    runAll(rc, linesOf(operands[0]));
  } catch (error) {
    if (!(error instanceof Exit)) rc.report(error);
  }
  return exitCode(rc.status);
});

export default defineModule({ strings: 'bytes', dialect: runShell, builtins: { rc: runInPlace } });
