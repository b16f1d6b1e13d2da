// Parses what follows the name in `${...}`.
import { endOfName } from './names.ts';
import type { Combine, Conditional, Invalid, Modifiers, Operation, Part, Replace } from './parts.ts';
import { findEnd, invalid, type Quoting, skipSubstitution, type TextReader } from './reader.ts';

const CONDITIONALS: Readonly<Record<string, Conditional['kind'] | undefined>> = {
  '-': 'default',
  '+': 'alternative',
  '=': 'assign',
  '?': 'require',
};

const COMBINATIONS: readonly (readonly [string, Combine['method']])[] = [
  [':|', 'difference'],
  [':*', 'intersection'],
  [':^^', 'zipLongest'],
  [':^', 'zip'],
];

const ANCHORS: readonly (readonly [string, Replace['anchor']])[] = [
  ['#%', 'whole'],
  ['#', 'start'],
  ['%', 'end'],
];

/** The operation that `text` spells, or undefined if it starts with no operator. */
export function parseOperation(reader: TextReader, text: string, quoting: Quoting): Operation | Invalid | undefined {
  const colons = text.startsWith('::=') ? 2 : Number(text[0] === ':');
  const operator = text.charAt(colons);
  const operand = text.slice(colons + 1);
  const kind = CONDITIONALS[operator];
  if (kind !== undefined) {
    const missing = colons === 2 ? 'always' : colons === 1 ? 'empty' : 'unset';
    return { kind, missing, word: parseWord(reader, operand, quoting) };
  }
  if (operator === '/') return parseReplace(reader, operand, quoting, colons === 1 ? 'word' : undefined);
  if (operator === '#' || operator === '%') {
    const doubled = operand[0] === operator;
    const pattern = reader.parts(doubled ? operand.slice(1) : operand, 'pattern');
    if (colons === 1) return { kind: 'filter', pattern };
    return {
      kind: 'trim',
      side: operator === '#' ? 'start' : 'end',
      extent: doubled ? 'longest' : 'shortest',
      pattern,
    };
  }
  if (colons === 0) return undefined;
  return parseCombine(reader, text) ?? parseSliceOrModifiers(reader, text);
}

function parseWord(reader: TextReader, text: string, quoting: Quoting): Part[] {
  return reader.parts(text, quoting === 'double' ? 'quotedOperand' : 'operand');
}

/** The index of the first `separator` outside quotes and substitutions, or the text's length. */
function findSeparator(reader: TextReader, text: string, separator: string, quoting: Quoting): number {
  let index = 0;
  while (index < text.length && text[index] !== separator) {
    const character = text[index];
    const opensQuote = character === '"' || (quoting === 'unquoted' && /^\$?'/.test(text.slice(index, index + 2)));
    if (character === '\\') index += 2;
    else if (opensQuote) index = Math.max(findEnd(reader, text, index, 'unquoted'), index + 1);
    else index = character === '$' || character === '`' ? skipSubstitution(reader, text, index, quoting) : index + 1;
  }
  return Math.min(index, text.length);
}

function parseReplace(reader: TextReader, operand: string, quoting: Quoting, forced: Replace['anchor']): Replace {
  const every = operand[0] === '/';
  const anchored = every ? operand.slice(1) : operand;
  const [mark, anchor] = ANCHORS.find(([prefix]) => anchored.startsWith(prefix)) ?? ['', undefined];
  const text = anchored.slice(mark.length);
  const slash = findSeparator(reader, text, '/', quoting);
  return {
    kind: 'replace',
    every,
    anchor: forced ?? anchor,
    pattern: reader.parts(text.slice(0, slash), 'pattern'),
    replacement: parseWord(reader, text.slice(slash + 1), quoting),
  };
}

function parseCombine(reader: TextReader, text: string): Combine | Invalid | undefined {
  const combination = COMBINATIONS.find(([operator]) => text.startsWith(operator));
  if (combination === undefined) return undefined;
  const array = text.slice(combination[0].length);
  if (endOfName(array, 0, reader.options.wideLetter) < array.length) return invalid(`not an identifier: ${array}`);
  return { kind: 'combine', method: combination[1], array };
}

/** Whether the colon that `text` starts with introduces modifiers, rather than a number. */
function startsModifiers(text: string): boolean {
  return /^:([A-Za-z&]|$)/.test(text);
}

function modifiers(text: string): Modifiers {
  return { kind: 'modifiers', text, braced: true };
}

function parseSliceOrModifiers(reader: TextReader, text: string): Operation {
  const numbers: Part[][] = [];
  let rest = text;
  while (numbers.length < 2 && rest !== '' && !startsModifiers(rest)) {
    const end = 1 + findSeparator(reader, rest.slice(1), ':', 'double');
    const parts = reader.parts(rest.slice(1, end), 'quotedOperand');
    if (parts.some((part) => part.kind === 'invalid')) break;
    numbers.push(parts);
    rest = rest.slice(end);
  }
  if (numbers.length === 0) return modifiers(text);
  return {
    kind: 'slice',
    offset: numbers[0],
    length: numbers.at(1),
    modifiers: rest === '' ? undefined : modifiers(rest),
  };
}
