// The stages that select, combine and order the words of an array.
import { ShellError } from '../../state/index.ts';
import type { Combine } from '../../syntax/word/index.ts';
import { compileCount } from '../arithmetic.ts';
import { sortWords } from '../sort.ts';
import { CharacterCache } from '../subscript/index.ts';
import type { Context } from '../word/context.ts';
import type { Value, Words } from '../word/value.ts';
import { distributes } from './delivery.ts';
import { compileWordsReader } from './lookup.ts';
import { forAll, forValues, type Rule, type Stage } from './stage.ts';

const POSITIONAL_NAMES = new Set(['@', '*', 'argv']);

/** The range that an offset and a length choose out of `size` things. Negative numbers count from the end. */
function rangeOf(size: number, offset: number, length: number | undefined): { start: number; end: number } {
  const start = offset < 0 ? Math.max(size + offset, 0) : offset;
  if (length === undefined) return { start, end: size };
  if (length >= 0) return { start, end: start + length };
  if (size + length < start) throw new ShellError(`substring expression: ${size + length} < ${start}`);
  return { start, end: size + length };
}

/** `${name:offset:length}`. An array is sliced before double quotes join it. */
export const slicing: Rule = ({ operation, subject }, context) => {
  if (operation?.kind !== 'slice') return undefined;
  const { shell } = context;
  const evaluateOffset = compileCount(operation.offset, context);
  const evaluateLength = operation.length === undefined ? undefined : compileCount(operation.length, context);
  const positional = subject.kind === 'name' && POSITIONAL_NAMES.has(subject.name);
  const characterCache = new CharacterCache();
  const sliceText = (text: string): string => {
    const characters = characterCache.of(text, shell.options);
    const { start, end } = rangeOf(characters.length, evaluateOffset(), evaluateLength?.());
    return text.slice(characters.byteAfter(start), characters.byteAfter(end));
  };
  const sliceArray = (words: readonly string[]): readonly string[] => {
    const offset = evaluateOffset();
    // The positional parameters have `$0` at offset 0.
    const list = positional && offset === 0 ? [shell.argumentZero, ...words] : words;
    const { start, end } = rangeOf(list.length, positional && offset > 0 ? offset - 1 : offset, evaluateLength?.());
    return list.slice(start, end);
  };
  return {
    onText: sliceText,
    onValue: (value) =>
      value.derive(typeof value.words === 'string' ? sliceText(value.words) : sliceArray(value.words)),
  };
};

function zip(left: readonly string[], right: readonly string[], length: number): string[] {
  const zipped: string[] = [];
  for (let index = 0; index < length; index++) zipped.push(left[index % left.length], right[index % right.length]);
  return zipped;
}

function zipWith(value: Value, other: Words, method: Combine['method']): Value {
  const left = value.list;
  const right = typeof other === 'string' ? [other] : other;
  if (method === 'zip') return value.derive(zip(left, right, Math.min(left.length, right.length)));
  if (right.length === 0) return value.derive(left);
  return value.derive(left.length === 0 ? right : zip(left, right, Math.max(left.length, right.length)));
}

/** `:|`, `:*`, `:^` and `:^^`. */
export function combining({ method, array }: Combine, { shell }: Context): Stage {
  const read = compileWordsReader(shell, array);
  return forAll((value) => {
    if (!value.isSet) return value;
    const other = read();
    if (method === 'zip' || method === 'zipLongest') {
      if (other === undefined && !shell.options.unset) throw new ShellError(`${array}: parameter not set`);
      return other === undefined ? value : zipWith(value, other, method);
    }
    const members = new Set(typeof other === 'string' ? [] : other);
    const stays = (word: string): boolean => members.has(word) === (method === 'intersection');
    const { words } = value;
    return value.derive(typeof words === 'string' ? (stays(words) ? words : '') : words.filter(stays));
  });
}

/** `(A)` makes an array of a scalar. */
export const arrayConversion: Rule = (expansion, context) => {
  if (expansion.flags.array === 0) return undefined;
  // Where an empty array would take the rest of the word with it, an empty scalar is one element.
  const keepsEmpty = distributes(expansion, context);
  return forAll((value) =>
    typeof value.words === 'string' ? value.derive(value.words === '' && !keepsEmpty ? [] : [value.words]) : value,
  );
};

/** Rule 18: `(u)`. */
export const uniqueness: Rule = ({ flags }) => {
  if (!flags.unique) return undefined;
  return forValues((value) => (typeof value.words === 'string' ? value : value.derive([...new Set(value.words)])));
};

/** Rule 19: `(o)`, `(O)` and the flags that refine them. */
export const ordering: Rule = ({ flags }, { wants }) => {
  if (!flags.sort || wants === 'single') return undefined;
  const order = { numeric: flags.sortNumbers, ignoreCase: flags.sortIgnoresCase, reverse: flags.sortReversed };
  return forValues((value) => {
    const { words } = value;
    if (typeof words === 'string') return value;
    if (flags.sortByIndex) return flags.sortReversed ? value.derive(words.toReversed()) : value;
    return value.derive(sortWords(words, order));
  });
};
