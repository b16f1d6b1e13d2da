// Numbers as they are written in arithmetic.
import { Float, type Integer, type Numeric } from '../state/index.ts';
import { narrow } from './operators.ts';

/** A constant, and the index at which it ends. */
export interface Constant {
  readonly value: Numeric;
  readonly end: number;
  /** The base that it named, if it did. */
  readonly base?: number;
  readonly warning?: string;
}

/** What stopped a constant from being read. */
export interface BadConstant {
  readonly error: string;
}

const DECIMAL = /[\d_]*/y;
const FLOAT = /[\d_]*(?:\.[\d_]*)?(?:[eE][-+]?_*\d[\d_]*)?/y;
const UNDERSCORE = 95;

/** What a sticky pattern matches at an index, which may be nothing. */
export function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.test(text) ? text.slice(index, pattern.lastIndex) : '';
}

/** The message for a base outside 2 to 36, or undefined for a good one. */
export function checkBase(base: number): string | undefined {
  return base >= 2 && base <= 36 ? undefined : `invalid base (must be 2 to 36 inclusive): ${base}`;
}

/** Reads the constant that starts, with a digit or a point, at `start`. */
export function readConstant(text: string, start: number, zeroes: 'octal' | 'decimal'): Constant | BadConstant {
  const prefix = text[start] === '0' ? text.slice(start, start + 2).toLowerCase() : '';
  if (prefix === '0x' || prefix === '0b') return readInBase(text, start + 2, prefix === '0x' ? 16 : 2);
  const digits = matchAt(DECIMAL, text, start);
  const end = start + digits.length;
  const next = text.charAt(end);
  if (next === '.' || next === 'e' || next === 'E') return readFloat(text, start);
  if (next === '#') return readInBase(text, end + 1, Number(digits.replaceAll('_', '')) || 10);
  if (zeroes === 'octal' && digits.length > 1 && digits[0] === '0') return readInBase(text, start, 8);
  return readDigits(text, start, 10);
}

function readFloat(text: string, start: number): Constant | BadConstant {
  const written = matchAt(FLOAT, text, start);
  const end = start + written.length;
  const value = Number(written.replaceAll('_', ''));
  if (Number.isNaN(value) || text[end] === '.') return { error: 'bad floating point constant' };
  return { value: new Float(value), end };
}

/** Reads digits in `base`, of which there may be none. */
export function readInBase(text: string, start: number, base: number): Constant | BadConstant {
  const error = checkBase(base);
  return error === undefined ? { base, ...readDigits(text, start, base) } : { error };
}

function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const letter = code | 0x20;
  return letter >= 97 && letter <= 122 ? letter - 87 : Infinity;
}

function readDigits(text: string, start: number, base: number): Constant {
  let value = 0;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code === UNDERSCORE) continue;
    if (digitValue(code) >= base) break;
    value = value * base + digitValue(code);
  }
  return value <= Number.MAX_SAFE_INTEGER ? { value, end } : { ...readLongDigits(text, start, end, base), end };
}

/** Digits that overflow 64 bits are dropped with a warning, and so is a last one that would set the sign bit. */
function readLongDigits(text: string, start: number, end: number, base: number): { value: Integer; warning?: string } {
  const truncated = (value: bigint, at: number): { value: Integer; warning: string } => ({
    value: narrow(value),
    warning: `number truncated after ${at - start} digits: ${text.slice(start)}`,
  });
  let value = 0n;
  for (let at = start; at < end; at++) {
    if (text[at] === '_') continue;
    const next = BigInt.asUintN(64, value * BigInt(base) + BigInt(digitValue(text.charCodeAt(at))));
    if (next < value) return truncated(value, at);
    value = next;
  }
  return value >> 63n === 0n ? { value: narrow(value) } : truncated(value / BigInt(base), end - 1);
}

const LONG_INTEGER = /^-?[1-9]\d{15,18}$/;
const PLAIN_FLOAT = /^-?\d+\.\d*(?:e[-+]\d+)?$/;

/** The value of text that is only a long integer or a float, as the shell itself writes them. */
export function otherPlainNumber(text: string): Numeric | undefined {
  if (PLAIN_FLOAT.test(text)) return new Float(Number(text));
  if (!LONG_INTEGER.test(text)) return undefined;
  const value = BigInt(text);
  return (value < 0n ? -value : value) >> 63n === 0n ? narrow(value) : undefined;
}

/** The value of text that is only a short decimal integer with no leading zero, as most values are. */
export function plainInteger(text: string): number | undefined {
  const { length } = text;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  if (length === start || length > 15 || (text.charCodeAt(start) === 48 && length > 1)) return undefined;
  let value = 0;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return start === 0 ? value : -value;
}
