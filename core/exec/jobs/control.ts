import {
  Directories,
  Editing,
  Flow,
  Job,
  JobTable,
  OptionSwitch,
  type Shell,
  SignalActions,
  stopSignals,
  Terminal,
} from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { Runtime } from '../runtime.ts';
import { reportIfDue } from '../timing.ts';
import { Children, type JobChange } from './children.ts';
import { listJob, type ListingStyle } from './listing.ts';

const { CONT, INT, PIPE, QUIT, TSTP, TTIN } = sys.signals;

function isCompound(construct: string): boolean {
  return construct !== 'cmdand' && construct !== 'cmdor';
}

/** Process groups, who has the terminal, and telling the user what becomes of jobs. */
export class JobControl {
  /** The group to give the terminal back to on exit, if the shell took it from one. */
  private originalGroup = 0;
  private readonly table: JobTable;
  private readonly terminal: Terminal;

  constructor(private readonly shell: Shell) {
    this.table = shell.service(JobTable);
    this.terminal = shell.service(Terminal);
  }

  /** Makes the MONITOR option take effect, now if it is set and whenever it changes. */
  install(): void {
    const optionSwitch = this.shell.service(OptionSwitch);
    optionSwitch.attach('monitor', (value) => this.setMonitoring(value));
    if (this.shell.options.monitor && !this.setMonitoring(true)) optionSwitch.force('monitor', false);
  }

  /** In a shell that has moved to a new session and terminal. */
  restart(): void {
    this.originalGroup = 0;
    this.table.clear();
    if (!this.shell.options.monitor) return;
    this.shell.service(OptionSwitch).force('monitor', this.setMonitoring(true));
  }

  /** A job with no processes yet. Under MONITOR it will have a process group of its own. */
  create(place: Job['place']): Job {
    const job = new Job(place, this.shell.options.monitor ? 'own-group' : 'shared-group');
    const enclosing = this.shell.service(Runtime).pipeline;
    if (place === 'foreground' && enclosing?.state === 'running') job.group = enclosing.group;
    return job;
  }

  /**
   * The job of a process substitution. It runs in the background, unless it is a redirection of a program that will have
   * the terminal: then it starts that program's `group`, or joins it if that is not 0.
   */
  createSubstitution(group: number | undefined): Job {
    const job = this.create('foreground');
    job.isSubstitution = true;
    if (group === undefined || job.control === 'shared-group') job.place = 'background';
    else job.group ||= group;
    return job;
  }

  /** What a program needs so that it starts as a member of `job`. */
  placement(job: Job): Partial<sys.Program> {
    const ignoredSignals = job.ignoresKeyboard ? [INT, QUIT] : undefined;
    if (job.control === 'shared-group') return { ignoredSignals };
    const actions = this.shell.service(SignalActions);
    return {
      ignoredSignals,
      processGroup: job.group,
      foregroundTerminal: job.place === 'foreground' ? this.terminal.descriptor : undefined,
      defaultSignals: stopSignals.filter((signal) => !actions.ignoredByPrograms(signal)),
    };
  }

  /** Gives the terminal to a job that has just been forked, whose process may be slow to take it. */
  giveTerminal(job: Job): void {
    if (job.control !== 'own-group' || job.place !== 'foreground') return;
    sys.setForegroundGroup(this.terminal.descriptor, job.group);
  }

  /** In a new child: becomes a member of `job`. */
  join(job: Job): void {
    const actions = this.shell.service(SignalActions);
    this.originalGroup = 0;
    if (job.control === 'own-group') {
      if (sys.setpgid(0, job.group) < 0) sys.setpgid(0, 0);
      // Nothing waits for a substitution, so by now the shell may have taken the terminal back for good.
      if (job.place === 'foreground' && !job.isSubstitution)
        sys.setForegroundGroup(this.terminal.descriptor, sys.getpgid(0));
      for (const signal of stopSignals) actions.need(signal, undefined);
    }
    if (job.ignoresKeyboard) for (const signal of [INT, QUIT]) actions.need(signal, 'ignore');
  }

