import { type Shell, ShellError, Terminal } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { Children } from './children.ts';
import { JobControl } from './control.ts';

/** Forks a shell in its own right, on the terminal that `attach` gives it. Returns its process id, or 0 in it. */
export function cloneShell(shell: Shell, attach: () => void): number {
  shell.journal.leaveProcess();
  shell.output.makeReal();
  const pid = sys.fork();
  if (pid < 0) throw new ShellError(`fork failed: ${sys.errorText(pid)}`);
  shell.lastBackgroundPid = pid;
  if (pid > 0) return pid;
  const children = shell.service(Children);
  const terminal = shell.service(Terminal);
  shell.parentPid = shell.pid;
  shell.pid = sys.getpid();
  children.leaveForegroundToParent();
  children.enterSubshell();
  terminal.forget();
  attach();
  const name = sys.ttyname(0);
  shell.parameters.set('TTY', typeof name === 'string' ? name : '');
  terminal.noteSize();
  shell.service(JobControl).restart();
  return 0;
}
