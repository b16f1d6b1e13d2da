// Compiles a word: its substitutions, then braces, then `~` and `=`. File names are the caller's business.
import type { Part } from '../../syntax/word/index.ts';
import { expandFilename } from '../filename.ts';
import { FieldBuilder } from './builder.ts';
import { type Context, inside } from './context.ts';
import { applyBraces, applyFilenames, expandFilenamesFirst, type FilenamePlace } from './filenames.ts';
import { compileSegments, runSegment, type Segment } from './segments.ts';
import { type Outcome, sourceOf, textOf, type Value } from './value.ts';

/** A word, ready to run. */
export interface CompiledWord {
  /** Gives a `Value` whose sources still need `finish`. */
  readonly substitute: () => Outcome;
  /** Expands braces, `~` and `=`. */
  readonly finish: (value: Value) => Value;
  /** Whether an empty string is a field. */
  readonly keeps: boolean;
  /** The result, if it is always the same plain string. */
  readonly constant: string | undefined;
}

/** What makes literal text worth the slow path, once its quoted characters are taken out. */
const FILENAME_TRIGGERS: Readonly<Record<FilenamePlace, RegExp>> = {
  word: /^(?:~|=[^])/,
  assignment: /~|(?:^|:)=/,
  argument: /~|(?:^|[:=])=/,
};
const FIELD_TRIGGERS = /[*?(<|^#{]|\[[^]|[^]\[/;
/** The word of `${name:-word}` may also finish what the text before it began. */
const OPERAND_TRIGGERS = /[)\]>~]|^=/;

function hasTriggers(segments: readonly Segment[], context: Context, place: FilenamePlace): boolean {
  if (segments.every(({ source }) => source === undefined)) return false;
  // Each substitution and each quoted character stands as a `$`.
  const outline = segments.map(({ source }) => source?.replace(/\\[^]/g, '$') ?? '$').join('');
  if (context.split !== undefined && OPERAND_TRIGGERS.test(outline)) return true;
  return FILENAME_TRIGGERS[place].test(outline) || (context.wants !== 'single' && FIELD_TRIGGERS.test(outline));
}

/** Compiles a word that may have active characters. */
export function compileWord(parts: readonly Part[], context: Context, place: FilenamePlace = 'word'): CompiledWord {
  const { shell, dialect } = context;
  const written = compileSegments(parts, context);
  const segments = dialect.shFileExpansion ? expandFilenamesFirst(shell, written, place) : written;
  const finish = (value: Value): Value => {
    if (value.sources === undefined) return value;
    if (context.wants !== 'single') applyBraces(shell, value.dropEmpty());
    if (!dialect.shFileExpansion || context.split === true) applyFilenames(shell, value, place);
    return value;
  };
  const keeps = segments.some((segment) => segment.keeps);
  if (hasTriggers(segments, context, place)) {
    return { substitute: () => build(segments, 0, '', segments[0].run()), finish, keeps, constant: undefined };
  }
  return { substitute: concatenate(segments), finish, keeps, constant: constantOf(segments) };
}

function constantOf(segments: readonly Segment[]): string | undefined {
  if (segments.length === 0) return '';
  return segments.length === 1 ? segments[0].text : undefined;
}

/** Concatenates strings for as long as the segments give strings. */
function concatenate(segments: readonly Segment[]): () => Outcome {
  if (segments.length === 1) return segments[0].run;
  // In `$prefix~` or `$key=value`, the `~` or `=` starts the word if all before it is empty.
  const firstLiteral = segments.findIndex(({ source }) => source !== undefined && source !== '');
  const mayOpenWord = /^[~=]/.test(segments[firstLiteral]?.source ?? '') ? firstLiteral : -1;
  return () => {
    let text = '';
    for (let index = 0; index < segments.length; index++) {
      const outcome = runSegment(segments[index]);
      if (typeof outcome !== 'string' || (index === mayOpenWord && text === ''))
        return build(segments, index, text, outcome);
      text += outcome;
    }
    return text;
  };
}

/** The slow path. The segments before `start` gave `prefix`, and the one at `start` gave `first`. */
function build(segments: readonly Segment[], start: number, prefix: string, first: Outcome): Value {
  const builder = new FieldBuilder();
  if (start > 0) {
    builder.add({ text: prefix, source: undefined, kept: segments.some(({ keeps }, index) => keeps && index < start) });
  }
  for (let index = start; index < segments.length; index++) {
    const { run, source, keeps } = segments[index];
    const outcome = index === start ? first : run();
    if (typeof outcome !== 'string') builder.addValue(outcome);
    else
      builder.add({
        text: outcome,
        source: source !== undefined && isActive(source) ? source : undefined,
        kept: keeps,
      });
  }
  return builder.finish();
}

function isActive(source: string): boolean {
  return /^(?:\\[^]|[^\\])*?[*?[\]()|<>^#~={},!-]/.test(source);
}

/** Compiles a word that gives one string, with `~` and `=` expanded. */
export function compileSingle(parts: readonly Part[], context: Context, place: FilenamePlace = 'word'): () => string {
  const { substitute, finish, constant } = compileWord(
    parts,
    inside(context, { quoted: context.quoted, wants: 'single', split: undefined }),
    place,
  );
  if (constant !== undefined) return () => constant;
  return () => {
    const outcome = substitute();
    return typeof outcome === 'string' ? outcome : textOf(finish(outcome));
  };
}

/** Compiles text that is substituted in and nothing more, as if in double quotes. */
export function compileQuoted(parts: readonly Part[], context: Context): () => string {
  return compileSingle(parts, inside(context, { quoted: true, wants: 'single', split: undefined }));
}

/** Pattern source that is known now, or else when the word is run. */
export type PatternSource = string | (() => string);

/** Compiles a word that gives pattern source. `openers` holds those of `~` and `=` that are expanded at its start. */
export function compileSource(parts: readonly Part[], context: Context, openers: '~' | '~='): PatternSource {
  const { shell, dialect } = context;
  const written = compileSegments(parts, inside(context, { quoted: false, wants: 'single', split: undefined }));
  const opens = (source: string | undefined): boolean =>
    source !== undefined && source !== '' && openers.includes(source[0]);
  const expandsFirst = dialect.shFileExpansion && opens(written.at(0)?.source);
  const segments = expandsFirst ? expandFilenamesFirst(shell, written, 'word') : written;
  const constant = segments.length > 1 ? undefined : segments.length === 0 ? '' : segments[0].source;
  if (constant !== undefined && !opens(constant)) return constant;
  return () => {
    let whole = '';
    for (const { source, run } of segments) {
      const outcome = source === undefined ? run() : undefined;
      whole += outcome === undefined ? source : sourceOf(outcome);
    }
    return !dialect.shFileExpansion && opens(whole) ? expandFilename(shell, whole, 'word') : whole;
  };
}
