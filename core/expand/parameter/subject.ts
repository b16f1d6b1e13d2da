// Finds the value that an expansion works on: rules 1 to 4, 6 and 25.
import { type Binding, type Content, describeType, isAssociation, Parameter, ShellError } from '../../state/index.ts';
import {
  changedFlags,
  noFlags,
  type ParameterExpansion,
  parseReference,
  reflagged,
  type Subject,
} from '../../syntax/word/index.ts';
import { compileSubscript, type Subscript } from '../subscript/index.ts';
import { type Context, inside, remembering, wideLetterIn } from '../word/context.ts';
import { compileSubstitution } from '../word/segments.ts';
import { type Outcome, textOf, toValue, Value } from '../word/value.ts';
import { compileCode, compileResult } from './current-shell.ts';
import { firstElement, wordsOf } from './lookup.ts';
import { plainContentOf, plainTextOf } from './plain.ts';

type Nested = Extract<Subject, { kind: 'nested' }>;

/** The parameter's name with its subscripts, for messages and assignments. */
export function nameOf({ subject, subscripts }: ParameterExpansion, value: Value | undefined): string {
  return value?.reference ?? (subject.kind === 'name' ? withSubscripts(subject.name, subscripts) : '');
}

function withSubscripts(name: string, subscripts: readonly string[]): string {
  return subscripts.reduce((text, subscript) => `${text}[${subscript}]`, name);
}

/** Compiles the part of an expansion that comes before its operator. */
export function compileSubject(expansion: ParameterExpansion, context: Context): () => Outcome {
  const { flags, subject, subscripts } = expansion;
  if (!flags.indirect || (subject.kind === 'name' && subject.name === '')) return compileDirect(expansion, context);
  // The value is taken as a name just as it is stored, and the flags that choose what to read apply to that name.
  const { prefixes } = expansion;
  const naming = reflagged(expansion, noFlags, prefixes.length ? { ...prefixes, length: false } : prefixes);
  // A subscript after a number applies to the parameter that is named, not to its name.
  const [own, later] = subject.kind === 'name' && isNumbered(subject.name) ? [[], subscripts] : [subscripts, []];
  const readName =
    subject.kind === 'name'
      ? compileNamed(naming, context, subject.name, own, 'stored')
      : compileDirect(naming, context);
  return compileIndirect(expansion, context, () => toValue(readName()).list.join(' '), later);
}

function isNumbered(name: string): boolean {
  return /^0*[1-9]/.test(name);
}

function compileDirect(expansion: ParameterExpansion, context: Context): () => Outcome {
  const { subject, subscripts } = expansion;
  switch (subject.kind) {
    case 'name':
      return compileNamed(expansion, context, subject.name, subscripts, 'shown');
    case 'nested':
      return compileNested(expansion, context, subject);
    case 'result':
      return compileResult(subject.code, compileNamed(expansion, context, subject.name, subscripts, 'shown'), context);
    default:
      return compileCode(subject, context);
  }
}

/** Reads the parameter that a text names. `subscripts` follow any that the text has. */
export function compileReference(
  expansion: ParameterExpansion,
  context: Context,
  text: string,
  subscripts: readonly string[] = [],
): () => Outcome {
  const reference = parseReference(text, wideLetterIn(context.shell));
  return compileNamed(expansion, context, reference.name, [...reference.subscripts, ...subscripts], 'shown');
}

/** Reads the parameter that `readName` names when it runs. */
function compileIndirect(
  expansion: ParameterExpansion,
  context: Context,
  readName: () => string,
  subscripts: readonly string[],
): () => Outcome {
  const compile = remembering((name) => compileReference(expansion, context, name, subscripts));
  return () => {
    const name = readName();
    const value = toValue(compile(name)());
    value.reference = withSubscripts(name, subscripts);
    return value;
  };
}

/** Reads a parameter as `(t)` and `(!)` ask. `form` says whether `typeset -L` and its kin apply. */
function compileContent(
  { flags, prefixes }: ParameterExpansion,
  { shell }: Context,
  binding: Binding,
  form: 'shown' | 'stored',
): () => Content | undefined {
  const { parameters } = shell;
  if (flags.type && isNumbered(binding.name)) return () => 'array-special';
  const itself = flags.reference || prefixes.bang;
  if (!itself && !flags.type && form === 'shown') return () => parameters.read(binding);
  return () => {
    if (prefixes.bang && shell.options.emulation !== 'ksh') throw new ShellError('bad substitution');
    const found = itself ? parameters.own(binding) : parameters.locate(binding);
    if (!(found instanceof Parameter)) return undefined;
    if (flags.type) return found.state === 'unset' ? undefined : describeType(found);
    if (!found.isSet) return undefined;
    return form === 'shown' ? parameters.displayOf(found) : parameters.contentOf(found);
  };
}

