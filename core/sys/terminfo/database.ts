// Finds and reads compiled terminal descriptions, in the format of term(5).
import { readFile } from '../descriptors.ts';
import { FLAG_NAMES, NUMBER_NAMES, STRING_NAMES } from './names.ts';
import { instantiate, withoutPadding } from './parameters.ts';

/** What a terminal can do. Every standard flag is listed; a number or string that it lacks is not. */
export interface Capabilities {
  readonly flags: Map<string, boolean>;
  readonly numbers: Map<string, number>;
  readonly strings: Map<string, string>;
}

/** The variables that say where descriptions are kept. */
export interface TerminfoPlaces {
  readonly TERMINFO?: string;
  readonly TERMINFO_DIRS?: string;
  readonly HOME?: string;
}

const SYSTEM_FOLDERS = ['/etc/terminfo', '/lib/terminfo', '/usr/share/terminfo', '/usr/lib/terminfo'];
const NUMBER_SIZES = new Map([
  [0o432, 2],
  [0o1036, 4],
]);

function standardNames(table: string): [name: string, code: string][] {
  return table
    .trim()
    .split(/\s+/)
    .map((entry) => [entry.slice(0, -3), entry.slice(-2)]);
}

/** Reads a file from front to back. Past its end there are only zeroes. */
class Cursor {
  at = 0;

  constructor(readonly bytes: string) {}

  /** `count` signed little-endian integers of `size` bytes each. */
  integers(count: number, size: number): number[] {
    const unused = 32 - 8 * size;
    return Array.from({ length: Math.max(count, 0) }, () => {
      let value = 0;
      for (let byte = 0; byte < size; byte++) value |= this.bytes.charCodeAt(this.at++) << (8 * byte);
      return (value << unused) >> unused;
    });
  }

  align(): void {
    this.at += this.at % 2;
  }

  /** The string `offset` bytes ahead, or undefined for a negative offset. */
  stringAt(offset: number): string | undefined {
    const start = this.at + offset;
    return offset < 0 ? undefined : this.bytes.slice(start, this.bytes.indexOf('\0', start));
  }
}

/** The values of one part of a file, in the order of their names. */
interface Section {
  readonly flags: number[];
  readonly numbers: number[];
  readonly offsets: number[];
}

function readSection(cursor: Cursor, [flagCount, numberCount, stringCount]: number[], numberSize: number): Section {
  const flags = cursor.integers(flagCount, 1);
  cursor.align();
  return { flags, numbers: cursor.integers(numberCount, numberSize), offsets: cursor.integers(stringCount, 2) };
}

function store(into: Capabilities, cursor: Cursor, section: Section, [flags, numbers, strings]: string[][]): void {
  flags.forEach((name, index) => into.flags.set(name, section.flags[index] === 1));
  numbers.forEach((name, index) => section.numbers[index] >= 0 && into.numbers.set(name, section.numbers[index]));
  strings.forEach((name, index) => {
    const value = cursor.stringAt(section.offsets[index] ?? -1);
    if (value !== undefined) into.strings.set(name, value);
  });
}

/** The capabilities beyond the standard ones. Their names follow their values in one table. */
function readExtensions(into: Capabilities, cursor: Cursor, numberSize: number): void {
  const counts = cursor.integers(5, 2);
  const section = readSection(cursor, counts, numberSize);
  const nameOffsets = cursor.integers(counts[0] + counts[1] + counts[2], 2);
  const ends = section.offsets.map((offset) => offset + (cursor.stringAt(offset)?.length ?? 0) + 1);
  const namesStart = Math.max(0, ...ends);
  const names = nameOffsets.map((offset) => cursor.stringAt(namesStart + offset) ?? '');
  store(into, cursor, section, [names.splice(0, counts[0]), names.splice(0, counts[1]), names]);
}

function noCapabilities(): Capabilities {
  return { flags: new Map(), numbers: new Map(), strings: new Map() };
}

function parseDescription(bytes: string): Capabilities | undefined {
  const cursor = new Cursor(bytes);
  const [magic, titleSize, ...counts] = cursor.integers(6, 2);
  const numberSize = NUMBER_SIZES.get(magic);
  if (numberSize === undefined) return undefined;
  cursor.at += titleSize;
  const capabilities = noCapabilities();
  const names = [FLAG_NAMES, NUMBER_NAMES, STRING_NAMES].map((table) => standardNames(table).map(([name]) => name));
  store(capabilities, cursor, readSection(cursor, counts, numberSize), names);
  cursor.at += counts[3];
  cursor.align();
  if (cursor.at < bytes.length) readExtensions(capabilities, cursor, numberSize);
  return capabilities;
}

/** The description of the terminal called `name`, by terminfo names; undefined if the database has none. */
export function findCapabilities(name: string, places: TerminfoPlaces): Capabilities | undefined {
  if (name === '' || name.includes('/')) return undefined;
  const own = [places.TERMINFO, places.HOME && `${places.HOME}/.terminfo`, ...(places.TERMINFO_DIRS?.split(':') ?? [])];
  for (const folder of [...own, ...SYSTEM_FOLDERS]) {
    if (!folder) continue;
    // File systems that ignore case file a name under its first letter's code.
    for (const initial of [name[0], name.charCodeAt(0).toString(16)]) {
      const bytes = readFile(`${folder}/${initial}/${name}`);
      const capabilities = typeof bytes === 'string' ? parseDescription(bytes) : undefined;
      if (capabilities !== undefined) return capabilities;
    }
  }
  return undefined;
}

/** The sequence that ends all attributes, without the change of character set that `sgr0` may include. */
export function attributeReset({ strings }: Capabilities): string | undefined {
  const [reset, setAll, endGraphics] = ['sgr0', 'sgr', 'rmacs'].map((name) => strings.get(name));
  if (reset === undefined || setAll === undefined || endGraphics === undefined) return reset;
  const plain = instantiate(setAll, []).replace(withoutPadding(endGraphics), '');
  return withoutPadding(plain) === '\x1b[0m' ? plain : reset;
}

function byCode<Value>(table: string, values: Map<string, Value>): Map<string, Value> {
  const coded = new Map([...values].filter(([name]) => name.length === 2 && !table.includes(` ${name}:`)));
  for (const [name, code] of standardNames(table)) {
    const value = values.get(name);
    if (value !== undefined && !coded.has(code)) coded.set(code, value);
  }
  return coded;
}

/** The same capabilities under their two-letter termcap codes. */
export function asTermcap(capabilities: Capabilities): Capabilities {
  const strings = byCode(STRING_NAMES, capabilities.strings);
  const reset = attributeReset(capabilities);
  if (reset !== undefined) strings.set('me', reset);
  return {
    flags: byCode(FLAG_NAMES, capabilities.flags),
    numbers: byCode(NUMBER_NAMES, capabilities.numbers),
    strings,
  };
}
