// Numbers as text: zsh's bases and digit groups, and C's %e, %f and %g to the last digit.
import { Float, type Integer, type Numeric } from './numbers.ts';

/** The options that decide how a base is written. `shell.options` is one. */
export interface BaseOptions {
  readonly cBases: boolean;
  readonly octalZeroes: boolean;
}

/** What `[#16_4]` asks for. */
export interface OutputFormat {
  /** 0 where none was given. */
  readonly base: number;
  /** False for `[##16]`. */
  readonly prefixed: boolean;
  /** How many digits stand between underscores, or 0 for no underscores. */
  readonly group: number;
}

const TWO_TO_63 = 2 ** 63;
const MOST_NATIVE_DIGITS = 100;

/** The integer that a value becomes when it is cut towards zero. What does not fit becomes the least integer. */
export function toInteger(value: Numeric): Integer {
  if (!(value instanceof Float)) return value;
  const whole = Math.trunc(value.value);
  if (Number.isSafeInteger(whole)) return whole + 0;
  return BigInt(Math.abs(whole) < TWO_TO_63 ? whole : -TWO_TO_63);
}

/** The nearest double. */
export function toDouble(value: Numeric): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' ? Number(value) : value.value;
}

/** An integer in `base` as a parameter shows it: `16#FF`, or `0xFF` under C_BASES. Bases 0 and 10 are plain. */
export function formatInteger(value: Integer, base: number, options: BaseOptions): string {
  if (base === 0 || base === 10) return decimalText(value);
  return formatInBase(value, { base: Math.abs(base), prefixed: base > 0, group: 0 }, options);
}

function formatInBase(value: Integer, format: OutputFormat, options: BaseOptions): string {
  const base = format.base || 10;
  const digits = (value < 0 ? -value : value).toString(base).toUpperCase();
  const prefix = format.prefixed ? basePrefix(base, options) : '';
  return (value < 0 ? '-' : '') + prefix + groupFromRight(digits, format.group);
}

function basePrefix(base: number, options: BaseOptions): string {
  if (base === 10) return '';
  if (options.cBases && base === 16) return '0x';
  if (options.cBases && options.octalZeroes && base === 8) return '0';
  return `${base}#`;
}

function groupFromRight(digits: string, size: number): string {
  if (size === 0 || digits.length <= size) return digits;
  const first = digits.length % size || size;
  return `${digits.slice(0, first)}_${groupFromLeft(digits.slice(first), size)}`;
}

function groupFromLeft(digits: string, size: number): string {
  const groups: string[] = [];
  for (let at = 0; at < digits.length; at += size) groups.push(digits.slice(at, at + size));
  return groups.join('_');
}

/** A value as `$(( ))` shows it when no base is asked for. */
export function formatNumeric(value: Numeric): string {
  return value instanceof Float ? formatFloat(value.value) : decimalText(value);
}

/** A value as `$(( [#16_4] ... ))` shows it. */
export function formatInOutputFormat(value: Numeric, format: OutputFormat, options: BaseOptions): string {
  if (!(value instanceof Float) || format.base !== 0) return formatInBase(toInteger(value), format, options);
  const text = formatFloat(value.value);
  if (format.group === 0) return text;
  return text
    .replace(/\d+/, (whole) => groupFromRight(whole, format.group))
    .replace(/(?<=\.)\d+/, (fraction) => groupFromLeft(fraction, format.group));
}

/**
 * A float as the shell shows it. With no `notation` it has 17 significant digits and never looks like an integer.
 * `E` and `F` are those of `typeset`, where `digits` of 0 stands for 10.
 */
export function formatFloat(value: number, notation?: 'E' | 'F', digits = 0): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NaN' : value < 0 ? '-Inf' : 'Inf';
  const sign = isNegative(value) ? '-' : '';
  const size = Math.abs(value);
  if (notation === 'F') return sign + fixedDigits(size, digits > 0 ? digits : 10);
  if (notation === 'E') return sign + exponentialDigits(size, (digits > 0 ? digits : 10) - 1);
  const text = generalDigits(size, 17, 'trim');
  return text.includes('.') || text.includes('e') ? sign + text : `${sign}${text}.`;
}

