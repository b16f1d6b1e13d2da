// The operators that depend on whether the parameter has a value: `-`, `+`, `=` and `?`.
import { FatalError, ShellError } from '../../state/index.ts';
import {
  type Conditional,
  noFlags,
  type Operation,
  type ParameterExpansion,
  type Part,
} from '../../syntax/word/index.ts';
import { assignNamed } from '../assignment/index.ts';
import { FieldSeparators } from '../separators.ts';
import { compileSingle, compileWord } from '../word/compile.ts';
import { type Context, remembering } from '../word/context.ts';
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
function compileFieldsOfWord(parts: readonly Part[], context: Context, split: boolean): () => Outcome {
  const { substitute, finish, keeps } = compileWord(parts, { ...context, wants: 'fields', split });
  return () => {
    const outcome = substitute();
    if (typeof outcome === 'string' && (outcome !== '' || !keeps || context.quoted)) return outcome;
    if (typeof outcome === 'string') return Value.kept();
    outcome.distributes = false;
    return finish(outcome).dropEmpty();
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
  const word = compileFieldsOfWord(parts, context, split);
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
  const message = compileSingle(parts, { ...context, quoted: true });
  return (value) => {
    throw new FatalError(`${nameOf(expansion, value)}: ${parts.length === 0 ? 'parameter not set' : message()}`);
  };
}

/** The word as it is assigned: a scalar, or with `(A)` an array, which is split beforehand. */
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
    flags.array > 0 && splitsAtSeparators(expansion, { ...context, wants: 'fields' }),
  );
  const separators = context.shell.service(FieldSeparators);
  const joined = (value: Value): string => value.list.join(separators.current.first);
  if (flags.array === 0) return () => joined(toValue(word()));
  const separator = flags.split === undefined ? undefined : compileArgument(flags.split, context);
  return () => {
    const value = toValue(word());
    if (value.words === '' && flags.array > 1) return [];
    return separator === undefined ? [...value.list] : splitAt(context, joined(value), separator());
  };
}

function compileAssign(
  parts: readonly Part[],
  expansion: ParameterExpansion,
  context: Context,
): (value?: Value) => Outcome {
  const { shell } = context;
  const { array } = expansion.flags;
  const assigned = compileAssigned(parts, expansion, context);
  const join = compileQuotedJoin(expansion, context);
  const reread = remembering((name) =>
    compileReference({ ...expansion, flags: noFlags }, context, array > 0 ? `${name}[@]` : name),
  );
  return (before) => {
    const name = nameOf(expansion, before);
    const words = assigned();
    if (name === '') throw new ShellError('not an identifier: ');
    if (array > 1 && !name.endsWith(']')) shell.parameters.setAssociation(name, []);
    assignNamed(shell, name, words);
    const value = toValue(reread(name)());
    value.separate = false;
    value.settled = array > 0 && splitsAtSeparators(expansion, context);
    return join === undefined ? value : join(value);
  };
}
