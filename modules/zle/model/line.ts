// The text being edited. It is held as bytes, and positions are byte offsets that never fall inside a character.
import { type ModuleShell, sys } from 'tzsh/module';
import type { EditedLine } from '../api.ts';

/** A stretch of the line. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Told of a replacement just before it is made. */
export type EditListener = (start: number, end: number, text: string) => void;

/** The line, its cursor and its mark. */
export class Line implements EditedLine {
  text = '';
  /** It may lie past the end, once the text has been replaced as a whole. */
  mark = 0;
  /** Whether the region is active, and whether it then covers whole lines. */
  selection: 'none' | 'characters' | 'lines' = 'none';
  /** How many bytes at each end are known not to have changed since `markUnchanged`. */
  unchangedHead = Infinity;
  unchangedTail = Infinity;
  private position = 0;

  constructor(
    private readonly shell: ModuleShell,
    private readonly beforeEdit: EditListener,
  ) {}

  get length(): number {
    return this.text.length;
  }

  get cursor(): number {
    return this.position;
  }

  set cursor(position: number) {
    this.position = Math.max(0, Math.min(position, this.text.length));
  }

  /** The stretch between the cursor and the mark. */
  get region(): Range {
    const mark = Math.min(this.mark, this.length);
    return { start: Math.min(mark, this.position), end: Math.max(mark, this.position) };
  }

  replace(start: number, end: number, text: string): void {
    this.beforeEdit(start, end, text);
    const growth = text.length - (end - start);
    if (this.mark > start) this.mark = this.mark >= end ? this.mark + growth : start;
    const { position } = this;
    this.overwrite(start, end, text);
    this.cursor = position <= start ? position : position >= end ? position + growth : start;
  }

  /** Replaces a stretch, and moves nothing else. */
  overwrite(start: number, end: number, text: string): void {
    this.unchangedHead = Math.min(this.unchangedHead, start);
    this.unchangedTail = Math.min(this.unchangedTail, Math.max(0, this.text.length - end));
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = this.position;
  }

  insert(text: string): void {
    const { position } = this;
    this.replace(position, position, text);
    this.position = position + text.length;
  }

  remove(start: number, end: number): void {
    this.replace(start, end, '');
  }

  set(text: string, cursor: number = text.length): void {
    this.overwrite(0, this.text.length, text);
    this.cursor = cursor;
  }

  markUnchanged(): void {
    this.unchangedHead = this.unchangedTail = Infinity;
  }

  /** The code of the character at a position; -1 at the end. */
  codeAt(position: number): number {
    if (position < 0 || position >= this.text.length) return -1;
    const byte = this.text.charCodeAt(position);
    return byte < 0x80 ? byte : sys.decodeCharacter(this.text, position).code;
  }

  /** The character at a position, with any that combine with it. */
  characterAt(position: number): string {
    return this.text.slice(position, this.next(position));
  }

  /** Where the next character starts; at most the end. */
  next(position: number): number {
    const { text } = this;
    if (position >= text.length) return text.length;
    let next = position + sys.characterLength(text, position);
    if (!this.combines(next) || !this.isBase(position)) return next;
    while (this.combines(next)) next += sys.characterLength(text, next);
    return next;
  }

  /** Where the previous character starts; at least 0. */
  previous(position: number): number {
    if (position <= 0) return 0;
    const { text } = this;
    return text.charCodeAt(position - 1) < 0x80 ? position - 1 : this.align(sys.previousCharacterStart(text, position));
  }

  /** The start of the base character, if `position` is on one that combines with it. */
  align(position: number): number {
    let base = position;
    while (base > 0 && this.combines(base)) base = sys.previousCharacterStart(this.text, base);
    return base === position || this.isBase(base) ? base : position;
  }

  /** The position `count` characters on, or back if that is negative, without passing `limit`. */
  step(position: number, count: number, limit: number = count < 0 ? 0 : this.length): number {
    let at = position;
    for (let left = count; left > 0 && at < limit; left--) at = this.next(at);
    for (let left = count; left < 0 && at > limit; left++) at = this.previous(at);
    return at;
  }

  /** The first position from `position` on whose character fails `test`. */
  skipForward(position: number, test: (code: number) => boolean): number {
    let at = position;
    while (at < this.length && test(this.codeAt(at))) at = this.next(at);
    return at;
  }

  /** The start of the run of characters before `position` that pass `test`, without passing `limit`. */
  skipBackward(position: number, test: (code: number) => boolean, limit = 0): number {
    let at = position;
    while (at > limit && test(this.codeAt(this.previous(at)))) at = this.previous(at);
    return at;
  }

  /** The start of the line of a multi-line buffer that holds `position`. */
  lineStart(position: number = this.position): number {
    return position <= 0 ? 0 : this.text.lastIndexOf('\n', position - 1) + 1;
  }

  /** The newline that ends that line, or the end of the text. */
  lineEnd(position: number = this.position): number {
    const end = this.text.indexOf('\n', position);
    return end < 0 ? this.text.length : end;
  }

  /** How many characters lie before a position: the unit of `$CURSOR`. */
  toCharacters(position: number): number {
    return sys.countCharacters(this.text.slice(0, position)) + Math.max(0, position - this.length);
  }

  /** The position after so many characters, kept within the text. */
  fromCharacters(count: number): number {
    if (!sys.needsDecoding(this.text)) return Math.max(0, Math.min(count, this.length));
    return sys.skipCharacters(this.text, 0, count);
  }

  private combines(position: number): boolean {
    if (!(this.text.charCodeAt(position) >= 0x80) || !this.shell.options.current.combiningChars) return false;
    const { code, valid } = sys.decodeCharacter(this.text, position);
    return valid && sys.wcwidth(code) === 0;
  }

  private isBase(position: number): boolean {
    const code = this.codeAt(position);
    return sys.isInClass(code, 'graph') && sys.wcwidth(code) > 0;
  }
}
