// Expands a list of words to fields, file names included.
import { hasPatternCharacters, unescapePattern } from '../pattern/index.ts';
import { checkListLength, GlobError, type Shell } from '../state/index.ts';
import { extended, type Word } from '../syntax/index.ts';
import { generateFilenames, type GlobOutcome } from './glob/index.ts';
import { type CompiledWord, compileWord } from './word/compile.ts';
import { compileLazily, type Context, type Dialect, parseIn } from './word/context.ts';
import type { Value } from './word/value.ts';
import { plainText } from './words.ts';

/** How a list of words departs from the usual expansion. */
export interface FieldSettings {
  /** `off` is for `noglob`. */
  readonly globbing?: 'off';
  /** When `~` is expanded after `name=`: under MAGIC_EQUAL_SUBST for a command's words, always for `builtin typeset`. */
  readonly equals?: 'option' | 'always';
  /** `assignment` is for the elements of an array, in which `~` is expanded after colons too. */
  readonly place?: 'assignment';
  /** Is shown each pattern before any is matched against files. */
  readonly inspectPattern?: (source: string) => void;
}

const FEWEST_COPIED_AT_ONCE = 16;

/** The pattern source of each field that calls for filename generation, by the field's index. */
type PendingPatterns = Map<number, string>;

/** Under KSH_TYPESET, a word with an `=` before its first substitution is not split. */
const LOOKS_ASSIGNED = /^[^$`=]+=.*[$`]/s;

/** Expands words in full. Each run gives a fresh array. */
export function compileFields(shell: Shell, words: readonly Word[], settings: FieldSettings = {}): () => string[] {
  // An optimised `map` would make another kind of array than `expandFields` does, and every builtin would meet both.
  let texts: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const text = plainText(words[index]);
    if (text === undefined) return compileExpanding(shell, words, settings);
    texts = extended(texts, text);
  }
  return () => texts.slice();
}

function compileExpanding(shell: Shell, words: readonly Word[], settings: FieldSettings): () => string[] {
  return compileLazily(shell, (dialect) => {
    const compiled = words.map((word) => plainText(word) ?? compileField(shell, dialect, word, settings));
    return () => expandFields(shell, compiled, settings);
  });
}

function compileField(
  shell: Shell,
  dialect: Dialect,
  word: Word,
  { equals, place }: FieldSettings,
): CompiledWord | string {
  const magic = equals === 'always' || (equals === 'option' && dialect.magicEqualSubst);
  const staysWhole = magic && dialect.kshTypeset && LOOKS_ASSIGNED.test(word.text);
  const context: Context = { shell, dialect, quoted: false, wants: staysWhole ? 'single' : 'fields', split: undefined };
  const compiled = compileWord(parseIn(context, word.text, 'word', word.syntax), context, magic ? 'argument' : place);
  return compiled.constant !== undefined && (compiled.constant !== '' || compiled.keeps) ? compiled.constant : compiled;
}

// Every word is substituted in before any is matched against files.
function expandFields(shell: Shell, words: readonly (CompiledWord | string)[], settings: FieldSettings): string[] {
  let fields: string[] = [];
  let patterns: PendingPatterns | undefined;
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (typeof word === 'string') {
      fields.push(word);
      continue;
    }
    const outcome = word.substitute();
    if (typeof outcome === 'string') {
      if (outcome !== '' || word.keeps) fields.push(outcome);
      continue;
    }
    const value = word.finish(outcome);
    checkListLength(fields.length + value.list.length);
    if (value.sources !== undefined && shell.options.glob && settings.globbing !== 'off') {
      patterns = notePatterns(shell, value.dropEmpty(), fields.length, patterns);
    }
    if (fields.length === 0 && value.list.length > FEWEST_COPIED_AT_ONCE) fields = value.dropEmpty().list.slice();
    else addWords(value, fields);
  }
  if (settings.inspectPattern !== undefined) patterns?.forEach(settings.inspectPattern);
  return patterns === undefined ? fields : matchFiles(shell, fields, patterns);
}

function addWords({ list, keepsEmpty }: Value, fields: string[]): void {
  for (let index = 0; index < list.length; index++) if (keepsEmpty || list[index] !== '') fields.push(list[index]);
}

function notePatterns(
  shell: Shell,
  value: Value,
  start: number,
  known: PendingPatterns | undefined,
): PendingPatterns | undefined {
  let patterns = known;
  value.sources?.forEach((written, index) => {
    // `%?text` names a job, so that question mark is no wildcard.
    const source = written.startsWith('%?') ? `%\\${written.slice(1)}` : written;
    if (hasPatternCharacters(shell, source)) (patterns ??= new Map()).set(start + index, source);
  });
  return patterns;
}

function matchFiles(shell: Shell, fields: readonly string[], patterns: PendingPatterns): string[] {
  const outcomes = new Set<GlobOutcome>();
  const matched: string[] = [];
  fields.forEach((text, index) => {
    const source = patterns.get(index);
    const names = source === undefined ? [text] : generateFilenames(shell, source, (outcome) => outcomes.add(outcome));
    // A pattern out of a parameter keeps its backslashes when it is left as it is.
    if (!shell.options.nomatch && names.length === 1 && names[0] === unescapePattern(source ?? '')) matched.push(text);
    else for (let at = 0; at < names.length; at++) matched.push(names[at]);
  });
  if (shell.options.cshNullGlob && outcomes.has('missed') && !outcomes.has('matched')) throw new GlobError('no match');
  return matched;
}
