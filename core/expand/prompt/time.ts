import * as sys from '../../sys/index.ts';

const DIRECTIVE = /%([-_0^#]*)(\d*)([EO]?[^]?)/g;
const NOT_FOR_LIBC = /[fKLN.\0]/;
const FRACTION_DIGITS = 9;

/** zsh's own directives, as the GNU directives that mean the same. */
const UNPADDED = new Map([
  ['f', '%-d'],
  ['K', '%-H'],
  ['L', '%-I'],
]);

/** The first `count` digits of a fraction of a second, rounded, but never up to a whole second. */
function fraction(nanoseconds: number, count: number): string {
  const digits = Math.min(count, FRACTION_DIGITS);
  const rounded = Math.min(Math.round(nanoseconds / 10 ** (FRACTION_DIGITS - digits)), 10 ** digits - 1);
  return digits === 0 ? '' : `${rounded}`.padStart(digits, '0');
}

/** `strftime` with zsh's `%f`, `%K`, `%L`, `%N` and `%.`; undefined if the year is out of range. */
export function formatTime(
  format: string,
  seconds: number,
  nanoseconds: number = 0,
  zone: 'local' | 'utc' = 'local',
): string | undefined {
  if (!NOT_FOR_LIBC.test(format)) return sys.strftime(format, seconds, zone);
  const plain = format.replace(DIRECTIVE, (whole, flags: string, width: string, letter: string) => {
    if (letter === 'N') return fraction(nanoseconds, FRACTION_DIGITS);
    if (letter === '.') return fraction(nanoseconds, Number(width || (flags.endsWith('0') ? 0 : 3)));
    return UNPADDED.get(letter) ?? whole;
  });
  // libc would stop at a NUL.
  const parts = plain.split('\0').map((part) => part && sys.strftime(part, seconds, zone));
  return parts.includes(undefined) ? undefined : parts.join('\0');
}
