// Turns input into tokens, one at a time, expanding aliases and collecting here-documents on the way.

import {
  ParseError,
  type ParseContext,
  reservedWords,
  type SyntaxOptions,
  type TokenObserver,
  type TokenRole,
} from '../context.ts';
import type { HereDocument, RedirectionOperator, Word } from '../nodes.ts';
import { Code, isBlank, isDigit } from './characters.ts';
import { ConstructScanner, type ScannerHost } from './constructs.ts';
import { expectDocument, readDocument, type PendingDocument } from './documents.ts';
import { Input } from './input.ts';
import { readControlOperator, readRedirectionOperator } from './operators.ts';
import { keywordKinds, roleOf, type Place, type TokenKind } from './tokens.ts';
import { WordScanner } from './words.ts';

/** Deep enough for any real script, and shallow enough for the stack. */
const NESTING_LIMIT = 1000;
const NO_CONSTRUCTS: readonly string[] = [];
const QUOTED_TOKEN_LENGTH = 20;

/** Reads the commands of a substitution, leaving the lexer at the token that ends them. */
export type CommandSkipper = (lexer: Lexer) => void;

/** Holds the current token in its fields, so that reading one allocates nothing but its text. */
export class Lexer implements ScannerHost {
  kind: TokenKind = 'newline';
  /** The token's text. At the end of input it is still the last token's, which errors quote. */
  text = '';
  /** The token's index in `input.text`. It ends at `input.position`. */
  start = 0;
  line: number;
  /** For a redirection: its operator, and its digit or -1. */
  operator: RedirectionOperator = '<';
  descriptor = -1;
  /** For an assignment: the index of the `=` in `text`. */
  equals = -1;
  /** The line of the function being defined, from which zsh counts the lines of some errors. */
  functionLine = 0;
  /** Counts the words that a plain context would have read another way, as aliases and reserved words can make it. */
  departures = 0;
  syntax: SyntaxOptions;

  readonly input: Input;
  readonly constructs: ConstructScanner;
  private readonly words: WordScanner;
  private readonly context: ParseContext;
  private readonly skipCommands: CommandSkipper;
  private readonly observer: TokenObserver | undefined;
  private commentCode = -1;
  private documents: PendingDocument[] = [];
  private depth = 0;
  /** The lexer of the word in which this one reads a substitution. */
  private outer: Lexer | undefined;

  constructor(input: Input, context: ParseContext, skipCommands: CommandSkipper, observer?: TokenObserver) {
    this.input = input;
    this.context = context;
    this.skipCommands = skipCommands;
    this.observer = observer;
    this.outer = undefined;
    this.line = input.lineAt(0);
    this.syntax = context.options;
    this.constructs = new ConstructScanner(input, this.syntax, this);
    this.words = new WordScanner(input, this.constructs);
    this.readSettings();
  }

  /** Starts a command line afresh, under the options now in force. */
  reset(): void {
    this.readSettings();
    this.depth = 0;
    this.functionLine = 0;
    if (this.documents.length > 0) this.documents = [];
    if (this.input.open.length > 0) this.input.open.length = 0;
  }

  /** Whether the current token is of a kind. */
  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Whether the current token is a given unquoted word. */
  atWord(text: string): boolean {
    return this.kind === 'word' && this.text === text;
  }

  /** The current token as a word. */
  word(text = this.text): Word {
    const { input } = this;
    return { text, start: input.startOffset(this.start), end: input.endOffset(input.position), syntax: this.syntax };
  }

  /** Reads the next token, as it is understood in a place. */
  advance(place: Place): void {
    const { input } = this;
    let afterBlankAlias = false;
    for (;;) {
      const code = this.skipSpace(place);
      if (input.aliases.length > 0 && input.leaveAliases()) afterBlankAlias = true;
      this.start = input.position;
      this.line = input.lineAt(this.start);
      if (this.observer) this.readObserved(code, place);
      else this.read(code, place);
      if (this.kind === 'eof') return;
      if (!this.expandAlias(place, afterBlankAlias || place === 'command' ? 'command' : 'argument')) break;
    }
    if (this.kind === 'word') this.kind = this.classify(place);
    if (this.observer) this.report(roleOf(this.kind, place), 'finished');
    if (this.kind === 'newline' && this.documents.length > 0) this.readDocuments();
  }

