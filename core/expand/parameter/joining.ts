// Joining arrays into scalars, and splitting scalars into arrays.
import { splitWords } from '../../syntax/index.ts';
import type { ParameterExpansion } from '../../syntax/word/index.ts';
import { charactersOf } from '../characters.ts';
import { FieldSeparators } from '../separators.ts';
import type { Context } from '../word/context.ts';
import { activate } from '../word/glob-substitution.ts';
import { type Outcome, Value, type Words } from '../word/value.ts';
import { distributes } from './delivery.ts';
import { compileArgument, forAll, forValues, type Rule, type Stage } from './stage.ts';

/** `String.split` is slow to start. */
const LONGEST_SPLIT_BY_HAND = 256;

/** Joins an array with the text of `(j)`, or else with the first character of `$IFS`. */
export function compileJoin({ flags }: ParameterExpansion, context: Context): (value: Value) => Value {
  if (flags.join === undefined) {
    const separators = context.shell.service(FieldSeparators);
    return (value) => (typeof value.words === 'string' ? value : value.join(separators.current.first));
  }
  const separator = compileArgument(flags.join, context);
  if (!flags.join.active) return (value) => value.join(separator());
  return (value) => value.join(separator(), activate(context.shell, separator()));
}

/** Joins an array in double quotes, unless its words are to stay apart or be counted. */
export function compileQuotedJoin(
  expansion: ParameterExpansion,
  context: Context,
): ((value: Value) => Value) | undefined {
  if (!context.quoted || expansion.flags.separate || expansion.prefixes.length) return undefined;
  const join = compileJoin(expansion, context);
  if (expansion.prefixes.split !== true) return (value) => (value.separate ? value : join(value));
  // With an empty `$IFS`, what is joined could not be split again.
  return (value) => {
    if (value.separate) return value;
    if (context.shell.parameters.ifs !== '') return join(value);
    value.keepsEmpty = typeof value.words !== 'string';
    return value;
  };
}

/** Rule 5. */
export const quotedJoining: Rule = (expansion, context) => {
  const join = compileQuotedJoin(expansion, context);
  return join === undefined ? undefined : forValues(join);
};

/** Whether the result is split at `$IFS`. */
export function splitsAtSeparators({ flags, prefixes }: ParameterExpansion, context: Context): boolean {
  if (context.wants === 'single' || flags.split !== undefined) return false;
  return prefixes.split ?? (!context.quoted && (context.split ?? context.dialect.shWordSplit));
}

/** Rule 10. Where one word is wanted, this joins so early that later flags see only that word, unless `(@)` is given. */
export const forcedJoining: Rule = (expansion, context) => {
  const { flags } = expansion;
  const joins =
    flags.join !== undefined || (!flags.separate && (flags.split !== undefined || context.wants === 'single'));
  if (!joins) return undefined;
  return forValues(compileJoin(expansion, context));
};

/** Rule 23, for the words that `(@)` or `(z)` has kept apart where only one is wanted. */
export const semanticJoining: Rule = ({ flags }, context) => {
  if (context.wants !== 'single' || (!flags.separate && flags.shellWords === undefined)) return undefined;
  const separators = context.shell.service(FieldSeparators);
  return forValues((value) => value.join(separators.current.first));
};

/** What splitting gave: a single word is a scalar, and so is none. */
function asWords(list: readonly string[]): Words {
  return list.length > 1 ? list : (list.at(0) ?? '');
}

/** Splits text at a string, or between its characters if that is empty. */
export function splitAt(context: Context, text: string, separator: string): string[] {
  if (separator === '') return charactersOf(context.shell, text);
  if (text.length > LONGEST_SPLIT_BY_HAND) return text.split(separator);
  const words: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    words.push(text.slice(start, end));
    start = end + separator.length;
  }
  words.push(text.slice(start));
  return words;
}

/** Rule 11. */
export const wordSplitting: Rule = (expansion, context) => {
  if (splitsAtSeparators(expansion, context)) return separatorSplitting(expansion, context);
  const { split } = expansion.flags;
  if (split === undefined || context.wants === 'single') return undefined;
  const separator = compileArgument(split, context);
  return forAll((value) => {
    const { words } = value;
    const at = separator();
    const list =
      typeof words === 'string' ? splitAt(context, words, at) : words.flatMap((word) => splitAt(context, word, at));
    value.keepsEmpty = false;
    return value.derive(asWords(list));
  });
};

function separatorSplitting({ flags }: ParameterExpansion, { shell }: Context): Stage {
  const separators = shell.service(FieldSeparators);
  // To these flags, the blanks at either end of the text are empty words.
  const seesBreaks =
    flags.quoteLevel > 0 || flags.padLeft !== undefined || flags.padRight !== undefined || flags.sort || flags.unique;
  const split = (value: Value): Value => {
    const { current } = separators;
    if (value.settled || current.text === '') return value;
    const fields = current.split(value.list.join(current.first));
    if (seesBreaks) fields.spellOutBreaks();
    value.keepsEmpty = fields.keepsEmpty;
    value.breaksBefore = fields.breaksBefore;
    value.breaksAfter = fields.breaksAfter;
    return value.derive(fields.breaksBefore || fields.breaksAfter ? fields.words : asWords(fields.list));
  };
  const onText = (text: string): Outcome =>
    separators.current.find(text, 0) === text.length ? text : split(new Value(text));
  return { onText, onValue: split };
}

/** To the flags that can make something of nothing, an empty array has one empty word. */
export const emptyArrayAsScalar: Rule = (expansion, context) => {
  const { flags } = expansion;
  const fills = flags.quoteLevel > 0 || flags.padLeft !== undefined || flags.padRight !== undefined;
  if (!fills || flags.separate || distributes(expansion, context)) return undefined;
  return forValues((value) => (value.list.length === 0 && !value.separate ? value.replace(['']) : value));
};

/** Rule 17: `(z)` and `(Z)`. */
export const lexicalSplitting: Rule = ({ flags }, { shell }) => {
  const letters = flags.shellWords;
  if (letters === undefined) return undefined;
  const comments = letters.includes('c') ? 'keep' : letters.includes('C') ? 'strip' : undefined;
  const newlines = letters.includes('n') ? 'blank' : undefined;
  const tokens = (text: string): string[] =>
    splitWords(text, { syntax: shell.options, comments, newlines }).map((token) => token.text);
  return forAll((value) => {
    const { words } = value;
    value.breaksBefore = value.breaksAfter = false;
    return value.replace(typeof words === 'string' ? asWords(tokens(words)) : words.flatMap(tokens));
  });
};
