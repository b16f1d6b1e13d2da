import { HistoryExpansion, suggestCommand, suggestPath } from '../../history/index.ts';
import { History, type HistoryEntry } from '../../state/index.ts';
import { Area } from './area.ts';

/** One event of the history. */
export interface HistoryEvent {
  /** Numbers rise through the list, and may have gaps. */
  readonly number: number;
  readonly text: string;
  /** When it started, in seconds since 1970, and how many seconds it ran. */
  readonly started: number;
  readonly elapsed: number;
  /** Entered in this shell, read from a file, or imported from another shell under SHARE_HISTORY. */
  readonly origin: 'internal' | 'file' | 'foreign';
}

/** The history list, `!` expansion and spelling correction. */
export class HistoryArea extends Area {
  /** The number that the next event will get: that of the line being edited. */
  get nextNumber(): number {
    return this.list.nextNumber;
  }

  /** The number of the command being entered or run; 0 in a script. */
  get commandNumber(): number {
    return this.list.commandNumber;
  }

  /** The number of the oldest event, or `nextNumber` if there is none. */
  get firstNumber(): number {
    return this.list.firstNumber;
  }

  /** Every event, oldest first. In a long history it costs far more than `get`, `find` and `search`. */
  events(): readonly HistoryEvent[] {
    const { entries } = this.list;
    return this.codec.form === 'bytes' ? entries : entries.map((entry) => this.describe(entry));
  }

  /** The event with a number. */
  get(number: number): HistoryEvent | undefined {
    const entry = this.list.get(number);
    return entry && this.describe(entry);
  }

  /**
   * The nearest event before or after number `from` that passes `test`. It is quickest in a `bytes` module, and with a
   * `clue`: text that every event that passes has in it, though perhaps with ASCII letters in the other case.
   */
  find(
    from: number,
    direction: 'older' | 'newer',
    test?: (event: HistoryEvent) => boolean,
    clue: string = '',
  ): HistoryEvent | undefined {
    const passes = (candidate: HistoryEntry): boolean => test?.(this.describe(candidate)) ?? true;
    const entry = this.list.search(from, direction, this.codec.toShell(clue), passes);
    return entry && this.describe(entry);
  }

  /** The nearest event before or after number `from` that has `text` at its start, or anywhere. */
  search(
    from: number,
    direction: 'older' | 'newer',
    text: string,
    where: 'start' | 'anywhere',
  ): HistoryEvent | undefined {
    const wanted = this.codec.toShell(text);
    const passes = (entry: HistoryEntry): boolean =>
      where === 'start' ? entry.text.startsWith(wanted) : entry.text.includes(wanted);
    const entry = this.list.search(from, direction, wanted, passes, where);
    return entry && this.describe(entry);
  }

  /** The words of an event, with their quotes; none if there is no such event. */
  words(number: number): string[] {
    const entry = this.list.get(number);
    return entry ? this.codec.listFromShell(this.list.words(entry)) : [];
  }

  /** Adds an event, as `print -S` does. */
  add(text: string): void {
    this.list.add(this.codec.toShell(text));
  }

  /** `text` with its `!` references expanded. `before` is the command's earlier lines. A bad one throws `ShellError`. */
  expand(text: string, before: string = ''): string {
    const { codec } = this;
    const expansion = new HistoryExpansion(this.shell, codec.toShell(before));
    const lines = codec.toShell(text).split(/(?<=\n)/);
    return codec.fromShell(lines.map((line) => expansion.expand(line).recorded).join(''));
  }

  /** What a misspelt command name or path should be; undefined if it is right, or nothing is near enough. */
  correct(word: string, kind: 'command' | 'path'): string | undefined {
    const better = (kind === 'command' ? suggestCommand : suggestPath)(this.shell, this.codec.toShell(word));
    return better === undefined ? undefined : this.codec.fromShell(better);
  }

  private get list(): History {
    return this.shell.service(History);
  }

  private describe(entry: HistoryEntry): HistoryEvent {
    if (this.codec.form === 'bytes') return entry;
    const { number, text, started, elapsed, origin } = entry;
    return { number, text: this.codec.fromShell(text), started, elapsed, origin };
  }
}
