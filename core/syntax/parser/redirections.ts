// Redirections, before, within and after a command.

import { Code, isName } from '../lexer/characters.ts';
import type { Lexer } from '../lexer/lexer.ts';
import type { Place } from '../lexer/tokens.ts';
import type { Redirection } from '../nodes.ts';

/** Reads the redirection at the current token; the token after it is read as in `next`. */
export function readRedirection(lexer: Lexer, variable: string | undefined, next: Place): Redirection {
  const { operator } = lexer;
  const descriptor = lexer.descriptor >= 0 ? lexer.descriptor : operator.startsWith('<') ? 0 : 1;
  const isDocument = operator === '<<' || operator === '<<-';
  lexer.advance(isDocument ? 'delimiter' : 'target');
  if (!lexer.at('word')) throw lexer.unexpected();
  const target = lexer.word();
  const document = isDocument ? lexer.expectDocument(operator) : undefined;
  lexer.advance(next);
  return { operator, descriptor, variable, target, document };
}

/** Adds the redirections that stand around a complex command to those that it has. */
export function readRedirections(lexer: Lexer, earlier: readonly Redirection[]): readonly Redirection[] {
  if (!lexer.at('redirection')) return earlier;
  const redirections = [...earlier];
  while (lexer.at('redirection')) redirections.push(readRedirection(lexer, undefined, 'command'));
  return redirections;
}

/** The name, if the current word is the `{name}` of `{name}>file`. */
export function descriptorVariable(lexer: Lexer): string | undefined {
  const { text, syntax } = lexer;
  if (text.charCodeAt(0) !== Code.OpenBrace || syntax.ignoreBraces || !text.endsWith('}')) return undefined;
  const name = text.slice(1, -1);
  return isName(name, syntax) && lexer.beforeRedirection() ? name : undefined;
}