  /** Gives `job` a number, and makes it the current job. */
  enlist(job: Job): void {
    const { shell } = this;
    // In zsh the command around one that starts a job is a job too, and has taken the first number.
    const enclosed = shell.frame !== undefined || shell.subshellDepth > 0 || shell.constructs.some(isCompound);
    job.place = 'background';
    job.directory ||= shell.service(Directories).logical;
    this.table.add(job, enclosed && job.state !== 'suspended' ? 2 : 1);
    this.table.promote(job);
  }

  /** Sends a signal to every process of `job`. Returns a negative errno on failure. */
  signal(job: Job, signal: number): number {
    if (job.group !== 0) return sys.kill(-job.group, signal);
    const living = job.processes.filter((process) => process.state !== 'done');
    return Math.min(0, ...living.map((process) => sys.kill(process.pid, signal)));
  }

  /** Lets a job run on, in the foreground or the background. */
  resume(job: Job, place: Job['place']): void {
    job.place = place;
    job.changed = false;
    job.resumed = true;
    if (place === 'foreground' && job.group !== 0) {
      if (job.modes && !this.terminal.frozen) sys.setTerminalModes(this.terminal.descriptor, job.modes);
      sys.setForegroundGroup(this.terminal.descriptor, job.group);
    }
    this.wake(job);
  }

  /** Continues those of a job's processes that are suspended. */
  wake(job: Job): void {
    if (!job.processes.some((process) => process.state === 'suspended')) return;
    for (const process of job.processes) {
      if (process.state !== 'suspended') continue;
      process.state = 'running';
      process.signal = 0;
    }
    this.signal(job, CONT);
  }

  /** Acts on the news of one process. */
  noteChange({ job, process }: JobChange): void {
    this.releaseContinuation(job);
    if (job.place === 'foreground') {
      // Ctrl-C went to the job's group and not to the shell, which is to stop as if it had had the signal.
      const interrupted =
        process.signal === INT || (process.signal === QUIT && job === this.shell.service(Runtime).pipeline);
      if (interrupted && job.control === 'own-group' && this.shell.options.interactive) sys.kill(sys.getpid(), INT);
      const hasFed = job.state === 'done' && job === this.shell.service(Runtime).pipeline;
      // A program that the pipeline's shell code has started shares its group, and may need the terminal yet.
      if (hasFed && !this.shell.service(Children).hasForegroundIn(job.group)) this.takeTerminal(job);
      return;
    }
    if (job.state === 'done') job.cleanUp?.();
    if (job.state === 'running' || job.number === 0) return;
    job.changed = true;
    if (job.state === 'suspended') this.enlist(job);
    if (!this.announces || this.shell.options.notify) this.report(job);
  }

  /** Tells the user of the jobs that have stopped or ended, as the shell does before a prompt. */
  reportChanges(): void {
    if (this.table.size === 0) return;
    for (const job of this.table.list()) if (job.changed) this.report(job);
  }

  /** Takes the terminal back from a job in the foreground that has stopped or ended, and says how if need be. */
  leaveForeground(job: Job): void {
    const { shell } = this;
    const suspended = job.state === 'suspended';
    if (job.control === 'own-group' && shell.options.monitor) {
      this.takeTerminal(job);
      this.settleModes(job);
    }
    if (suspended) this.enlist(job);
    if (this.announces && shell.flow !== Flow.Abandon) this.announceEnding(job);
    shell.service(Runtime).onJobDone?.(job);
    if (suspended) return;
    this.table.remove(job);
    job.cleanUp?.();
    if (shell.options.interactive && !shell.service(Editing).editor?.active) reportIfDue(shell, job);
  }

  /** Hands the terminal back to the group that had it when the shell started. */
  release(): void {
    if (this.originalGroup === 0) return;
    sys.setForegroundGroup(this.terminal.descriptor, this.originalGroup);
    sys.setpgid(0, this.originalGroup);
    this.originalGroup = 0;
  }

  /** Whether the user is told about jobs. */
  get announces(): boolean {
    const { options } = this.shell;
    return options.monitor && options.interactive;
  }

  /** The style that the options ask for. */
  get style(): ListingStyle {
    return { ids: this.shell.options.longListJobs ? 'processes' : undefined };
  }

