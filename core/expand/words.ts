// The expansions that give one string or one pattern.
import type { Pattern } from '../pattern/index.ts';
import { type Shell, ShellError } from '../state/index.ts';
import type { Word } from '../syntax/index.ts';
import type { TextMode } from '../syntax/word/index.ts';
import { compileQuoted, compileSingle, compileSource, compileWord, type PatternSource } from './word/compile.ts';
import { compileLazily, type Context, type Dialect, parseIn, remembering } from './word/context.ts';
import type { FilenamePlace } from './word/filenames.ts';
import { patternFrom } from './word/patterns.ts';

const PLAIN_WORD = /^(?:[^\\'"`$*?[(<>|^#~{=]+|\[|!?=)$/;
const PLAIN_QUOTES = /^(?:'[^'\n]*'|"[^"\\`$\n]*")$/;
const SUBSTITUTES = /[$`\\]/;

/** The text of a word that has no special characters, or is one plain quotation. It is found without parsing. */
export function plainText({ text }: Word): string | undefined {
  if (PLAIN_WORD.test(text)) return text;
  return PLAIN_QUOTES.test(text) ? text.slice(1, -1) : undefined;
}

/** The context of a whole word that gives one string. */
export function singleContext(shell: Shell, dialect: Dialect): Context {
  return { shell, dialect, quoted: false, wants: 'single', split: undefined };
}

/** The text of a word that needs no expansion but the removal of its quotes. */
export function constantText(shell: Shell, word: Word): string | undefined {
  const plain = plainText(word);
  if (plain !== undefined) return plain;
  const context: Context = { shell, dialect: shell.options, quoted: false, wants: 'fields', split: undefined };
  const parts = parseIn(context, word.text, 'word', word.syntax);
  if (!parts.every((part) => part.kind === 'text' || part.kind === 'escapes')) return undefined;
  return compileWord(parts, context).constant;
}

/** Throws the error of a malformed substitution in `word`, and expands nothing. */
export function checkWord(shell: Shell, word: Word): void {
  if (!word.text.includes('${')) return;
  const parts = parseIn(singleContext(shell, shell.options), word.text, 'word', word.syntax);
  const invalid = parts.find((part) => part.kind === 'invalid');
  if (invalid !== undefined) throw new ShellError(invalid.message);
}

function compileString(shell: Shell, word: Word, place: FilenamePlace): () => string {
  const plain = plainText(word);
  if (plain !== undefined) return () => plain;
  return compileLazily(shell, (dialect) => {
    const context = singleContext(shell, dialect);
    return compileSingle(parseIn(context, word.text, 'word', word.syntax), context, place);
  });
}

/** Expands a word to one string, with no splitting, braces or file names. */
export function compileScalar(shell: Shell, word: Word): () => string {
  return compileString(shell, word, 'word');
}

/** The same for the value of an assignment, where `~` and `=` are expanded after colons too. */
export function compileAssignedValue(shell: Shell, word: Word): () => string {
  return compileString(shell, word, 'assignment');
}

function sourceOfWord(shell: Shell, dialect: Dialect, word: Word): PatternSource {
  const context = singleContext(shell, dialect);
  return compileSource(parseIn(context, word.text, 'word', word.syntax), context, '~=');
}

/** Expands a word to pattern source. */
export function compilePatternSource(shell: Shell, word: Word): () => string {
  return compileLazily(shell, (dialect) => {
    const source = sourceOfWord(shell, dialect, word);
    return typeof source === 'string' ? () => source : source;
  });
}

/** Expands a word to a pattern. */
export function compilePatternWord(shell: Shell, word: Word): () => Pattern {
  return compileLazily(shell, (dialect) => patternFrom(shell, sourceOfWord(shell, dialect, word)));
}

/** Substitutes in text as double quotes would. In a `subscript`, a backslash also quotes brackets of every kind. */
export function compileText(
  shell: Shell,
  text: string,
  mode: Extract<TextMode, 'quotes' | 'subscript' | 'document'> = 'quotes',
): () => string {
  if (!SUBSTITUTES.test(text)) return () => text;
  return compileLazily(shell, (dialect) => {
    const context = singleContext(shell, dialect);
    return compileQuoted(parseIn(context, text, mode), context);
  });
}

/** Expands the body of a here-document. */
export function compileDocument(shell: Shell, text: string): () => string {
  return compileText(shell, text, 'document');
}

class RecentTexts {
  readonly compile: (text: string) => () => string;

  constructor(shell: Shell) {
    this.compile = remembering((text) => compileDocument(shell, text));
  }
}

/** Substitutes in text at once, as in a here-document. */
export function expandText(shell: Shell, text: string): string {
  return SUBSTITUTES.test(text) ? shell.service(RecentTexts).compile(text)() : text;
}
