// What happens to shell code when the job that it waits for is suspended.
import { Flow, type Job, type Process, type Shell, ShellError, SignalActions, Terminal } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { type Pipeline, printJobText } from '../../syntax/index.ts';
import { Runtime } from '../runtime.ts';
import { dieBy } from '../signals.ts';
import { enterChildProcess } from '../subshell.ts';
import { Children } from './children.ts';
import { JobControl } from './control.ts';

const { INT, STOP, TSTP } = sys.signals;

/** A command in these is still the whole of the pipeline that was typed. */
const WITHIN_UNIT = new Set(['pipe', 'cmdand', 'cmdor']);

function markSuspended(process: Process): void {
  process.state = 'suspended';
  process.signal = TSTP;
}

/**
 * Ctrl-Z in a function, a loop or a pipeline that ends in shell code. The shell forks: the child keeps the rest of
 * that code as part of the job, and the parent backs out of it to the prompt.
 */
export class Suspension {
  private unit: Pipeline | undefined = undefined;
  /** The job that has taken over the unit, while the parent backs out. */
  private divided: Job | undefined = undefined;
  /** The innermost pipeline whose last command is running in this shell. */
  private feeder: Job | undefined = undefined;
  private inChild = false;

  constructor(private readonly shell: Shell) {}

  /** Runs a pipeline typed at the prompt, which is the most that one Ctrl-Z suspends. */
  runUnit(unit: Pipeline, run: () => number): number {
    this.unit = unit;
    try {
      const status = run();
      if (this.inChild) sys.exit(status);
      return this.divided ? this.setAside(this.divided) : status;
    } catch (error) {
      if (this.inChild) sys.exit(1);
      if (!this.divided) throw error;
      return this.setAside(this.divided);
    } finally {
      this.unit = this.divided = undefined;
    }
  }

  /** Forks if shell code waits for `job`. The child returns its statuses once it has ended, and the parent nothing. */
  divide(job: Job): number[] | undefined {
    const reader = this.hasRest && !job.resumed ? this.fork(job, [...job.processes]) : undefined;
    if (reader === undefined) return undefined;
    const answer = sys.readAll(reader);
    this.shell.service(SignalActions).need(INT, undefined);
    sys.close(reader);
    if (typeof answer !== 'string' || answer === '') return sys.exit(1);
    const statuses = answer.split(' ').map(Number);
    return statuses.includes(128 + INT) ? dieBy(INT) : statuses;
  }

  /** Runs the shell code at the end of the pipeline `job`, watching for the other commands to be suspended. */
  runFedBy(job: Job, run: () => number): number {
    const outer = this.feeder;
    this.feeder = job;
    sys.letChildrenInterrupt(true);
    try {
      return run();
    } finally {
      if (this.feeder === job) this.feeder = outer;
      sys.letChildrenInterrupt(this.feeder !== undefined);
    }
  }

  /** If they have been, forks: the child goes on with that code when the job is resumed. */
  attendToFeeder(): void {
    if (this.feeder?.state !== 'suspended' || this.shell.flow === Flow.Abandon) return;
    if (!this.hasRest) return this.wakeFeeder();
    const reader = this.fork(this.feeder, []);
    if (reader !== undefined) sys.close(reader);
  }

  /** Where the shell cannot fork, as in a command substitution, they go on, or it might wait for them for ever. */
  wakeFeeder(): void {
    const { shell, feeder } = this;
    if (feeder?.state !== 'suspended' || shell.flow === Flow.Abandon) return;
    shell.service(Terminal).announce("zsh: job can't be suspended\n");
    shell.service(JobControl).wake(feeder);
  }

  /** In a new child, to which the pipeline around it is no concern. */
  enterSubshell(): void {
    if (this.feeder) sys.letChildrenInterrupt(false);
    this.feeder = undefined;
  }

  /** As the parent backs out of a pipeline, its other commands join the suspended job. Says whether there is one. */
  absorb(pipeline: Job): boolean {
    const { divided } = this;
    if (!divided || divided === pipeline) return divided !== undefined;
    for (const process of pipeline.processes) {
      process.hidden = true;
      if (process.state === 'running') markSuspended(process);
    }
    this.shell.service(Children).transfer(pipeline, divided);
    return true;
  }

  /** Whether shell code would be left half done if the running job were put aside. */
  private get hasRest(): boolean {
    const { shell } = this;
    if (!this.unit || shell.subshellDepth > 0 || shell.flow === Flow.Abandon) return false;
    if (shell.evalContext.length > 1 || shell.service(Runtime).pipeline !== undefined) return true;
    return shell.constructs.some((construct) => !WITHIN_UNIT.has(construct));
  }

  private setAside(job: Job): number {
    this.shell.flow = Flow.Normal;
    this.shell.service(JobControl).leaveForeground(job);
    return 128 + TSTP;
  }

  /** Returns, in the child, the pipe on which the statuses of `awaited` will come. */
  private fork(job: Job, awaited: readonly Process[]): number | undefined {
    const { shell, unit } = this;
    const children = shell.service(Children);
    const pipe = sys.pipe();
    const pid = typeof pipe === 'number' ? pipe : sys.fork();
    if (typeof pipe === 'number' || pid < 0) throw new ShellError(`fork failed: ${sys.errorText(pid)}`);
    if (pid === 0) {
      sys.close(pipe[1]);
      this.becomeChild(job, awaited);
      return pipe[0];
    }
    sys.close(pipe[0]);
    // The listing shows the command that was typed, and not the program that it happened to be running.
    for (const process of job.processes) process.hidden = true;
    const process = children.adopt(job, pid, () => (unit ? printJobText(unit) : ''));
    // Were the job continued before the child had stopped, the child would never wake.
    while (sys.wait(pid, { untraced: true }) === -sys.errno.EINTR);
    markSuspended(process);
    if (awaited.length === 0) sys.close(pipe[1]);
    else job.continuation = { process, awaited, statusPipe: shell.descriptors.hold(pipe[1]) };
    job.holdsShellCode = true;
    this.divided = job;
    shell.flow = Flow.Abandon;
    return undefined;
  }

  private becomeChild(job: Job, awaited: readonly Process[]): void {
    const { shell } = this;
    shell.service(Children).leaveForegroundToParent();
    // It must not take the terminal: that is for `fg` to give.
    job.place = 'background';
    enterChildProcess(shell, job);
    job.place = 'foreground';
    // Ctrl-C is for the program, and ends this code only if it ends that.
    if (awaited.length > 0) shell.service(SignalActions).need(INT, 'ignore');
    shell.subshellDepth++;
    this.inChild = true;
    sys.kill(sys.getpid(), STOP);
  }
}
