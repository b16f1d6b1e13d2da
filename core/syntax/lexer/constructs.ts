// Finds where quotes and substitutions end. Each method takes the index of a construct and returns the index past it.

import { ParseError, type SyntaxOptions } from '../context.ts';
import { Code, isBlank } from './characters.ts';
import type { Input } from './input.ts';

/** Whether a construct stands inside double quotes. */
export type Quoting = 'unquoted' | 'double';

/** What a scanner needs from the lexer around it. */
export interface ScannerHost {
  /** The index past the `)` that closes the commands starting at an index. */
  endOfCommands(index: number): number;
  /** The error for input that ends inside a construct; with no message, it quotes the current token. */
  unfinished(message?: string): ParseError;
  /** Counts a level of nesting, failing past the limit. */
  descend(): void;
  ascend(): void;
}

/** Scans constructs in an input, reading more lines as they need. */
export class ConstructScanner {
  syntax: SyntaxOptions;
  /** The index of each backslash-newline that `textOf` is to leave out. */
  readonly continuations: number[] = [];
  private readonly input: Input;
  private readonly host: ScannerHost;

  constructor(input: Input, syntax: SyntaxOptions, host: ScannerHost) {
    this.input = input;
    this.syntax = syntax;
    this.host = host;
  }

  /** The text that was just scanned, less its line continuations. */
  textOf(start: number, end: number): string {
    const { text } = this.input;
    if (this.continuations.length === 0) return text.slice(start, end);
    let joined = '';
    let from = start;
    for (const index of this.continuations) {
      if (index < from || index >= end) continue;
      joined += text.slice(from, index);
      from = index + 2;
    }
    return joined + text.slice(from, end);
  }

  /** Any quote or substitution outside double quotes; for another character, the next index. */
  unquoted(index: number): number {
    switch (this.input.codeAt(index)) {
      case Code.Backslash:
        return this.escape(index);
      case Code.Quote:
        return this.singleQuotes(index);
      case Code.DoubleQuote:
        return this.doubleQuotes(index);
      case Code.Backquote:
        return this.backquotes(index);
      case Code.Dollar:
        return this.dollar(index, 'unquoted');
      default:
        return index + 1;
    }
  }

  /** Any construct that is live inside double quotes; for another character, the next index. */
  quoted(index: number): number {
    switch (this.input.codeAt(index)) {
      case Code.Backslash:
        return this.escape(index);
      case Code.Backquote:
        return this.backquotes(index);
      case Code.Dollar:
        return this.dollar(index, 'double');
      default:
        return index + 1;
    }
  }

  /** `<(...)`, `>(...)`, `=(...)` or `$(...)`. */
  commands(index: number): number {
    this.input.open.push('cmdsubst');
    const end = this.host.endOfCommands(index + 2);
    this.input.open.pop();
    return end;
  }

  /** For the text after `((`: the index past its `))`, or -1 if the parentheses close one at a time. */
  arithmetic(start: number, construct: 'math' | 'mathsubst'): number {
    const recorded = this.continuations.length;
    this.input.open.push(construct);
    const close = this.expression(start, Code.CloseParenthesis);
    this.input.open.pop();
    if (close >= 0 && this.input.codeAt(close + 1) === Code.CloseParenthesis) return close + 2;
    this.continuations.length = recorded;
    return -1;
  }

  /** The index of the `terminator` that ends an arithmetic expression, or -1 at a `)` that closes nothing. */
  expression(start: number, terminator: Code): number {
    let parentheses = 0;
    let brackets = 0;
    this.host.descend();
    for (let index = start; ; index = this.quoted(index)) {
      const code = this.input.codeAt(index);
      if (code === Code.End) throw this.host.unfinished();
      const nested = parentheses > 0 || (brackets > 0 && terminator === Code.CloseBracket);
      if (!nested && (code === terminator || code === Code.CloseParenthesis)) {
        this.host.ascend();
        return code === terminator ? index : -1;
      }
      if (code === Code.OpenParenthesis) parentheses++;
      else if (code === Code.CloseParenthesis) parentheses--;
      else if (code === Code.OpenBracket) brackets++;
      else if (code === Code.CloseBracket) brackets--;
    }
  }

  private escape(index: number): number {
    const next = this.input.codeAt(index + 1);
    if (next === Code.End) return index + 1;
    if (next === Code.Newline) this.continuations.push(index);
    return index + 2;
  }

  private singleQuotes(start: number): number {
    const { input, syntax } = this;
    input.open.push('quote');
    let index = start + 1;
    for (;;) {
      const close = input.text.indexOf("'", index);
      if (syntax.cshJunkieQuotes) this.rejectBareNewline(index, close < 0 ? input.text.length : close);
      if (close < 0) {
        index = input.text.length;
        if (input.extend() === undefined) throw this.host.unfinished("unmatched '");
      } else if (syntax.rcQuotes && input.codeAt(close + 1) === Code.Quote) {
        index = close + 2;
      } else {
        input.open.pop();
        return close + 1;
      }
    }
  }

  private rejectBareNewline(from: number, to: number): void {
    const { text } = this.input;
    for (let index = from; index < to; index++) {
      if (text[index] === '\n' && text[index - 1] !== '\\') throw this.bareNewline(index, "'");
    }
  }

  private bareNewline(index: number, quote: string): ParseError {
    this.input.position = index;
    return new ParseError(`unmatched ${quote}`, this.input.lineAt(index), { incomplete: false });
  }