  private report(job: Job): void {
    job.changed = false;
    if (this.announces) this.terminal.announce(listJob(this.shell, job, this.style));
    if (job.state !== 'done') return;
    this.table.remove(job);
    if (this.shell.options.interactive) reportIfDue(this.shell, job);
  }

  /** zsh says nothing of a signal that ends a program inside a compound command, a function, `eval` or a trap. */
  private get tellsOfSignals(): boolean {
    const { evalContext, constructs, functionDepth } = this.shell;
    if (evalContext.includes('eval') || evalContext.includes('trap')) return false;
    // Neither a sourced file nor a widget counts as inside anything.
    if (evalContext.some((context) => context.startsWith('file'))) return true;
    if (this.shell.service(Editing).editor?.active) return true;
    return functionDepth === 0 && !constructs.some((construct) => construct !== 'pipe' && isCompound(construct));
  }

  private announceEnding(job: Job): void {
    const isTold = job.state === 'suspended' || job.resumed || this.tellsOfSignals;
    const signals = isTold ? job.processes.map((process) => process.signal) : [];
    const failed = this.shell.options.printExitValue && job.processes.some((process) => process.status !== 0);
    // zsh steps past the echo of Ctrl-C, and that of Ctrl-Z unless the job is shell code.
    if (signals.includes(INT) || (signals.includes(TSTP) && !job.holdsShellCode)) this.terminal.announce('\n');
    if (failed || signals.some((signal) => signal !== 0 && signal !== INT && signal !== PIPE)) {
      const anonymous = !this.shell.options.longListJobs;
      if (!anonymous) this.table.add(job, 1);
      this.terminal.announce(listJob(this.shell, job, { ...this.style, anonymous }));
    }
  }

  /** Takes the terminal from `job`, unless the pipeline around it still needs it. */
  takeTerminal(job: Job): void {
    if (job.control === 'shared-group' || !this.shell.options.monitor) return;
    const enclosing = this.shell.service(Runtime).pipeline;
    if (enclosing !== job && enclosing?.state === 'running' && job.state === 'done') return;
    sys.setForegroundGroup(this.terminal.descriptor, sys.getpgid(0));
  }

  /** Before the shell itself reads keys: the commands that feed it may have the terminal. */
  takeKeyboard(): void {
    const { pipeline } = this.shell.service(Runtime);
    if (pipeline) this.takeTerminal(pipeline);
  }

  private settleModes(job: Job): void {
    const { terminal } = this;
    const modes = job.state === 'suspended' ? sys.getTerminalModes(terminal.descriptor) : -1;
    if (typeof modes !== 'number') job.modes = modes;
    if (terminal.frozen || job.borrowsModes || job.processes.some((process) => process.signal !== 0))
      terminal.restoreModes();
    else terminal.adoptModes();
    terminal.noteSize();
  }

  private releaseContinuation(job: Job): void {
    if (!job.continuation?.awaited.every((process) => process.state === 'done')) return;
    const { awaited, statusPipe } = job.continuation;
    sys.write(statusPipe, awaited.map((process) => process.status).join(' '));
    this.shell.descriptors.release(statusPipe);
    job.continuation = undefined;
  }

  private setMonitoring(value: boolean): boolean {
    const actions = this.shell.service(SignalActions);
    this.shell.journal.leaveProcess();
    if (value && !this.acquireTerminal()) return false;
    for (const signal of stopSignals) actions.need(signal, value ? 'ignore' : undefined);
    return true;
  }

  private acquireTerminal(): boolean {
    const { descriptor } = this.terminal;
    let foreground = sys.getForegroundGroup(descriptor);
    if (foreground < 0) return false;
    if (!this.shell.options.interactive) return true;
    // A shell started in the background stops until it is brought forward. An orphaned one cannot be stopped.
    for (let tries = 0; foreground !== sys.getpgid(0); foreground = sys.getForegroundGroup(descriptor)) {
      if (++tries > 100) return false;
      sys.kill(0, TTIN);
    }
    if (foreground !== sys.getpid() && sys.setpgid(0, 0) === 0) this.originalGroup = foreground;
    return sys.setForegroundGroup(descriptor, sys.getpgid(0)) === 0;
  }
}
