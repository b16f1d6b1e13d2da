import type { Journal } from './journal.ts';

/** A number for what several tables hold, against which look-ups can be cached. */
export class Version {
  /** It comes back only when the contents do, at the end of a subshell. */
  value = 0;
  private latest = 0;

  advance(): void {
    this.value = ++this.latest;
  }
}

/** Named things that `disable` can hide: aliases, functions, builtins, reserved words. Changes are journaled. */
export class Table<Entry> {
  private readonly shown = new Map<string, Entry>();
  private readonly hidden = new Map<string, Entry>();

  constructor(
    private readonly journal: Journal,
    readonly version: Version = new Version(),
  ) {}

  /** The entries that are not disabled. */
  get enabled(): ReadonlyMap<string, Entry> {
    return this.shown;
  }

  /** The entries that `disable` has hidden. */
  get disabled(): ReadonlyMap<string, Entry> {
    return this.hidden;
  }

  /** The entry, unless it is disabled. */
  get(name: string): Entry | undefined {
    return this.shown.get(name);
  }

  /** The entry, disabled or not. */
  find(name: string): Entry | undefined {
    return this.shown.get(name) ?? this.hidden.get(name);
  }

  /** Adds or replaces an entry, and enables it. */
  set(name: string, entry: Entry): void {
    this.place(name, entry, undefined);
  }

  /** Removes an entry, disabled or not. Says whether there was one. */
  delete(name: string): boolean {
    if (this.find(name) === undefined) return false;
    this.place(name, undefined, undefined);
    return true;
  }

  /** Hides an entry. Says whether there was one. */
  disable(name: string): boolean {
    const entry = this.find(name);
    if (entry !== undefined) this.place(name, undefined, entry);
    return entry !== undefined;
  }

  /** Brings back a hidden entry. Says whether there was one. */
  enable(name: string): boolean {
    const entry = this.find(name);
    if (entry !== undefined) this.place(name, entry, undefined);
    return entry !== undefined;
  }

  /** Removes every entry. */
  clear(): void {
    for (const name of [...this.shown.keys(), ...this.hidden.keys()]) this.delete(name);
  }

  private place(name: string, shown: Entry | undefined, hidden: Entry | undefined): void {
    if (this.journal.active) this.recordPlace(name);
    if (shown === undefined) this.shown.delete(name);
    else this.shown.set(name, shown);
    if (hidden !== undefined) this.hidden.set(name, hidden);
    else if (this.hidden.size > 0) this.hidden.delete(name);
    this.version.advance();
  }

  private recordPlace(name: string): void {
    const shown = this.shown.get(name);
    const hidden = this.hidden.get(name);
    this.journal.remember(this.version, 'value');
    this.journal.record(() => this.place(name, shown, hidden));
  }
}
