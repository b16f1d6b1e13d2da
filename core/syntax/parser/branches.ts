// `if` and `case`, in their long and short forms.

import { Code, isBlank } from '../lexer/characters.ts';
import type { Lexer } from '../lexer/lexer.ts';
import { extended } from '../lists.ts';
import type { CaseClause, IfClause, List, Word } from '../nodes.ts';
import { expect, expectWord, none, readEnclosed, skipSeparators, type Draft, type Reader } from './reader.ts';

/** How a branch of `if` was written: after `then`, in braces, or as one sublist. */
type BranchForm = 'then' | 'braces' | 'short';

/** Reads `if`. */
export function readIf(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  let clauses: IfClause[] = [];
  let form: BranchForm;
  do {
    const branch = readIfClause(reader, clauses.length === 0 ? 'if' : 'elif');
    clauses = extended(clauses, branch.clause);
    form = branch.form;
  } while (form !== 'short' && lexer.at('elif'));

  let otherwise: List | undefined;
  if (form !== 'short' && lexer.at('else')) otherwise = readElse(reader, form);
  else if (form === 'then' || (form === 'braces' && lexer.at('fi'))) expect(lexer, 'fi', 'command');
  return { kind: 'if', line, redirections: none, clauses, otherwise };
}

function readIfClause(reader: Reader, keyword: 'if' | 'elif'): { clause: IfClause; form: BranchForm } {
  const { lexer } = reader;
  const { open } = lexer.input;
  open.push(keyword);
  lexer.advance('command');
  const condition = reader.list();
  if (lexer.at('eof')) throw lexer.unexpected();
  open[open.length - 1] = keyword === 'if' ? 'then' : 'elif-then';

  const form = lexer.at('then') ? 'then' : lexer.at('{') ? 'braces' : 'short';
  if (form === 'short' && !lexer.syntax.shortLoops) throw lexer.unexpected();
  if (form === 'then') lexer.advance('command');
  const body = form === 'then' ? reader.list() : form === 'braces' ? readEnclosed(reader, '}') : reader.shortList();
  open.pop();
  if (form === 'braces') lexer.advance('command');
  return { clause: { condition, body }, form };
}

function readElse(reader: Reader, form: BranchForm): List {
  const { lexer } = reader;
  lexer.input.open.push('else');
  lexer.advance('command');
  skipSeparators(lexer, 'command');
  const braced = form === 'braces' && lexer.at('{');
  const body = braced ? readEnclosed(reader, '}') : reader.list();
  lexer.input.open.pop();
  expect(lexer, braced ? '}' : 'fi', 'command');
  return body;
}

/** Reads `case`. */
export function readCase(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  lexer.input.open.push('case');
  lexer.advance('argument');
  const subject = expectWord(lexer, 'name');
  skipSeparators(lexer, 'name');
  if (!lexer.atWord('in') && !lexer.atWord('{')) throw lexer.unexpected();

  let clauses: CaseClause[] = [];
  for (;;) {
    lexer.advance('pattern');
    skipSeparators(lexer, 'pattern');
    if (lexer.atWord('esac') || lexer.text === '}') break;
    const patterns = readPatterns(lexer);
    lexer.advance('command');
    const body = reader.list();
    const { kind } = lexer;
    const terminated = kind === ';;' || kind === ';&' || kind === ';|';
    if (!terminated && kind !== 'esac' && kind !== '}') throw lexer.unexpected();
    clauses = extended(clauses, { patterns, body, terminator: terminated ? kind : ';;' });
    if (!terminated) break;
  }
  lexer.input.open.pop();
  lexer.advance('command');
  return { kind: 'case', line, redirections: none, subject, clauses };
}

/** Reads a clause's patterns, stopping on their last token. */
function readPatterns(lexer: Lexer): Word[] {
  if (lexer.at('(')) lexer.advance('pattern');
  else if (isWholeGroup(lexer)) return [lexer.word(insideGroup(lexer.text))];
  if (lexer.at(')')) throw lexer.unexpected();

  let patterns: Word[] = [];
  for (;;) {
    patterns = extended(patterns, lexer.at('|') || lexer.at(')') ? lexer.word('') : expectWord(lexer, 'pattern'));
    if (lexer.at(')')) return patterns;
    expect(lexer, '|', 'pattern');
  }
}

/** Whether the current word is `(pattern)` with the clause's own parentheses, which the lexer took for a group. */
function isWholeGroup(lexer: Lexer): boolean {
  if (!lexer.at('word') || !lexer.text.startsWith('(') || !lexer.text.endsWith(')')) return false;
  const next = lexer.peek();
  return next !== Code.CloseParenthesis && next !== Code.Bar;
}

/** The pattern inside a clause's parentheses, without the blanks next to them and to the bars between alternatives. */
function insideGroup(group: string): string {
  const text = group.slice(1, -1);
  if (!text.includes(' ') && !text.includes('\t')) return text;
  let pattern = '';
  let depth = 0;
  for (let index = 0; index < text.length;) {
    const character = text.charAt(index);
    const end = endOfPiece(text, index);
    if (character === '(' || character === '{') depth++;
    else if (character === ')' || character === '}') depth--;
    const bordersAlternative = index === 0 || end === text.length || text[index - 1] === '|' || text[end] === '|';
    if (!(depth === 0 && isBlank(text.charCodeAt(index)) && bordersAlternative)) pattern += text.slice(index, end);
    index = end;
  }
  return pattern;
}

/** The end of a run of blanks, a quoted string, or one character. */
function endOfPiece(text: string, start: number): number {
  const first = text[start];
  let index = start + 1;
  if (first === '\\') return index + 1;
  if (first === "'" || first === '"') {
    while (index < text.length && text[index] !== first) index += first === '"' && text[index] === '\\' ? 2 : 1;
    return index + 1;
  }
  if (isBlank(text.charCodeAt(start))) while (isBlank(text.charCodeAt(index))) index++;
  return index;
}
