// Character codes and classes, so that scanning needs neither substrings nor regular expressions.

import type { SyntaxOptions } from '../context.ts';

/** The codes of the characters that mean something to the lexer. `End` stands for the end of input. */
export const enum Code {
  End = -1,
  Tab = 9,
  Newline = 10,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Dollar = 36,
  Ampersand = 38,
  Quote = 39,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Plus = 43,
  Dash = 45,
  Dot = 46,
  Zero = 48,
  Nine = 57,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Backquote = 96,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
}

function tableOf(characters: string): Uint8Array {
  const table = new Uint8Array(256);
  for (let index = 0; index < characters.length; index++) table[characters.charCodeAt(index)] = 1;
  return table;
}

/** Holds 1 for each character that may end an unquoted word or open a construct in it. */
export const specialInWord = tableOf(' \t\n"$&\'();<=>\\`{|}');

/** Whether a code is 0 to 9. */
export function isDigit(code: number): boolean {
  return code >= Code.Zero && code <= Code.Nine;
}

/** Whether there is a digit at an index, which may lie outside the text. */
export function isDigitAt(text: string, index: number): boolean {
  return index >= 0 && index < text.length && isDigit(text.charCodeAt(index));
}

/** Whether a code is a space or a tab. */
export function isBlank(code: number): boolean {
  return code === Code.Space || code === Code.Tab;
}

/** Whether a code may be part of a parameter's name. */
export function isNameCharacter(code: number, syntax: SyntaxOptions): boolean {
  if (code >= 128) return syntax.multibyte && !syntax.posixIdentifiers;
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || isDigit(code);
}

/** The index past the parameter name at `start`, namespace included: all digits, or none at the front. */
export function endOfName(text: string, start: number, syntax: SyntaxOptions): number {
  let index = start;
  while (isDigit(text.charCodeAt(index))) index++;
  if (index > start) return index;
  const dotted = !syntax.posixIdentifiers || syntax.emulation === 'ksh';
  if (dotted && text.charCodeAt(index) === Code.Dot) index++;
  const first = index;
  while (isNameCharacter(text.charCodeAt(index), syntax)) index++;
  if (index === first) return start;
  if (dotted && text.charCodeAt(index) === Code.Dot) {
    index++;
    while (isNameCharacter(text.charCodeAt(index), syntax)) index++;
  }
  return index;
}

/** Whether all of a text is a parameter's name. */
export function isName(text: string, syntax: SyntaxOptions): boolean {
  return text !== '' && endOfName(text, 0, syntax) === text.length;
}
