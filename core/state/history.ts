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

/** Where in an event a text is looked for. */
export type Where = 'start' | 'anywhere';

/** Events that are still as a file had them. Most are never looked at, and are spared the decoding. */
export interface StoredEvents {
  readonly length: number;
  entry(index: number, number: number): HistoryEntry;
  /** The nearest index, from `from` on, whose event may have `text` in it, in either case. */
  candidate(text: string, from: number, direction: 'older' | 'newer', where: Where): number | undefined;
}

/** A list and all that `fc -p` sets aside with it. */
export interface HistoryList {
  /** Oldest first. A number stands for that event of `stored`, whose first is 1, until it is wanted. */
  slots: (HistoryEntry | number)[];
  stored: StoredEvents | undefined;
  /** The event from which `fc` counts back: the command being entered or run. */
  commandNumber: number;
  /** No entry with a lower number is yet to be written. */
  firstUnwritten: number;
  /** How many entries have each text. It is made when first needed. */
  counts: Map<string, number> | undefined;
}

/** A list with no events. */
export function emptyHistoryList(): HistoryList {
  return { slots: [], stored: undefined, commandNumber: 0, firstUnwritten: Infinity, counts: undefined };
}

function numberOf(slot: HistoryEntry | number): number {
  return typeof slot === 'number' ? slot : slot.number;
}

/** A shell's history. */
export class History {
  private list = emptyHistoryList();
  private reading = false;

  constructor(private readonly shell: Shell) {}

  /** Every entry, oldest first. In a long history it costs far more than `find`, `search` and `between`. */
  get entries(): readonly HistoryEntry[] {
    return this.between(0, Infinity);
  }

  get newest(): HistoryEntry | undefined {
    return this.at(this.list.slots.length - 1);
  }

  /** The number of the oldest entry, or `nextNumber` if there is none. */
  get firstNumber(): number {
    return numberOf(this.list.slots.at(0) ?? 1);
  }

