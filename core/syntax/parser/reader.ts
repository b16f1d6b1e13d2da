// What the rules of the grammar share: the means to call back into lists, and small steps over tokens.

import type { ParseContext } from '../context.ts';
import type { Input } from '../lexer/input.ts';
import type { Lexer } from '../lexer/lexer.ts';
import type { Place, TokenKind } from '../lexer/tokens.ts';
import { extended } from '../lists.ts';
import type { Command, List, Pipeline, Redirection, Word } from '../nodes.ts';

/** The recursive part of the grammar. Each rule starts at the current token and stops at the first that is not its own. */
export interface Reader {
  readonly lexer: Lexer;
  /** Makes another reader, for text that is read again later. */
  readonly makeReader: (input: Input, context: ParseContext) => Reader;
  list(): List;
  /** One sublist as a list, which is empty if no command starts here. */
  shortList(): List;
  pipeline(): Pipeline | undefined;
  command(): Command | undefined;
}

/** A command while the redirections that follow it are still being read. */
export type Draft<Node extends Command = Command> = Node & { redirections: readonly Redirection[] };

/** Shared by every node that has none of something. */
export const none: readonly never[] = [];

/** The list of no commands. */
export const emptyList: List = { kind: 'list', items: none };

/** Fails unless the current token is of a kind, and then moves past it. */
export function expect(lexer: Lexer, kind: TokenKind, next: Place): void {
  if (lexer.kind !== kind) throw lexer.unexpected();
  lexer.advance(next);
}

/** Takes the current token, which must be a word. */
export function expectWord(lexer: Lexer, next: Place): Word {
  if (lexer.kind !== 'word') throw lexer.unexpected();
  const word = lexer.word();
  lexer.advance(next);
  return word;
}

/** Whether the current token is a newline or `;`, which the grammar treats alike. */
export function atSeparator(lexer: Lexer): boolean {
  return lexer.kind === 'newline' || lexer.kind === ';';
}

/** Moves past any newlines and semicolons. */
export function skipSeparators(lexer: Lexer, next: Place): void {
  while (lexer.kind === 'newline' || lexer.kind === ';') lexer.advance(next);
}

/** Reads words up to a `)`, over any number of lines, starting at the token that opened them. */
export function readParenthesizedWords(lexer: Lexer): Word[] {
  let words: Word[] = [];
  lexer.advance('argument');
  for (skipSeparators(lexer, 'argument'); !lexer.at(')'); skipSeparators(lexer, 'argument')) {
    words = extended(words, expectWord(lexer, 'argument'));
  }
  return words;
}

/** Reads the list after the current token, up to `closer`, which stays the current token. */
export function readEnclosed(reader: Reader, closer: TokenKind): List {
  const { lexer } = reader;
  lexer.advance('command');
  const list = reader.list();
  if (lexer.kind !== closer) throw lexer.unexpected();
  return list;
}

/** The list that holds just one command. */
export function listOf(command: Command, line: number = command.line): List {
  const first: Pipeline = { kind: 'pipeline', line, negated: false, coproc: false, commands: [command] };
  return { kind: 'list', items: [{ sublist: { kind: 'sublist', first, rest: none }, mode: 'sync' }] };
}
