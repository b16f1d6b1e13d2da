import { Flow, type Shell } from '../state/index.ts';
import { asShellError } from './parsing.ts';
import { recover } from './recovery.ts';

/** Runs `action`, reports whatever goes wrong in it, and leaves the shell ready to go on. Says whether all went well. */
export function attempt(shell: Shell, action: () => void): boolean {
  try {
    action();
  } catch (error) {
    recover(shell, asShellError(shell, error));
  }
  const succeeded = shell.flow < Flow.Error;
  shell.flow = Flow.Normal;
  return succeeded;
}
