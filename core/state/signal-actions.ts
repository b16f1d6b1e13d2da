import * as sys from '../sys/index.ts';
import type { Shell } from './shell.ts';

const { ALRM, CHLD, HUP, INT, PIPE, QUIT, TERM, TSTP, TTIN, TTOU, WINCH } = sys.signals;

/** The signals by which a terminal stops a job. */
export const stopSignals: readonly number[] = [TSTP, TTIN, TTOU];

/** Signals that end an interactive shell. It catches them, to put the terminal's modes back first. */
export const fatalSignals: readonly number[] = (['USR1', 'USR2', 'XCPU', 'VTALRM', 'PWR'] as const).map(
  (name) => sys.signals[name],
);

/**
 * What each signal does to this process: what a trap asks for, else what the shell itself needs, else what it
 * inherited. A signal that only the shell should shrug off is caught and not ignored, since programs inherit ignoring.
 */
export class SignalActions {
  private inherited: ReadonlySet<number> = new Set();
  private readonly needed = new Map<number, sys.SignalAction>();
  private readonly trapped = new Map<number, sys.SignalAction>();

  constructor(private readonly shell: Shell) {}

  /** Takes the signals that every shell needs, and those of an interactive one. */
  start(ignored: readonly number[]): void {
    // An interactive shell starts afresh. tmux hands on SIGTTIN ignored, and no job could then stop to await the terminal.
    if (this.shell.options.interactive) for (const signal of ignored) this.apply(signal);
    else this.inherited = new Set(ignored);
    const interactive = this.shell.options.interactive ? [INT, TERM, ALRM, WINCH, ...fatalSignals] : [];
    for (const signal of [CHLD, PIPE, HUP, QUIT, ...interactive]) this.need(signal, 'catch');
    sys.unblockSignals([CHLD]);
  }

  /** Gives up the signals that only the top shell takes. */
  enterSubshell(): void {
    for (const signal of [HUP, QUIT, INT, TERM, ALRM, WINCH, ...fatalSignals]) {
      if (this.needed.has(signal)) this.need(signal, undefined);
    }
  }

  /** Says what the shell needs of a signal that has no trap. */
  need(signal: number, action: sys.SignalAction | undefined): void {
    if (action) this.needed.set(signal, action);
    else this.needed.delete(signal);
    this.apply(signal);
  }

  /** Says what a trap asks of a signal. */
  trap(signal: number, action: sys.SignalAction | undefined): void {
    if (action) this.trapped.set(signal, action);
    else this.trapped.delete(signal);
    this.apply(signal);
  }

  /** Whether programs are to ignore `signal`, whatever the shell does with it. */
  ignoredByPrograms(signal: number): boolean {
    const trapped = this.trapped.get(signal);
    return trapped ? trapped === 'ignore' : this.inherited.has(signal);
  }

  private apply(signal: number): void {
    const inherited = this.inherited.has(signal) ? 'ignore' : undefined;
    const action = this.trapped.get(signal) ?? inherited ?? this.needed.get(signal) ?? 'default';
    sys.setSignalAction(signal, signal === CHLD ? 'catch' : action);
  }
}
