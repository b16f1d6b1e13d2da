// Waiting for jobs.
import { Flow, type Job, type Shell, Unwind } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { Signals } from '../signals.ts';
import { JobControl } from './control.ts';
import { Suspension } from './suspension.ts';

/** Sleeps until `finished` holds, as it does on Ctrl-Z if the wait is `stoppable`. Traps wait too, unless TRAPS_ASYNC is set. */
export function waitUntil(shell: Shell, finished: () => boolean, kind?: 'stoppable'): void {
  const signals = shell.service(Signals);
  while (!finished()) {
    shell.output.awaitActivity();
    signals.collect();
    if (kind !== 'stoppable') shell.service(Suspension).wakeFeeder();
    if (shell.options.trapsAsync && !shell.journal.active) signals.dispatch();
  }
  shell.output.emptyPipes();
}

/** Waits until a job in the foreground ends or is suspended, and returns the status of each of its commands. */
export function waitInForeground(shell: Shell, job: Job): number[] {
  const stoppable = job.control === 'own-group';
  waitUntil(
    shell,
    () => job.state === 'done' || (stoppable && job.state === 'suspended'),
    stoppable ? 'stoppable' : undefined,
  );
  const resumed = job.state === 'suspended' ? shell.service(Suspension).divide(job) : undefined;
  if (resumed) return resumed;
  if (shell.flow === Flow.Abandon && shell.service(Suspension).absorb(job)) throw new Unwind();
  shell.service(JobControl).leaveForeground(job);
  const statuses = job.processes.map((process) => process.status);
  shell.status = statuses.at(-1) ?? 0;
  if (shell.flow === Flow.Abandon) throw new Unwind();
  const quit = stoppable && job.processes.some(({ signal }) => signal === sys.signals.QUIT);
  if (quit && shell.options.interactive) shell.flow = Flow.Interrupt;
  shell.service(Signals).dispatch();
  return statuses;
}
