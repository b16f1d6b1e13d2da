// The kinds of token, and the places that decide how text is read as one.

import type { TokenRole } from '../context.ts';

/** Where in a command the next token stands. */
export type Place =
  /** Reserved words, aliases, assignments, `(` and `((` are recognised. */
  | 'command'
  /** A `(` starts a pattern. */
  | 'argument'
  /** An argument that may be an assignment. */
  | 'declaration'
  /** The word after a redirection operator. */
  | 'target'
  /** The word after `<<`, which is never an alias. */
  | 'delimiter'
  /** Just after `for`, where `((` opens the arithmetic form. */
  | 'loop'
  /** Among the names of a loop: no aliases, and `(` is a token. */
  | 'name'
  /** A pattern of `case`, where `||` is two bars. */
  | 'pattern'
  /** Inside `[[ ]]`, where newlines are blanks and `(` groups. */
  | 'condition'
  /** Inside `[[ ]]` after an operator, where `(` starts a pattern. */
  | 'operand';

/** The operators between commands; `&!` is read as `&|`. */
export type ControlOperator = ';' | ';;' | ';&' | ';|' | '&' | '&|' | '&&' | '||' | '|' | '|&';

const keywords = [
  '!',
  '[[',
  '{',
  '}',
  'case',
  'coproc',
  'do',
  'done',
  'elif',
  'else',
  'end',
  'esac',
  'fi',
  'for',
  'foreach',
  'function',
  'if',
  'nocorrect',
  'repeat',
  'select',
  'then',
  'time',
  'until',
  'while',
] as const;

/** A reserved word is its own kind, except that all of the `typeset` family are `declaration`. */
export type TokenKind =
  | (typeof keywords)[number]
  | ControlOperator
  | '('
  | ')'
  | '()'
  | '(('
  | ']]'
  | 'word'
  | 'assignment'
  | 'arrayAssignment'
  | 'declaration'
  | 'redirection'
  | 'arithmetic'
  | 'newline'
  | 'eof';

/** The kind of each reserved word that has its own. */
export const keywordKinds: ReadonlyMap<string, TokenKind> = new Map(keywords.map((keyword) => [keyword, keyword]));

/** What an observer is told a token is. */
export function roleOf(kind: TokenKind, place: Place): TokenRole {
  switch (kind) {
    case 'word':
      if (place === 'command') return 'command';
      return place === 'target' || place === 'delimiter' ? 'target' : 'argument';
    case 'assignment':
    case 'arrayAssignment':
      return 'assignment';
    case 'redirection':
      return place === 'condition' || place === 'operand' ? 'operator' : 'redirection';
    case 'arithmetic':
      return 'arithmetic';
    case '(':
    case ')':
    case '()':
    case '((':
      return 'operator';
    case 'declaration':
    case ']]':
      return 'reserved';
    default:
      return keywordKinds.has(kind) ? 'reserved' : 'separator';
  }
}
