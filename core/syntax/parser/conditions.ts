// The inside of `[[ ]]`.

import type { Lexer } from '../lexer/lexer.ts';
import { extended } from '../lists.ts';
import type { BinaryOperator, Condition, Word } from '../nodes.ts';
import { expect, expectWord, none, type Draft } from './reader.ts';

const UNARY_LETTERS = 'abcdefghknoprstuvwxzGLNOS';

const binaryOperators: ReadonlyMap<string, BinaryOperator> = new Map(
  (['=', '==', '!=', '=~', '-nt', '-ot', '-ef', '-eq', '-ne', '-lt', '-gt', '-le', '-ge'] as const).map((name) => [
    name,
    name,
  ]),
);

/** Reads `[[ condition ]]`. */
export function readConditional(lexer: Lexer, line: number): Draft {
  lexer.input.open.push('cond');
  lexer.advance('condition');
  const condition = readAlternatives(lexer);
  lexer.input.open.pop();
  expect(lexer, ']]', 'command');
  return { kind: 'conditional', line, redirections: none, condition };
}

function readAlternatives(lexer: Lexer): Condition {
  const left = readConjunction(lexer);
  return lexer.at('||') ? join('or', left, readNested(lexer, readAlternatives)) : left;
}

function readConjunction(lexer: Lexer): Condition {
  const left = readPrimary(lexer);
  return lexer.at('&&') ? join('and', left, readNested(lexer, readConjunction)) : left;
}

/** Always groups to the right, so that parentheses which change nothing leave no trace. */
function join(kind: 'and' | 'or', left: Condition, right: Condition): Condition {
  if (left.kind !== kind) return { kind, left, right };
  return { kind, left: left.left, right: join(kind, left.right, right) };
}

/** Applies a rule to what follows the current token. */
function readNested(lexer: Lexer, rule: (lexer: Lexer) => Condition): Condition {
  lexer.descend();
  lexer.advance('condition');
  const condition = rule(lexer);
  lexer.ascend();
  return condition;
}

function readPrimary(lexer: Lexer): Condition {
  if (lexer.atWord('!')) return { kind: 'not', operand: readNested(lexer, readPrimary) };
  if (lexer.at('(')) {
    const condition = readNested(lexer, readAlternatives);
    expect(lexer, ')', 'condition');
    return condition;
  }
  const first = expectWord(lexer, 'condition');
  const { operator } = lexer;
  if (lexer.at('redirection') && (operator === '<' || operator === '>')) {
    lexer.advance('condition');
    return { kind: 'binary', operator, left: first, right: expectWord(lexer, 'condition') };
  }
  let rest: Word[] = [];
  while (lexer.at('word')) rest = extended(rest, expectWord(lexer, 'operand'));
  return interpret(lexer, first, rest);
}

/** What a run of words means depends on how many there are. */
function interpret(lexer: Lexer, first: Word, rest: readonly Word[]): Condition {
  const second = rest[0];
  const third = rest[1];
  const isUnary = first.text.length === 2 && isOperator(first) && UNARY_LETTERS.includes(first.text.charAt(1));
  if (!second && !isUnary) return { kind: 'unary', operator: '-n', operand: first };
  if (second && !third && isUnary) return { kind: 'unary', operator: first.text, operand: second };
  if (second && third && rest.length === 2) {
    const operator = binaryOperators.get(second.text);
    if (operator) return { kind: 'binary', operator, left: first, right: third };
    if (isOperator(second) && !isOperator(first)) {
      return { kind: 'module', operator: second, infix: true, operands: [first, third] };
    }
    if (!isOperator(first)) throw lexer.failure(`condition expected: ${second.text}`);
  }
  if (isOperator(first)) return { kind: 'module', operator: first, infix: false, operands: rest };
  throw lexer.failure(`${third ? '' : 'parse error: '}condition expected: ${first.text}`);
}

function isOperator(word: Word): boolean {
  return word.text.length > 1 && word.text.startsWith('-');
}
