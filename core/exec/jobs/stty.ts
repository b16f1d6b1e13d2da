import { type Job, type Shell, Terminal } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import type { Command } from '../../syntax/index.ts';

/** `STTY=settings command`: sets the terminal up for one job, after which the shell's own modes come back. */
export function applyStty(shell: Shell, node: Command, job: Job): void {
  if (node.kind !== 'simple' || !node.assignments.some(({ name }) => name === 'STTY') || !sys.isatty(0)) return;
  job.borrowsModes = true;
  const settings = shell.parameters.getScalar('STTY');
  if (!settings) return;
  const terminal = shell.service(Terminal);
  const { modes } = terminal;
  shell.interpreter.run(`stty ${settings}`, 'stty');
  terminal.modes = modes;
}