  /** The code of the next character that is not a blank, without moving on. */
  peek(): number {
    return this.input.codeAt(this.afterBlanks());
  }

  /** Whether the next token is a redirection with no digit. */
  beforeRedirection(): boolean {
    return this.startsRedirection(this.afterBlanks());
  }

  /** Reads one of the three expressions of an arithmetic `for`, and what ends it. */
  readLoopExpression(terminator: ';' | '))'): string {
    const { input, constructs } = this;
    this.skipSpace('argument');
    this.start = input.position;
    constructs.continuations.length = 0;
    let end =
      terminator === ';'
        ? constructs.expression(this.start, Code.Semicolon)
        : constructs.arithmetic(this.start, 'math');
    if (end < 0) {
      this.text = input.text.slice(this.start, input.text.indexOf(')', this.start));
      throw this.unexpected();
    }
    if (terminator === ';') end++;
    input.position = end;
    this.text = constructs.textOf(this.start, end);
    if (this.observer) this.report('arithmetic', 'finished');
    return this.text.slice(0, -terminator.length);
  }

  /** The here-document whose delimiter is the current token. Its body is filled in at the next newline. */
  expectDocument(operator: '<<' | '<<-'): HereDocument {
    const pending = expectDocument(operator, this.text);
    this.documents.push(pending);
    return pending.document;
  }

  /** The outermost alias that the current token came out of. */
  get sourceAlias(): string | undefined {
    return this.input.aliases[0]?.name;
  }

  /** Whether it has the usual comments, no here-document to come, and nobody watching. */
  get isPlain(): boolean {
    return this.commentCode === Code.Hash && this.documents.length === 0 && !this.observer;
  }

  /** The error for a token that cannot stand here. */
  unexpected(): ParseError {
    const isAssignment = this.kind === 'assignment' || this.kind === 'arrayAssignment';
    const text = isAssignment ? this.text.slice(0, this.equals) : this.text;
    const message = text === '\n' ? "parse error near `\\n'" : errorNear(text);
    return new ParseError(message, this.input.lineAt(this.input.position), { incomplete: this.kind === 'eof' });
  }

  /** An error with its own wording. */
  failure(message: string): ParseError {
    const line = this.input.lineAt(this.input.position) - this.functionLine;
    return new ParseError(message, line, { incomplete: this.kind === 'eof' });
  }

  unfinished(message?: string): ParseError {
    const { input } = this;
    input.position = input.text.length;
    const line = input.lineAt(input.position);
    if (message !== undefined) return new ParseError(message, line - this.functionLine, { incomplete: true });
    return new ParseError(errorNear(this.constructs.textOf(this.start, input.position)), line, { incomplete: true });
  }

  descend(): void {
    if (++this.depth > NESTING_LIMIT) throw this.failure('parse error: nested too deeply');
  }

  ascend(): void {
    this.depth--;
  }

  endOfCommands(index: number): number {
    const { input } = this;
    const nestedInput = new Input(input.text, index, () => input.extend(), this.line, input.open);
    const nested = new Lexer(nestedInput, this.context, this.skipCommands, this.nestedObserver());
    nested.outer = this;
    nested.depth = this.depth;
    try {
      nested.descend();
      this.skipCommands(nested);
      if (!nested.at(')')) throw nested.unexpected();
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      throw this.substitutionError(error, nestedInput.endOffset(nestedInput.position));
    }
    this.departures += nested.departures;
    return nestedInput.endOffset(nestedInput.position);
  }

  private afterBlanks(): number {
    let index = this.input.position;
    for (;;) {
      const code = this.input.codeAt(index);
      if (isBlank(code)) index++;
      else if (code === Code.Backslash && this.input.codeAt(index + 1) === Code.Newline) index += 2;
      else return index;
    }
  }

  /** zsh reports what was wrong inside a substitution, and then the word that holds it. */
  private substitutionError(inner: ParseError, index: number): ParseError {
    if (inner.message.endsWith('too deeply')) return inner;
    const { input } = this;
    const line = input.lineAt(index);
    const message = errorNear(this.constructs.textOf(this.start, input.text.length));
    const isSilent = inner.incomplete && inner.message.startsWith('parse error near');
    const cause = isSilent ? inner.cause : (inner.cause ?? new ParseError(inner.message, line, inner));
    input.position = index;
    return new ParseError(message, line, { incomplete: inner.incomplete, cause });
  }

