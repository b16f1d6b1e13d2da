import type { Options } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

/** The first and last elements or characters that a subscript covers. They count from 1, or back from -1. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Whether a span is the non-existent element 0 and nothing more. */
export function isElementZero({ first, last }: Span): boolean {
  return first === 0 && last === 0;
}

/** The offset at which a span starts among `length` items; negative if that is before the first. */
export function startOffset({ first }: Span, length: number): number {
  return first < 0 ? first + length : Math.max(first - 1, 0);
}

/** The offset just after a span's end among `length` items; negative if that is before the first. */
export function endOffset({ last }: Span, length: number): number {
  return last < 0 ? last + length + 1 : last;
}

/** The elements in a range. One that lies outside the array gives a single empty element, as it does in zsh. */
export function sliceArray(elements: readonly string[], span: Span): readonly string[] {
  const start = startOffset(span, elements.length);
  const end = endOffset(span, elements.length);
  if (end <= start) return [];
  if (start < 0 || (start >= elements.length && end > start + 1)) return [''];
  return elements.slice(start, end);
}

/** A text that is looked into more often than this is worth a table of its characters. */
const SEARCHES_WITHOUT_TABLE = 6;

/** A scalar as a sequence of characters. */
export class Characters {
  readonly length: number;
  private searches = 0;
  private starts: number[] | undefined = undefined;

  /** `length` saves counting the characters, if it is known. */
  constructor(
    readonly text: string,
    options: Options,
    length?: number,
  ) {
    this.length = length ?? (options.multibyte ? sys.countCharacters(text) : text.length);
  }

  /** The byte that follows `count` characters, which is brought within the text. */
  byteAfter(count: number): number {
    if (count >= this.length) return this.text.length;
    const within = Math.max(count, 0);
    if (this.length === this.text.length) return within;
    return this.searches++ < SEARCHES_WITHOUT_TABLE ? sys.skipCharacters(this.text, 0, within) : this.offsets()[within];
  }

  /** How many characters come before `byte`. */
  countBefore(byte: number): number {
    return this.length === this.text.length ? byte : this.offsets().findIndex((offset) => offset >= byte);
  }

  /** The byte at which each character starts, and then the end. */
  private offsets(): number[] {
    if (this.starts !== undefined) return this.starts;
    const { text } = this;
    const starts: number[] = (this.starts = []);
    for (let at = 0; at < text.length; at += sys.characterLength(text, at)) starts.push(at);
    starts.push(text.length);
    return starts;
  }

  /** The characters in `span`. */
  slice(span: Span): string {
    return this.text.slice(
      this.byteAfter(startOffset(span, this.length)),
      this.byteAfter(endOffset(span, this.length)),
    );
  }
}

/** Remembers the last scalar that was subscripted, since loops go through one character by character. */
export class CharacterCache {
  private last: Characters | undefined = undefined;
  private wasMultibyte = false;

  of(text: string, options: Options): Characters {
    const isMultibyte = options.multibyte && sys.isMultibyteLocale();
    if (this.last?.text !== text || this.wasMultibyte !== isMultibyte) this.last = new Characters(text, options);
    this.wasMultibyte = isMultibyte;
    return this.last;
  }
}
