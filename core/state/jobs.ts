import type * as sys from '../sys/index.ts';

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
  readonly started = performance.now();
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
  /** Shell code that was suspended with this job, and waits for the status of its other processes. */
  continuation: { readonly process: Process; readonly statusPipe: number } | undefined = undefined;

  /** `control` says whether it has a process group of its own, and if so whether that has the terminal. */
  constructor(
    public place: 'foreground' | 'background',
    readonly control: 'own-group' | 'shared-group',
  ) {}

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
  private readonly jobs = new Map<number, Job>();
  /** Most recently touched last. */
  private recent: Job[] = [];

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

  /** `%+`. A suspended job comes before any that runs. */
  get current(): Job | undefined {
    return this.ranked()[0];
  }

  /** `%-` */
  get previous(): Job | undefined {
    return this.ranked()[1];
  }

  /** `+` for the current job, `-` for the previous one, and else nothing. */
  markOf(job: Job): '+' | '-' | '' {
    const [current, previous] = this.ranked();
    if (job === current) return '+';
    return job === previous ? '-' : '';
  }

  /** Gives `job` the first free number from `lowest` up, unless it has one, and makes it the most recent. */
  add(job: Job, lowest: number): void {
    if (this.inherited) this.clear();
    if (job.number === 0) {
      job.number = lowest;
      while (this.jobs.has(job.number)) job.number++;
      this.jobs.set(job.number, job);
    } else {
      this.recent = this.recent.filter((other) => other !== job);
    }
    this.recent.push(job);
  }

  remove(job: Job): void {
    if (this.jobs.get(job.number) !== job) return;
    this.jobs.delete(job.number);
    this.recent = this.recent.filter((other) => other !== job);
    job.number = 0;
  }

  clear(): void {
    this.jobs.clear();
    this.recent = [];
    this.inherited = false;
  }

  private ranked(): Job[] {
    const jobs = this.recent.filter((job) => job.place === 'background').reverse();
    const suspended = (job: Job): boolean => job.state === 'suspended';
    return [...jobs.filter(suspended), ...jobs.filter((job) => !suspended(job))];
  }
}
