// What the parsers of a word and of the expansions in it share.
import { ParseError } from '../context.ts';
import { endOfConstruct } from '../index.ts';
import type { Invalid, Part, Substitution, TextMode, WordOptions } from './parts.ts';

/** Where a substitution stands. */
export type Quoting = 'unquoted' | 'double';

/** A part, and the index after it. */
export interface Parsed<Kind = Substitution | Invalid> {
  readonly part: Kind;
  readonly end: number;
}

/** The parser of a whole text, as the parser of one expansion sees it. */
export interface TextReader {
  readonly options: WordOptions;
  parts(text: string, mode: TextMode): Part[];
  /** The substitution that starts with the `$` at `index`, or undefined if that is an ordinary character. */
  dollar(text: string, index: number, quoting: Quoting): Parsed | undefined;
}

/** A part that is an error to expand. */
export function invalid(message: string): Invalid {
  return { kind: 'invalid', message };
}

/** The index past the quote or substitution at `index`, or -1 if it does not end. */
export function findEnd(reader: TextReader, text: string, index: number, quoting: Quoting): number {
  try {
    return endOfConstruct(text, index, reader.options.syntax, quoting);
  } catch (error) {
    if (error instanceof ParseError) return -1;
    throw error;
  }
}

/** The index past the bracketed substitution at `index`, or else past its first character. */
export function skipSubstitution(reader: TextReader, text: string, index: number, quoting: Quoting): number {
  const next = text[index + 1];
  if (text[index] === '$' && next !== '{' && next !== '(') return index + 1;
  return Math.max(findEnd(reader, text, index, quoting), index + 1);
}
