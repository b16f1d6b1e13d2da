/** Calls and their times, in milliseconds. */
export class Tally {
  calls = 0;
  /** With the functions that they called, and without. */
  total = 0;
  self = 0;

  add(calls: number, total: number, self: number): void {
    this.calls += calls;
    this.total += total;
    this.self += self;
  }
}

/** All calls of one function. */
export class FunctionTally extends Tally {
  /** Its calls of other functions. */
  readonly callees = new Map<FunctionTally, Tally>();
  /** How many of its calls are running. A call within another adds nothing to the total. */
  running = 0;

  constructor(readonly name: string) {
    super();
  }
}

/** A call that is running. */
interface Activation {
  readonly tally: FunctionTally;
  inCallees: number;
}

/** What has been measured so far. */
export class Profile {
  readonly functions = new Map<string, FunctionTally>();
  private current: Activation | undefined = undefined;

  /** Measures one call. `onUndo` is told how to take it out of the profile again. */
  measure(name: string, run: () => number, onUndo: (undo: () => void) => void): number {
    const tally = this.functions.get(name) ?? new FunctionTally(name);
    const caller = this.current;
    const arc = caller?.tally.callees.get(tally) ?? new Tally();
    const record = (calls: number, outermost: number, total: number, self: number): void => {
      tally.add(calls, outermost, self);
      arc.add(calls, total, self);
    };
    const add = (calls: number, outermost: number, total: number, self: number): void => {
      record(calls, outermost, total, self);
      onUndo(() => record(-calls, -outermost, -total, -self));
    };
    this.functions.set(name, tally);
    caller?.tally.callees.set(tally, arc);
    add(1, 0, 0, 0);
    const activation = (this.current = { tally, inCallees: 0 });
    tally.running++;
    const start = performance.now();
    try {
      return run();
    } finally {
      const total = performance.now() - start;
      add(0, --tally.running === 0 ? total : 0, total, total - activation.inCallees);
      if (caller) caller.inCallees += total;
      this.current = caller;
    }
  }
}
