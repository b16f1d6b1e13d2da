// The flags of `${(flags)name}`.
import type { QuoteStyle } from '../quote.ts';

/** The text between a flag's delimiters. */
export interface FlagArgument {
  readonly text: string;
  /** After `p`: escapes are decoded, and `$name` stands for its value. */
  readonly escapes: boolean;
  /** After `~`: the text is a pattern wherever it is inserted. */
  readonly active: boolean;
}

/** `l:width::fill::first:` or the same with `r`. */
export interface Padding {
  readonly width: string;
  readonly fill: FlagArgument | undefined;
  readonly first: FlagArgument | undefined;
}

/** What `M`, `R`, `B`, `E` and `N` ask to know of a match. */
export type MatchDetail = 'match' | 'rest' | 'begin' | 'end' | 'length';

function emptyFlags(): MutableFlags {
  return {
    reference: false,
    characterCodes: false,
    prompt: 0,
    separate: false,
    array: 0,
    count: undefined,
    letterCase: undefined,
    directories: false,
    evaluate: false,
    escapes: undefined,
    keys: false,
    values: false,
    sort: false,
    sortReversed: false,
    sortByIndex: false,
    sortIgnoresCase: false,
    sortNumbers: undefined,
    indirect: false,
    quoting: undefined,
    quoteLevel: 0,
    type: false,
    unique: false,
    visible: false,
    reportErrors: false,
    shellWords: undefined,
    join: undefined,
    split: undefined,
    padLeft: undefined,
    padRight: undefined,
    widths: 0,
    substring: false,
    matchIndex: undefined,
    extendedGlob: false,
    details: [],
  };
}

interface MutableFlags {
  /** `!` */
  reference: boolean;
  /** `#` */
  characterCodes: boolean;
  /** How many `%`. */
  prompt: number;
  /** `@` */
  separate: boolean;
  /** How many `A`. */
  array: number;
  /** `c`, `w` and `W` */
  count: 'characters' | 'words' | 'fields' | undefined;
  /** `L`, `U` and `C` */
  letterCase: 'lower' | 'upper' | 'capital' | undefined;
  /** `D` */
  directories: boolean;
  /** `e` */
  evaluate: boolean;
  /** The letters given to `g`. */
  escapes: string | undefined;
  /** `k` and `v` */
  keys: boolean;
  values: boolean;
  /** Any of `o`, `O`, `a`, `i`, `n` and `-`. */
  sort: boolean;
  sortReversed: boolean;
  sortByIndex: boolean;
  sortIgnoresCase: boolean;
  sortNumbers: 'unsigned' | 'signed' | undefined;
  /** `P` */
  indirect: boolean;
  quoting: QuoteStyle | undefined;
  /** Each `q` adds one and each `Q` takes one away. Above zero `quoting` is applied, and below it quotes are removed. */
  quoteLevel: number;
  /** `t` */
  type: boolean;
  /** `u` */
  unique: boolean;
  /** `V` */
  visible: boolean;
  /** `X` */
  reportErrors: boolean;
  /** The letters given to `Z`, or none for `z`. */
  shellWords: string | undefined;
  /** `j` and `F` */
  join: FlagArgument | undefined;
  /** `s`, `f` and `0` */
  split: FlagArgument | undefined;
  padLeft: Padding | undefined;
  padRight: Padding | undefined;
  /** How many `m`. */
  widths: number;
  /** `S` */
  substring: boolean;
  /** The expression given to `I`. */
  matchIndex: string | undefined;
  /** `*` */
  extendedGlob: boolean;
  details: MatchDetail[];
}

/** The flags of one level of an expansion. */
export type Flags = Readonly<MutableFlags>;

/** The flags of an expansion that has none. */
export const noFlags: Flags = emptyFlags();

/** A copy with `changes`. A spread would give V8 one more kind of record at each place. */
export function changedFlags(flags: Flags, changes: Partial<Flags>): Flags {
  return Object.assign(emptyFlags(), flags, changes);
}

const NEWLINE: FlagArgument = { text: '\n', escapes: false, active: false };
const NUL: FlagArgument = { text: '\0', escapes: false, active: false };

/** The flags that only set something, whatever came before. */
const SETTINGS: Readonly<Record<string, Partial<MutableFlags> | undefined>> = {
  '!': { reference: true },
  '#': { characterCodes: true },
  '@': { separate: true },
  '*': { extendedGlob: true },
  '-': { sort: true, sortNumbers: 'signed' },
  '0': { split: NUL },
  a: { sort: true, sortByIndex: true },
  c: { count: 'characters' },
  C: { letterCase: 'capital' },
  D: { directories: true },
  e: { evaluate: true },
  f: { split: NEWLINE },
  F: { join: NEWLINE },
  i: { sort: true, sortIgnoresCase: true },
  k: { keys: true },
  L: { letterCase: 'lower' },
  o: { sort: true },
  O: { sort: true, sortReversed: true },
  P: { indirect: true },
  S: { substring: true },
  t: { type: true },
  u: { unique: true },
  U: { letterCase: 'upper' },
  v: { values: true },
  V: { visible: true },
  w: { count: 'words' },
  W: { count: 'fields' },
  X: { reportErrors: true },
};

const DETAILS: Readonly<Record<string, MatchDetail | undefined>> = {
  M: 'match',
  R: 'rest',
  B: 'begin',
  E: 'end',
  N: 'length',
};

