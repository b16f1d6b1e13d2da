// What the locale says of one character: its width, its classes and its other case.
import { native } from './addon.ts';
import { localeVersion } from './locale.ts';

type Question = (code: number) => number;

const REMEMBERED_CODES = 256;

/** Keeps recent answers for as long as the locale lasts, since a call into libc takes many times as long. */
function remembered(ask: Question): Question {
  // Each entry is a code, the version of the locale, and the answer.
  const entries = new Int32Array(3 * REMEMBERED_CODES);
  return (code) => {
    const at = 3 * (code & (REMEMBERED_CODES - 1));
    if (entries[at] !== code || entries[at + 1] !== localeVersion()) {
      entries[at] = code;
      entries[at + 1] = localeVersion();
      entries[at + 2] = ask(code);
    }
    return entries[at + 2];
  };
}

const widthOf = remembered(native('wcwidth'));

/** The columns that a code point takes: 0 for a combining one, -1 if it cannot be printed. */
export function wcwidth(code: number): number {
  return code >= 0x20 && code < 0x7f ? 1 : widthOf(code);
}

/** The POSIX classes of characters. */
export const characterClasses = [
  'alnum',
  'alpha',
  'blank',
  'cntrl',
  'digit',
  'graph',
  'lower',
  'print',
  'punct',
  'space',
  'upper',
  'xdigit',
] as const;

/** The name of one of those. */
export type CharacterClass = (typeof characterClasses)[number];

const nativeIsInClass: (code: number, name: CharacterClass) => boolean = native('isInClass');
const memberships = new Map(
  characterClasses.map((name) => [name, remembered((code) => Number(nativeIsInClass(code, name)))]),
);

/** Whether a code point is in a class, according to the locale. */
export const isInClass: (code: number, name: CharacterClass) => boolean = (code, name) =>
  memberships.get(name)?.(code) === 1;

/** The upper-case form of a code point. */
export const upperCode: (code: number) => number = remembered(native('towupper'));

/** The lower-case form of a code point. */
export const lowerCode: (code: number) => number = remembered(native('towlower'));
