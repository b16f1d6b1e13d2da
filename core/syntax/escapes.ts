// Backslash escapes, in each of the dialects that zsh has for them.
import * as sys from '../sys/index.ts';

/** Which escapes a dialect knows, beyond those of `echo`. */
export interface EscapeRules {
  /** Octal is `\NNN`, not `\0NNN`. */
  readonly bareOctal?: boolean;
  /** `\C-x`, `\M-x` and `\E`; and a backslash before any other character is dropped. */
  readonly keys?: boolean;
  /** `^X` */
  readonly carets?: boolean;
  /** `\c` ends the text. */
  readonly stops?: boolean;
}

const DIALECTS = {
  dollarQuote: { bareOctal: true, keys: true },
  echo: { stops: true },
  print: { bareOctal: true, keys: true, stops: true },
  printf: { bareOctal: true, stops: true },
  bindkey: { bareOctal: true, keys: true, carets: true },
} satisfies Record<string, EscapeRules>;

/** A dialect by name, or by its rules. */
export type EscapeStyle = keyof typeof DIALECTS | EscapeRules;

/** Told of a `\u` escape that the locale cannot encode. If it returns, the character is written in UTF-8. */
export type EscapeFailure = (message: string) => void;

const LETTERS = new Map(
  Object.entries({ a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }),
);

/** Reads text an escape at a time. */
export class EscapeReader {
  /** Whether a `\c` has ended the text. */
  stopped = false;
  private readonly rules: EscapeRules;

  constructor(
    private readonly text: string,
    style: EscapeStyle,
    private readonly fail?: EscapeFailure,
    public index = 0,
  ) {
    this.rules = typeof style === 'string' ? DIALECTS[style] : style;
  }

  /** Decodes all that is left. */
  readAll(): string {
    const { text } = this;
    let decoded = '';
    while (this.index < text.length && !this.stopped) {
      const next = this.rules.carets ? this.index : text.indexOf('\\', this.index);
      if (next < 0) return decoded + text.slice(this.index);
      decoded += text.slice(this.index, next);
      this.index = next;
      decoded += this.readOne();
    }
    return decoded;
  }

  /** Decodes one escape or plain byte. */
  readOne(): string {
    if (this.index >= this.text.length) return '';
    const byte = this.text[this.index++];
    if (this.index === this.text.length) return byte;
    if (byte === '\\') return this.readEscape();
    if (byte !== '^' || !this.rules.carets) return byte;
    return control(this.text[this.index] === '^' ? this.text[this.index++] : this.readOne());
  }

  private readEscape(): string {
    const letter = this.text[this.index++];
    const simple = LETTERS.get(letter);
    if (simple !== undefined) return simple;
    if (letter === 'x') return this.readByte(16, 2);
    if (letter === 'u' || letter === 'U') return this.readUnicode(letter === 'u' ? 4 : 8);
    if (letter === '0' && !this.rules.bareOctal) return this.skip('x') ? this.readByte(16, 2) : this.readByte(8, 3);
    if (letter >= '0' && letter <= '7' && this.rules.bareOctal) {
      this.index--;
      return this.readByte(8, 3);
    }
    if (letter === 'c' && this.rules.stops) {
      this.stopped = true;
      return '';
    }
    return this.rules.keys ? this.readKey(letter) : `\\${letter}`;
  }

  private readKey(letter: string): string {
    if (letter !== 'C' && letter !== 'M') return letter === 'E' ? '\x1b' : letter;
    this.skip('-');
    return letter === 'C' ? control(this.readOne()) : meta(this.readOne());
  }

  private skip(byte: string): boolean {
    const found = this.text[this.index] === byte;
    if (found) this.index++;
    return found;
  }

  private readNumber(base: number, mostDigits: number): number {
    let value = 0;
    for (let count = 0; count < mostDigits; count++, this.index++) {
      const digit = Number.parseInt(this.text.charAt(this.index), base);
      if (Number.isNaN(digit)) break;
      value = value * base + digit;
    }
    return value;
  }

  private readByte(base: number, mostDigits: number): string {
    return String.fromCharCode(this.readNumber(base, mostDigits) & 0xff);
  }

  private readUnicode(mostDigits: number): string {
    const code = this.readNumber(16, mostDigits);
    const bytes = sys.encodeCharacter(code);
    if (bytes !== undefined) return bytes;
    this.fail?.('character not in range');
    return sys.encodeUtf8(code & 0x7fff_ffff);
  }
}

function control(bytes: string): string {
  if (bytes === '') return '';
  return (bytes === '?' ? '\x7f' : String.fromCharCode(bytes.charCodeAt(0) & 0x9f)) + bytes.slice(1);
}

function meta(bytes: string): string {
  return bytes === '' ? '' : String.fromCharCode(bytes.charCodeAt(0) | 0x80) + bytes.slice(1);
}

/** The text with its escapes replaced. To learn whether `\c` cut it short, use an `EscapeReader`. */
export function decodeEscapes(text: string, style: EscapeStyle, fail?: EscapeFailure): string {
  return new EscapeReader(text, style, fail).readAll();
}
