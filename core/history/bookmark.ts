// How far a shell has read a history file that others also write.
import { readFrom } from './storage.ts';

/** So many records identify the place, since one may well be repeated. */
const REMEMBERED_RECORDS = 3;

/** What a file holds beyond a bookmark. */
export interface Unread {
  readonly content: string;
  /** Where in the file the content starts. */
  readonly offset: number;
  /** `lost`: the file was rewritten without the marked records, so this is all of it. */
  readonly place: 'kept' | 'moved' | 'lost';
  /** The file up to the content, when the place has moved. */
  readonly before: string;
}

/** A place in a history file, which is found again after another shell has rewritten the file. */
export class Bookmark {
  /** How many records come before it. */
  count = 0;
  offset = 0;
  private recent: string[] = [];

  constructor(readonly path: string) {}

  /** Moves past `records`, which end at `offset`. */
  advance(records: readonly string[], offset: number): void {
    this.recent = [...this.recent, ...records.slice(-REMEMBERED_RECORDS)].slice(-REMEMBERED_RECORDS);
    this.count += records.length;
    this.offset = offset;
  }

  /** What follows the place; undefined if the file cannot be read. */
  unread(): Unread | undefined {
    const { path, offset, recent } = this;
    const marked = recent.map((record) => `${record}\n`).join('');
    const tail = readFrom(path, offset - marked.length);
    if (tail === undefined) return undefined;
    if (tail.startsWith(marked)) return { content: tail.slice(marked.length), offset, place: 'kept', before: '' };
    const whole = readFrom(path, 0) ?? '';
    const start = `\n${whole}`.lastIndexOf(`\n${marked}`);
    const end = start < 0 ? 0 : start + marked.length;
    return { content: whole.slice(end), offset: end, place: start < 0 ? 'lost' : 'moved', before: whole.slice(0, end) };
  }
}
