// The bytes of a compiled file. A word is 32 bits, little-endian.
//
//   header        the magic (8 bytes); words for the format's version, the flags and the number of units;
//                 the version of the shell that wrote it (28 bytes, padded with NUL)
//   descriptions  for each unit, words for its style and the lengths of its name, reading and text
//   names         each unit's name
//   contents      each unit's reading (JSON) and text
//
// A unit is kept as text and not as a tree, so that the file outlives any change to the tree's shape. The magic is
// not zsh's, and zsh passes over such a file in silence.
import type { CompiledUnit, Reading } from './unit.ts';

const MAGIC = 'tzsh-zwc';
const FORMAT_VERSION = 1;
const WORD_SIZE = 4;
const SHELL_VERSION_START = MAGIC.length + 3 * WORD_SIZE;
const DESCRIPTION_SIZE = 4 * WORD_SIZE;
const STYLES = [undefined, 'zsh', 'ksh'] as const;
const ZSH_MAGICS = ['\x07\x06\x05\x04', '\x04\x05\x06\x07'];

/** How many bytes `formatOf` needs. */
export const HEADER_SIZE = 48;

/** What a compiled file holds. */
export interface CompiledFile {
  readonly shellVersion: string;
  /** Whether `zcompile -M` made it. `zcompile -t` reports this, and `zrecompile` relies on that. */
  readonly mapped: boolean;
  readonly units: readonly CompiledUnit[];
}

/** A file of ours whose contents are not as it describes them. */
export class DamagedFile {
  constructor(readonly unit: string) {}
}

function encodeWords(...words: number[]): string {
  return String.fromCharCode(...words.flatMap((word) => [0, 8, 16, 24].map((shift) => (word >>> shift) & 0xff)));
}

function decodeWords(bytes: string, start: number, count: number): number[] {
  const buffer = Buffer.from(bytes.slice(start, start + count * WORD_SIZE).padEnd(count * WORD_SIZE, '\0'), 'latin1');
  return Array.from({ length: count }, (_, index) => buffer.readUInt32LE(index * WORD_SIZE));
}

/** Whose a file is, by its first bytes. `later` is a version of our format that this release does not know. */
export function formatOf(header: string): 'ours' | 'later' | 'zsh' | 'unknown' {
  if (ZSH_MAGICS.some((magic) => header.startsWith(magic))) return 'zsh';
  if (header.length < HEADER_SIZE || !header.startsWith(MAGIC)) return 'unknown';
  return decodeWords(header, MAGIC.length, 1)[0] === FORMAT_VERSION ? 'ours' : 'later';
}

/** The version of the shell that wrote a file, ours or zsh's. */
export function writerOf(header: string): string {
  return header.slice(formatOf(header) === 'zsh' ? 2 * WORD_SIZE : SHELL_VERSION_START, HEADER_SIZE).split('\0')[0];
}

/** The bytes to write for `file`. */
export function encodeCompiledFile({ shellVersion, mapped, units }: CompiledFile): string {
  const readings = units.map(({ reading }) =>
    JSON.stringify([reading.options, reading.reserved, [...reading.aliases].flat()]),
  );
  return [
    `${MAGIC}${encodeWords(FORMAT_VERSION, Number(mapped), units.length)}${shellVersion}`.padEnd(HEADER_SIZE, '\0'),
    ...units.map(({ style, name, text }, index) =>
      encodeWords(STYLES.indexOf(style), name.length, readings[index].length, text.length),
    ),
    ...units.map(({ name }) => name),
    ...units.map(({ text }, index) => readings[index] + text),
  ].join('');
}

function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((element) => typeof element === 'string');
}

function decodeReading(text: string): Reading | undefined {
  let lists: unknown;
  try {
    lists = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!Array.isArray(lists) || lists.length !== 3 || !lists.every(isStringList)) return undefined;
  const [options, reserved, pairs] = lists;
  const aliases = new Map<string, string>();
  for (let at = 0; at + 1 < pairs.length; at += 2) aliases.set(pairs[at], pairs[at + 1]);
  return { options, reserved, aliases };
}

/** Reads the bytes of a file whose format is `ours`. */
export function decodeCompiledFile(bytes: string): CompiledFile | DamagedFile {
  const [, flags, count] = decodeWords(bytes, MAGIC.length, 3);
  let position = HEADER_SIZE + count * DESCRIPTION_SIZE;
  if (position > bytes.length) return new DamagedFile('header');
  const take = (length: number): string => bytes.slice(position, (position += length));
  const descriptions = Array.from({ length: count }, (_, index) =>
    decodeWords(bytes, HEADER_SIZE + index * DESCRIPTION_SIZE, 4),
  );
  const names = descriptions.map(([, nameLength]) => take(nameLength));
  const units: CompiledUnit[] = [];
  for (const [index, [style, , readingLength, textLength]] of descriptions.entries()) {
    const reading = decodeReading(take(readingLength));
    const text = take(textLength);
    const fits = index === count - 1 ? position === bytes.length : position <= bytes.length;
    if (reading === undefined || !fits) return new DamagedFile(names[index]);
    units.push({ name: names[index], style: STYLES[style], text, reading });
  }
  return { shellVersion: writerOf(bytes), mapped: flags === 1, units };
}
