// `for`, `foreach`, `select`, `while`, `until` and `repeat`, in their long and short forms.

import { isName } from '../lexer/characters.ts';
import type { Lexer } from '../lexer/lexer.ts';
import { keywordKinds } from '../lexer/tokens.ts';
import type { List, Word } from '../nodes.ts';
import {
  atSeparator,
  expectWord,
  none,
  readEnclosed,
  readParenthesizedWords,
  skipSeparators,
  type Draft,
  type Reader,
} from './reader.ts';

/** Reads `for` or `foreach`, over words or arithmetic. */
export function readFor(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  const keyword = lexer.at('foreach') ? 'foreach' : 'for';
  lexer.input.open.push(keyword);
  lexer.advance('loop');
  if (lexer.at('((')) {
    const initial = lexer.readLoopExpression(';');
    const condition = lexer.readLoopExpression(';');
    const step = lexer.readLoopExpression('))');
    lexer.advance('command');
    return {
      kind: 'arithmeticFor',
      line,
      redirections: none,
      initial,
      condition,
      step,
      body: readBody(reader, keyword),
    };
  }
  const names = [readName(lexer)];
  while (lexer.at('word') && lexer.text !== 'in') names.push(readName(lexer));
  const words = readLoopWords(lexer);
  return { kind: 'for', line, redirections: none, names, words, body: readBody(reader, keyword) };
}

/** Reads `select`. */
export function readSelect(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  lexer.input.open.push('select');
  lexer.advance('argument');
  const name = readName(lexer);
  const words = readLoopWords(lexer);
  return { kind: 'select', line, redirections: none, name, words, body: readBody(reader, 'select') };
}

/** Reads `while` or `until`. */
export function readWhile(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  const until = lexer.at('until');
  lexer.input.open.push(until ? 'until' : 'while');
  lexer.advance('command');
  const condition = reader.list();
  return { kind: 'while', line, redirections: none, until, condition, body: readBody(reader, 'while') };
}

/** Reads `repeat`. */
export function readRepeat(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  lexer.input.open.push('repeat');
  lexer.advance('argument');
  const count = expectWord(lexer, 'command');
  return { kind: 'repeat', line, redirections: none, count, body: readBody(reader, 'repeat') };
}

function readName(lexer: Lexer): string {
  const name = lexer.text;
  if (!lexer.at('word') || !isName(name, lexer.syntax)) throw lexer.unexpected();
  lexer.advance('name');
  // The body may follow the names at once, as in `for name do`.
  if (lexer.at('word')) lexer.kind = keywordKinds.get(lexer.text) ?? 'word';
  return name;
}

function readLoopWords(lexer: Lexer): Word[] | undefined {
  if (lexer.at('(')) {
    const words = readParenthesizedWords(lexer);
    lexer.advance('command');
    return words;
  }
  while (lexer.at('newline')) lexer.advance('command');
  if (!lexer.atWord('in')) return undefined;
  const words: Word[] = [];
  lexer.advance('argument');
  while (!atSeparator(lexer)) words.push(expectWord(lexer, 'argument'));
  return words.slice();
}

/** Reads a body in any form, and closes the loop's construct. */
function readBody(reader: Reader, keyword: 'for' | 'foreach' | 'select' | 'while' | 'repeat'): List {
  const { lexer } = reader;
  const { syntax } = lexer;
  skipSeparators(lexer, 'command');
  let body: List;
  if (lexer.at('do') || lexer.at('{')) {
    body = readEnclosed(reader, lexer.at('do') ? 'done' : '}');
  } else if (keyword === 'foreach' || syntax.cshJunkieLoops) {
    body = reader.list();
    if (!lexer.at('end')) throw lexer.unexpected();
  } else {
    if (!syntax.shortLoops && !(keyword === 'repeat' && syntax.shortRepeat)) throw lexer.unexpected();
    body = reader.shortList();
    lexer.input.open.pop();
    return body;
  }
  lexer.input.open.pop();
  lexer.advance('command');
  return body;
}
