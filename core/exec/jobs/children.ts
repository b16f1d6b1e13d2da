import { type Job, JobTable, Process, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

const REMEMBERED_STATUSES = 1 << 15;
const NEWS = { noHang: true, untraced: true, continued: true };

/** A change in a job, as `reap` found it. */
export interface JobChange {
  readonly job: Job;
  readonly process: Process;
}

/** The shell's child processes: which job each belongs to, and how those that are gone have ended. */
export class Children {
  private readonly living = new Map<number, JobChange>();
  private readonly statuses = new Map<number, number>();

  constructor(private readonly shell: Shell) {}

  /** Adds a process that has just started to `job`. */
  adopt(job: Job, pid: number, describe: () => string): Process {
    const process = new Process(pid, describe);
    job.processes.push(process);
    this.living.set(pid, { job, process });
    this.statuses.delete(pid);
    if (job.control === 'own-group') {
      job.group ||= pid;
      // The child does the same. Whichever comes first, the group exists before its next member starts.
      sys.setpgid(pid, job.group);
    }
    return process;
  }

  /** Makes the processes of one job the first members of another. */
  transfer(from: Job, to: Job): void {
    const processes = from.processes.splice(0);
    to.processes.unshift(...processes);
    for (const process of processes) if (process.state !== 'done') this.living.set(process.pid, { job: to, process });
  }

  /** In a child that goes on with a suspended command: the processes around it are the parent's to wait for. */
  leaveForegroundToParent(): void {
    for (const { job, process } of this.living.values()) {
      if (job.place === 'foreground' || job.isSubstitution) Object.assign(process, { state: 'done', signal: 0 });
    }
  }

  /** The living child with this id. */
  find(pid: number): JobChange | undefined {
    return this.living.get(pid);
  }

  /** Whether a child in the foreground is still in the process group `group`. */
  hasForegroundIn(group: number): boolean {
    return [...this.living.values()].some(({ job }) => job.place === 'foreground' && job.group === group);
  }

  /** How a recent child in the background ended. It can be asked only once. */
  takeStatus(pid: number): number | undefined {
    const status = this.statuses.get(pid);
    this.statuses.delete(pid);
    return status;
  }

  /** Records what has become of every child, without waiting. */
  reap(): JobChange[] {
    const changes: JobChange[] = [];
    for (let event = sys.wait(-1, NEWS); typeof event !== 'number'; event = sys.wait(-1, NEWS)) {
      const change = this.living.get(event.pid);
      const before = change?.process.state;
      if (change) this.record(change.process, event);
      if (change && change.process.state !== before) changes.push(change);
      if (event.state === 'stopped' || event.state === 'continued') continue;
      this.living.delete(event.pid);
      if (change?.job.place !== 'foreground') this.remember(event);
    }
    return changes;
  }

  /** In a new child, whose parent's children are not its own. */
  enterSubshell(): void {
    this.living.clear();
    this.statuses.clear();
    const table = this.shell.service(JobTable);
    if (this.shell.options.interactive || this.shell.options.posixJobs) table.inherited = true;
    else table.clear();
  }

  private record(process: Process, event: sys.ChildEvent): void {
    if (event.state === 'continued') {
      process.state = 'running';
      process.signal = 0;
      return;
    }
    process.state = event.state === 'stopped' ? 'suspended' : 'done';
    process.code = event.state === 'exited' ? event.code : 0;
    process.signal = event.state === 'exited' ? 0 : event.code;
    process.coreDumped = event.coreDumped;
    process.usage = event.usage;
    process.ended = sys.monotonicMilliseconds();
  }

  private remember(event: sys.ChildEvent): void {
    this.statuses.set(event.pid, event.state === 'exited' ? event.code : 128 + event.code);
    if (this.statuses.size <= REMEMBERED_STATUSES) return;
    const [oldest] = this.statuses.keys();
    this.statuses.delete(oldest);
  }
}
