// Where a quote or substitution ends, for code that takes a word apart after it was parsed.

import { ParseError, plainContext, type SyntaxOptions } from './context.ts';
import type { ConstructScanner, Quoting } from './lexer/constructs.ts';
import { createLexer } from './parser/parser.ts';

function scannerOver(text: string, syntax: SyntaxOptions): ConstructScanner {
  return createLexer(text, plainContext(syntax), 1).constructs;
}

/**
 * The index just past the construct that starts at `index`: \x, '', "", $'', ``, ${}, $(), $(()), $[], <(), >(), =().
 * `quoting` says whether it stands inside double quotes. Throws a ParseError if it does not end.
 */
export function endOfConstruct(
  text: string,
  index: number,
  syntax: SyntaxOptions,
  quoting: Quoting = 'unquoted',
): number {
  const scanner = scannerOver(text, syntax);
  const holdsCommands = text[index + 1] === '(' && '$<>='.includes(text.charAt(index));
  try {
    if (holdsCommands && text[index] !== '$') return scanner.commands(index);
    return quoting === 'double' && text[index] !== '"' ? scanner.quoted(index) : scanner.unquoted(index);
  } catch (error) {
    // The commands may make sense only with aliases or reserved words that are not known here.
    const end = error instanceof ParseError && holdsCommands ? endOfParentheses(text, index + 1, syntax) : -1;
    if (end < 0) throw error;
    return end;
  }
}

/** For `$((` at `index`: the index just past its `))`, or -1 if it is a command substitution. */
export function endOfArithmetic(text: string, index: number, syntax: SyntaxOptions): number {
  return scannerOver(text, syntax).arithmetic(index + 3, 'mathsubst');
}

function endOfParentheses(text: string, start: number, syntax: SyntaxOptions): number {
  const scanner = scannerOver(text, syntax);
  let depth = 0;
  for (let index = start; index < text.length; index = text[index] === '$' ? index + 1 : scanner.unquoted(index)) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index + 1;
  }
  return -1;
}
