// Splits an arithmetic expression into operands and operators.
import { Float, type Numeric, toDouble } from '../state/index.ts';
import { isDigit, isDigitAt } from '../syntax/lexer/characters.ts';
import { EscapeReader } from '../syntax/quote.ts';
import * as sys from '../sys/index.ts';
import { type BadConstant, checkBase, type Constant, matchAt, readConstant, readInBase } from './constants.ts';
import { type Bases, type Dialect, FIRST_HOLE, type Node } from './nodes.ts';

/** An operand, an operator or parenthesis by its spelling, or '' for the end. */
export type Token = Node | string;

const OPERATOR = /\+\+|--|(?:\*\*|<<|>>|&&|\|\||\^\^|[-+*/%&|^<>=!])=?|[~?:,()]/y;
const INPUT_BASE = /\[(\d+)\](?=\d)/y;
const OUTPUT_BASE = /\[#(#?)(?=[\d_])(\d*)(?:(_)(\d*))?\]/y;
const NAMED_FLOATS = new Map([
  ['inf', Infinity],
  ['nan', Number.NaN],
]);

function isBlank(character: string): boolean {
  return character === ' ' || character === '\t' || character === '\n' || character === '"';
}

function isWordByte(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || isDigit(code) || code === 0x5f;
}

/** The value of the character at `index`, which is its first byte unless it is a valid multibyte one. */
export function characterCode(text: string, index: number, dialect: Pick<Dialect, 'multibyte'>): number {
  if (index >= text.length) return 0;
  return dialect.multibyte ? sys.decodeCharacter(text, index).code : text.charCodeAt(index);
}

/** Reads tokens. After the first error, which it keeps, it gives only the end. */
export class Lexer {
  readonly bases: Bases = { output: undefined, input: 0 };
  error: string | undefined = undefined;
  /** Where the last token started. */
  start = 0;
  private index = 0;

  constructor(
    readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  /** Notes an error, unless there already is one. */
  fail(message: string): '' {
    this.error ??= message;
    return '';
  }

  /** The next token. A `?` is `$?` where an operand is expected. */
  next(expected: 'operand' | 'operator'): Token {
    const { text } = this;
    while (this.index < text.length && isBlank(text[this.index])) this.index++;
    this.start = this.index;
    if (this.error !== undefined || this.index >= text.length) return '';
    const character = text[this.index];
    const code = text.charCodeAt(this.index);
    if (code >= FIRST_HOLE || character === '$' || (character === '?' && expected === 'operand')) {
      this.index++;
      return code >= FIRST_HOLE ? { kind: 'hole', index: code - FIRST_HOLE } : { kind: 'special', name: character };
    }
    if (character === '[') return this.readBase(expected);
    if (character === '#') return this.readHash();
    if (!isDigit(code) && this.nameEnd(this.index) > this.index) return this.readName();
    if (isDigit(code) || character === '.') {
      return this.accept(readConstant(text, this.index, this.dialect.octalZeroes ? 'octal' : 'decimal'));
    }
    const operator = matchAt(OPERATOR, text, this.index);
    this.index += operator.length;
    return operator || this.fail(`bad math expression: invalid character: ${character}`);
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text);
    if (found !== null) this.index = pattern.lastIndex;
    return found;
  }

  private accept(constant: Constant | BadConstant): Token {
    if ('error' in constant) return this.fail(constant.error);
    this.index = constant.end;
    this.bases.input = constant.base ?? this.bases.input;
    const value: Numeric = this.dialect.forceFloat ? new Float(toDouble(constant.value)) : constant.value;
    return { kind: 'constant', value, warning: constant.warning };
  }

  /** `[16]10` is a constant, and `[#16]` sets the base of the output. */
  private readBase(expected: 'operand' | 'operator'): Token {
    const input = this.match(INPUT_BASE);
    if (input !== null) return this.accept(readInBase(this.text, this.index, Number(input[1])));
    if (isDigitAt(this.text, this.index + 1)) return this.fail('bad base syntax');
    const output = this.match(OUTPUT_BASE);
    if (output === null) return this.fail('bad output format specification');
    const [, doubled, base, underscore, group] = output;
    const error = base === '' ? undefined : checkBase(Number(base));
    if (error !== undefined) return this.fail(error);
    this.bases.output = {
      base: Number(base),
      prefixed: doubled === '',
      group: underscore === undefined ? 0 : Number(group || 3),
    };
    return this.next(expected);
  }

  /** `##x` is a character's code, `#name` that of a parameter's first, and `#` alone is `$#`. */
  private readHash(): Token {
    const { text } = this;
    const start = ++this.index;
    if (text[start] === '#' || text[start] === '\\') return this.readCharacter(start + 1);
    this.index = this.nameEnd(start);
    if (this.index === start) return { kind: 'special', name: '#' };
    if (text[this.index] === '[') this.readBracketed('[', ']');
    return { kind: 'firstCharacter', name: text.slice(start, this.index) };
  }

  private readCharacter(start: number): Token {
    const { text, dialect } = this;
    if (start >= text.length) return this.fail('bad math expression: character missing after ##');
    if (text.charCodeAt(start) >= 0x80) {
      this.index = start + (dialect.multibyte ? sys.characterLength(text, start) : 1);
      return { kind: 'constant', value: characterCode(text, start, dialect), warning: undefined };
    }
    const reader = new EscapeReader(text, 'bindkey', undefined, start);
    const value = characterCode(reader.readOne(), 0, dialect);
    this.index = reader.index;
    return { kind: 'constant', value, warning: undefined };
  }

  /** Where the name at `start` ends. It may have a namespace, as `.app.name` does. */
  private nameEnd(start: number): number {
    const { text } = this;
    if (this.dialect.posixIdentifiers && this.dialect.emulation !== 'ksh') return this.wordEnd(start);
    const dotted = text[start] === '.';
    if (dotted && isDigitAt(text, start + 1)) return start;
    const first = dotted ? start + 1 : start;
    const end = this.wordEnd(first);
    if (end === first) return start;
    return text[end] === '.' && this.wordEnd(end + 1) > end + 1 ? this.wordEnd(end + 1) : end;
  }

  private wordEnd(start: number): number {
    const { text, dialect } = this;
    let end = start;
    while (end < text.length) {
      const byte = text.charCodeAt(end);
      if (byte >= 0x80 && byte < FIRST_HOLE && dialect.multibyte && !dialect.posixIdentifiers) {
        const { code, length, valid } = sys.decodeCharacter(text, end);
        if (!valid || !sys.isInClass(code, 'alnum')) break;
        end += length;
      } else if (isWordByte(byte)) end++;
      else break;
    }
    return end;
  }

  private readName(): Token {
    const { text, start } = this;
    this.index = this.nameEnd(start);
    const name = text.slice(start, this.index);
    const float =
      name.length === 3 && this.dialect.emulation !== 'sh' ? NAMED_FLOATS.get(name.toLowerCase()) : undefined;
    if (float !== undefined) return { kind: 'constant', value: new Float(float), warning: undefined };
    if (text[this.index] === '(') {
      const open = this.index;
      const inside = this.readBracketed('(', ')') ?? text.slice(open + 1, -1);
      return { kind: 'call', name, text: inside, source: text.slice(start, this.index) };
    }
    if (text[this.index] !== '[') return { kind: 'variable', name };
    const subscript = this.readBracketed('[', ']');
    return subscript !== undefined ? { kind: 'element', name, subscript } : this.fail('invalid subscript');
  }

  /** The text between a bracket and its partner, or undefined if it has none. */
  private readBracketed(open: string, close: string): string | undefined {
    const { text } = this;
    const start = ++this.index;
    for (let depth = 1; this.index < text.length; this.index++) {
      const character = text[this.index];
      if (character === '\\' && this.index + 1 < text.length) this.index++;
      else if (character === open) depth++;
      else if (character === close && --depth === 0) return text.slice(start, this.index++);
    }
    return undefined;
  }
}
