// Field splitting at the characters of `$IFS`.
import { Recent, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Value } from './word/value.ts';

const REMEMBERED_VALUES = 16;

enum Kind {
  Ordinary,
  /** White space: a run of it is one separator, and it makes no empty fields. */
  Blank,
  Delimiter,
}

/** One value of `$IFS`, ready for use. */
export class Separators {
  /** What joins the words of an array. */
  readonly first: string;
  private readonly bytes = new Uint8Array(256);
  private readonly wide = new Set<string>();

  /** `multibyte` says whether text is read by characters of the locale. */
  constructor(
    readonly text: string,
    readonly multibyte: boolean,
  ) {
    const characters = multibyte ? sys.splitCharacters(text) : text.split('');
    this.first = characters.at(0) ?? '';
    for (let index = 0; index < characters.length; index++) {
      const character = characters[index];
      if (character.length > 1) this.wide.add(character);
      else if (!' \t\n'.includes(character)) this.bytes[character.charCodeAt(0)] = Kind.Delimiter;
      // White space that is given twice in a row counts as an ordinary delimiter.
      else if (characters[index + 1] === character) this.bytes[characters[index++].charCodeAt(0)] = Kind.Delimiter;
      else this.bytes[character.charCodeAt(0)] ||= Kind.Blank;
    }
  }

  /** The index of the first separator at or after `from`, or the text's length. */
  find(text: string, from: number): number {
    const { bytes } = this;
    for (let index = from; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80 || !this.multibyte) {
        if (bytes[code] !== Kind.Ordinary) return index;
      } else {
        const length = sys.characterLength(text, index);
        if (length === 1 ? bytes[code] !== Kind.Ordinary : this.wide.has(text.slice(index, index + length)))
          return index;
        index += length - 1;
      }
    }
    return text.length;
  }

  /** The index after the character at `index`. */
  after(text: string, index: number): number {
    return index + (this.multibyte ? sys.characterLength(text, index) : 1);
  }

  /** The fields of a text, as an array. Blanks at either end become breaks, and delimiters can make empty fields. */
  split(text: string): Value {
    const fields: string[] = [];
    const value = new Value(fields);
    let index = this.skipBlanks(text, 0);
    value.breaksBefore = index > 0 && (index === text.length || this.find(text, index) > index);
    value.breaksAfter = index > 0 && index === text.length;
    while (index < text.length) {
      const end = this.find(text, index);
      fields.push(text.slice(index, end));
      value.keepsEmpty ||= end === index;
      index = this.skipBlanks(text, end);
      if (index === text.length) value.breaksAfter = index > end;
      else if (this.isDelimiter(text, index)) {
        index = this.skipBlanks(text, this.after(text, index));
        if (index === text.length) fields.push('');
        value.keepsEmpty ||= index === text.length;
      }
    }
    return value;
  }

  /** Whether the byte at `index` is white space that separates. */
  isBlank(text: string, index: number): boolean {
    return this.bytes[text.charCodeAt(index)] === Kind.Blank;
  }

  /** Whether the character at `index` separates, and is not white space. */
  isDelimiter(text: string, index: number): boolean {
    const end = this.after(text, index);
    return end === index + 1
      ? this.bytes[text.charCodeAt(index)] === Kind.Delimiter
      : this.wide.has(text.slice(index, end));
  }

  private skipBlanks(text: string, from: number): number {
    let index = from;
    while (index < text.length && this.bytes[text.charCodeAt(index)] === Kind.Blank) index++;
    return index;
  }
}

/** Follows `$IFS`. */
export class FieldSeparators {
  private latest = new Separators('', false);
  /** `IFS= read` and `local IFS` go back and forth between a few values. */
  private readonly recent = new Recent<string, Separators>(REMEMBERED_VALUES);

  constructor(private readonly shell: Shell) {}

  /** The separators now in force. */
  get current(): Separators {
    const { options, parameters } = this.shell;
    const text = parameters.ifs ?? (options.emulation === 'sh' || options.emulation === 'ksh' ? ' \t\n' : ' \t\n\0');
    const multibyte = options.multibyte && sys.isMultibyteLocale();
    if (text !== this.latest.text || multibyte !== this.latest.multibyte) this.latest = this.find(text, multibyte);
    return this.latest;
  }

  private find(text: string, multibyte: boolean): Separators {
    const key = `${multibyte ? 'characters' : 'bytes'} ${text}`;
    let separators = this.recent.get(key);
    if (separators === undefined) this.recent.set(key, (separators = new Separators(text, multibyte)));
    return separators;
  }
}

/** Splits text into fields at the characters of `$IFS`. */
export function splitOnIfs(shell: Shell, text: string): string[] {
  return [...shell.service(FieldSeparators).current.split(text).list];
}
