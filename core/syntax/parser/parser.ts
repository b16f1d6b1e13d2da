// The ways into the grammar: a command line at a time, or a whole text.

import type { LineSource, ParseContext, TokenObserver } from '../context.ts';
import { Input } from '../lexer/input.ts';
import { Lexer } from '../lexer/lexer.ts';
import type { List } from '../nodes.ts';
import { Grammar, skipCommands } from './grammar.ts';

/** A lexer at the start of a source. */
export function createLexer(
  source: string | LineSource,
  context: ParseContext,
  firstLine: number,
  observer?: TokenObserver,
): Lexer {
  const isText = typeof source === 'string';
  const input = new Input(isText ? source : '', 0, isText ? undefined : source, firstLine, []);
  return new Lexer(input, context, skipCommands, observer);
}

/** Reads one complete command line at a time, so that each can change how the next is read. */
export class Parser {
  private readonly lexer: Lexer;
  private readonly grammar: Grammar;

  constructor(source: string | LineSource, context: ParseContext, firstLine = 1, observer?: TokenObserver) {
    this.lexer = createLexer(source, context, firstLine, observer);
    this.grammar = new Grammar(this.lexer);
  }

  /** The line that reading has reached. */
  get line(): number {
    const { input } = this.lexer;
    return input.lineAt(input.position);
  }

  /** The offset in the source that reading has reached. */
  get offset(): number {
    const { input } = this.lexer;
    return input.endOffset(input.position);
  }

  /** Whether a string source holds nothing more but blank lines. */
  get exhausted(): boolean {
    return this.lexer.input.exhausted;
  }

  /** Whether reading has stopped at a newline in an alias's text, so that the line itself has more. */
  get withinAlias(): boolean {
    const { input } = this.lexer;
    return input.aliasEnd > 0 && input.position < input.text.length;
  }

  /** The next line's commands (none for a blank line), or undefined at the end. After an error it goes on at the next line. */
  next(): List | undefined {
    const { lexer } = this;
    lexer.reset();
    try {
      lexer.advance('command');
      return lexer.at('eof') ? undefined : this.grammar.commandLine();
    } catch (error) {
      const { input } = lexer;
      if (input.position <= lexer.start || input.text[input.position - 1] !== '\n') input.discardLine();
      throw error;
    }
  }
}

/** Parses all of a text as one unit. */
export function parseProgram(text: string, context: ParseContext, firstLine = 1, observer?: TokenObserver): List {
  const lexer = createLexer(text, context, firstLine, observer);
  lexer.advance('command');
  const list = new Grammar(lexer).list();
  if (!lexer.at('eof')) throw lexer.unexpected();
  return list;
}
