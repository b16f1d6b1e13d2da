// Reads the format of `printf` into pieces.
import { EscapeReader } from '../../syntax/quote.ts';

/** A width or precision that an argument gives: the next one, or the one at a position. */
export interface Starred {
  readonly position: number | undefined;
}

/** One `%` directive. */
export interface Directive {
  /** The letter that ends it. */
  readonly conversion: string;
  /** The `n` of `%n$`. */
  readonly position: number | undefined;
  /** Any of `-+ #0'`. */
  readonly flags: string;
  readonly width: number | Starred;
  /** Negative where none is given. */
  readonly precision: number | Starred;
  /** How it was written, if it is not one that `printf` knows. */
  readonly invalid: string | undefined;
}

/** A format, ready for use. */
export interface Format {
  readonly pieces: readonly (string | Directive)[];
  /** Whether `\c` cut it short, which also keeps it from being used again. */
  readonly stops: boolean;
}

const DIRECTIVE = /%(?:([1-9]\d*)\$)?([-+ #0']*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?[lLh]?([^]?)/y;
const CONVERSIONS = new Set('csbqdiouxXeEfgGn');

function readSize(text: string): number | Starred {
  if (!text.startsWith('*')) return Number(text);
  return { position: text === '*' ? undefined : Number.parseInt(text.slice(1), 10) };
}

function toDirective(match: readonly (string | undefined)[]): Directive {
  const [written = '', position, flags = '', width = '', precision, conversion = ''] = match;
  return {
    conversion,
    position: position === undefined ? undefined : Number(position),
    flags,
    width: readSize(width),
    precision: precision === undefined ? -1 : readSize(precision),
    invalid: CONVERSIONS.has(conversion) ? undefined : written.replace(/\0$/, ''),
  };
}

/** Reads a format. A `%` that an escape stands for is plain text. */
export function parseFormat(text: string, fail: (message: string) => void): Format {
  const pieces: (string | Directive)[] = [];
  const reader = new EscapeReader(text, 'printf', fail);
  let literal = '';
  while (reader.index < text.length && !reader.stopped) {
    if (text.startsWith('\\%', reader.index)) literal += text[reader.index++];
    else if (text[reader.index] !== '%') literal += reader.readOne();
    else if (text[reader.index + 1] === '%') {
      literal += '%';
      reader.index += 2;
    } else {
      DIRECTIVE.lastIndex = reader.index;
      if (literal !== '') pieces.push(literal);
      pieces.push(toDirective(DIRECTIVE.exec(text) ?? []));
      literal = '';
      reader.index = DIRECTIVE.lastIndex;
    }
  }
  if (literal !== '') pieces.push(literal);
  return { pieces, stops: reader.stopped };
}