function compileSubscripts(
  { flags, prefixes, operation }: ParameterExpansion,
  context: Context,
  texts: readonly string[],
): Subscript[] {
  const { shell, quoted } = context;
  const presence = prefixes.test && operation === undefined && texts.length === 1 && !flags.indirect;
  const first = { keys: flags.keys || prefixes.bang, values: flags.values, quoted, presence };
  return texts.map((text, index) => compileSubscript(shell, text, index === 0 ? first : { quoted }));
}

function select(content: Content | undefined, subscripts: readonly Subscript[]): Content | undefined {
  let selected = content;
  for (let index = 0; index < subscripts.length; index++) {
    if (selected !== undefined) selected = subscripts[index].select(selected);
    // What is not set stays so, but its subscript is still evaluated.
    else subscripts[index].select('');
  }
  return selected;
}

function missing(subscripts: readonly Subscript[], separate: boolean): Value {
  const value = Value.unset();
  const last = subscripts.at(-1);
  if (last?.elementZero === undefined) return value;
  value.words = last.elementZero;
  last.elementZero = undefined;
  value.separate = separate;
  return value;
}

function compileNamed(
  expansion: ParameterExpansion,
  context: Context,
  name: string,
  subscriptTexts: readonly string[],
  form: 'shown' | 'stored',
): () => Outcome {
  if (name === '') return () => Value.unset();
  const { shell, dialect } = context;
  const { flags, prefixes, operation } = expansion;
  const positional = name === '@' || name === '*';
  const subscripts = compileSubscripts(expansion, context, subscriptTexts);
  const separate = name === '@' || subscripts.some(({ whole }) => whole === '@');
  const countsOnly = prefixes.length && operation === undefined && flags.count === undefined && !flags.values;
  const toOutcome = (content: Content | undefined): Outcome => {
    if (typeof content === 'string') return content;
    if (content === undefined) return missing(subscripts, separate);
    // To count an association, there is no need to list it.
    const value = new Value(
      countsOnly && isAssociation(content) ? Array<string>(content.size) : wordsOf(content, flags),
    );
    value.separate = separate;
    return value;
  };
  const binding = shell.parameters.binding(name);
  const read = compileContent(expansion, context, binding, form);
  // A plain parameter holds just what reading it would give, unless flags ask about the parameter itself.
  const direct = !flags.type && !flags.reference && !prefixes.bang;
  if (subscripts.length === 1 && direct) {
    const [subscript] = subscripts;
    return () => {
      const content = plainContentOf(binding) ?? read();
      const selected = content === undefined ? select(content, subscripts) : subscript.select(content);
      return typeof selected === 'string' ? selected : toOutcome(selected);
    };
  }
  if (subscripts.length > 0) return () => toOutcome(select(read(), subscripts));
  if (!dialect.kshArrays || positional) {
    if (!direct) return () => toOutcome(read());
    return () => plainTextOf(binding) ?? toOutcome(plainContentOf(binding) ?? read());
  }
  return () => {
    const content = read();
    return toOutcome(content === undefined ? undefined : firstElement(shell, content));
  };
}

function compileNested(expansion: ParameterExpansion, context: Context, { inner, quoted }: Nested): () => Outcome {
  const innerContext = inside(context, { quoted: context.quoted || quoted, wants: 'value', split: undefined });
  if (inner.kind === 'parameter' && inner.flags.indirect) {
    const naming = reflagged(inner, changedFlags(inner.flags, { indirect: false, type: false }));
    const readName = compileSubstitution(naming, innerContext);
    return compileIndirect(expansion, context, () => soleWord(readName()), expansion.subscripts);
  }
  const read = compileSubstitution(inner, innerContext);
  const subscripts = compileSubscripts(reflagged(expansion, noFlags), context, expansion.subscripts);
  if (subscripts.length === 0) return read;
  const separate = subscripts.some(({ whole }) => whole === '@');
  return () => {
    const value = toValue(read());
    const selected = select(value.words, subscripts);
    if (selected === undefined) return missing(subscripts, separate);
    if (typeof selected === 'string' && value.sources === undefined) return selected;
    value.separate = separate;
    return value.derive(wordsOf(selected, noFlags));
  };
}

function soleWord(outcome: Outcome): string {
  if (typeof outcome !== 'string' && outcome.list.length > 1)
    throw new ShellError('parameter name reference used with array');
  return textOf(outcome);
}
