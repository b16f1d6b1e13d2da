// How far a shell has read a history file that others also write.
import { readFrom } from './storage.ts';

/** So many bytes identify a place: enough for a few records, since one may well be repeated. */
const REMEMBERED_BYTES = 512;

/** A place in a history file, which is found again after another shell has rewritten the file. */
export class Bookmark {
  /** About how many records come before it. */
  count = 0;
  offset = 0;
  private recent = '';

  constructor(readonly path: string) {}

  /** Moves past `count` records, whose `bytes` end at `offset`. */
  advance(bytes: string, count: number, offset: number): void {
    this.recent = (this.recent + bytes.slice(-REMEMBERED_BYTES)).slice(-REMEMBERED_BYTES);
    this.count += count;
    this.offset = offset;
  }

  /** What follows the place; undefined if the file cannot be read. If the place is gone, it moves to the start. */
  unread(): string | undefined {
    const { path, recent } = this;
    const tail = readFrom(path, this.offset - recent.length);
    if (tail === undefined) return undefined;
    if (tail.startsWith(recent)) return tail.slice(recent.length);
    const whole = readFrom(path, 0) ?? '';
    const start = whole.lastIndexOf(recent);
    this.offset = start < 0 ? 0 : start + recent.length;
    this.count = whole.slice(0, this.offset).split('\n').length - 1;
    if (start < 0) this.recent = '';
    return whole.slice(this.offset);
  }
}