  /** The number that the next entry will get. */
  get nextNumber(): number {
    return numberOf(this.list.slots.at(-1) ?? 0) + 1;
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

  /** The entry with a number. */
  get(number: number): HistoryEntry | undefined {
    const entry = this.at(this.indexFrom(number));
    return entry?.number === number ? entry : undefined;
  }

  /** The entries whose numbers lie from `first` to `last`. */
  between(first: number, last: number): HistoryEntry[] {
    const entries: HistoryEntry[] = [];
    for (let index = this.indexFrom(first), entry; (entry = this.at(index)) && entry.number <= last; index++)
      entries.push(entry);
    return entries;
  }

  /** The nearest entry before or after event `from` that passes a test. */
  find(from: number, direction: 'older' | 'newer', test: (entry: HistoryEntry) => boolean): HistoryEntry | undefined {
    return this.search(from, direction, '', test);
  }

  /** The same, and much quicker, where only an entry with `text` in it, in either case of ASCII, can pass. */
  search(
    from: number,
    direction: 'older' | 'newer',
    text: string,
    test: (entry: HistoryEntry) => boolean,
    where: Where = 'anywhere',
  ): HistoryEntry | undefined {
    const { slots, stored } = this.list;
    const step = direction === 'older' ? -1 : 1;
    let index = direction === 'older' ? this.indexFrom(from) - 1 : this.indexFrom(from + 1);
    for (; index >= 0 && index < slots.length; index += step) {
      const slot = slots[index];
      if (stored && typeof slot === 'number' && text !== '') {
        // Numbers have gaps only once every slot holds an entry.
        const candidate =
          stored.candidate(text, slot - 1, direction, where) ?? (direction === 'older' ? -1 : stored.length - 1);
        index += candidate + 1 - slot;
      }
      const entry = this.at(index);
      if (entry && test(entry)) return entry;
    }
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

  /** Adds the events of a file. */
  appendStored(stored: StoredEvents): void {
    const { list, shell } = this;
    const { length } = stored;
    if (list.slots.length > 0 || shell.options.histIgnoreAllDups) {
      return this.append(Array.from({ length }, (_, index) => stored.entry(index, 0)));
    }
    shell.journal.leaveProcess();
    list.stored = stored;
    list.counts = undefined;
    for (let number = 1; number <= length; number++) list.slots.push(number);
    this.trim();
    this.publish();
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
      list.slots.push(entry);
      this.count(entry, 1);
    }
    if (shell.options.histIgnoreAllDups) this.removeOlderDuplicates(added);
    this.trim();
    this.publish();
  }

  /** Removes the command that was to stay only until the next one. */
  dropLingering(): void {
    if (this.newest?.storage === 'lingering') this.removeNewest();
  }

  /** The entries that are yet to be written, oldest first. */
  unwritten(): HistoryEntry[] {
    const { list } = this;
    const entries = this.between(list.firstUnwritten, Infinity).filter(({ storage }) => storage === 'new');
    list.firstUnwritten = entries.at(0)?.number ?? Infinity;
    return entries;
  }

  /** Removes the newest entry, whose number the next one takes. */
  removeNewest(): void {
    const entry = this.list.slots.pop();
    if (entry) this.count(entry, -1);
  }

  /** Drops old entries until the list fits `$HISTSIZE`. */
  trim(): void {
    const { list, shell } = this;
    let excess = list.slots.length - Math.max(1, shell.parameters.specialInteger('HISTSIZE'));
    if (excess <= 0) return;
    shell.journal.leaveProcess();
    if (shell.options.histExpireDupsFirst) excess -= this.expireDuplicates(excess);
    for (const entry of list.slots.splice(0, excess)) this.count(entry, -1);
  }

  /** Switches to another list, and returns the one that was in use. */
  exchange(list: HistoryList): HistoryList {
    this.shell.journal.leaveProcess();
    const previous = this.list;
    this.list = list;
    this.publish();
    return previous;
  }

  private at(index: number): HistoryEntry | undefined {
    const { slots, stored } = this.list;
    const slot = index < 0 ? undefined : slots.at(index);
    return typeof slot === 'number' ? stored && (slots[index] = stored.entry(slot - 1, slot)) : slot;
  }

  /** The index of the first slot whose number is at least `number`. */
  private indexFrom(number: number): number {
    const { slots } = this.list;
    let low = 0;
    let high = slots.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (numberOf(slots[middle]) < number) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private removeOlderDuplicates(added: readonly HistoryEntry[]): void {
    if (added.length === 1) {
      const [entry] = added;
      if (entry.storage !== 'lingering') this.removeWhere((other) => other.text === entry.text && other !== entry);
      return;
    }
    const newest = new Map<string, HistoryEntry>();
    for (const entry of added) newest.set(entry.text, entry);
    this.removeWhere((entry) => (newest.get(entry.text) ?? entry) !== entry);
  }

  /** Removes up to `most` of the oldest entries that have a newer twin, and says how many it did. */
  private expireDuplicates(most: number): number {
    const { list } = this;
    if (!list.counts) {
      list.counts = new Map();
      for (const entry of this.entries) this.count(entry, 1);
    }
    const { counts } = list;
    if (counts.size === list.slots.length) return 0;
    let removed = 0;
    this.removeWhere((entry) => removed < most && (counts.get(entry.text) ?? 0) > 1 && ++removed > 0);
    return removed;
  }

  private removeWhere(test: (entry: HistoryEntry) => boolean): void {
    const { slots } = this.list;
    let kept = 0;
    for (let index = 0, entry; (entry = this.at(index)); index++) {
      if (test(entry)) this.count(entry, -1);
      else slots[kept++] = entry;
    }
    slots.length = kept;
  }

  /** Once there are counts, every slot holds an entry. */
  private count(slot: HistoryEntry | number, change: number): void {
    const { counts } = this.list;
    if (!counts || typeof slot === 'number') return;
    const count = (counts.get(slot.text) ?? 0) + change;
    if (count > 0) counts.set(slot.text, count);
    else counts.delete(slot.text);
  }

  private publish(): void {
    this.shell.parameters.settings.historyEvent = this.reading ? this.nextNumber : this.nextNumber - 1;
  }
}
