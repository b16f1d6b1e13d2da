import * as sys from '../sys/index.ts';

/** Where a process or a job stands. */
export type JobState = 'running' | 'suspended' | 'done';

/** One command of a job. */
export class Process {
  state: JobState = 'running';
  /** The exit status, once it is done. */
  code = 0;
  /** The signal that stopped or ended it, or 0. */
  signal = 0;
  coreDumped = false;
  /** Whether listings leave it out. */
  hidden = false;
  usage: sys.ResourceUsage | undefined = undefined;
  readonly started = sys.monotonicMilliseconds();
  ended = 0;

  /** `pid` is 0 for a command that needed no process. `describe` gives its text, and is seldom called. */
  constructor(
    readonly pid: number,
    readonly describe: () => string,
  ) {}

  /** A command that has ended without ever needing a process. */
  static finished(status: number, describe: () => string): Process {
    return Object.assign(new Process(0, describe), { state: 'done', code: status });
  }

  /** What it leaves in `$?`. */
  get status(): number {
    return this.signal === 0 ? this.code : 128 + this.signal;
  }
}

/** Shell code that was suspended with a job. Its process reads the statuses of the `awaited` ones from a pipe. */
export interface Continuation {
  readonly process: Process;
  readonly awaited: readonly Process[];
  readonly statusPipe: number;
}

/** The processes of one pipeline. */
export class Job {
  /** Its number in the table, or 0 while it has none. */
  number = 0;
  /** Its process group, or 0 until it has one. */
  group = 0;
  readonly processes: Process[] = [];
  /** Whether it has changed since the user was last told. */
  changed = false;
  /** Whether `fg` has brought it back. */
  resumed = false;
  /** The folder in which it was started, and the terminal's modes when it was suspended. */
  directory = '';
  modes: sys.TerminalModes | undefined = undefined;
  /** Runs once when it is done. */
  cleanUp: (() => void) | undefined = undefined;
  /** Whether the terminal's modes are put back when it leaves the foreground, as `STTY` asks. */
  borrowsModes = false;
  /** Whether one of its processes is a copy of the shell, made when it was suspended. */
  holdsShellCode = false;
  /** Whether `time` has yet to report on it, since it was suspended. */
  owesTimes = false;
  /** Whether it is a process substitution. */
  isSubstitution = false;
  continuation: Continuation | undefined = undefined;

  /** `control` says whether it has a process group of its own, and if so whether that has the terminal. */
  constructor(
    public place: 'foreground' | 'background',
    readonly control: 'own-group' | 'shared-group',
  ) {}

  /** Whether it is to run on through Ctrl-C, though its group may have the terminal. It is given no terminal to read. */
  get ignoresKeyboard(): boolean {
    return this.place === 'background' ? this.control === 'shared-group' : this.isSubstitution;
  }

  get state(): JobState {
    const live = this.processes.filter((process) => process !== this.continuation?.process);
    if (live.some((process) => process.state === 'running')) return 'running';
    return live.some((process) => process.state === 'suspended') ? 'suspended' : 'done';
  }

  /** The processes that listings show. */
  get listed(): Process[] {
    return this.processes.filter((process) => !process.hidden);
  }

  /** The pipeline as one line. */
  get text(): string {
    return this.listed.map((process) => process.describe()).join(' | ');
  }
}

/** The jobs that have numbers: those in the background and those that are suspended. */
export class JobTable {
  /** Whether the jobs are a snapshot of the parent's, which can be listed and no more. */
  inherited = false;
  /** The numbers of `%+` and `%-`, or 0. A number may be vacant. */
  private currentNumber = 0;
  private previousNumber = 0;
  private readonly jobs = new Map<number, Job>();

  get current(): Job | undefined {
    return this.jobs.get(this.currentNumber);
  }

  get previous(): Job | undefined {
    return this.jobs.get(this.previousNumber);
  }

  /** In order of number. */
  list(): Job[] {
    return [...this.jobs.values()].sort((one, other) => one.number - other.number);
  }

  get size(): number {
    return this.jobs.size;
  }

  get(number: number): Job | undefined {
    return this.jobs.get(number);
  }

  /** `+` for the current job, `-` for the previous one, and else nothing. */
  markOf(job: Job): '+' | '-' | '' {
    if (job === this.current) return '+';
    return job === this.previous ? '-' : '';
  }

  /** Gives `job` the first free number from `lowest` up, unless it has one. */
  add(job: Job, lowest: number): void {
    if (this.inherited) this.clear();
    if (job.number !== 0) return;
    job.number = lowest;
    while (this.jobs.has(job.number)) job.number++;
    this.jobs.set(job.number, job);
  }

  /** Makes a job the current one as it starts or stops. One that runs does not displace one that is suspended. */
  promote(job: Job): void {
    const { current, previous } = this;
    if (job === current) return;
    if (job.state === 'suspended') {
      this.previousNumber = this.currentNumber;
      this.currentNumber = job.number;
    } else if (current?.state !== 'suspended') {
      this.currentNumber = job.number;
      this.choosePrevious();
    } else if (previous?.state !== 'suspended') this.previousNumber = job.number;
  }

  /** Passes a job's mark on as it is resumed or removed. */
  demote(job: Job): void {
    if (job.number === this.currentNumber) this.currentNumber = this.previousNumber;
    else if (job.number !== this.previousNumber && this.previousNumber !== 0) return;
    this.choosePrevious(job);
    if (this.currentNumber !== 0) return;
    this.currentNumber = this.previousNumber;
    this.choosePrevious(job);
  }

  /** Moves `%+` off a vacant number, as a builtin that acts on jobs does first. */
  renewCurrent(): void {
    for (let passes = 0; passes < 2 && this.currentNumber !== 0 && !this.current; passes++) {
      this.currentNumber = this.previousNumber;
      this.choosePrevious();
    }
  }

  /** As in zsh, a job that has ended in the foreground leaves its mark on the vacant number. */
  remove(job: Job): void {
    if (this.jobs.get(job.number) !== job) return;
    this.jobs.delete(job.number);
    if (job.place === 'background') this.demote(job);
    job.number = 0;
  }

  clear(): void {
    this.jobs.clear();
    this.currentNumber = this.previousNumber = 0;
    this.inherited = false;
  }

  /** The suspended job with the highest number, or else any job with the highest. zsh passes over `resumed` shell code. */
  private choosePrevious(resumed?: Job): void {
    const rank = (job: Job): number => job.number + (job.state === 'suspended' && job !== resumed ? 2 ** 32 : 0);
    let best: Job | undefined;
    for (const job of this.jobs.values()) {
      if (job === resumed && job.holdsShellCode && this.current) continue;
      if (job !== this.current && (!best || rank(job) > rank(best))) best = job;
    }
    this.previousNumber = best?.number ?? 0;
  }
}
