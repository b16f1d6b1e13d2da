// The operators that depend on whether the parameter has a value: `-`, `+`, `=` and `?`.
import { FatalError, ShellError } from '../../state/index.ts';
import {
  changedFlags,
  type Conditional,
  noFlags,
  type Operation,
  type ParameterExpansion,
  type Part,
  reflagged,
} from '../../syntax/word/index.ts';
import { FieldSeparators } from '../separators.ts';
import { compileQuoted, compileSingle, compileWord } from '../word/compile.ts';
import { type Context, inside, remembering } from '../word/context.ts';
import { type Outcome, toValue, Value } from '../word/value.ts';
import { substitutesGlobs } from './delivery.ts';
import { compileQuotedJoin, splitAt, splitsAtSeparators } from './joining.ts';
import { compileArgument, type Stage } from './stage.ts';
import { compileReference, nameOf } from './subject.ts';

/** Whether an operation is one of these. */
export function isConditional(operation: Operation): operation is Conditional {
  return 'missing' in operation;
}

/** The stage for one of these operators. */
export function conditional(operation: Conditional, expansion: ParameterExpansion, context: Context): Stage {
  const { kind, missing } = operation;
  const lacksText = (text: string): boolean => missing === 'always' || (missing === 'empty' && text === '');
  const lacksValue = ({ isSet, words }: Value): boolean =>
    !isSet || missing === 'always' || (missing === 'empty' && words.length === 0);
  if (kind === 'alternative') {
    const word = compileSubstitute(operation.word, expansion, context);
    return { onText: (text) => (lacksText(text) ? '' : word()), onValue: (value) => (lacksValue(value) ? '' : word()) };
  }
  const compile = { default: compileSubstitute, assign: compileAssign, require: compileComplaint }[kind];
  const otherwise: (value?: Value) => Outcome = compile(operation.word, expansion, context);
  return {
    onText: missing === 'unset' ? undefined : (text) => (lacksText(text) ? otherwise() : text),
    onValue: (value) => (lacksValue(value) ? otherwise(value) : value),
  };
}

/** Expands the word after the operator to fields. `split` says whether its unquoted parts are split at `$IFS`. */
function compileFieldsOfWord(
  parts: readonly Part[],
  context: Context,
  split: boolean,
  fate: 'substituted' | 'assigned',
): () => Outcome {
  const { substitute, finish, keeps } = compileWord(
    parts,
    inside(context, { quoted: context.quoted, wants: 'fields', split }),
  );
  return () => {
    const outcome = substitute();
    if (typeof outcome === 'string' && (outcome !== '' || !keeps || context.quoted)) return outcome;
    if (typeof outcome === 'string') return Value.kept();
    outcome.distributes = false;
    if (!split) outcome.breaksBefore = outcome.breaksAfter = false;
    const value = finish(outcome).dropEmpty();
    // Double quotes around the whole expansion make a field even of a word that gives none.
    return context.quoted && fate === 'substituted' && value.list.length === 0 ? '' : value;
  };
}

/** Whether the result depends on the difference between nothing and an empty word that quotes have kept. */
function seesKeptWords({ flags, prefixes }: ParameterExpansion): boolean {
  const pads = flags.padLeft !== undefined || flags.padRight !== undefined;
  return prefixes.split !== true && (prefixes.length || pads || flags.quoting === 'backslash');
}

/** The word that takes the parameter's place. */
function compileSubstitute(parts: readonly Part[], expansion: ParameterExpansion, context: Context): () => Outcome {
  const split = splitsAtSeparators(expansion, context);
  const word = compileFieldsOfWord(parts, context, split, 'substituted');
  if (context.quoted && parts.length > 0 && seesKeptWords(expansion)) return () => word() || Value.kept();
  if (!split && !substitutesGlobs(expansion, context)) return word;
  return () => {
    const value = toValue(word());
    value.settled = true;
    return value;
  };
}

function compileComplaint(
  parts: readonly Part[],
  expansion: ParameterExpansion,
  context: Context,
): (value?: Value) => never {
  // No directory is named in a message.
  const message = compileQuoted(parts, context);
  return (value) => {
    throw new FatalError(`${nameOf(expansion, value)}: ${parts.length === 0 ? 'parameter not set' : message()}`);
  };
}

/** The word as it is assigned: a scalar, or with `(A)` an array, unless `(s)` is still to split it. */
function compileAssigned(
  parts: readonly Part[],
  expansion: ParameterExpansion,
  context: Context,
): () => string | string[] {
  const { flags } = expansion;
  // What is about to be split at `$IFS` is assigned as it stands.
  if (flags.array === 0 && splitsAtSeparators(expansion, context)) return compileSingle(parts, context);
  const word = compileFieldsOfWord(
    parts,
    context,
    flags.array > 0 &&
      splitsAtSeparators(expansion, inside(context, { quoted: context.quoted, wants: 'fields', split: context.split })),
    'assigned',
  );
  const separators = context.shell.service(FieldSeparators);
  const joined = (value: Value): string => value.list.join(separators.current.first);
  if (flags.array === 0) return () => joined(toValue(word()));
  if (flags.split !== undefined) return () => joined(toValue(word()));
  return () => {
    const value = toValue(word());
    return value.words === '' && flags.array > 1 ? [] : [...value.list];
  };
}

/** The words without the empty one that a separator at either end has made. */
function withoutEmptyEnds(words: string[]): string[] {
  return words.slice(words[0] === '' ? 1 : 0, words.at(-1) === '' ? -1 : undefined);
}

function compileAssign(
  parts: readonly Part[],
  expansion: ParameterExpansion,
  context: Context,
): (value?: Value) => Outcome {
  const { shell } = context;
  const { array, split, keys, values } = expansion.flags;
  const assigned = compileAssigned(parts, expansion, context);
  const separator = array > 0 && split !== undefined ? compileArgument(split, context) : undefined;
  const join = compileQuotedJoin(expansion, context);
  const reread = remembering((name) => {
    const plain = reflagged(expansion, changedFlags(noFlags, { keys, values }));
    return compileReference(plain, context, array > 0 ? `${name}[@]` : name);
  });
  return (before) => {
    const name = nameOf(expansion, before);
    const word = assigned();
    const splits = separator !== undefined && typeof word === 'string';
    const isPart = name.endsWith(']');
    if (name === '') throw new ShellError('not an identifier: ');
    if (array > 1 && !isPart) shell.parameters.setAssociation(name, []);
    shell.parameters.set(name, splits ? withoutEmptyEnds(splitAt(context, word, separator())) : word.slice());
    // `(s)` is still to act on the result.
    const value = splits ? new Value(word) : toValue(reread(name)());
    value.separate = false;
    value.settled = array > 0 && splitsAtSeparators(expansion, context);
    return join === undefined ? value : join(value);
  };
}
