// Reading and writing the history, as the options and `fc` ask.
import { tryCompilePattern } from '../pattern/index.ts';
import { History, type HistoryEntry, type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Bookmark } from './bookmark.ts';
import { encodeRecord, RecordDecoder, splitRecords } from './format.ts';
import { HistoryLocks } from './lock.ts';
import { appendRecords, overwrite, readFrom, replaceByCopy } from './storage.ts';

/** A file that is added to after each command may grow this far beyond `$SAVEHIST` before it is trimmed. */
const SLACK = 1.2;

/** Which entries to read or write: all, or those that the other side lacks. */
export type Selection = 'all' | 'new';

/** A shell's dealings with history files. A failure is reported, and what was not written stays new. */
export class HistoryFile {
  bookmark: Bookmark | undefined = undefined;
  private readonly history: History;

  constructor(private readonly shell: Shell) {
    this.history = shell.service(History);
  }

  /** `$HISTFILE`, unless it is empty. */
  get path(): string | undefined {
    return this.shell.parameters.getScalar('HISTFILE') || undefined;
  }

  /** Adds a file's entries to the list. A writer never leaves a file half changed, so this takes no lock. */
  read(path: string | undefined = this.path, selection: Selection = 'all'): void {
    const content = path === undefined ? undefined : readFrom(path, 0);
    if (path === undefined || content === undefined) return;
    const { records, rest } = splitRecords(content);
    if (path === this.path) (this.bookmark = new Bookmark(path)).advance(records, content.length - rest.length);
    if (rest !== '') records.push(rest);
    const entries = this.decode(content, records, 'file');
    this.history.append(selection === 'all' ? entries : this.unknown(entries));
  }

  /** Under SHARE_HISTORY, adds what other shells have written since this one last looked. */
  importShared(): void {
    const { path } = this;
    if (!this.shell.options.shareHistory || path === undefined) return;
    if (this.bookmark?.path !== path) this.bookmark = new Bookmark(path);
    const fromStart = this.bookmark.offset === 0;
    const unread = this.bookmark.unread();
    if (!unread || (unread.place === 'kept' && unread.content === '')) return;
    const { records, rest } = splitRecords(unread.content);
    if (unread.place === 'lost') this.bookmark = new Bookmark(path);
    if (unread.place === 'moved') this.bookmark.count = splitRecords(unread.before).records.length;
    this.bookmark.advance(records, unread.offset + unread.content.length - rest.length);
    const entries = this.decode(unread.content, records, 'foreign');
    const added = unread.place === 'lost' || fromStart ? this.unknown(entries) : entries;
    if (added.length > 0) this.history.append(added);
  }

  /** Runs `add`, which adds a command to the list, and writes that at once if the options say so. */
  recording(add: () => void): void {
    const { shareHistory, incAppendHistory } = this.shell.options;
    let added = false;
    if (shareHistory || incAppendHistory) {
      this.writing(this.path, (path) => {
        this.importShared();
        add();
        added = true;
        this.appendTo(path, 'new', SLACK);
      });
    }
    if (added) return;
    this.importShared();
    add();
  }

  /** Writes the entries that are still new, between commands. */
  flush(): void {
    if (this.history.unwritten().length > 0) this.writing(this.path, (path) => this.appendTo(path, 'new', SLACK));
  }

  /** Saves the list as the shell, or the list itself, comes to an end. */
  save(): void {
    const { appendHistory, incAppendHistory, incAppendHistoryTime, shareHistory } = this.shell.options;
    if (appendHistory || incAppendHistory || incAppendHistoryTime || shareHistory) this.append(this.path, 'new');
    else this.write(this.path, 'all');
  }

  /** `fc -A` */
  append(given: string | undefined, selection: Selection): void {
    this.writing(given, (path) => this.appendTo(path, selection, 1));
  }

  /** `fc -W` */
  write(given: string | undefined, selection: Selection): void {
    this.writing(given, (path) => {
      const entries = this.chosen(selection);
      this.replace(path, this.worthSaving(entries).map(this.encoder()));
      this.markWritten(path, entries, selection);
    });
  }

  private get limit(): number {
    return this.shell.parameters.specialInteger('SAVEHIST');
  }

