// The `f` qualifier.
import { GlobError } from '../../state/index.ts';
import type { QualifierReader } from './qualifier-reader.ts';

const INVALID = 'invalid mode specification';
const OCTAL = /^[-+=]?[0-7?]+/;
const SYMBOLIC = /^([ugoa]+)([-+=]?)([rwxst0-7?]*)$/;
const CLASSES = new Map([
  ['u', 0o4700],
  ['g', 0o2070],
  ['o', 0o1007],
  ['a', 0o7777],
]);
const RIGHTS = new Map([
  ['r', 0o444],
  ['w', 0o222],
  ['x', 0o111],
  ['s', 0o6000],
  ['t', 0o1000],
  ['?', 0],
]);

/** Some bits of a mode, the ones among them that are named, and how the two are compared. */
interface Rights {
  readonly operator: string;
  readonly considered: number;
  readonly named: number;
}

function octalRights(text: string): Rights {
  const digits = text.replace(/^[-+=]/, '');
  const considered = Number.parseInt(digits.replace(/\d/g, '7').replaceAll('?', '0'), 8);
  return { operator: text[0], considered, named: Number.parseInt(digits.replaceAll('?', '0'), 8) };
}

function parseRights(text: string): Rights {
  if (OCTAL.exec(text)?.[0] === text) return octalRights(text);
  const parts = SYMBOLIC.exec(text);
  if (parts === null) throw new GlobError(INVALID);
  const considered = parts[1].split('').reduce((bits, letter) => bits | (CLASSES.get(letter) ?? 0), 0);
  const named = parts[3].split('').reduce((bits, letter) => bits | (RIGHTS.get(letter) ?? Number(letter) * 0o111), 0);
  return { operator: parts[2], considered, named: named & considered };
}

function grants(mode: number, { operator, considered, named }: Rights): boolean {
  if (operator === '+') return (mode & named) === named;
  return operator === '-' ? (mode & named) === 0 : (mode & considered & 0o7777) === named;
}

/** Reads what follows `f`, and gives a test of a file's mode. */
export function readAccessRights(reader: QualifierReader): (mode: number) => boolean {
  const wanted = (reader.take(OCTAL) ?? reader.delimited(INVALID)).split(',').map(parseRights);
  return (mode) => wanted.every((rights) => grants(mode, rights));
}
