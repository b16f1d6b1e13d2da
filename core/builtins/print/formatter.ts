// Applies the format of `printf` to its arguments.
import { characterCode, evaluateArithmetic } from '../../arith/index.ts';
import { isWide } from '../../expand/characters.ts';
import { BuiltinError, type Numeric, Recent, type Shell, ShellError, toDouble, toInteger } from '../../state/index.ts';
import { EscapeReader, quote } from '../../syntax/quote.ts';
import * as sys from '../../sys/index.ts';
import { type Directive, type Format, parseFormat, type Starred } from './format.ts';
import { convertFloat, convertInteger, type Layout } from './numbers.ts';

const DECIMAL = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const MOST_FORMATS = 500;
const LARGEST_SIZE = 2 ** 28;

/** Fails on a `\u` escape that the locale cannot encode. */
export function failEscape(message: string): never {
  throw new ShellError(message);
}

/** The formats that have been read. */
export class Formats {
  private readonly known = new Recent<string, Format>(MOST_FORMATS);

  get(text: string): Format {
    let format = this.known.get(text);
    if (format !== undefined) return format;
    format = parseFormat(text, failEscape);
    // What `\u` stands for depends on the locale.
    if (!/\\u/i.test(text)) this.known.set(text, format);
    return format;
  }
}

/** One run of `printf`. */
export class Formatter {
  /** 1 once an argument has failed to evaluate. */
  status = 0;
  /** The text of the pass under way, which is still to be written if a directive fails. */
  text = '';
  private stopped = false;
  /** Where this pass's arguments start, the next one in turn, and the end of those taken by position. */
  private first = 0;
  private next = 0;
  private reach = 0;

  constructor(
    private readonly shell: Shell,
    private readonly format: Format,
    private readonly args: readonly string[],
  ) {}

  /** Uses the format once, leaving the result in `text`. Says whether there is more to do. */
  pass(): boolean {
    this.text = '';
    this.first = this.next;
    for (const piece of this.format.pieces) {
      const converted = typeof piece === 'string' ? piece : this.convert(piece);
      this.text += converted;
      if (this.stopped) return false;
    }
    this.next = Math.max(this.next, this.reach);
    return !this.format.stops && this.next > this.first && this.next < this.args.length;
  }

  private convert(directive: Directive): string {
    const chosen = directive.position === undefined ? undefined : this.args[this.indexAt(directive.position)];
    const layout = this.layOut(directive);
    if (directive.invalid !== undefined) throw new BuiltinError(`${directive.invalid}: invalid directive`);
    const argument = chosen ?? this.take();
    switch (directive.conversion) {
      case 's':
        return this.fit(argument ?? '', layout);
      case 'b':
        return this.fit(this.decode(argument ?? ''), layout);
      case 'q':
        return this.fit(
          argument === undefined ? '' : quote(argument, 'backslash', this.shell.options),
          layout,
          'bytes',
        );
      case 'c':
        return this.fit(argument?.[0] ?? '\0', { ...layout, precision: -1 });
      case 'n':
        if (argument !== undefined) this.shell.parameters.setNumber(argument, this.text.length);
        return '';
      case 'd':
      case 'i':
        return convertInteger(toInteger(this.evaluate(argument)), layout);
      case 'o':
      case 'u':
      case 'x':
      case 'X':
        return convertInteger(largeUnsigned(argument) ?? toInteger(this.evaluate(argument)), layout);
      default:
        return convertFloat(plainFloat(argument) ?? toDouble(this.evaluate(argument)), layout);
    }
  }

  private take(): string | undefined {
    return this.next < this.args.length ? this.args[this.next++] : undefined;
  }

  private indexAt(position: number): number {
    const index = this.first + position - 1;
    if (position < 1 || index >= this.args.length) {
      throw new BuiltinError(`${position}: argument specifier out of range`);
    }
    this.reach = Math.max(this.reach, index + 1);
    return index;
  }

  private layOut(directive: Directive): Layout {
    const width = this.size(directive.width) ?? 0;
    const precision = this.size(directive.precision) ?? -1;
    if (Math.abs(width) > LARGEST_SIZE) throw new BuiltinError(`width too large: ${width}`);
    if (precision > LARGEST_SIZE) throw new BuiltinError(`precision too large: ${precision}`);
    const flags = width < 0 ? `${directive.flags}-` : directive.flags;
    return { conversion: directive.conversion, flags, width: Math.abs(width), precision };
  }

  private size(given: number | Starred): number | undefined {
    if (typeof given === 'number') return given;
    if (given.position !== undefined) this.next = this.indexAt(given.position);
    const argument = this.take();
    return argument === undefined ? undefined : Number(toInteger(this.evaluate(argument)));
  }

  private decode(argument: string): string {
    const reader = new EscapeReader(argument, 'echo', failEscape);
    const decoded = reader.readAll();
    this.stopped = reader.stopped;
    return decoded;
  }

  private fit(whole: string, { flags, width, precision }: Layout, unit: 'characters' | 'bytes' = 'characters'): string {
    if (width === 0 && precision < 0) return whole;
    const wide = unit === 'characters' && isWide(this.shell, whole);
    const text = precision < 0 ? whole : whole.slice(0, wide ? sys.skipCharacters(whole, 0, precision) : precision);
    const padding = ' '.repeat(Math.max(0, width - (wide ? sys.countCharacters(text) : text.length)));
    return flags.includes('-') ? text + padding : padding + text;
  }

  private evaluate(argument: string | undefined): Numeric {
    if (argument === undefined) return 0;
    const { shell } = this;
    if (argument[0] === "'" || argument[0] === '"') return characterCode(argument, 1, shell.options);
    try {
      return evaluateArithmetic(shell, argument);
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      shell.diagnostics.warn(error.message);
      this.status = 1;
      return 0;
    }
  }
}

/** A number that only an unsigned conversion can hold, and arithmetic would refuse. */
function largeUnsigned(argument = ''): bigint | undefined {
  if (argument.length < 18 || !/^(?:[1-9]\d*|0x[\da-f]+)$/i.test(argument)) return undefined;
  const value = BigInt(argument);
  return value < 2n ** 64n ? value : undefined;
}

/** A number as C reads it, which takes precedence over arithmetic: `inf` is no parameter, and `-0.0` keeps its sign. */
function plainFloat(argument = ''): number | undefined {
  if (DECIMAL.test(argument)) return Number(argument);
  const text = argument.replace(sys.decimalPoint(), '.');
  if (DECIMAL.test(text)) return Number(text);
  const named = /^\s*([-+]?)(?:(nan)|inf(?:inity)?)$/i.exec(text);
  if (named === null) return undefined;
  return named[2] ? Number.NaN : named[1] === '-' ? -Infinity : Infinity;
}
