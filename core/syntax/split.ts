// Splits text into tokens without parsing it, for `${(z)text}`, the words of history entries, and completion.

import {
  ParseError,
  plainContext,
  type ObservedToken,
  type ParseContext,
  type SyntaxOptions,
  type TokenRole,
} from './context.ts';
import type { Lexer } from './lexer/lexer.ts';
import { type Place, roleOf, type TokenKind } from './lexer/tokens.ts';
import { createLexer } from './parser/parser.ts';

/** `(Z:c:)` keeps comments, `(Z:C:)` strips them, and `(Z:n:)` treats newlines as blanks. */
export interface SplitSettings {
  readonly syntax: SyntaxOptions;
  readonly comments?: 'keep' | 'strip';
  readonly newlines?: 'blank';
}

/** A token and its range in the text. A newline is given as `;`. */
export interface SplitWord {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The tokens of a text, as `${(z)text}` gives them. It never fails: what cannot be read is one last word. */
export function splitWords(text: string, settings: SplitSettings): SplitWord[] {
  const words: SplitWord[] = [];
  const keepComment = (token: ObservedToken): void => {
    if (token.role === 'comment' && token.openConstructs.length === 0) words.push(token);
  };
  const context = { ...plainContext(settings.syntax), commentCharacter: settings.comments ? '#' : '' };
  const lexer = createLexer(text, context, 1, settings.comments === 'keep' ? keepComment : undefined);
  const places = new PlaceTracker();
  for (let place: Place = 'command'; ; place = places.after(lexer.kind, place)) {
    try {
      lexer.advance(place);
      if (lexer.at('eof')) return words;
      if (!lexer.at('newline') || !settings.newlines) words.push(currentToken(lexer));
      if (lexer.at('((')) splitLoopHeader(lexer, words);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // A quote that CSH_JUNKIE_QUOTES ends at the newline spoils only its own line.
      const resumes = !error.incomplete && error.message.startsWith('unmatched');
      const end = resumes ? lexer.input.position : text.length;
      if (end > lexer.start) words.push({ text: text.slice(lexer.start, end), start: lexer.start, end });
      if (!resumes) return words;
      lexer.reset();
    }
  }
}

/** A token of text that may be unfinished or wrong. One that came out of an alias has that alias's range. */
export interface ScannedToken extends SplitWord {
  readonly role: TokenRole;
}

/** The tokens of a command line as it is being typed. It never fails: what cannot be read is one last word. */
export function scanTokens(text: string, context: ParseContext): ScannedToken[] {
  const tokens: ScannedToken[] = [];
  const lexer = createLexer(text, context, 1);
  const { input } = lexer;
  const places = new PlaceTracker();
  for (let place: Place = 'command'; ; place = places.after(lexer.kind, place)) {
    try {
      lexer.advance(place);
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      const start = input.startOffset(lexer.start);
      return [...tokens, { role: roleOf('word', place), text: text.slice(start), start, end: text.length }];
    }
    if (lexer.at('eof')) return tokens;
    const range = { start: input.startOffset(lexer.start), end: input.endOffset(input.position) };
    tokens.push({ role: roleOf(lexer.kind, place), text: currentToken(lexer).text, ...range });
  }
}

function currentToken(lexer: Lexer): SplitWord {
  const digit = lexer.at('redirection') && lexer.descriptor >= 0 ? String(lexer.descriptor) : '';
  const spelling = lexer.at('redirection') ? lexer.text.replace('!', '|') : lexer.text;
  return { text: lexer.at('newline') ? ';' : digit + spelling, start: lexer.start, end: lexer.input.position };
}

function splitLoopHeader(lexer: Lexer, words: SplitWord[]): void {
  for (let count = 0; count < 2; count++) {
    lexer.readLoopExpression(';');
    words.push(currentToken(lexer));
  }
  const step = lexer.readLoopExpression('))');
  const end = lexer.input.position;
  words.push({ text: step, start: lexer.start, end: end - 2 }, { text: '))', start: end - 2, end });
}

/** Guesses from each token where the next one stands. */
class PlaceTracker {
  /** Where to go on after a redirection's target, an array's `)`, or the word after `for` or `repeat`. */
  private resume: Place | undefined;
  private inArray = false;

  after(kind: TokenKind, place: Place): Place {
    if (place === 'condition' || place === 'operand') {
      if (kind === ']]') return 'command';
      return kind === 'word' && place === 'condition' ? 'operand' : kind === 'word' ? place : 'condition';
    }
    if (this.inArray && kind !== ')') return 'argument';
    const { resume } = this;
    this.resume = undefined;
    this.inArray = kind === 'arrayAssignment';
    switch (kind) {
      case 'word':
        return resume ?? 'argument';
      case ')':
        return resume ?? 'command';
      case 'assignment':
        return place;
      case 'arrayAssignment':
      case 'redirection':
        this.resume = place;
        return 'argument';
      case 'for':
      case 'foreach':
      case 'select':
      case 'repeat':
        this.resume = 'command';
        return 'loop';
      case 'case':
      case 'declaration':
      case 'function':
        return 'argument';
      case '[[':
        return 'condition';
      default:
        return 'command';
    }
  }
}