  private nestedObserver(): TokenObserver | undefined {
    const { observer, input } = this;
    if (!observer || this.start < input.aliasEnd) return undefined;
    const shift = input.startOffset(this.start) - this.start;
    return (token) => observer({ ...token, start: token.start + shift, end: token.end + shift });
  }

  private readSettings(): void {
    const { options, commentCharacter } = this.context;
    this.syntax = options;
    this.constructs.syntax = options;
    this.commentCode = commentCharacter === '' ? -1 : commentCharacter.charCodeAt(0);
  }

  /** Moves past blanks, continuations and comments, and returns the code that starts the next token. */
  private skipSpace(place: Place): number {
    const { input } = this;
    for (;;) {
      if (input.position >= input.text.length) {
        if (input.refill()) continue;
        return Code.End;
      }
      const code = input.text.charCodeAt(input.position);
      if (code === Code.Space || code === Code.Tab) input.position++;
      else if (code === this.commentCode) this.skipComment();
      else if (code === Code.Backslash && input.codeAt(input.position + 1) === Code.Newline) input.position += 2;
      else if (code === Code.Newline && (place === 'condition' || place === 'operand')) this.take('newline', '\n');
      else return code;
    }
  }

  private skipComment(): void {
    const { input } = this;
    this.start = input.position;
    const newline = input.text.indexOf('\n', this.start);
    input.position = newline < 0 ? input.text.length : newline;
    if (this.observer) this.report('comment', 'finished');
  }

  private readObserved(code: number, place: Place): void {
    try {
      this.read(code, place);
    } catch (error) {
      this.input.position = Math.max(this.input.position, this.start);
      this.report(roleOf(this.words.equals < 0 ? 'word' : 'assignment', place), 'unfinished');
      throw error;
    }
  }

  private read(code: number, place: Place): void {
    const { input, constructs } = this;
    if (constructs.continuations.length > 0) constructs.continuations.length = 0;
    switch (code) {
      case Code.End:
        this.kind = 'eof';
        return;
      case Code.Newline:
        return this.take('newline', '\n');
      case Code.Semicolon:
      case Code.Bar:
      case Code.Ampersand:
        if (code === Code.Ampersand && input.codeAt(this.start + 1) === Code.Greater) return this.readRedirection(-1);
        if (code === Code.Bar && place === 'pattern') return this.take('|', '|');
        this.text = this.kind = readControlOperator(input);
        return;
      case Code.OpenParenthesis:
        return this.readParenthesis(place);
      case Code.CloseParenthesis:
        return this.take(')', ')');
      case Code.Less:
      case Code.Greater:
        return this.words.continuesWord(this.start) ? this.readWord(place) : this.readRedirection(-1);
      case Code.OpenBrace:
        // `{a}` in command position is a group, though nothing sets the brace apart.
        return place === 'command' && !this.syntax.ignoreBraces ? this.take('word', '{') : this.readWord(place);
      default:
        if (isDigit(code) && this.startsRedirection(this.start + 1)) return this.readRedirection(code - Code.Zero);
        return this.readWord(place);
    }
  }

  private take(kind: TokenKind, text: string): void {
    this.kind = kind;
    this.text = text;
    this.input.position += text.length;
  }

  private startsRedirection(index: number): boolean {
    const code = this.input.codeAt(index);
    if (code === Code.Ampersand) return this.input.codeAt(index + 1) === Code.Greater;
    return (code === Code.Less || code === Code.Greater) && !this.words.continuesWord(index);
  }

  private readRedirection(descriptor: number): void {
    const { input } = this;
    if (descriptor >= 0) input.position++;
    const start = input.position;
    this.kind = 'redirection';
    this.descriptor = descriptor;
    this.operator = readRedirectionOperator(input);
    this.text = input.text.slice(start, input.position);
  }

  private readParenthesis(place: Place): void {
    const { input, start, syntax } = this;
    const next = input.codeAt(start + 1);
    if (next === Code.CloseParenthesis) return this.take('()', '()');
    if (next === Code.OpenParenthesis && place === 'loop') return this.take('((', '((');
    if (next === Code.OpenParenthesis && place === 'command') {
      const end = this.constructs.arithmetic(start + 2, 'math');
      if (end >= 0) {
        this.kind = 'arithmetic';
        this.text = this.constructs.textOf(start, end);
        input.position = end;
        return;
      }
    }
    const opensList = place === 'command' || place === 'name' || place === 'condition';
    if (!opensList && !(syntax.shGlob && place !== 'operand')) return this.readWord(place);
    this.take('(', '(');
    if (syntax.shGlob && !opensList && this.peek() === Code.CloseParenthesis) {
      input.position = input.text.indexOf(')', start) + 1;
      this.text = this.kind = '()';
    }
  }

