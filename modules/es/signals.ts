// `$signals`, and the exceptions that signals become.
import { type ModuleShell, sys } from 'tzsh/module';
import { Exception, fail } from './values.ts';

export const signalName = (signal: number): string => `sig${(sys.signalName(signal) ?? String(signal)).toLowerCase()}`;
export const signalNumber = (name: string): number | undefined =>
  name.startsWith('sig') ? sys.signalNumber(name.slice(3).toUpperCase()) : undefined;

export class Signals {
  /** While this is above 0, signals wait. */
  blocked = 0;
  private readonly dialect: ModuleShell['dialect'];
  /** Each listed signal's prefix, which is empty if it has none. */
  private prefixes = new Map<number, string>();
  private readonly pending: number[] = [];

  constructor(shell: ModuleShell) {
    this.dialect = shell.dialect;
  }

  set(entries: readonly string[]): string[] {
    const prefixes = new Map<number, string>();
    for (const entry of entries) {
      const name = entry.replace(/^[-/.]/, '');
      const signal = signalNumber(name) ?? fail('$&setsignals', `unknown signal: ${name}`);
      if (entry[0] === '.' && name !== 'sigint') fail('$&setsignals', `only sigint takes the prefix '.': ${entry}`);
      prefixes.set(signal, entry.slice(0, -name.length));
    }
    for (const signal of this.prefixes.keys()) if (!prefixes.has(signal)) this.dialect.trap(signal, 'default');
    this.prefixes = prefixes;
    this.install();
    return [...prefixes].map(([signal, prefix]) => prefix + signalName(signal));
  }

  /** Runs `body` with Ctrl-C left to the line editor. */
  whileEditing<Result>(body: () => Result): Result {
    this.dialect.trap(sys.signals.INT, 'default');
    try {
      return body();
    } finally {
      this.install();
    }
  }

  /** Throws the exception for a signal that has come, if any has. */
  raise(): void {
    for (const signal of this.dialect.takeSignals()) this.note(signal);
    if (this.blocked > 0 || this.pending.length === 0) return;
    const [signal] = this.pending.splice(0, 1);
    if (this.prefixes.get(signal) === '.') sys.write(2, '\n');
    throw new Exception(['signal', signalName(signal)]);
  }

  private note(signal: number): void {
    if (this.prefixes.get(signal) !== '/' && !this.pending.includes(signal)) this.pending.push(signal);
  }

  private install(): void {
    for (const [signal, prefix] of this.prefixes) this.dialect.trap(signal, prefix === '-' ? 'ignore' : 'catch');
  }
}