  private writing(path: string | undefined, action: (path: string) => void): void {
    const { shell } = this;
    if (path === undefined || this.limit <= 0 || !shell.options.interactive) return;
    try {
      shell.service(HistoryLocks).holding(path, () => action(path));
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      shell.diagnostics.warn(error.message);
    }
  }

  private appendTo(path: string, selection: Selection, slack: number): void {
    const entries = this.chosen(selection);
    const records = entries.filter(this.notIgnored()).map(this.encoder());
    if (path === this.path) this.importShared();
    if (records.length > 0) {
      const size = appendRecords(path, records.join(''));
      if (path === this.path) this.noteAppended(path, records, size);
    }
    this.markWritten(path, entries, selection);
    if (slack === 1 || (this.bookmark?.count ?? 0) > this.limit * slack) this.trim(path);
  }

  private noteAppended(path: string, records: readonly string[], size: number): void {
    if (this.bookmark?.path !== path) this.bookmark = new Bookmark(path);
    const bare = records.map((record) => record.slice(0, -1));
    this.bookmark.advance(bare, size);
  }

  /** Cuts a file down to what is worth saving. The records that stay are not changed. */
  private trim(path: string): void {
    const content = sys.fileType(path) === 'file' ? readFrom(path, 0) : undefined;
    if (content === undefined) return;
    const { records, rest } = splitRecords(content);
    if (rest !== '') return;
    const entries = this.decode(content, records, 'file');
    entries.forEach((entry, index) => (entry.number = index));
    const kept = this.worthSaving(entries).map(({ number }) => `${records[number]}\n`);
    if (kept.length < records.length) this.replace(path, kept);
  }

  private replace(path: string, records: readonly string[]): void {
    const content = records.join('');
    (this.shell.options.histSaveByCopy ? replaceByCopy : overwrite)(path, content);
    if (path !== this.path) return;
    this.bookmark = undefined;
    this.noteAppended(path, records, content.length);
  }

  private chosen(selection: Selection): HistoryEntry[] {
    if (selection === 'new') return this.history.unwritten();
    return this.history.entries.filter(({ storage }) => storage === 'new' || storage === 'written');
  }

  private markWritten(path: string, entries: readonly HistoryEntry[], selection: Selection): void {
    if (selection === 'new' || path === this.path) for (const entry of entries) entry.storage = 'written';
  }

  /** The newest `$SAVEHIST` entries, less those that `$HISTORY_IGNORE` and the options on duplicates leave out. */
  private worthSaving(all: readonly HistoryEntry[]): HistoryEntry[] {
    const { histSaveNoDups, histIgnoreAllDups, histExpireDupsFirst } = this.shell.options;
    let entries = all.filter(this.notIgnored());
    let removable = histSaveNoDups || histIgnoreAllDups ? Infinity : 0;
    if (histExpireDupsFirst) removable ||= entries.length - this.limit;
    if (removable > 0) {
      const newest = new Map<string, HistoryEntry>();
      for (const entry of entries) newest.set(entry.text, entry);
      entries = entries.filter((entry) => newest.get(entry.text) === entry || removable-- <= 0);
    }
    return entries.slice(-this.limit);
  }

  private notIgnored(): (entry: HistoryEntry) => boolean {
    const source = this.shell.parameters.getScalar('HISTORY_IGNORE');
    const pattern = source ? tryCompilePattern(this.shell, source) : undefined;
    return ({ text }) => !pattern?.matchRange(text, 0, text.length);
  }

  private encoder(): (entry: HistoryEntry) => string {
    const { extendedHistory, shareHistory } = this.shell.options;
    return (entry) => encodeRecord(entry, extendedHistory || shareHistory ? 'extended' : 'plain');
  }

  private decode(content: string, records: readonly string[], origin: HistoryEntry['origin']): HistoryEntry[] {
    const words = this.shell.options.histLexWords ? 'lexed' : 'blank-separated';
    const decoder = new RecordDecoder(content, { started: sys.now().seconds, origin, words });
    return records.map((record) => decoder.decode(record));
  }

  /** Those of `entries` that the list lacks. Where the file is longer than the list, its old part is not news. */
  private unknown(entries: readonly HistoryEntry[]): HistoryEntry[] {
    const known = new Set(this.history.entries.map(({ text }) => text));
    const recent = entries.slice(-this.shell.parameters.specialInteger('HISTSIZE'));
    return recent.filter(({ text }) => !known.has(text));
  }
}
