// Reading and writing the history, as the options and `fc` ask.
import { tryCompilePattern } from '../pattern/index.ts';
import { History, type HistoryEntry, type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Bookmark } from './bookmark.ts';
import { closingFor, encodeRecord, Records } from './format.ts';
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
    const records = this.recordsIn(content + closingFor(content.slice(-2)), 'file');
    if (path === this.path) (this.bookmark = new Bookmark(path)).advance(content, records.length, content.length);
    if (selection === 'all') this.history.appendStored(records);
    else this.history.append(this.unknown(records.entries()));
  }

  /** Under SHARE_HISTORY, adds what other shells have written since this one last looked. */
  importShared(): void {
    const path = this.shell.options.shareHistory ? this.path : undefined;
    if (path === undefined) return;
    const bookmark = this.bookmarkIn(path);
    const unread = bookmark.unread();
    if (!unread) return;
    const records = this.recordsIn(unread, 'foreign');
    const added = bookmark.offset === 0 ? this.unknown(records.entries()) : records.entries();
    bookmark.advance(records.bytes(0, records.length), records.length, bookmark.offset + records.size);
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
      const bytes = records.join('');
      const size = appendRecords(path, bytes);
      if (path === this.path) this.bookmarkIn(path).advance(bytes, records.length, size);
    }
    this.markWritten(path, entries, selection);
    if (slack === 1 || this.bookmarkIn(path).count > this.limit * slack) this.trim(path);
  }

  private bookmarkIn(path: string): Bookmark {
    if (this.bookmark?.path !== path) this.bookmark = new Bookmark(path);
    return this.bookmark;
  }

  /** Cuts a file down to what is worth saving. The records that stay are not changed. */
  private trim(path: string): void {
    const content = sys.fileType(path) === 'file' ? readFrom(path, 0) : undefined;
    if (content === undefined) return;
    const { options, parameters } = this.shell;
    const records = this.recordsIn(content + closingFor(content.slice(-2)), 'file');
    const filters = options.histSaveNoDups || options.histIgnoreAllDups || parameters.getScalar('HISTORY_IGNORE');
    if (path === this.path) this.bookmarkIn(path).count = records.length;
    if (records.length <= this.limit && !filters) return;
    const kept = this.worthSaving(records.entries()).map(({ number }) => records.bytes(number, number + 1));
    if (kept.length < records.length) this.replace(path, kept);
  }

  private replace(path: string, records: readonly string[]): void {
    const content = records.join('');
    (this.shell.options.histSaveByCopy ? replaceByCopy : overwrite)(path, content);
    if (path !== this.path) return;
    (this.bookmark = new Bookmark(path)).advance(content, records.length, content.length);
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

  private recordsIn(content: string, origin: HistoryEntry['origin']): Records {
    const words = this.shell.options.histLexWords ? 'lexed' : 'blank-separated';
    return new Records(content, { started: sys.now().seconds, origin, words });
  }

  /** Those of `entries` that the list lacks. Where the file is longer than the list, its old part is not news. */
  private unknown(entries: readonly HistoryEntry[]): HistoryEntry[] {
    const known = new Set(this.history.entries.map(({ text }) => text));
    const recent = entries.slice(-this.shell.parameters.specialInteger('HISTSIZE'));
    return recent.filter(({ text }) => !known.has(text));
  }
}
