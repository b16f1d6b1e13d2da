// The text of a subscript, split into its bounds and their flags.
import { decodeEscapes } from '../../syntax/quote.ts';

/** The flags that make a subscript a search: by value, for the index or key, or with keys as patterns. */
export type SearchFlag = 'r' | 'R' | 'i' | 'I' | 'k' | 'K';

/** What stands in parentheses at the start of a bound. */
export interface SubscriptFlags {
  search?: SearchFlag;
  /** `e` */
  exact?: boolean;
  /** `w` and `f` */
  words?: boolean;
  /** `s`, and the newline of `f`. */
  separator?: string;
  /** `n` and `b`, as arithmetic. */
  nth?: string;
  begin?: string;
}

/** One side of a range, or a whole subscript. */
export interface BoundSyntax {
  readonly flags: Readonly<SubscriptFlags>;
  readonly text: string;
}

const CLOSERS: Readonly<Record<string, string | undefined>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** All flags have one shape, whichever are given and in whatever order. */
function noFlags(): SubscriptFlags {
  return { search: undefined, exact: false, words: false, separator: undefined, nth: undefined, begin: undefined };
}

const NO_FLAGS = noFlags();

function isSearchFlag(letter: string): letter is SearchFlag {
  return 'rRiIkK'.includes(letter);
}

/** Takes the flags off the front of `text`. Parentheses that hold anything else are part of the expression. */
export function parseBound(text: string): BoundSyntax {
  const unflagged = { flags: NO_FLAGS, text };
  if (text[0] !== '(') return unflagged;
  const flags = noFlags();
  let escapes = false;
  for (let at = 1; at < text.length; at++) {
    const letter = text[at];
    if (letter === ')') return { flags, text: text.slice(at + 1) };
    if (isSearchFlag(letter)) flags.search = letter;
    else if (letter === 'e') flags.exact = true;
    else if (letter === 'w') flags.words = true;
    else if (letter === 'p') escapes = true;
    else if (letter === 'f') Object.assign(flags, { words: true, separator: '\n' });
    else if (!'nbs'.includes(letter)) break;
    else {
      const opener = text[at + 1] ?? '';
      const end = text.indexOf(CLOSERS[opener] ?? opener, at + 2);
      if (end < 0) break;
      const argument = text.slice(at + 2, end);
      if (letter === 's') flags.separator = escapes ? decodeEscapes(argument, 'print') : argument;
      else flags[letter === 'n' ? 'nth' : 'begin'] = argument;
      at = end;
    }
  }
  return unflagged;
}

/** The index of the first comma outside brackets of any kind, or -1. */
export function indexOfComma(text: string): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '(' || character === '[' || character === '{') depth++;
    else if (character === ')' || character === ']' || character === '}') depth--;
    else if (character === ',' && depth <= 0) return at;
  }
  return -1;
}

/** The bounds of a subscript on an array or a scalar: one, two, or in error more. */
export function parseBounds(text: string): BoundSyntax[] {
  const bound = parseBound(text);
  const comma = indexOfComma(bound.text);
  if (comma < 0) return [bound];
  return [{ flags: bound.flags, text: bound.text.slice(0, comma) }, ...parseBounds(bound.text.slice(comma + 1))];
}