/** Whether the sign bit is set, as it is for `-0.` */
export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** C's `%.*f` of a finite value that is not negative. */
export function fixedDigits(value: number, places: number): string {
  // JavaScript rounds an exact half up, and C to even. Only a short binary fraction can be an exact half.
  const native = value < 1e21 && places <= MOST_NATIVE_DIGITS;
  if (native && !(Number.isInteger(value * 2 ** (places + 1)) && !Number.isInteger(value * 2 ** places))) {
    return value.toFixed(places);
  }
  const digits = `${scaleExactly(value, places)}`.padStart(places + 1, '0');
  return places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** C's `%.*e` of a finite value that is not negative. */
export function exponentialDigits(value: number, places: number): string {
  const { digits, exponent } = significantDigits(value, places + 1);
  return withExponent(places === 0 ? digits : `${digits[0]}.${digits.slice(1)}`, exponent);
}

/** C's `%.*g` of a finite value that is not negative. `%#g` keeps the zeroes at the end, and the point. */
export function generalDigits(value: number, precision: number, zeroes: 'trim' | 'keep'): string {
  const count = Math.max(precision, 1);
  const { digits, exponent } = significantDigits(value, count);
  const scientific = exponent < -4 || exponent >= count;
  let text: string;
  if (scientific) text = `${digits[0]}.${digits.slice(1)}`;
  else if (exponent < 0) text = `0.${'0'.repeat(-exponent - 1)}${digits}`;
  else text = `${digits.slice(0, exponent + 1)}.${digits.slice(exponent + 1)}`;
  if (zeroes === 'trim') text = withoutEmptyFraction(text);
  return scientific ? withExponent(text, exponent) : text;
}

function withoutEmptyFraction(text: string): string {
  let end = text.length;
  while (text[end - 1] === '0') end--;
  return text.slice(0, text[end - 1] === '.' ? end - 1 : end);
}

function withExponent(mantissa: string, exponent: number): string {
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${`${Math.abs(exponent)}`.padStart(2, '0')}`;
}

/** The first `count` digits of a value, rounded as C does, and the power of ten of the first. */
function significantDigits(value: number, count: number): { digits: string; exponent: number } {
  const native = value.toExponential(Math.min(count - 1, MOST_NATIVE_DIGITS));
  const mark = native.indexOf('e');
  let exponent = Number(native.slice(mark + 1));
  const places = count - exponent - 1;
  const scaled = value * 2 ** places;
  const isExact = places >= 0 && Number.isInteger(scaled);
  const mayBeHalf = !isExact && Number.isInteger(4 * scaled);
  if (count <= MOST_NATIVE_DIGITS && !mayBeHalf) return { digits: native[0] + native.slice(2, mark), exponent };
  if (value === 0) return { digits: '0'.repeat(count), exponent };
  // The native rounding may have carried into the next power of ten where rounding to even does not.
  let digits = `${scaleExactly(value, count - exponent)}`;
  if (digits.length > count) digits = `${scaleExactly(value, count - exponent - 1)}`;
  else exponent--;
  return { digits, exponent };
}

/** `value` times ten to the `power`, rounded to the nearest integer, and an exact half to the even one. */
function scaleExactly(value: number, power: number): bigint {
  let halvings = 0n;
  let whole = value;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const scale = 10n ** BigInt(Math.abs(power));
  const numerator = BigInt(whole) * (power > 0 ? scale : 1n);
  const denominator = (1n << halvings) * (power < 0 ? scale : 1n);
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  const roundsUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

const THREE_DIGITS = Array.from({ length: 1000 }, (_, number) => `${number}`.padStart(3, '0'));

/**
 * An integer in decimal. V8 keeps each of the last thousands of numbers that it has converted, which carries a counting
 * loop's garbage into the old heap. So it is given only small ones.
 */
export function decimalText(value: number | bigint): string {
  if (typeof value !== 'number' || value < 4000 || value > 0x3fffffff) return `${value}`;
  return decimalText((value / 1000) | 0) + THREE_DIGITS[value % 1000];
}
