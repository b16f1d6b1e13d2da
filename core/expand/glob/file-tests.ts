// The qualifiers that ask something about a file.
import { GlobError } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { readAccessRights } from './access-rights.ts';
import type { FoundFile, LinkView } from './found-file.ts';
import type { QualifierReader } from './qualifier-reader.ts';

/** Says whether a file has some quality. */
export type FileTest = (file: FoundFile) => boolean;

type StatusTest = (status: sys.FileStatus) => boolean;

const TYPES = new Map<string, sys.FileType>([
  ['/', 'directory'],
  ['.', 'file'],
  ['@', 'symlink'],
  ['=', 'socket'],
  ['p', 'fifo'],
]);
/** From the highest bit of a mode's permissions to the lowest. */
const PERMISSION_LETTERS = 'sStrwxAIERWX';
const DAY = 86_400;
const SECONDS = new Map([
  ['M', 30 * DAY],
  ['w', 7 * DAY],
  ['d', DAY],
  ['h', 3600],
  ['m', 60],
  ['s', 1],
]);
const BYTES = new Map([
  ['p', 512],
  ['k', 2 ** 10],
  ['m', 2 ** 20],
  ['g', 2 ** 30],
  ['t', 2 ** 40],
]);

/** Reads `n`, `+n` or `-n`. */
function readComparison(reader: QualifierReader): (value: number) => boolean {
  const sign = reader.take(/^[-+]/);
  const bound = reader.number();
  if (sign === undefined) return (value) => value === bound;
  return sign === '+' ? (value) => value > bound : (value) => value < bound;
}

function readAge(reader: QualifierReader, time: 'atime' | 'mtime' | 'ctime'): StatusTest {
  const unit = SECONDS.get(reader.take(/^[Mwdhms]/) ?? '') ?? DAY;
  const fits = readComparison(reader);
  const now = sys.now().seconds;
  return (status) => fits(Math.trunc((now - status[time]) / unit));
}

function readSize(reader: QualifierReader): StatusTest {
  const unit = BYTES.get(reader.take(/^[pkmgt]/i)?.toLowerCase() ?? '') ?? 1;
  const fits = readComparison(reader);
  return (status) => fits(Math.ceil(status.size / unit));
}

function readOwner(reader: QualifierReader, letter: string): number {
  const digits = reader.take(/^\d+/);
  if (digits !== undefined) return Number(digits);
  const name = reader.delimited(`missing delimiter for '${letter}' glob qualifier`);
  const id = letter === 'u' ? sys.findUser(name)?.uid : sys.findGroup(name)?.gid;
  if (id === undefined) throw new GlobError(letter === 'u' ? `unknown username '${name}'` : 'unknown group');
  return id;
}

function equals(field: 'uid' | 'gid' | 'device', value: number): StatusTest {
  return (status) => status[field] === value;
}

function readStatusTest(reader: QualifierReader, letter: string): StatusTest {
  switch (letter) {
    case '*':
      return ({ type, mode }) => type === 'file' && (mode & 0o111) !== 0;
    case 'f': {
      const grants = readAccessRights(reader);
      return ({ mode }) => grants(mode);
    }
    case 'd':
      return equals('device', reader.number());
    case 'l': {
      const fits = readComparison(reader);
      return ({ links }) => fits(links);
    }
    case 'U':
      return equals('uid', sys.geteuid());
    case 'G':
      return equals('gid', sys.getegid());
    case 'u':
    case 'g':
      return equals(`${letter}id`, readOwner(reader, letter));
    case 'a':
    case 'm':
    case 'c':
      return readAge(reader, `${letter}time`);
    case 'L':
      return readSize(reader);
  }
  const position = PERMISSION_LETTERS.indexOf(letter);
  if (position < 0) throw new GlobError(`unknown file attribute: ${letter}`);
  return ({ mode }) => (mode & (0o4000 >> position)) !== 0;
}

function hasEntries(path: string): boolean {
  const listing = sys.readDirectory(path);
  return typeof listing !== 'number' && listing.names.length > 0;
}

/** Reads the rest of the qualifier that starts with `letter`. Throws if there is none such. */
export function readFileTest(reader: QualifierReader, letter: string, view: LinkView): FileTest {
  const type = TYPES.get(letter);
  if (type !== undefined) return (file) => file.type(view) === type;
  if (letter === 'F') return (file) => file.type(view) === 'directory' && hasEntries(file.path);
  if (letter === '%') {
    const kind = reader.take(/^[bc]/);
    return (file) => (kind !== 'c' && file.type(view) === 'block') || (kind !== 'b' && file.type(view) === 'character');
  }
  const test = readStatusTest(reader, letter);
  return (file) => {
    const status = file.status(view);
    return status !== undefined && test(status);
  };
}
