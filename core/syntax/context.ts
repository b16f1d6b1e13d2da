// What the parser is handed by the shell, and what it hands back besides trees.

/** The options that change how text is read. A value never changes: a new setting is a new record. */
export interface SyntaxOptions {
  readonly aliases: boolean;
  readonly aliasFuncDef: boolean;
  readonly cshJunkieLoops: boolean;
  readonly cshJunkieQuotes: boolean;
  /** `ksh` has namespaces in spite of POSIX_IDENTIFIERS. */
  readonly emulation?: string;
  readonly ignoreBraces: boolean;
  readonly ignoreCloseBraces: boolean;
  readonly kshGlob: boolean;
  readonly multibyte: boolean;
  readonly multiFuncDef: boolean;
  readonly posixAliases: boolean;
  readonly posixIdentifiers: boolean;
  readonly rcQuotes: boolean;
  readonly shGlob: boolean;
  readonly shortLoops: boolean;
  readonly shortRepeat: boolean;
}

/** The options of `zsh -f`. */
export const defaultSyntax: SyntaxOptions = {
  aliases: true,
  aliasFuncDef: false,
  cshJunkieLoops: false,
  cshJunkieQuotes: false,
  ignoreBraces: false,
  ignoreCloseBraces: false,
  kshGlob: false,
  multibyte: true,
  multiFuncDef: true,
  posixAliases: false,
  posixIdentifiers: false,
  rcQuotes: false,
  shGlob: false,
  shortLoops: true,
  shortRepeat: false,
};

/** `command` finds regular and global aliases, `argument` only global ones, and `suffix` is asked with an extension. */
export type AliasPosition = 'command' | 'argument' | 'suffix';

/** The parser's view of the shell. `options` and `commentCharacter` are read again for each command line. */
export interface ParseContext {
  readonly options: SyntaxOptions;
  /** The character that starts a comment, or the empty string when comments are off. */
  readonly commentCharacter: string;
  /** The text of an enabled alias. */
  alias(name: string, position: AliasPosition): string | undefined;
  /**
   * Whether a word in command position is an enabled reserved word.
   * One that is not in `reservedWords`, such as `private`, starts a declaration.
   */
  isReserved(word: string): boolean;
}

/** The reserved words of a shell with no modules. */
export const reservedWords: ReadonlySet<string> = new Set(
  `! [[ { } case coproc declare do done elif else end esac export fi float for foreach function if integer local
   nocorrect readonly repeat select then time typeset until while`.split(/\s+/),
);

/** A context with comments, the standard reserved words and no aliases. */
export function plainContext(options: SyntaxOptions = defaultSyntax): ParseContext {
  return { options, commentCharacter: '#', alias: () => undefined, isReserved: (word) => reservedWords.has(word) };
}

/**
 * Gives the next line with its newline, or undefined at the end of input. `openConstructs` holds the words that
 * `%_` shows, outermost first; it is empty for a command's first line and after a backslash-newline.
 */
export type LineSource = (openConstructs: readonly string[]) => string | undefined;

/** A syntax error. It is thrown, but is no `Error`, which would capture a stack. */
export class ParseError {
  readonly message: string;
  readonly line: number;
  /** Whether more input could have made the text valid. */
  readonly incomplete: boolean;
  /** What went wrong inside a substitution, which is to be reported first. */
  readonly cause: ParseError | undefined;

  constructor(message: string, line: number, details: { readonly incomplete: boolean; readonly cause?: ParseError }) {
    this.message = message;
    this.line = line;
    this.incomplete = details.incomplete;
    this.cause = details.cause;
  }
}

/** What a token is to the command around it. */
export type TokenRole =
  | 'command'
  | 'argument'
  | 'assignment'
  | 'reserved'
  | 'alias'
  | 'operator'
  | 'separator'
  | 'redirection'
  | 'target'
  | 'arithmetic'
  | 'comment'
  | 'document';

/** A token as it stands in the input. Tokens out of an alias's text are not reported, only the alias. */
export interface ObservedToken {
  readonly role: TokenRole;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The constructs open around it, as for `LineSource`; for an unfinished word, those open at its end. */
  readonly openConstructs: readonly string[];
  /** Whether the input ended inside it. */
  readonly unfinished: boolean;
}

/** Is told each token in order, up to any error. */
export type TokenObserver = (token: ObservedToken) => void;
