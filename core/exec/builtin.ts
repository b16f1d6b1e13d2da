import type { Builtin, Declaration, Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Runtime } from './runtime.ts';

/** Runs a builtin. One that might do what cannot be undone first gets a subshell its own process. */
export function runBuiltin(
  shell: Shell,
  builtin: Builtin,
  name: string,
  args: string[],
  declarations?: readonly (Declaration | undefined)[],
): number {
  if (shell.journal.active && !builtin.undoable) shell.journal.leaveProcess();
  const status = builtin.run(shell, name, args, declarations);
  if (shell.output.failure !== 0) reportLostOutput(shell);
  if (status !== 0 && shell.options.printExitValue) shell.diagnostics.printExitValue(status);
  return status;
}

/** The shell adds a message of its own, unless the builtin's own redirection is to blame. */
function reportLostOutput(shell: Shell): void {
  const { failure } = shell.output;
  shell.output.failure = 0;
  const redirected = shell.service(Runtime).redirectedBuiltin;
  if (redirected?.depth === shell.evalContext.length && redirected.scope.original(1) !== 1) return;
  shell.diagnostics.warn(`write error: ${sys.errorText(failure)}`);
}
