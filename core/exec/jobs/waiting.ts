// Waiting for jobs, and what happens to shell code when the job that it waits for is suspended.
import { Flow, type Job, type Shell, ShellError, Unwind } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { printJobText, type Pipeline } from '../../syntax/index.ts';
import { Runtime } from '../runtime.ts';
import { Signals } from '../signals.ts';
import { enterChildProcess } from '../subshell.ts';
import { Children } from './children.ts';
import { JobControl } from './control.ts';

/** Sleeps until `finished` holds. Traps wait too, unless TRAPS_ASYNC is set. */
export function waitUntil(shell: Shell, finished: () => boolean): void {
  const signals = shell.service(Signals);
  while (!finished()) {
    shell.output.awaitActivity();
    signals.collect();
    if (shell.options.trapsAsync && !shell.journal.active) signals.dispatch();
  }
  shell.output.emptyPipes();
}

/** Waits until a job in the foreground ends or is suspended, and returns the status of each of its commands. */
export function waitInForeground(shell: Shell, job: Job): number[] {
  const stoppable = job.control === 'own-group';
  waitUntil(shell, () => job.state === 'done' || (stoppable && job.state === 'suspended'));
  const resumed = job.state === 'suspended' ? shell.service(Suspension).divide(job) : undefined;
  if (resumed) return resumed;
  shell.service(JobControl).leaveForeground(job);
  const statuses = job.processes.map((process) => process.status);
  shell.status = statuses.at(-1) ?? 0;
  if (shell.flow === Flow.Abandon) throw new Unwind();
  shell.service(Signals).dispatch();
  return statuses;
}

/**
 * Ctrl-Z in a function, a loop or a pipeline that ends in shell code. The shell forks: the child keeps the rest of
 * that code as part of the job, and the parent backs out of it to the prompt.
 */
export class Suspension {
  private unit: Pipeline | undefined = undefined;
  private inChild = false;

  constructor(private readonly shell: Shell) {}

  /** Runs a pipeline typed at the prompt, which is the most that one Ctrl-Z suspends. */
  runUnit(unit: Pipeline, run: () => number): number {
    const { shell } = this;
    this.unit = unit;
    try {
      const status = run();
      if (this.inChild) sys.exit(status);
      return shell.flow === Flow.Abandon ? 128 + sys.signals.TSTP : status;
    } catch (error) {
      if (this.inChild) sys.exit(1);
      if (shell.flow !== Flow.Abandon) throw error;
      return 128 + sys.signals.TSTP;
    } finally {
      this.unit = undefined;
      if (shell.flow === Flow.Abandon) shell.flow = Flow.Normal;
    }
  }

  /** Whether shell code would be left half done if the running job were put aside. */
  private get hasRest(): boolean {
    const { shell, unit } = this;
    if (!unit || shell.subshellDepth > 0 || shell.flow === Flow.Abandon) return false;
    return shell.frame !== undefined || shell.constructs.length > 0 || shell.service(Runtime).pipeline !== undefined;
  }

  /** Forks if need be. The child returns the statuses of `job` once that has ended, and the parent nothing. */
  divide(job: Job): number[] | undefined {
    if (!this.hasRest) return undefined;
    const reader = this.fork(job);
    if (reader === undefined) return undefined;
    const answer = sys.readAll(reader);
    sys.close(reader);
    return typeof answer === 'string' && answer !== '' ? answer.split(' ').map(Number) : [0];
  }

  /** The same for a pipeline that was suspended while its last command ran shell code, which the child goes on with. */
  divideRunning(job: Job): void {
    if (this.hasRest) this.fork(job);
  }

  private fork(job: Job): number | undefined {
    const { shell, unit } = this;
    const pipe = sys.pipe();
    const pid = typeof pipe === 'number' ? pipe : sys.fork();
    if (typeof pipe === 'number' || pid < 0) throw new ShellError(`fork failed: ${sys.errorText(pid)}`);
    const enclosing = shell.service(Runtime).pipeline;
    if (pid === 0) {
      sys.close(pipe[1]);
      enterChildProcess(shell, job);
      for (const process of enclosing?.processes ?? []) process.state = 'done';
      this.inChild = true;
      if (job === enclosing) sys.kill(sys.getpid(), sys.signals.STOP);
      return pipe[0];
    }
    sys.close(pipe[0]);
    const command = unit?.commands.at(-1);
    // The listing shows the command that was typed, and not the program that it happened to be running.
    if (job !== enclosing) for (const process of job.processes) process.hidden = true;
    const process = shell.service(Children).adopt(job, pid, () => (command ? printJobText(command) : ''));
    process.state = 'suspended';
    process.signal = sys.signals.TSTP;
    job.continuation = { process, statusPipe: shell.descriptors.hold(pipe[1]) };
    shell.flow = Flow.Abandon;
    return undefined;
  }
}
