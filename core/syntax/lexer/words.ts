// Finds where a word ends, and whether it is an assignment.

import { endOfSubscript } from '../word/names.ts';
import { Code, endOfName, isBlank, isDigit, specialInWord } from './characters.ts';
import type { ConstructScanner } from './constructs.ts';
import type { Input } from './input.ts';

/** Whether a word may be an assignment. */
export type Assigning = 'never' | 'allowed';

function endOfTargetSubscript(text: string, bracket: number): number {
  const pastQuotes = (at: number): number => Math.max(at, text.indexOf(text[at], at + 1)) + 1;
  return endOfSubscript(text, bracket, pastQuotes, `"'`);
}

/** Scans unquoted words. */
export class WordScanner {
  /** The index of the `=` if the last word was an assignment, or else -1. */
  equals = -1;
  /** Whether the last word was `name=(`, which ends at the parenthesis. */
  opensArray = false;
  private readonly input: Input;
  private readonly constructs: ConstructScanner;

  constructor(input: Input, constructs: ConstructScanner) {
    this.input = input;
    this.constructs = constructs;
  }

  /** The index past the word at `start`. */
  scan(start: number, assigning: Assigning): number {
    const { input, constructs } = this;
    this.equals = -1;
    this.opensArray = false;
    let parentheses = 0;
    let braces = 0;
    let strayBrace = -1;
    let index = start;
    scanning: for (;;) {
      const { text } = input;
      while (index < text.length && specialInWord[text.charCodeAt(index)] !== 1) index++;
      switch (input.codeAt(index)) {
        case Code.Space:
        case Code.Tab:
        case Code.Newline:
        case Code.Bar:
          if (parentheses === 0) break scanning;
          index++;
          break;
        case Code.Semicolon:
        case Code.Ampersand:
        case Code.End:
          break scanning;
        case Code.OpenParenthesis:
          if (parentheses === 0 && index > start && !this.opensGroup(index)) break scanning;
          parentheses++;
          index++;
          break;
        case Code.CloseParenthesis:
          if (parentheses === 0) break scanning;
          parentheses--;
          index++;
          break;
        case Code.Less:
        case Code.Greater: {
          const end = this.endOfAngled(index);
          if (end < 0) break scanning;
          index = end;
          break;
        }
        case Code.Equals:
          index = this.endOfEquals(start, index, parentheses === 0 ? assigning : 'never');
          if (this.opensArray) return index;
          break;
        case Code.OpenBrace:
          braces++;
          index++;
          break;
        case Code.CloseBrace:
          if (braces > 0) braces--;
          else strayBrace = index;
          index++;
          break;
        default:
          index = constructs.unquoted(index);
      }
    }
    return strayBrace === index - 1 && strayBrace > start && this.yieldsBrace() ? strayBrace : index;
  }

  /** Whether the `<` or `>` at an index is part of a word: `<(`, `>(` or a range such as `<1-9>`. */
  continuesWord(index: number): boolean {
    return this.input.codeAt(index + 1) === Code.OpenParenthesis || this.endOfRange(index) >= 0;
  }

  /** In `{ echo a}` the last brace closes the group. */
  private yieldsBrace(): boolean {
    const { syntax } = this.constructs;
    return this.equals < 0 && !syntax.ignoreBraces;
  }

  /** Whether a `(` in the middle of a word belongs to it, as a pattern's group. */
  private opensGroup(parenthesis: number): boolean {
    const { shGlob, kshGlob } = this.constructs.syntax;
    if (shGlob && !kshGlob) return false;
    let index = parenthesis + 1;
    if (shGlob) while (isBlank(this.input.codeAt(index))) index++;
    return this.input.codeAt(index) !== Code.CloseParenthesis;
  }

  private endOfAngled(index: number): number {
    if (this.input.codeAt(index + 1) === Code.OpenParenthesis) return this.constructs.commands(index);
    return this.endOfRange(index);
  }

  private endOfRange(start: number): number {
    const { input } = this;
    if (input.codeAt(start) !== Code.Less) return -1;
    let index = start + 1;
    while (isDigit(input.codeAt(index))) index++;
    if (input.codeAt(index++) !== Code.Dash) return -1;
    while (isDigit(input.codeAt(index))) index++;
    return input.codeAt(index) === Code.Greater ? index + 1 : -1;
  }

  private endOfEquals(start: number, index: number, assigning: Assigning): number {
    const parenthesized = this.input.codeAt(index + 1) === Code.OpenParenthesis;
    if (index === start || index === this.equals + 1) {
      const startsValue = index === start || this.equals >= 0;
      if (startsValue) return parenthesized ? this.constructs.commands(index) : index + 1;
    }
    if (assigning === 'never' || this.equals >= 0) return index + 1;
    if (!this.isTarget(this.constructs.textOf(start, index))) return index + 1;
    this.equals = index;
    this.opensArray = parenthesized;
    return parenthesized ? index + 2 : index + 1;
  }

  /** Whether a text is `name`, `name[subscript]`, or either with a `+`. */
  private isTarget(text: string): boolean {
    let index = endOfName(text, 0, this.constructs.syntax);
    if (index === 0) return false;
    if (text.charCodeAt(index) === Code.OpenBracket) index = endOfTargetSubscript(text, index);
    if (text.charCodeAt(index) === Code.Plus) index++;
    return index === text.length;
  }
}
