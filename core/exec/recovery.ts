import { BuiltinError, FatalError, Flow, type Shell, ShellError, Unwind } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Runtime } from './runtime.ts';

function describe(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  if (!(error instanceof RangeError)) return `internal error: ${message.split('\n')[0]}`;
  return message.includes('call stack') ? 'commands are nested too deeply' : 'value is too large';
}

/** Turns whatever a command has thrown into a message, a status and a flow. Returns the status. */
export function recover(shell: Shell, error: unknown): number {
  if (error instanceof Unwind) return shell.status;
  if (error instanceof ShellError) {
    const status = shell.diagnostics.report(error);
    if (error instanceof FatalError && !shell.options.interactive) shell.interpreter.exit(status);
    return status;
  }
  if (error instanceof BuiltinError) return shell.diagnostics.report(error);
  if (error instanceof Error && shell.parameters.getScalar('TZSH_DEBUG')) shell.output.write(2, `${error.stack}\n`);
  return shell.diagnostics.report(new ShellError(describe(error)));
}

/** Reports `error` as the failure of one command, after which the shell goes on. Returns the status. */
export function failCommand(shell: Shell, error: ShellError): number {
  if (shell.flow < Flow.Error) shell.diagnostics.warn(error.message);
  return error.status;
}

/** Reports that no process could be made. That ends a script, even from a subshell that was borrowing its process. */
export function failFork(shell: Shell, error: number): never {
  shell.service(Runtime).failedForks++;
  shell.diagnostics.report(new ShellError(`fork failed: ${sys.errorText(error)}`));
  throw new Unwind();
}
