// The parts of a word.
import type { SyntaxOptions } from '../context.ts';
import type { Flags } from './flags.ts';
import type { WideLetter } from './names.ts';

/** The options that decide how a word is read. */
export interface WordOptions {
  /** As they were when the word was lexed. */
  readonly syntax: SyntaxOptions;
  /** These two apply as they are when the word is expanded. */
  readonly kshArrays: boolean;
  readonly posixIdentifiers: boolean;
  readonly wideLetter: WideLetter;
}

/**
 * The rules for quotes in a text:
 * - `word`: a word of a command, with every kind of quote and with process substitution;
 * - `operand`: what follows the operator in an unquoted `${...}`;
 * - `pattern`: a pattern in `${...}`, quoted or not, where a leading `=(` is nothing special;
 * - `quotedOperand`: the same inside double quotes, where only double quotes nest;
 * - `quotes`: the inside of double quotes;
 * - `document`: a here-document, where a double quote is nothing special;
 * - `subscript`: like `quotes`, but a backslash also quotes brackets of every kind.
 */
export type TextMode = 'word' | 'operand' | 'pattern' | 'quotedOperand' | 'quotes' | 'document' | 'subscript';

/** One piece of a word. */
export type Part = Text | Escapes | DoubleQuotes | Substitution | ProcessSubstitution | Invalid;

/** What `$` or a backquote introduces. */
export type Substitution = ParameterExpansion | CommandSubstitution | ArithmeticExpansion;

/** Literal text, less its quotes. */
export interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly quoted: boolean;
}

/** The inside of `$'...'`. It is decoded when it is used, in the locale of that time. */
export interface Escapes {
  readonly kind: 'escapes';
  readonly text: string;
}

/** `"..."` */
export interface DoubleQuotes {
  readonly kind: 'quotes';
  readonly parts: readonly Part[];
}

/** `$(...)` or backquotes. */
export interface CommandSubstitution {
  readonly kind: 'command';
  readonly code: string;
}

/** `$((...))` or `$[...]`. */
export interface ArithmeticExpansion {
  readonly kind: 'arithmetic';
  readonly parts: readonly Part[];
}

/** `<(...)`, `>(...)` or `=(...)`. */
export interface ProcessSubstitution {
  readonly kind: 'process';
  readonly operator: '<' | '>' | '=';
  readonly code: string;
}

/** Something that is an error to expand. */
export interface Invalid {
  readonly kind: 'invalid';
  readonly message: string;
  /** Whether a quote or a bracket is left open, which `(e)` passes over in silence. */
  readonly unfinished?: true;
  /** Whether the fault is in a list of flags, so that the message ends with the expansion in quotes. */
  readonly inFlags?: true;
}

/** `$name` or `${...}`, the forms that run code without a subshell included. */
export interface ParameterExpansion {
  readonly kind: 'parameter';
  readonly flags: Flags;
  readonly prefixes: Prefixes;
  readonly subject: Subject;
  /** The text inside each pair of square brackets. */
  readonly subscripts: readonly string[];
  readonly operation: Operation | undefined;
}

/** The characters between the flags and the name. A switch that is undefined is left to its option. */
export interface Prefixes {
  /** `^` and `^^` */
  distribute: boolean | undefined;
  /** `=` and `==` */
  split: boolean | undefined;
  /** `~` and `~~` */
  glob: boolean | undefined;
  /** `#` */
  length: boolean;
  /** `+` */
  test: boolean;
  /** `!`, which only ksh emulation allows. */
  bang: boolean;
}

/** What stands in the place of the name. The name of `${:-word}` is empty. */
export type Subject =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'nested'; readonly inner: Substitution | Invalid; readonly quoted: boolean }
  /** `${ code }` and `${| code }` */
  | { readonly kind: 'output' | 'reply'; readonly code: string }
  /** `${{name} code }` */
  | { readonly kind: 'result'; readonly name: string; readonly code: string };

/** What follows the name. */
export type Operation = Conditional | Trim | Filter | Replace | Combine | Slice | Modifiers;

/** `-`, `+`, `=` and `?`. One colon makes an empty value count as missing, and `::=` makes any. */
export interface Conditional {
  readonly kind: 'default' | 'alternative' | 'assign' | 'require';
  readonly missing: 'unset' | 'empty' | 'always';
  readonly word: readonly Part[];
}

/** `#`, `##`, `%` and `%%`. */
export interface Trim {
  readonly kind: 'trim';
  readonly side: 'start' | 'end';
  readonly extent: 'shortest' | 'longest';
  readonly pattern: readonly Part[];
}

/** `:#` */
export interface Filter {
  readonly kind: 'filter';
  readonly pattern: readonly Part[];
}

/** `/`, `//` and `:/`. */
export interface Replace {
  readonly kind: 'replace';
  readonly every: boolean;
  /** `/#`, `/%`, `/#%` and `:/`. */
  readonly anchor: 'start' | 'end' | 'whole' | 'word' | undefined;
  readonly pattern: readonly Part[];
  readonly replacement: readonly Part[];
}

/** `:|`, `:*`, `:^` and `:^^`. */
export interface Combine {
  readonly kind: 'combine';
  readonly method: 'difference' | 'intersection' | 'zip' | 'zipLongest';
  readonly array: string;
}

/** `:offset:length`, and any modifiers after them. */
export interface Slice {
  readonly kind: 'slice';
  readonly offset: readonly Part[];
  readonly length: readonly Part[] | undefined;
  readonly modifiers: Modifiers | undefined;
}

/** History modifiers, with the colon before each. */
export interface Modifiers {
  readonly kind: 'modifiers';
  readonly text: string;
  readonly braced: boolean;
}
