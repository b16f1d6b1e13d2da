// compadd: offers candidates for the current word.
import { builtin, BuiltinError, type ModuleShell } from 'tzsh/module';
import { addMatches, type AddSettings, Selector } from '../matches/add.ts';
import type { GroupOrder } from '../matches/group.ts';
import { parseSpecification } from '../matching/specification.ts';
import { type Completion, requireCompletion } from '../state/completion.ts';
import { arrayFrom } from './arrays.ts';

const FLAGS = 'akqQfenUl12C';
/** The options that take a value, and what the error calls it. */
const VALUES: Readonly<Record<string, string | undefined>> = {
  ...Object.fromEntries([...'PSpsiIWFXxr'].map((letter) => [letter, 'string'])),
  ...Object.fromEntries([...'dOAD'].map((letter) => [letter, 'parameter name'])),
  J: 'group name',
  V: 'group name',
  R: 'function name',
  M: 'matching specification',
  E: 'number',
};
const ORDERS = { match: 2, nosort: 2, numeric: 2, reverse: 3 } as const;

/** The options as given, with every value of each. Only `-M` and `-D` use more than the first. */
type Given = Map<string, string[]>;

/** The meaning of the value of `-o`, or undefined if it is something else. */
function parseOrder(text: string): GroupOrder | undefined {
  const names = text
    .split(',')
    .map((word) => Object.entries(ORDERS).find(([name, least]) => word.length >= least && name.startsWith(word))?.[0]);
  if (names.includes(undefined)) return undefined;
  if (names.includes('nosort')) return { sorted: false };
  return { byMatch: names.includes('match'), numeric: names.includes('numeric'), reverse: names.includes('reverse') };
}

/** Takes the options off the front of `args`. Their rules are too odd for the shared parser: `-o` peeks at its value. */
function takeOptions(args: string[]): Given {
  const given: Given = new Map();
  const note = (letter: string, value: string): void => void given.set(letter, [...(given.get(letter) ?? []), value]);
  let next = 0;
  while (args[next]?.startsWith('-')) {
    const word = args[next++];
    if (word === '-' || word === '--') break;
    for (let index = 1; index < word.length; index++) {
      const letter = word[index];
      if (FLAGS.includes(letter)) {
        note(letter, '');
        continue;
      }
      const attached = word.slice(index + 1);
      if (letter === 'o') note(letter, attached || (parseOrder(args[next] ?? '') ? args[next++] : 'match'));
      else if (VALUES[letter] === undefined) throw new BuiltinError(`bad option: -${letter}`);
      else if (attached === '' && next >= args.length)
        throw new BuiltinError(`${VALUES[letter]} expected after -${letter}`);
      else note(letter, attached || args[next++]);
      break;
    }
  }
  args.splice(0, next);
  return given;
}

function readSettings(shell: ModuleShell, given: Given): AddSettings {
  const value = (letter: string): string | undefined => given.get(letter)?.[0];
  const array = (letter: string): readonly string[] | undefined => {
    const source = value(letter);
    return source === undefined ? undefined : arrayFrom(shell, source);
  };
  const fillers = given.has('E') ? Number.parseInt(value('E') ?? '') || 0 : undefined;
  if (fillers !== undefined && fillers < 0) throw new BuiltinError(`invalid number: ${value('E')}`);
  const grouping = [...given.keys()].find((letter) => letter === 'J' || letter === 'V');
  const uniqueness = [...given.keys()].find((letter) => letter === '1' || letter === '2');
  return {
    duplicates: uniqueness === undefined ? 'remove' : uniqueness === '1' ? 'consecutive' : 'keep',
    group: grouping && value(grouping),
    prefix: value('P'),
    suffix: value('S'),
    hiddenPrefix: value('p'),
    hiddenSuffix: value('s'),
    ignoredPrefix: value('i'),
    ignoredSuffix: value('I'),
    filePrefix: value('W'),
    files: given.has('f'),
    parameters: given.has('e'),
    verbatim: given.has('Q'),
    unconditional: given.has('U'),
    hidden: given.has('n'),
    removable: given.has('q') || given.has('r') || given.has('R'),
    removeCharacters: value('r'),
    removeFunction: value('R'),
    explanation: value('X'),
    message: value('x'),
    displays: array('d'),
    ownLines: given.has('l'),
    ignoredPatterns: array('F'),
    specification: parseSpecification(given.get('M')?.join(' ') ?? ''),
    fillers,
    all: given.has('C'),
    ...(grouping === 'V' ? { sorted: false } : parseOrder(value('o') ?? '')),
  };
}

/** `-O`, `-A` and `-D`: tests the words, and reports in arrays instead of adding anything. */
function filterIntoArrays(completion: Completion, words: readonly string[], settings: AddSettings, given: Given): void {
  const { parameters } = completion.shell;
  const selector = new Selector(completion, settings);
  const results = words.map((word) => selector.select(word));
  const [original] = given.get('O') ?? [];
  const [generated] = given.get('A') ?? [];
  const passed = (_: string, index: number): boolean => results[index] !== undefined;
  if (original !== undefined) parameters.set(original, words.filter(passed));
  if (generated !== undefined)
    parameters.set(
      generated,
      results.flatMap((found) => found?.text ?? []),
    );
  for (const name of given.get('D') ?? []) parameters.set(name, parameters.getList(name)?.filter(passed) ?? []);
}

export const compadd = builtin({ keeps: 'both' }, ({ shell, operands }) => {
  const completion = requireCompletion();
  const given = takeOptions(operands);
  const settings = readSettings(shell, given);
  const side = given.has('k') ? 'keys' : 'values';
  const named = (name: string): readonly string[] =>
    (name.startsWith('(') ? arrayFrom(shell, name) : shell.parameters.getList(name, side)) ?? [];
  const words = given.has('a') || given.has('k') ? operands.flatMap(named) : operands;
  if (!given.has('O') && !given.has('A') && !given.has('D')) return addMatches(completion, words, settings) ? 0 : 1;
  filterIntoArrays(completion, words, settings, given);
  return 1;
});
