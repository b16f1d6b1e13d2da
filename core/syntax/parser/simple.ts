// Simple commands and declarations: assignments, words and redirections.

import type { Lexer } from '../lexer/lexer.ts';
import type { Place } from '../lexer/tokens.ts';
import { extended } from '../lists.ts';
import type { Assignment, DeclarationArgument, Redirection, Word } from '../nodes.ts';
import { readFunctionAfterNames } from './functions.ts';
import { readParenthesizedWords, type Draft, type Reader } from './reader.ts';
import { descriptorVariable, readRedirection } from './redirections.ts';

/** Reads a simple command, a declaration or a `name ()` function, if one starts here. */
export function readSimpleCommand(reader: Reader, line: number, leading: readonly Redirection[]): Draft | undefined {
  const { lexer } = reader;
  let redirections = leading;
  let assignments: Assignment[] = [];
  let nocorrect = false;
  for (;;) {
    const { kind } = lexer;
    if (kind === 'assignment' || kind === 'arrayAssignment') {
      assignments = extended(assignments, readAssignment(lexer, 'command'));
    } else if (kind === 'redirection') {
      redirections = redirections.concat(readRedirection(lexer, undefined, 'command'));
    } else if (kind === 'nocorrect') {
      nocorrect = true;
      lexer.advance('command');
    } else break;
  }
  if (lexer.at('declaration')) return readDeclaration(reader, line, assignments, redirections);

  const alias = lexer.sourceAlias;
  let words: Word[] = [];
  for (;;) {
    const variable = lexer.at('word') ? descriptorVariable(lexer) : undefined;
    if (variable !== undefined) lexer.advance('argument');
    if (lexer.at('word')) {
      words = extended(words, lexer.word());
      lexer.advance('argument');
    } else if (lexer.at('redirection')) {
      redirections = redirections.concat(readRedirection(lexer, variable, 'argument'));
    } else break;
  }
  if (lexer.at('()')) {
    if (assignments.length > 0) throw lexer.unexpected();
    return readFunctionAfterNames(reader, { line, names: words, redirections, alias });
  }
  if (words.length === 0 && assignments.length === 0 && redirections.length === 0 && !nocorrect) return undefined;
  return { kind: 'simple', line, redirections, assignments, words, nocorrect };
}

function readDeclaration(
  reader: Reader,
  line: number,
  assignments: readonly Assignment[],
  leading: readonly Redirection[],
): Draft {
  const { lexer } = reader;
  const name = lexer.word();
  let operands: DeclarationArgument[] = [];
  let redirections = leading;
  lexer.advance('declaration');
  for (;;) {
    const variable = lexer.at('word') ? descriptorVariable(lexer) : undefined;
    if (variable !== undefined) lexer.advance('declaration');
    if (lexer.at('word')) {
      operands = extended(operands, { kind: 'word', word: lexer.word() });
      lexer.advance('declaration');
    } else if (lexer.at('assignment') || lexer.at('arrayAssignment')) {
      operands = extended(operands, readAssignment(lexer, 'declaration'));
    } else if (lexer.at('redirection')) {
      redirections = redirections.concat(readRedirection(lexer, variable, 'declaration'));
    } else break;
  }
  if (!lexer.at('()')) return { kind: 'declaration', line, redirections, assignments, name, arguments: operands };

  const names = [name, ...operands.flatMap((operand) => (operand.kind === 'word' ? [operand.word] : []))];
  if (assignments.length > 0 || names.length <= operands.length) throw lexer.unexpected();
  return readFunctionAfterNames(reader, { line, names, redirections, alias: undefined });
}

function readAssignment(lexer: Lexer, next: Place): Assignment {
  const { equals } = lexer;
  const { text, start, end, syntax } = lexer.word();
  const append = text[equals - 1] === '+';
  const written = text.slice(0, append ? equals - 1 : equals);
  const bracket = written.indexOf('[');
  const name = bracket < 0 ? written : written.slice(0, bracket);
  const subscript = bracket < 0 ? undefined : written.slice(bracket + 1, -1);
  const target: Word = { text: written, start, end: Math.min(start + written.length, end), syntax };
  if (lexer.at('assignment')) {
    const value: Word = { text: text.slice(equals + 1), start: Math.min(start + equals + 1, end), end, syntax };
    lexer.advance(next);
    return { kind: 'scalar', name, subscript, append, target, value };
  }
  lexer.input.open.push('array');
  const values = readParenthesizedWords(lexer);
  lexer.input.open.pop();
  lexer.advance(next);
  return { kind: 'array', name, subscript, append, target, values };
}
