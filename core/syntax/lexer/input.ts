// The text being read: it grows a line at a time, has aliases spliced in, and knows its lines and offsets.

import type { LineSource } from '../context.ts';
import { Code, isBlank } from './characters.ts';

interface ActiveAlias {
  readonly name: string;
  /** The index in `text` at which its replacement ends. */
  end: number;
  readonly endsInBlank: boolean;
}

const NO_NEWLINE = 0x3fffffff;

/** A window on the source. Indexes into `text` hold until the next `refill` or `splice`. */
export class Input {
  text: string;
  position: number;
  /** The words that `%_` shows, outermost first. */
  readonly open: string[];
  /** Text before this index came out of an alias. */
  aliasEnd = 0;
  /** The aliases whose text is being read, outermost first. */
  readonly aliases: ActiveAlias[] = [];

  private source: LineSource | undefined;
  /** What followed the line into which an alias was spliced. */
  private setAside = '';
  /** The offset in the source of `text[0]`, were there no aliases. */
  private base: number;
  private aliasSourceStart = 0;
  private aliasSourceEnd = 0;
  private line: number;
  private nextNewline = NO_NEWLINE;

  constructor(text: string, position: number, source: LineSource | undefined, line: number, open: string[], base = 0) {
    this.base = base;
    this.text = text;
    this.position = position;
    this.source = source;
    this.line = line;
    this.open = open;
    this.findNewline(position);
  }

  /** The code at an index, reading on if need be. */
  codeAt(index: number): number {
    while (index >= this.text.length) if (this.extend() === undefined) return Code.End;
    return this.text.charCodeAt(index);
  }

  /** Adds more of the source to `text`, and returns what was added. */
  extend(): string | undefined {
    const piece = this.nextPiece();
    if (piece === undefined) return undefined;
    const length = this.text.length;
    this.text += piece;
    if (this.nextNewline === NO_NEWLINE) this.findNewline(length);
    return piece;
  }

  /** Replaces a `text` that is used up. False at the end of the source. */
  refill(): boolean {
    const piece = this.nextPiece();
    if (piece === undefined) return false;
    this.lineAt(this.text.length);
    this.base += this.text.length;
    this.text = piece;
    this.position = 0;
    this.aliasEnd = 0;
    while (this.aliases.length > 0) this.aliases.pop();
    this.findNewline(0);
    return true;
  }

  /** Whether nothing but white space is left. A source that is read line by line may always have more. */
  get exhausted(): boolean {
    if (this.source !== undefined) return false;
    return isWhiteSpace(this.text, this.position) && isWhiteSpace(this.setAside, 0);
  }

  /** The line of an index, which must not be before one asked about earlier. */
  lineAt(index: number): number {
    while (this.nextNewline < index) {
      this.line++;
      this.findNewline(this.nextNewline + 1);
    }
    return this.line;
  }

  /** The source offset of a token that starts at an index. */
  startOffset(index: number): number {
    return index < this.aliasEnd ? this.aliasSourceStart : this.base + index;
  }

  /** The source offset of the end of a token that ends at an index. */
  endOffset(index: number): number {
    return index <= this.aliasEnd && this.aliasEnd > 0 ? this.aliasSourceEnd : this.base + index;
  }

  /** Puts an alias's text in place of the token from `start` to `position`, to be read next. */
  splice(name: string, replacement: string, start: number): void {
    const { position } = this;
    this.lineAt(position);
    this.aliasSourceStart = this.startOffset(start);
    this.aliasSourceEnd = this.endOffset(position);
    this.setLaterLinesAside();

    // The alias's last word must not run into a following operator.
    const next = position < this.text.length ? this.text.charCodeAt(position) : Code.Newline;
    const inserted = isBlank(next) || next === Code.Newline ? replacement : `${replacement} `;
    this.text = inserted + this.text.slice(position);
    this.base += position - inserted.length;
    this.position = 0;
    this.aliasEnd = Math.max(this.aliasEnd - position, 0) + inserted.length;
    for (const alias of this.aliases) alias.end = Math.max(alias.end - position, 0) + inserted.length;
    this.aliases.push({ name, end: inserted.length, endsInBlank: replacement.endsWith(' ') });
    this.findNewline(this.aliasEnd);
  }

  /** Forgets the aliases that end before `position`, and says whether one of them ended in a blank. */
  leaveAliases(): boolean {
    let endedInBlank = false;
    for (let last = this.aliases.at(-1); last && last.end <= this.position; last = this.aliases.at(-1)) {
      endedInBlank ||= last.endsInBlank;
      this.aliases.pop();
    }
    return endedInBlank;
  }

  /** Skips what is left of the current line, without reading on. */
  discardLine(): void {
    const newline = this.text.indexOf('\n', Math.max(this.position, this.aliasEnd));
    this.position = newline < 0 ? this.text.length : newline + 1;
  }

  /** Keeps a splice from copying the rest of a long script. */
  private setLaterLinesAside(): void {
    if (this.setAside !== '' || this.nextNewline === NO_NEWLINE) return;
    this.setAside = this.text.slice(this.nextNewline + 1);
    this.text = this.text.slice(0, this.nextNewline + 1);
  }

  private nextPiece(): string | undefined {
    if (this.setAside !== '') {
      const piece = this.setAside;
      this.setAside = '';
      return piece;
    }
    const piece = this.source?.(this.open);
    if (piece === undefined) this.source = undefined;
    return piece;
  }

  private findNewline(from: number): void {
    const index = this.text.indexOf('\n', from);
    this.nextNewline = index < 0 ? NO_NEWLINE : index;
  }
}

function isWhiteSpace(text: string, from: number): boolean {
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!isBlank(code) && code !== Code.Newline) return false;
  }
  return true;
}