const REPEATED_QUOTING: readonly QuoteStyle[] = ['backslash', 'single', 'double', 'dollar'];

const CLOSING_DELIMITERS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The text between the delimiter at `start` and its partner, and the index after that. A delimiter may be multibyte. */
export function readDelimited(text: string, start: number): { text: string; end: number } | undefined {
  const opening = delimiterAt(text, start);
  if (opening === '') return undefined;
  const closing = CLOSING_DELIMITERS[opening] ?? opening;
  const end = text.indexOf(closing, start + opening.length);
  return end < 0 ? undefined : { text: text.slice(start + opening.length, end), end: end + closing.length };
}

/** The character at `index`, taken as UTF-8. */
export function delimiterAt(text: string, index: number): string {
  let end = index + 1;
  if (text.charCodeAt(index) >= 0xc2) while ((text.charCodeAt(end) & 0xc0) === 0x80) end++;
  return text.slice(index, end);
}

/** Reads a list of flags. When `read` fails, `index` is where. */
export class FlagReader {
  readonly flags = emptyFlags();
  private escapes = false;
  private active = false;

  /** `index` is just past the opening parenthesis. */
  constructor(
    private readonly text: string,
    public index: number,
  ) {}

  /** Reads up to and past the closing parenthesis, and tells whether all was well. */
  read(): boolean {
    while (this.text[this.index] !== ')') {
      if (this.index >= this.text.length || !this.readFlag(this.text[this.index])) return false;
    }
    this.index++;
    return true;
  }

  private readFlag(letter: string): boolean {
    if (letter === 'q' || letter === 'b') return this.readQuoting(letter);
    if ('sjlrgZI_'.includes(letter)) return this.readFlagWithArgument(letter);
    if (!this.applyPlainFlag(letter)) return false;
    this.index++;
    return true;
  }

  private applyPlainFlag(letter: string): boolean {
    const { flags } = this;
    const settings = SETTINGS[letter];
    const detail = DETAILS[letter];
    if (settings !== undefined) Object.assign(flags, settings);
    else if (detail !== undefined) flags.details.push(detail);
    else if (letter === 'n') Object.assign(flags, { sort: true, sortNumbers: flags.sortNumbers ?? 'unsigned' });
    else if (letter === '%') flags.prompt++;
    else if (letter === 'A') flags.array++;
    else if (letter === 'm') flags.widths++;
    else if (letter === 'Q') flags.quoteLevel--;
    else if (letter === 'z') flags.shellWords ??= '';
    else if (letter === 'p') this.escapes = true;
    else if (letter === '~') this.active = !this.active;
    else return false;
    return true;
  }

  private readQuoting(letter: 'q' | 'b'): boolean {
    const { flags } = this;
    const suffix = letter === 'q' ? this.text[this.index + 1] : '';
    if (letter === 'b' || suffix === '-' || suffix === '+') {
      if (flags.quoting !== undefined || flags.quoteLevel !== 0) return false;
      flags.quoting = letter === 'b' ? 'pattern' : suffix === '-' ? 'minimal' : 'readable';
      this.index += suffix.length;
    } else if (flags.quoting === undefined) {
      flags.quoting = 'backslash';
    } else {
      const position = REPEATED_QUOTING.indexOf(flags.quoting);
      if (position < 0 || position === REPEATED_QUOTING.length - 1) return false;
      flags.quoting = REPEATED_QUOTING[position + 1];
    }
    flags.quoteLevel++;
    this.index++;
    return true;
  }

  private readFlagWithArgument(letter: string): boolean {
    const { flags } = this;
    const start = ++this.index;
    const argument = this.readArgument();
    if (argument === undefined) return false;
    if (letter === 's') flags.split = argument;
    else if (letter === 'j') flags.join = argument;
    else if (letter === 'I') flags.matchIndex = argument.text;
    else if (letter === 'l' || letter === 'r') return this.readPadding(letter, argument.text, start);
    else if (letter === 'g') flags.escapes = (flags.escapes ?? '') + argument.text;
    else if (letter === 'Z') flags.shellWords = (flags.shellWords ?? '') + argument.text;
    const unknownLetter = { g: /[^oce]/, Z: /[^cCn]/, _: /[^]/ }[letter];
    const wrong = unknownLetter === undefined ? -1 : argument.text.search(unknownLetter);
    if (wrong >= 0) this.index = start + 1 + wrong;
    return wrong < 0;
  }

  private readPadding(letter: 'l' | 'r', width: string, start: number): boolean {
    const delimiter = delimiterAt(this.text, start);
    const fills: FlagArgument[] = [];
    while (fills.length < 2 && this.text.startsWith(delimiter, this.index)) {
      const fill = this.readArgument();
      if (fill === undefined) return false;
      fills.push(fill);
    }
    const side = letter === 'l' ? 'padLeft' : 'padRight';
    const earlier = this.flags[side];
    this.flags[side] = { width, fill: fills.at(0) ?? earlier?.fill, first: fills.at(1) ?? earlier?.first };
    return true;
  }

  private readArgument(): FlagArgument | undefined {
    const argument = readDelimited(this.text, this.index);
    if (argument === undefined) return undefined;
    this.index = argument.end;
    return { text: argument.text, escapes: this.escapes, active: this.active };
  }
}
