/** A stretch of changes that can be taken back. */
export interface Checkpoint {
  readonly length: number;
  readonly outerEpoch: number;
}

/**
 * The undo log that lets a subshell run without a fork. While it is `active`, whatever changes shell state either
 * records how to take the change back, or calls `leaveProcess` first.
 */
export class Journal {
  /** Whether a subshell is running in its parent's process. */
  active = false;
  /** Differs for each such subshell, so that a value need be saved only at its first change. 0 outside them. */
  epoch = 0;
  /** Moves the running subshell into a process of its own. The interpreter supplies it. */
  fork: (() => void) | undefined = undefined;
  /** For a subshell with a head start on the rest of its pipeline: how many more bytes it may write before that ends. */
  allowance: number | undefined = undefined;
  /** Ends that head start. The interpreter supplies it. */
  endHeadStart: (() => void) | undefined = undefined;
  private epochs = 0;
  private undos: (() => void)[] = [];

  /** Notes how to take back a change. Call it only while `active`. */
  record(undo: () => void): void {
    this.undos.push(undo);
  }

  /** Call before assigning `target[key]`. */
  remember<Target>(target: Target, key: keyof Target): void {
    if (!this.active) return;
    const value = target[key];
    this.undos.push(() => {
      target[key] = value;
    });
  }

  /** Call before doing what cannot be undone, or what needs the subshell's own process id. */
  leaveProcess(): void {
    if (this.active) this.fork?.();
  }

  /** Call before writing, or doing work worth as much. The rest of a pipeline must not be kept from starting. */
  spend(bytes: number): void {
    if (this.allowance !== undefined && (this.allowance -= bytes) < 0) this.endHeadStart?.();
  }

  /** Call before anything that may wait for another process, and before a further subshell. */
  beforeWaiting(): void {
    this.spend(Infinity);
  }

  /** Starts to log. */
  begin(): Checkpoint {
    const checkpoint = { length: this.undos.length, outerEpoch: this.epoch };
    this.epoch = ++this.epochs;
    this.active = true;
    return checkpoint;
  }

  /** Takes back every change since `checkpoint`, the newest first. */
  rollBack(checkpoint: Checkpoint): void {
    this.active = false;
    while (this.undos.length > checkpoint.length) this.undos.pop()?.();
    this.epoch = checkpoint.outerEpoch;
    this.active = this.epoch !== 0;
  }

  /** Keeps every change for good, as a newly forked child does. */
  discard(): void {
    this.undos = [];
    this.allowance = undefined;
    this.epoch = 0;
    this.active = false;
  }
}
