import type { Pattern } from '../pattern/index.ts';
import type { Numeric, Shell } from '../state/index.ts';
import type { Word } from '../syntax/index.ts';

/** How a list of words departs from the usual expansion. */
export interface FieldSettings {
  /** `off` is for `noglob`. */
  readonly globbing?: 'off';
  /** When `~` is expanded after `name=`: under MAGIC_EQUAL_SUBST for a command's words, always for `builtin typeset`. */
  readonly equals?: 'option' | 'always';
}
/** Expands words in full. Each run gives a fresh array. */
export declare function compileFields(shell: Shell, words: readonly Word[], settings?: FieldSettings): () => string[];
/** Expands a word to one string, with no splitting, braces or file names. */
export declare function compileScalar(shell: Shell, word: Word): () => string;
/** The same for the value of an assignment, where `~` and `=` are expanded after colons too. */
export declare function compileAssignedValue(shell: Shell, word: Word): () => string;
/** Expands a word to pattern source. */
export declare function compilePatternSource(shell: Shell, word: Word): () => string;
/** Expands a word to a pattern. */
export declare function compilePatternWord(shell: Shell, word: Word): () => Pattern;
/** The text of a word that needs no expansion but the removal of its quotes. */
export declare function constantText(shell: Shell, word: Word): string | undefined;
/** Expands the body of a here-document. */
export declare function compileDocument(shell: Shell, text: string): () => string;
/** Substitutes in text as double quotes would. In a `subscript`, a backslash also quotes brackets of every kind. */
export declare function compileText(shell: Shell, text: string, place?: 'quotes' | 'subscript'): () => string;
/** Substitutes in text at once, as in a here-document. */
export declare function expandText(shell: Shell, text: string): string;
/** Substitutes in an arithmetic expression, then evaluates it. */
export declare function compileArithmeticText(shell: Shell, text: string): () => Numeric;
/** Splits text into fields at the characters of `$IFS`. */
export declare function splitOnIfs(shell: Shell, text: string): string[];
