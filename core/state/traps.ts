import type { List } from '../syntax/index.ts';
import * as sys from '../sys/index.ts';
import type { ShellFunction } from './commands.ts';
import type { Shell } from './shell.ts';
import { SignalActions } from './signal-actions.ts';

/** The events that can be trapped besides signals, numbered around the signals. */
export const pseudoSignals = { EXIT: 0, ZERR: 1000, DEBUG: 1001 } as const;

/** The number for a name without `SIG`, such as `INT` or `ZERR`. */
export function trapNumber(name: string): number | undefined {
  if (name === 'EXIT' || name === 'ZERR' || name === 'DEBUG') return pseudoSignals[name];
  return name === 'ERR' ? pseudoSignals.ZERR : sys.signalNumber(name);
}

/** The preferred name of a signal or pseudo-signal. */
export function trapName(signal: number): string | undefined {
  return Object.entries(pseudoSignals).find(([, number]) => number === signal)?.[0] ?? sys.signalName(signal);
}

/** What a signal runs. */
export interface Trap {
  /** The signal's name as the user wrote it. */
  readonly name: string;
  /** The code given to `trap`. Without it, the trap is the function `TRAP` + `name`. */
  readonly code: List | undefined;
  readonly ignores: boolean;
  /** Whether it was set under POSIX_TRAPS, so that an EXIT trap belongs to the shell and not to a function. */
  readonly posix: boolean;
  readonly subshellDepth: number;
}

/** A trap to put back when the function at `depth` ends. */
interface SavedTrap {
  readonly depth: number;
  readonly signal: number;
  readonly trap: Trap | undefined;
  readonly function: ShellFunction | undefined;
}

/** The traps that are set, and those that running functions have set aside. */
export class Traps {
  /** Whether there is a DEBUG trap, which every command asks. */
  debugging = false;
  /** Whether a function's start or end has anything to do here. */
  scoped = false;
  private readonly traps = new Map<number, Trap>();
  private saved: SavedTrap[] = [];

  constructor(private readonly shell: Shell) {}

  get(signal: number): Trap | undefined {
    return this.traps.get(signal);
  }

  /** Every trap, in the order of the signals. */
  list(): [signal: number, trap: Trap][] {
    return [...this.traps].sort(([one], [other]) => one - other);
  }

  /** The function behind a trap that has no code. */
  functionOf(trap: Trap | undefined): ShellFunction | undefined {
    return trap && !trap.code ? this.shell.functions.find(`TRAP${trap.name}`) : undefined;
  }

  /** Sets a trap as the `trap` builtin does. Empty code ignores the signal. */
  set(signal: number, name: string, code: List): void {
    this.change(signal, this.describe(name, code, code));
  }

  /** Removes a trap of either form. */
  remove(signal: number): void {
    this.change(signal, undefined);
  }

  /** Call after the function `name` has been defined or removed. `previous` is what it was, for LOCAL_TRAPS. */
  functionChanged(name: string, previous?: ShellFunction): void {
    const signal = name.startsWith('TRAP') ? trapNumber(name.slice(4)) : undefined;
    if (signal === undefined) return;
    const current = this.shell.functions.find(name);
    const trap = this.traps.get(signal);
    if (current) this.change(signal, this.describe(name.slice(4), undefined, current.body), previous);
    else if (trap && !trap.code) this.change(signal, undefined, previous);
  }

  /** Sets aside the EXIT trap as a function starts: it belongs to the caller. */
  enterFunction(): void {
    const trap = this.traps.get(pseudoSignals.EXIT);
    if (!trap || trap.posix) return;
    this.save(pseudoSignals.EXIT);
    this.install(pseudoSignals.EXIT, undefined);
  }

  /** Puts back the traps that the ending function changed, and returns the EXIT trap that it set, if any. */
  leaveFunction(depth: number): SavedTrap | undefined {
    const trap = this.traps.get(pseudoSignals.EXIT);
    const own = trap && !trap.posix ? this.snapshot(pseudoSignals.EXIT) : undefined;
    if (own) this.install(pseudoSignals.EXIT, undefined);
    const ending = this.saved.filter((saved) => saved.depth >= depth);
    this.saved = this.saved.filter((saved) => saved.depth < depth);
    for (const saved of ending.reverse()) {
      if (saved.signal === pseudoSignals.EXIT && this.traps.get(saved.signal)?.posix && !saved.trap?.posix) continue;
      this.install(saved.signal, saved.trap);
      if (saved.function) this.shell.functions.set(saved.function.name, saved.function);
    }
    this.refresh();
    return own;
  }

  /** Forgets the traps that a forked subshell does not inherit. A signal that was ignored stays so. */
  enterSubshell(kind: 'subshell' | 'pipeline'): void {
    const inherited = (signal: number, trap: Trap): boolean =>
      signal >= pseudoSignals.ZERR ||
      (trap.code && kind === 'subshell' ? trap.ignores && this.shell.options.posixTraps : signal > 0);
    for (const [signal, trap] of this.traps) {
      if (inherited(signal, trap)) continue;
      this.traps.delete(signal);
      if (!trap.ignores) this.applyAction(signal, undefined);
    }
    this.saved = this.saved.filter(({ signal, trap }) => !trap || inherited(signal, trap));
    this.refresh();
  }

  private describe(name: string, code: List | undefined, body: List | undefined): Trap {
    const { options, subshellDepth } = this.shell;
    return { name, code, ignores: body?.items.length === 0, posix: options.posixTraps, subshellDepth };
  }

  private change(signal: number, trap: Trap | undefined, previous?: ShellFunction): void {
    const { shell } = this;
    shell.journal.leaveProcess();
    const local = signal === pseudoSignals.EXIT ? !shell.options.posixTraps : shell.options.localTraps;
    if (local && shell.functionDepth > 0) this.save(signal, previous);
    this.install(signal, trap);
  }

  private snapshot(signal: number, previous?: ShellFunction): SavedTrap {
    const trap = this.traps.get(signal);
    const fn = trap && !trap.code && previous?.name === `TRAP${trap.name}` ? previous : this.functionOf(trap);
    return { depth: this.shell.functionDepth, signal, trap, function: fn };
  }

  private save(signal: number, previous?: ShellFunction): void {
    const depth = this.shell.functionDepth;
    if (this.saved.some((saved) => saved.depth === depth && saved.signal === signal)) return;
    this.saved.push(this.snapshot(signal, previous));
  }

  private install(signal: number, trap: Trap | undefined): void {
    const old = this.traps.get(signal);
    const sameFunction = trap && !trap.code && trap.name === old?.name;
    if (old && !old.code && !sameFunction) this.shell.functions.delete(`TRAP${old.name}`);
    if (trap) this.traps.set(signal, trap);
    else this.traps.delete(signal);
    this.applyAction(signal, trap);
    this.refresh();
  }

  private applyAction(signal: number, trap: Trap | undefined): void {
    if (signal === pseudoSignals.EXIT || signal >= pseudoSignals.ZERR) return;
    this.shell.service(SignalActions).trap(signal, trap && (trap.ignores ? 'ignore' : 'catch'));
  }

  private refresh(): void {
    this.debugging = this.traps.has(pseudoSignals.DEBUG);
    this.scoped = this.saved.length > 0 || this.traps.has(pseudoSignals.EXIT);
  }
}
