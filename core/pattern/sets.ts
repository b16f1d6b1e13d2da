// Sets of characters: `[...]`, and the letters that a caseless literal matches.
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { BadPattern, type Flags } from './nodes.ts';
import type { SplitSource } from './source.ts';

/** A byte that is no character has this added to it, which makes a code that no character has. */
const RAW_BYTE = 0xdc00;
const DEFAULT_IFS = ' \t\n\0';

/** Says whether the character with `code`, which starts at `at` in `text`, belongs. */
type Membership = (code: number, text: string, at: number) => boolean;

/** The character at `at`: a code that tells raw bytes from characters, and a length. */
export function readCharacter(text: string, at: number, flags: Flags): { code: number; length: number } {
  const byte = text.charCodeAt(at);
  if (byte < 0x80) return { code: byte, length: 1 };
  const character = flags.multibyte ? sys.decodeCharacter(text, at) : sys.decodeCharacter(text[at], 0);
  return character.valid ? character : { code: RAW_BYTE + byte, length: 1 };
}

/** Whether `code` stands for a byte that is no character. */
export function isRawByte(code: number): boolean {
  return code >= RAW_BYTE && code <= RAW_BYTE + 0xff;
}

const UNTESTED: readonly number[] = Array.from({ length: 0x80 }, () => 0);

/** A test of one character. */
export class CharacterSet {
  /** For each ASCII code: 0 until it is first tested, then 1 if it is outside and 2 if inside. */
  private readonly known = UNTESTED.slice();

  /** A `volatile` set depends on parameters or options, and so remembers nothing. */
  constructor(
    private readonly includes: Membership,
    private readonly flags: Flags,
    readonly stability: 'fixed' | 'volatile' = 'fixed',
  ) {}

  /** The end of the character at `at` if it is in the set, or else -1. */
  match(text: string, at: number): number {
    const byte = text.charCodeAt(at);
    const known = byte < 0x80 ? this.known[byte] : 0;
    if (known !== 0) return known === 2 ? at + 1 : -1;
    const { code, length } = readCharacter(text, at, this.flags);
    const inside = this.includes(code, text, at);
    if (byte < 0x80 && this.stability === 'fixed') this.known[byte] = inside ? 2 : 1;
    return inside ? at + length : -1;
  }
}

/** What one character of a literal matches under `flags`. */
export function literalSet(own: number, flags: Flags): CharacterSet {
  if (flags.letterCase === 'exact' || isRawByte(own)) return new CharacterSet((code) => code === own, flags);
  if (flags.letterCase === 'lowerMatchesUpper') {
    const upper = sys.upperCode(own);
    return new CharacterSet((code) => code === own || code === upper, flags);
  }
  const lower = sys.lowerCode(own);
  return new CharacterSet((code) => code === own || sys.lowerCode(code) === lower, flags);
}

/** The decimal digits. */
export function digitSet(flags: Flags): CharacterSet {
  return new CharacterSet((code) => code >= 48 && code <= 57, flags);
}

const VOLATILE_CLASSES = ['IDENT', 'IFS', 'IFSSPACE', 'WORD'];

function holds(list: string, code: number, flags: Flags): boolean {
  for (let at = 0; at < list.length;) {
    const character = readCharacter(list, at, flags);
    if (character.code === code) return true;
    at += character.length;
  }
  return false;
}

function isIfsSpace(ifs: string, code: number): boolean {
  if (code !== 32 && code !== 9 && code !== 10) return false;
  // White space that is doubled in IFS counts as an ordinary separator.
  const character = String.fromCharCode(code);
  return ifs.includes(character) && !ifs.includes(character + character);
}

function namedClass(shell: Shell, name: string, flags: Flags): Membership {
  const posix = sys.characterClasses.find((candidate) => candidate === name);
  if (posix !== undefined) return (code) => sys.isInClass(code, posix);
  const ifs = (): string => shell.parameters.ifs ?? DEFAULT_IFS;
  const incomplete = (text: string, at: number): boolean => sys.isIncompleteCharacter(text.slice(at, at + 6));
  switch (name) {
    case 'ascii':
      return (code) => code < 0x80;
    case 'IDENT':
      return (code) =>
        code === 95 || ((code < 0x80 || !shell.options.posixIdentifiers) && sys.isInClass(code, 'alnum'));
    case 'IFS':
      return (code) => holds(ifs(), code, flags);
    case 'IFSSPACE':
      return (code) => isIfsSpace(ifs(), code);
    case 'WORD':
      return (code) => sys.isInClass(code, 'alnum') || holds(shell.parameters.specialText('WORDCHARS'), code, flags);
    case 'INCOMPLETE':
      return (code, text, at) => flags.multibyte && isRawByte(code) && incomplete(text, at);
    case 'INVALID':
      return (code, text, at) => flags.multibyte && isRawByte(code) && !incomplete(text, at);
    default:
      return () => false;
  }
}

/** The name in `[:name:]` at `at`. */
function classNameAt({ text, active }: SplitSource, at: number): string | undefined {
  if (active[at] !== '[' || text[at + 1] !== ':') return undefined;
  const colon = text.indexOf(':', at + 2);
  return colon >= 0 && active[colon + 1] === ']' ? text.slice(at + 2, colon) : undefined;
}

/** Reads the set whose `[` is at `open`, and says where it ends. */
export function parseSet(shell: Shell, source: SplitSource, open: number, flags: Flags): [CharacterSet, end: number] {
  const { text, active } = source;
  const negated = active[open + 1] === '^' || active[open + 1] === '!';
  const first = open + (negated ? 2 : 1);
  const members: Membership[] = [];
  let stability: 'fixed' | 'volatile' = 'fixed';
  let at = first;
  // A `]` in first place is a member, provided that another can close the set.
  while (active[at] !== ']' || (at === first && active.includes(']', at + 1))) {
    if (at >= text.length) throw new BadPattern();
    const name = classNameAt(source, at);
    if (name !== undefined) {
      members.push(namedClass(shell, name, flags));
      if (VOLATILE_CLASSES.includes(name)) stability = 'volatile';
      at += name.length + 4;
      continue;
    }
    const low = readCharacter(text, at, flags);
    at += low.length;
    const isRange = active[at] === '-' && at + 1 < text.length && active[at + 1] !== ']';
    const high = isRange ? readCharacter(text, at + 1, flags) : low;
    if (isRange) at += 1 + high.length;
    members.push((code) => code >= low.code && code <= high.code);
  }
  const includes: Membership = (code, subject, index) => members.some((has) => has(code, subject, index)) !== negated;
  return [new CharacterSet(includes, flags, stability), at + 1];
}