  private readWord(place: Place): void {
    const { words, constructs, start } = this;
    const end = words.scan(start, place === 'command' || place === 'declaration' ? 'allowed' : 'never');
    this.input.position = end;
    this.text = constructs.textOf(start, end);
    if (words.equals < 0) {
      this.kind = 'word';
      return;
    }
    this.kind = words.opensArray ? 'arrayAssignment' : 'assignment';
    this.equals =
      constructs.continuations.length > 0 ? constructs.textOf(start, words.equals).length : words.equals - start;
  }

  /** The kind of a word that is no alias. */
  private classify(place: Place): TokenKind {
    const { text, syntax } = this;
    if (place === 'command') {
      const isReserved = this.context.isReserved(text);
      if (isReserved !== reservedWords.has(text)) this.departures++;
      return isReserved ? (keywordKinds.get(text) ?? 'declaration') : 'word';
    }
    if (text === '}') return syntax.ignoreBraces || syntax.ignoreCloseBraces ? 'word' : '}';
    return text === ']]' && (place === 'condition' || place === 'operand') ? ']]' : 'word';
  }

  private expandAlias(place: Place, position: 'command' | 'argument'): boolean {
    const { kind, text, syntax, context } = this;
    if (!syntax.aliases || place === 'name' || place === 'delimiter') return false;
    if (kind === 'assignment' || kind === 'arrayAssignment' || kind === 'arithmetic') return false;
    const replacement = context.alias(text, position);
    if (replacement === undefined) return place === 'command' && kind === 'word' && this.expandSuffixAlias();
    if (this.isExpanding(text)) return false;
    if (syntax.posixAliases && (kind !== 'word' || context.isReserved(text) || /['"\\$`]/.test(text))) return false;
    this.splice(text, replacement);
    return true;
  }

  private expandSuffixAlias(): boolean {
    const { text } = this;
    if (!text.includes('.')) return false;
    const dot = text.lastIndexOf('.');
    if (dot === 0 || dot === text.length - 1) return false;
    const command = this.context.alias(text.slice(dot + 1), 'suffix');
    if (command === undefined || this.isExpanding(text.slice(dot))) return false;
    this.splice(text.slice(dot), `${command} ${text}`);
    return true;
  }

  private splice(name: string, replacement: string): void {
    this.departures++;
    if (this.observer) this.report('alias', 'finished');
    this.input.splice(name, replacement, this.start);
  }

  private isExpanding(name: string): boolean {
    return this.input.aliases.some((alias) => alias.name === name) || (this.outer?.isExpanding(name) ?? false);
  }

  private readDocuments(): void {
    const { input, documents } = this;
    this.documents = [];
    for (const pending of documents) {
      const start = input.startOffset(input.position);
      const unfinished = !readDocument(input, pending);
      const openConstructs = unfinished ? [...input.open, pending.stripsTabs ? 'heredocd' : 'heredoc'] : [];
      const end = input.endOffset(input.position);
      this.observer?.({ role: 'document', text: pending.document.body, start, end, openConstructs, unfinished });
    }
  }

  private report(role: TokenRole, state: 'finished' | 'unfinished'): void {
    const { input, start } = this;
    if (start < input.aliasEnd) return;
    this.observer?.({
      role,
      text: input.text.slice(start, input.position),
      start: input.startOffset(start),
      end: input.endOffset(input.position),
      openConstructs: input.open.length === 0 ? NO_CONSTRUCTS : input.open.slice(),
      unfinished: state === 'unfinished',
    });
  }
}

function errorNear(token: string): string {
  const newline = token.indexOf('\n');
  const text = newline < 0 ? token : token.slice(0, newline);
  if (text === '') return 'parse error';
  const shown = text.length > QUOTED_TOKEN_LENGTH ? `${text.slice(0, QUOTED_TOKEN_LENGTH)}...` : text;
  return `parse error near \`${shown}'`;
}
