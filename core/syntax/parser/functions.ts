// Function definitions and anonymous functions, with and without the `function` keyword.

import { Code } from '../lexer/characters.ts';
import type { Lexer } from '../lexer/lexer.ts';
import type { List, Redirection, Word } from '../nodes.ts';
import { readDeferrable } from './deferred.ts';
import { listOf, none, readEnclosed, skipSeparators, type Draft, type Reader } from './reader.ts';
import { readRedirection, readRedirections } from './redirections.ts';

const NO_LINE = -1;

interface Heading {
  readonly line: number;
  readonly names: readonly Word[];
  readonly redirections: readonly Redirection[];
}

/** Reads on from the `()` of `name ... ()`. `alias` is the one that the first name came out of. */
export function readFunctionAfterNames(
  reader: Reader,
  heading: Heading & { readonly alias: string | undefined },
): Draft {
  const { lexer } = reader;
  const { names, alias } = heading;
  if (names.length > 1 && !lexer.syntax.multiFuncDef) throw lexer.unexpected();
  if (alias !== undefined && names.length > 0 && lexer.sourceAlias === undefined && !lexer.syntax.aliasFuncDef) {
    throw lexer.failure(`defining function based on alias \`${alias}'`);
  }
  lexer.input.open.push('function');
  lexer.advance('command');
  const body = readBody(reader, heading, () => {
    const command = reader.command();
    if (!command) throw lexer.failure(lexer.unexpected().message);
    // zsh leaves `$LINENO` alone in a body without braces.
    return listOf(command, NO_LINE);
  });
  return finish(lexer, heading, { body, traced: false });
}

/** Reads `function [-T] name ... [()] body`. */
export function readFunctionKeyword(reader: Reader, line: number): Draft {
  const { lexer } = reader;
  lexer.input.open.push('function');
  advanceInHeading(lexer);
  const traced = lexer.atWord('-T');
  if (traced) advanceInHeading(lexer);
  if (lexer.atWord('--')) advanceInHeading(lexer);
  const names: Word[] = [];
  while (lexer.at('word') && lexer.text !== '{') {
    names.push(lexer.word());
    advanceInHeading(lexer);
  }
  if (lexer.at('word')) lexer.kind = '{';
  else if (lexer.at('()')) lexer.advance('command');

  const heading = { line, names, redirections: none };
  const body = readBody(reader, heading, () => {
    if (!lexer.syntax.shortLoops) throw lexer.unexpected();
    return reader.shortList();
  });
  return finish(lexer, heading, { body, traced });
}

/** Names are read as arguments, but `function name {}` has a body. */
function advanceInHeading(lexer: Lexer): void {
  const { input } = lexer;
  const isEmptyBody =
    lexer.peek() === Code.OpenBrace && input.text.startsWith('{}', input.text.indexOf('{', input.position));
  lexer.advance(isEmptyBody ? 'command' : 'argument');
}

function readBody(reader: Reader, { line, names }: Heading, readUnbraced: () => List): List {
  const { lexer } = reader;
  const outerLine = lexer.functionLine;
  lexer.functionLine = line;
  skipSeparators(lexer, 'command');
  const braced = lexer.at('{');
  const body = !braced ? readUnbraced() : names.length > 0 ? readDeferrable(reader) : readEnclosed(reader, '}');
  lexer.functionLine = outerLine;
  lexer.input.open.pop();
  if (braced) lexer.advance(names.length > 0 ? 'command' : 'argument');
  return body;
}

function finish(lexer: Lexer, heading: Heading, { body, traced }: { body: List; traced: boolean }): Draft {
  const { line, names } = heading;
  if (names.length > 0) {
    return { kind: 'function', line, redirections: readRedirections(lexer, heading.redirections), names, traced, body };
  }
  const redirections = [...heading.redirections];
  const words: Word[] = [];
  while (lexer.at('word') || lexer.at('redirection')) {
    if (lexer.at('redirection')) {
      redirections.push(readRedirection(lexer, undefined, 'argument'));
    } else {
      words.push(lexer.word());
      lexer.advance('argument');
    }
  }
  return { kind: 'anonymous', line, redirections, traced, body, arguments: words };
}
