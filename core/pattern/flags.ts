// Globbing flags: `(#i)` and the like.
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { BadPattern, type Flags } from './nodes.ts';

const MOST_ERRORS = 254;

/** The flags at the start of a pattern. */
export function initialFlags(shell: Shell): Flags {
  const multibyte = shell.options.multibyte && sys.isMultibyteLocale();
  return { letterCase: 'exact', backreferences: false, matchReferences: false, errors: 0, multibyte };
}

/** A copy with `changes`. A spread would give V8 one more kind of record at each place, and slow every match. */
export function amendedFlags(flags: Flags, changes: Partial<Flags>): Flags {
  const { letterCase, backreferences, matchReferences, errors, multibyte } = flags;
  return Object.assign({ letterCase, backreferences, matchReferences, errors, multibyte }, changes);
}

function changeFor(flag: string): Partial<Flags> {
  switch (flag[0]) {
    case 'i':
      return { letterCase: 'ignored' };
    case 'l':
      return { letterCase: 'lowerMatchesUpper' };
    case 'I':
      return { letterCase: 'exact' };
    case 'b':
    case 'B':
      return { backreferences: flag === 'b' };
    case 'm':
    case 'M':
      return { matchReferences: flag === 'm' };
    case 'u':
    case 'U':
      return { multibyte: flag === 'u' && sys.isMultibyteLocale() };
    case 'q':
      return {};
    case 'a':
      if (flag.length > 1 && Number(flag.slice(1)) <= MOST_ERRORS) return { errors: Number(flag.slice(1)) };
  }
  throw new BadPattern();
}

/** `flags` as changed by the `letters` between `(#` and `)`. */
export function applyFlags(flags: Flags, letters: string): Flags {
  let changed = flags;
  for (const flag of letters.match(/a\d*|q.*|./gs) ?? []) changed = amendedFlags(changed, changeFor(flag));
  return changed;
}
