// Text to tree and back: the lexer, the parser, the node types and the printer.
// It knows nothing of the shell but what a `ParseContext` tells it, and it runs nothing.

import type { LineSource, ParseContext, SyntaxOptions, TokenObserver } from './context.ts';
import type { Command, Condition, List, Pipeline, Redirection, Sublist } from './nodes.ts';

export * from './context.ts';
export type * from './nodes.ts';

/** Reads one complete command line at a time. */
export declare class Parser {
  constructor(source: string | LineSource, context: ParseContext, firstLine?: number, observer?: TokenObserver);
  /** The line that reading has reached. */
  readonly line: number;
  /** Whether a string source holds nothing more but blank lines. */
  readonly exhausted: boolean;
  /** The next line's commands (none for a blank line), or undefined at the end. After a ParseError it goes on at the next line. */
  next(): List | undefined;
}

/** Parses all of a text as one unit. */
export declare function parseProgram(text: string, context: ParseContext, firstLine?: number): List;

/**
 * The index just past the construct that starts at `index`: \x, '', "", $'', ``, ${}, $(), $(()), $[], <(), >(), =().
 * `quoting` says whether it stands inside double quotes. Throws a ParseError if it does not end.
 */
export declare function endOfConstruct(
  text: string,
  index: number,
  syntax: SyntaxOptions,
  quoting?: 'unquoted' | 'double',
): number;
/** For `$((` at `index`: the index just past its `))`, or -1 if it is a command substitution. */
export declare function endOfArithmetic(text: string, index: number, syntax: SyntaxOptions): number;

/** `indent` is one level of indentation (a tab by default), and `depth` the level to start at. */
export interface PrintSettings {
  readonly indent?: string;
  readonly depth?: number;
}
/** A list on several lines, with no final newline; the first line is indented too. `$functions[x]` is depth 1. */
export declare function printList(list: List, settings?: PrintSettings): string;
/** `name () {...} redirections`, as `functions` prints it, with no final newline. `name` is already quoted. */
export declare function printFunction(
  name: string,
  body: List,
  redirections: readonly Redirection[],
  settings?: PrintSettings & { readonly traced?: boolean },
): string;
/** One line, as `jobs` shows it. */
export declare function printJobText(node: List | Sublist | Pipeline | Command): string;
/** The inside of `[[ ]]`. */
export declare function printCondition(condition: Condition): string;

/** `(Z:c:)` keeps comments, `(Z:C:)` strips them, and `(Z:n:)` treats newlines as blanks. */
export interface SplitSettings {
  readonly syntax: SyntaxOptions;
  readonly comments?: 'keep' | 'strip';
  readonly newlines?: 'blank';
}
/** The tokens of a text, as `${(z)text}` gives them. It never fails. */
export declare function splitWords(
  text: string,
  settings: SplitSettings,
): { text: string; start: number; end: number }[];