  private dollarQuotes(quote: number): number {
    const { input } = this;
    input.open.push('quote');
    let index = quote + 1;
    for (let code = input.codeAt(index); code !== Code.Quote; code = input.codeAt(index)) {
      if (code === Code.End) throw this.host.unfinished("unmatched '");
      index += code === Code.Backslash ? 2 : 1;
    }
    input.open.pop();
    return index + 1;
  }

  private doubleQuotes(start: number): number {
    const { input } = this;
    const { cshJunkieQuotes } = this.syntax;
    input.open.push('dquote');
    let index = start + 1;
    try {
      for (let code = input.codeAt(index); code !== Code.DoubleQuote; code = input.codeAt(index)) {
        if (code === Code.End) throw this.host.unfinished('unmatched "');
        if (code === Code.Newline && cshJunkieQuotes) throw this.bareNewline(index, '"');
        if (code === Code.Backslash && cshJunkieQuotes) index += 2;
        else if (code === Code.Backslash || code === Code.Dollar || code === Code.Backquote) index = this.quoted(index);
        else index++;
      }
    } catch (error) {
      // Whatever else is open at the end of input, zsh blames the quote.
      throw error instanceof ParseError && error.incomplete ? this.host.unfinished('unmatched "') : error;
    }
    input.open.pop();
    return index + 1;
  }

  private backquotes(start: number): number {
    const { input } = this;
    input.open.push('bquote');
    let index = start + 1;
    for (let code = input.codeAt(index); code !== Code.Backquote; code = input.codeAt(index)) {
      if (code === Code.End) throw this.host.unfinished('unmatched `');
      if (code === Code.Newline && this.syntax.cshJunkieQuotes) throw this.bareNewline(index, '`');
      index = code === Code.Backslash ? this.escape(index) : index + 1;
    }
    input.open.pop();
    return index + 1;
  }

  private afterContinuations(start: number): number {
    const { input } = this;
    let index = start;
    while (input.codeAt(index) === Code.Backslash && input.codeAt(index + 1) === Code.Newline) {
      index = this.escape(index);
    }
    return index;
  }

  private dollar(start: number, quoting: Quoting): number {
    const { input } = this;
    const index = this.afterContinuations(start + 1);
    switch (input.codeAt(index)) {
      case Code.OpenBrace:
        return this.braces(index, quoting);
      case Code.OpenParenthesis: {
        const second = this.afterContinuations(index + 1);
        const end = input.codeAt(second) === Code.OpenParenthesis ? this.arithmetic(second + 1, 'mathsubst') : -1;
        return end >= 0 ? end : this.commands(index - 1);
      }
      case Code.OpenBracket:
        return this.bracketedArithmetic(index);
      case Code.Quote:
        return quoting === 'unquoted' ? this.dollarQuotes(index) : index;
      case Code.Dollar:
        return input.codeAt(index + 1) === Code.OpenBrace ? index : index + 1;
      default:
        return index;
    }
  }

  private bracketedArithmetic(bracket: number): number {
    this.input.open.push('mathsubst');
    const close = this.expression(bracket + 1, Code.CloseBracket);
    if (close < 0) throw this.host.unfinished();
    this.input.open.pop();
    return close + 1;
  }

  private braces(brace: number, quoting: Quoting): number {
    const first = this.input.codeAt(brace + 1);
    const holdsCommands = isBlank(first) || first === Code.Newline || first === Code.Bar || first === Code.OpenBrace;
    this.host.descend();
    this.input.open.push(holdsCommands ? 'cursh' : 'braceparam');
    let end: number;
    if (holdsCommands) end = this.bracedCommands(brace + 1);
    else end = quoting === 'double' ? this.quotedParameter(brace + 1) : this.unquotedParameter(brace + 1);
    this.input.open.pop();
    this.host.ascend();
    return end;
  }

  private unquotedParameter(start: number): number {
    let depth = 0;
    for (let index = start; ; index = this.unquoted(index)) {
      const code = this.input.codeAt(index);
      if (code === Code.End) throw this.host.unfinished('closing brace expected');
      if (code === Code.OpenBrace && !this.syntax.ignoreBraces) depth++;
      else if (code === Code.CloseBrace && depth-- === 0) return index + 1;
    }
  }

  /** Inside double quotes a bare `{` and single quotes are ordinary, and double quotes nest. */
  private quotedParameter(start: number): number {
    for (let index = start; ;) {
      const code = this.input.codeAt(index);
      if (code === Code.End) throw this.host.unfinished('closing brace expected');
      if (code === Code.CloseBrace) return index + 1;
      index = code === Code.DoubleQuote ? this.doubleQuotes(index) : this.quoted(index);
    }
  }

  /** `${ list }` and its kin end where braces balance, outside quotes and comments. */
  private bracedCommands(start: number): number {
    const { input } = this;
    let depth = 0;
    for (let index = start; ; index = this.unquoted(index)) {
      if (input.codeAt(index) === Code.Hash && ' \t\n;'.includes(input.text.charAt(index - 1))) {
        while (input.codeAt(index) !== Code.Newline && input.codeAt(index) !== Code.End) index++;
      }
      const code = input.codeAt(index);
      if (code === Code.End) throw this.host.unfinished('closing brace expected');
      if (code === Code.OpenBrace) depth++;
      else if (code === Code.CloseBrace && depth-- === 0) return index + 1;
    }
  }
}
