// C's numeric conversions.
import { exponentialDigits, fixedDigits, generalDigits, type Integer, isNegative } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

/** A directive whose width and precision are known. */
export interface Layout {
  readonly conversion: string;
  readonly flags: string;
  readonly width: number;
  /** Negative where none is given. */
  readonly precision: number;
}

const DEFAULT_PRECISION = 6;

function signOf(negative: boolean, flags: string): string {
  if (negative) return '-';
  return flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function justify(prefix: string, digits: string, { flags, width }: Layout, filler: '0' | ' '): string {
  if (prefix.length + digits.length >= width) return prefix + digits;
  if (flags.includes('-')) return (prefix + digits).padEnd(width);
  if (filler === '0' && flags.includes('0')) return prefix + digits.padStart(width - prefix.length, '0');
  return (prefix + digits).padStart(width);
}

/** The digits before any point, in thousands if the `'` flag asks for them. */
function grouped(digits: string, flags: string): string {
  if (!flags.includes("'")) return digits;
  return digits.replace(/^\d+/, (whole) => whole.replaceAll(/\B(?=(?:\d{3})+$)/g, sys.thousandsSeparator()));
}

/** `%d`, `%i`, `%o`, `%u`, `%x` and `%X`. */
export function convertInteger(value: Integer, layout: Layout): string {
  const { conversion, flags, precision } = layout;
  const signed = conversion === 'd' || conversion === 'i';
  const size = value >= 0 ? value : signed ? -value : BigInt.asUintN(64, BigInt(value));
  const base = conversion === 'o' ? 8 : conversion === 'x' || conversion === 'X' ? 16 : 10;
  let digits = base === 10 ? grouped(`${size}`, flags) : size.toString(base);
  const isZero = digits === '0';
  if (precision >= 0) digits = (isZero ? '' : digits).padStart(precision, '0');
  if (conversion === 'X') digits = digits.toUpperCase();
  let prefix = signed ? signOf(value < 0, flags) : '';
  if (base !== 10 && flags.includes('#')) {
    if (base === 16 && !isZero) prefix = `0${conversion}`;
    else if (base === 8 && !digits.startsWith('0')) digits = `0${digits}`;
  }
  return justify(prefix, digits, layout, precision < 0 ? '0' : ' ');
}

function floatDigits(size: number, { conversion, flags, precision }: Layout): string {
  const places = precision < 0 ? DEFAULT_PRECISION : precision;
  const keepsPoint = flags.includes('#');
  if (conversion === 'g' || conversion === 'G') return generalDigits(size, places, keepsPoint ? 'keep' : 'trim');
  const digits = conversion === 'f' ? fixedDigits(size, places) : exponentialDigits(size, places);
  return keepsPoint && places === 0 ? digits.replace(/\d+/, '$&.') : digits;
}

/** `%e`, `%E`, `%f`, `%g` and `%G`. */
export function convertFloat(value: number, layout: Layout): string {
  const { conversion, flags } = layout;
  const finite = Number.isFinite(value);
  let digits = finite ? floatDigits(Math.abs(value), layout) : Number.isNaN(value) ? 'nan' : 'inf';
  if (conversion === 'E' || conversion === 'G') digits = digits.toUpperCase();
  const point = sys.decimalPoint();
  if (finite) digits = grouped(point === '.' ? digits : digits.replace('.', point), flags);
  return justify(signOf(isNegative(value), flags), digits, layout, finite ? '0' : ' ');
}
