// Turns the parts of a word into a flat list of things to concatenate.
import { escapePattern, unescapePattern } from '../../pattern/index.ts';
import { type Binding, ShellError } from '../../state/index.ts';
import { extended } from '../../syntax/index.ts';
import { decodeEscapes } from '../../syntax/quote.ts';
import type { Escapes, Invalid, Part, ProcessSubstitution, Substitution } from '../../syntax/word/index.ts';
import { compileArithmeticExpansion } from '../arithmetic.ts';
import { compileCommandSubstitution, compileProcessSubstitution } from '../commands.ts';
import { compileParameter } from '../parameter/index.ts';
import { bareName, plainTextOf } from '../parameter/plain.ts';
import { FieldSeparators } from '../separators.ts';
import { type Context, inside } from './context.ts';
import { type Outcome, Value } from './value.ts';

/** One stretch of a word. */
export interface Segment {
  readonly run: () => Outcome;
  /** Whether it was quoted, so that it makes a field even if it is an empty string. */
  readonly keeps: boolean;
  /** Literal text as pattern source. `run` gives it without its quoting. */
  readonly source: string | undefined;
  /** The text that `run` gives, if that is literal. */
  readonly text: string | undefined;
  /** A parameter whose text is what `run` would give, for as long as it is plain. */
  readonly binding: Binding | undefined;
}

/** A segment that has to be run. */
export function runningSegment(run: () => Outcome, quoting: { readonly keeps: boolean }, binding?: Binding): Segment {
  return { run, keeps: quoting.keeps, source: undefined, text: undefined, binding };
}

/** Runs a segment, by the shortest way. */
export function runSegment({ run, text, binding }: Segment): Outcome {
  return text ?? (binding === undefined ? run() : (plainTextOf(binding) ?? run()));
}

/** A segment of literal text. */
export function literalSegment(source: string, quoting: { readonly keeps: boolean }): Segment {
  const text = unescapePattern(source);
  return { run: () => text, keeps: quoting.keeps, source, text, binding: undefined };
}

/** Compiles one substitution. */
export function compileSubstitution(
  part: Substitution | ProcessSubstitution | Invalid,
  context: Context,
): () => Outcome {
  switch (part.kind) {
    case 'parameter':
      return compileParameter(part, context);
    case 'command':
      return compileCommandSubstitution(part, context);
    case 'arithmetic':
      return compileArithmeticExpansion(part, context);
    case 'process':
      return compileProcessSubstitution(part, context);
    case 'invalid':
      return () => {
        throw new ShellError(part.message);
      };
  }
}

/** Like `extended`, but neighbouring literal text is merged. */
function joined(segments: Segment[], segment: Segment): Segment[] {
  const last = segments.at(-1);
  if (last?.source === undefined || segment.source === undefined) return extended(segments, segment);
  segments[segments.length - 1] = literalSegment(last.source + segment.source, { keeps: last.keeps || segment.keeps });
  return segments;
}

/** The segments of a word. */
export function compileSegments(parts: readonly Part[], context: Context): Segment[] {
  let segments: Segment[] = [];
  for (let index = 0; index < parts.length; index++) {
    const made = segmentsOf(parts[index], context);
    segments = Array.isArray(made) ? made.reduce(joined, segments) : joined(segments, made);
  }
  return segments;
}

function segmentsOf(part: Part, context: Context): Segment | Segment[] {
  switch (part.kind) {
    case 'text': {
      const source = part.quoted || context.quoted ? escapePattern(part.text) : part.text.replaceAll('\\', '\\\\');
      if (!part.quoted && context.split === true) return splitSegment(part.text, context);
      return literalSegment(source, { keeps: part.quoted });
    }
    case 'escapes':
      return escapesSegment(part, context);
    case 'quotes':
      return quotedSegments(part.parts, context);
    default: {
      const name = part.kind === 'parameter' ? bareName(part, context) : undefined;
      const binding = name === undefined ? undefined : context.shell.parameters.binding(name);
      return runningSegment(
        compileSubstitution(part, context),
        { keeps: false },
        binding?.isIdentifier ? binding : undefined,
      );
    }
  }
}

// Only the last segment keeps an empty field: "$empty$@" with no arguments gives no field at all.
function quotedSegments(parts: readonly Part[], context: Context): Segment[] {
  const segments = compileSegments(parts, inside(context, { quoted: true, wants: context.wants, split: undefined }));
  return segments.map(({ run, source, text, binding }, index) => ({
    run,
    keeps: index === segments.length - 1,
    source,
    text,
    binding,
  }));
}

function escapesSegment({ text }: Escapes, { shell }: Context): Segment {
  const decode = (): string =>
    decodeEscapes(text, 'dollarQuote', (message) => {
      throw new ShellError(message);
    });
  const dependsOnLocale = /\\[uU]/.test(text);
  const decoded = dependsOnLocale ? undefined : decode();
  if (decoded !== undefined && !decoded.includes('\0')) return literalSegment(escapePattern(decoded), { keeps: true });
  const run = (): string => {
    const result = decoded ?? decode();
    return shell.options.posixStrings ? result.split('\0', 1)[0] : result;
  };
  return runningSegment(run, { keeps: true });
}

/** Unquoted text in the word of `${=name:-word}`. Any run of separators in it is one break between fields. */
function splitSegment(text: string, { shell, quoted }: Context): Segment {
  const separators = shell.service(FieldSeparators);
  const run = (): Outcome => {
    const { words, breaksBefore, breaksAfter } = separators.current.split(text);
    const fields = [...words].filter((field) => field !== '');
    const value = new Value(fields.length === 1 ? fields[0] : fields);
    value.breaksBefore = breaksBefore || words[0] === '';
    value.breaksAfter = breaksAfter || words.at(-1) === '';
    if (!quoted) value.sources = fields;
    return value;
  };
  return runningSegment(run, { keeps: false });
}
