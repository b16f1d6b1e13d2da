import { copyForShell, Flow, Job, type Process, type Shell, ShellError } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { JobControl } from '../jobs/control.ts';
import { waitUntil } from '../jobs/waiting.ts';
import { startCopier } from './multios.ts';

/** A redirection that could not be made. It fails its command, and the shell goes on. */
export class RedirectionError extends ShellError {}

/** Which way data flows through a descriptor. */
export type Direction = 'input' | 'output';

/** The process in which a command runs. */
export type Runner = 'shell' | 'child';

/** A descriptor that this command has redirected. With several `members` it is a multio. */
interface Target {
  readonly direction: Direction;
  readonly members: number[];
  /** The far end of the pipe that the descriptor has become, once it is a multio. */
  pipe: number;
}

/** The descriptors that one command has changed, and the way back. */
export class RedirectionScope {
  /** A process substitution that has taken the terminal ahead of the command. */
  leader: Job | undefined = undefined;
  /** Pairs of a descriptor and the copy of what it was, which is negative if it was closed. */
  private readonly saved: [descriptor: number, copy: number][] = [];
  private readonly targets = new Map<number, Target>();
  private helpers: Job | undefined = undefined;
  private copiers: Process[] | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    private readonly runner: Runner = 'shell',
  ) {
    shell.output.makeReal();
  }

  /** For a command in a new process: the group that it is to join, or 0 if none has been started for it. */
  get group(): number | undefined {
    if (this.runner === 'shell') return undefined;
    return this.leader?.state === 'running' ? this.leader.group : 0;
  }

  /** Where `descriptor` pointed before this command. */
  original(descriptor: number): number {
    return this.saved.find(([changed]) => changed === descriptor)?.[1] ?? descriptor;
  }

  /** The job of the processes that copy data for this command. It is waited for when the redirections end. */
  get job(): Job {
    return (this.helpers ??= new Job('foreground', 'shared-group'));
  }

  /** Whether there are such processes. */
  get hasHelpers(): boolean {
    return this.helpers !== undefined;
  }

  /** Once the redirections have ended: the errno with which a multio failed to write, if one did. */
  get writeError(): number | undefined {
    // A higher status is that of a signal.
    return this.copiers?.map(({ status }) => status).find((status) => status > 0 && status < 128);
  }

  /** Counts what `descriptor` is now, a pipe, as its first redirection. */
  claim(descriptor: number, direction: Direction): void {
    this.targets.set(descriptor, { direction, members: [], pipe: -1 });
  }

  /** Points `descriptor` at `source`, or at both if it is already redirected and MULTIOS is set. */
  connect(descriptor: number, source: number, direction: Direction): void {
    const target = this.shell.options.multios ? this.targets.get(descriptor) : undefined;
    if (target) {
      if (target.direction !== direction) throw new RedirectionError(`file mode mismatch on fd ${descriptor}`);
      return this.addMember(descriptor, target, source);
    }
    this.replace(descriptor, source);
    this.claim(descriptor, direction);
  }

  /** Points `descriptor` at `source`, whatever it was. */
  replace(descriptor: number, source: number): void {
    this.save(descriptor);
    const result = sys.dup2(source, descriptor);
    if (result < 0) throw new RedirectionError(`cannot duplicate fd ${source}: ${sys.errorText(result)}`);
  }

  close(descriptor: number): void {
    this.save(descriptor);
    this.startMultio(descriptor);
    sys.close(descriptor);
  }

  /** Starts the processes behind the multios. Call it after the last redirection. */
  start(): void {
    for (const descriptor of this.targets.keys()) this.startMultio(descriptor);
  }

  /** Makes the changes last, as `exec` does. */
  keep(): void {
    for (const [, copy] of this.saved.splice(0)) this.shell.descriptors.release(copy);
    this.helpers = undefined;
  }

  /** Puts every descriptor back, and waits for the copying to end. */
  undo(): void {
    const { shell, helpers } = this;
    for (const target of this.targets.values()) if (target.members.length > 0) this.dropMultio(target);
    for (const [descriptor, copy] of this.saved.splice(0).reverse()) {
      if (copy < 0) sys.close(descriptor);
      else sys.dup2(copy, descriptor);
      shell.descriptors.release(copy);
    }
    if (this.leader) shell.service(JobControl).takeTerminal(this.leader);
    if (helpers && shell.flow !== Flow.Abandon) waitUntil(shell, () => helpers.state !== 'running');
  }

  private save(descriptor: number): void {
    if (this.saved.some(([changed]) => changed === descriptor)) return;
    this.saved.push([descriptor, this.holdCopy(descriptor)]);
  }

  private holdCopy(descriptor: number): number {
    return this.shell.descriptors.hold(copyForShell(descriptor, RedirectionError));
  }

  private addMember(descriptor: number, target: Target, source: number): void {
    const { descriptors, journal } = this.shell;
    journal.leaveProcess();
    if (target.members.length === 0) target.members.push(this.holdCopy(descriptor));
    target.members.push(this.holdCopy(source));
    if (target.pipe >= 0) return;
    const pipe = sys.pipe();
    if (typeof pipe === 'number')
      throw new RedirectionError(`multio failed for fd ${descriptor}: ${sys.errorText(pipe)}`);
    const [near, far] = target.direction === 'input' ? pipe : pipe.toReversed();
    target.pipe = descriptors.hold(far);
    this.replace(descriptor, near);
    sys.close(near);
  }

  private startMultio(descriptor: number): void {
    const target = this.targets.get(descriptor);
    this.targets.delete(descriptor);
    if (!target || target.pipe < 0) return;
    const [sources, sinks] =
      target.direction === 'input' ? [target.members, [target.pipe]] : [[target.pipe], target.members];
    try {
      (this.copiers ??= []).push(startCopier(this.shell, this.job, sources, sinks));
    } finally {
      this.dropMultio(target);
    }
  }

  private dropMultio(target: Target): void {
    for (const descriptor of [target.pipe, ...target.members]) this.shell.descriptors.release(descriptor);
    target.pipe = -1;
  }
}
