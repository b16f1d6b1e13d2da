// The history list. Files, `!` expansion and the rules for what is kept are in core/history.
import { splitWords } from '../syntax/index.ts';
import * as sys from '../sys/index.ts';
import type { Shell } from './shell.ts';

/** Where a word lies in an entry's text. */
export interface WordRange {
  readonly start: number;
  readonly end: number;
}

/** One event. */
export interface HistoryEntry {
  /** Numbers rise through the list, with gaps where duplicates were removed. */
  number: number;
  readonly text: string;
  /** When it started, in seconds since 1970, and how many seconds it ran. */
  readonly started: number;
  elapsed: number;
  /** Entered in this shell, read from a file, or imported from another shell that shares the file. */
  readonly origin: 'internal' | 'file' | 'foreign';
  /** `new` is yet to be written. `private` never is, and `lingering` also leaves the list with the next command. */
  storage: 'new' | 'written' | 'private' | 'lingering';
  /** Its words, or the way to find them when they are first asked for. */
  words: readonly WordRange[] | 'lexed' | 'blank-separated';
}

/** A list and all that `fc -p` sets aside with it. */
export interface HistoryList {
  entries: HistoryEntry[];
  /** The event from which `fc` counts back: the command being entered or run. */
  commandNumber: number;
  /** No entry with a lower number is yet to be written. */
  firstUnwritten: number;
  /** How many entries have each text. It is made when first needed. */
  counts: Map<string, number> | undefined;
}

/** A list with no events. */
export function emptyHistoryList(): HistoryList {
  return { entries: [], commandNumber: 0, firstUnwritten: Infinity, counts: undefined };
}

/** A shell's history. */
export class History {
  private list = emptyHistoryList();
  private reading = false;

  constructor(private readonly shell: Shell) {}

  /** Every entry, oldest first. */
  get entries(): readonly HistoryEntry[] {
    return this.list.entries;
  }

  /** The number that the next entry will get. */
  get nextNumber(): number {
    return (this.list.entries.at(-1)?.number ?? 0) + 1;
  }

  /** The number of the command being entered or run; 0 in a script. */
  get commandNumber(): number {
    return this.reading ? this.nextNumber : this.list.commandNumber;
  }

  /** Notes that a command is being entered, which counts as the next event. */
  beginCommand(): void {
    this.reading = true;
    this.publish();
  }

  /** Notes that the command is complete. It is the newest event if it was `stored`. */
  endCommand(outcome: 'stored' | 'dropped'): void {
    this.reading = false;
    this.list.commandNumber = outcome === 'stored' ? this.nextNumber - 1 : this.nextNumber;
    this.publish();
  }

  /** The index in `entries` of the first one whose number is at least `number`. */
  indexFrom(number: number): number {
    const { entries } = this.list;
    let low = 0;
    let high = entries.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (entries[middle].number < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The entry with a number. */
  get(number: number): HistoryEntry | undefined {
    const entry = this.list.entries.at(this.indexFrom(number));
    return entry?.number === number ? entry : undefined;
  }

  /** The nearest entry before or after event `from` that passes a test. */
  find(from: number, direction: 'older' | 'newer', test: (entry: HistoryEntry) => boolean): HistoryEntry | undefined {
    const { entries } = this.list;
    const step = direction === 'older' ? -1 : 1;
    let index = direction === 'older' ? this.indexFrom(from) - 1 : this.indexFrom(from + 1);
    for (; index >= 0 && index < entries.length; index += step) if (test(entries[index])) return entries[index];
    return undefined;
  }

  /** Where an entry's words are. */
  wordRanges(entry: HistoryEntry): readonly WordRange[] {
    if (entry.words === 'lexed') {
      const { options } = this.shell;
      entry.words = splitWords(entry.text, {
        syntax: options,
        comments: options.interactiveComments ? 'keep' : undefined,
      });
    } else if (entry.words === 'blank-separated') {
      entry.words = Array.from(entry.text.matchAll(/[^ \t\n]+/g), ({ 0: word, index }) => ({
        start: index,
        end: index + word.length,
      }));
    }
    return entry.words;
  }

  /** An entry's words. */
  words(entry: HistoryEntry): string[] {
    return this.wordRanges(entry).map(({ start, end }) => entry.text.slice(start, end));
  }

  /** Adds a command line, as `print -S` does. */
  add(text: string, storage: HistoryEntry['storage'] = 'new'): HistoryEntry {
    const started = sys.now().seconds;
    const entry: HistoryEntry = { number: 0, text, started, elapsed: 0, origin: 'internal', storage, words: 'lexed' };
    this.append([entry]);
    return entry;
  }

  /** Adds an event made of the given words, as `print -s` does. */
  addWords(words: readonly string[]): void {
    let start = 0;
    this.add(words.join(' ')).words = words.map((word) => {
      const range = { start, end: start + word.length };
      start = range.end + 1;
      return range;
    });
  }

  /** Numbers entries and adds them, then applies HIST_IGNORE_ALL_DUPS and `$HISTSIZE`. */
  append(added: readonly HistoryEntry[]): void {
    const { list, shell } = this;
    shell.journal.leaveProcess();
    this.dropLingering();
    let number = this.nextNumber;
    for (const entry of added) {
      entry.number = number++;
      if (entry.storage === 'new') list.firstUnwritten = Math.min(list.firstUnwritten, entry.number);
      list.entries.push(entry);
      this.count(entry, 1);
    }
    if (shell.options.histIgnoreAllDups) this.removeOlderDuplicates(added);
    this.trim();
    this.publish();
  }

  /** Removes the command that was to stay only until the next one. */
  dropLingering(): void {
    if (this.list.entries.at(-1)?.storage === 'lingering') this.removeNewest();
  }

  /** The entries that are yet to be written, oldest first. */
  unwritten(): HistoryEntry[] {
    const { list } = this;
    const entries = list.entries.slice(this.indexFrom(list.firstUnwritten)).filter(({ storage }) => storage === 'new');
    list.firstUnwritten = entries.at(0)?.number ?? Infinity;
    return entries;
  }

  /** Removes the newest entry, whose number the next one takes. */
  removeNewest(): void {
    const entry = this.list.entries.pop();
    if (entry) this.count(entry, -1);
  }

  /** Drops old entries until the list fits `$HISTSIZE`. */
  trim(): void {
    const { list, shell } = this;
    let excess = list.entries.length - Math.max(1, shell.parameters.specialInteger('HISTSIZE'));
    if (excess <= 0) return;
    shell.journal.leaveProcess();
    if (shell.options.histExpireDupsFirst) excess -= this.expireDuplicates(excess);
    for (const entry of list.entries.splice(0, excess)) this.count(entry, -1);
  }

  /** Switches to another list, and returns the one that was in use. */
  exchange(list: HistoryList): HistoryList {
    this.shell.journal.leaveProcess();
    const previous = this.list;
    this.list = list;
    this.publish();
    return previous;
  }

  private removeOlderDuplicates(added: readonly HistoryEntry[]): void {
    const { list } = this;
    if (added.length === 1) {
      const [entry] = added;
      if (entry.storage === 'lingering') return;
      this.removeWhere((other) => other.text === entry.text && other !== entry);
      return;
    }
    const newest = new Map<string, HistoryEntry>();
    for (const entry of added) newest.set(entry.text, entry);
    list.entries = list.entries.filter((entry) => (newest.get(entry.text) ?? entry) === entry);
    list.counts = undefined;
  }

  /** Removes up to `most` of the oldest entries that have a newer twin, and says how many it did. */
  private expireDuplicates(most: number): number {
    const { list } = this;
    if (!list.counts) {
      list.counts = new Map();
      for (const entry of list.entries) this.count(entry, 1);
    }
    const { counts } = list;
    if (counts.size === list.entries.length) return 0;
    let removed = 0;
    this.removeWhere((entry) => removed < most && (counts.get(entry.text) ?? 0) > 1 && ++removed > 0);
    return removed;
  }

  private removeWhere(test: (entry: HistoryEntry) => boolean): void {
    const { entries } = this.list;
    let kept = 0;
    for (const entry of entries) {
      if (test(entry)) this.count(entry, -1);
      else entries[kept++] = entry;
    }
    entries.length = kept;
  }

  private count({ text }: HistoryEntry, change: number): void {
    const { counts } = this.list;
    if (!counts) return;
    const count = (counts.get(text) ?? 0) + change;
    if (count > 0) counts.set(text, count);
    else counts.delete(text);
  }

  private publish(): void {
    this.shell.parameters.settings.historyEvent = this.reading ? this.nextNumber : this.nextNumber - 1;
  }
}
