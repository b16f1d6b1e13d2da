// Patterns: from source, in which a backslash quotes the next byte, to matchers.
import type { Shell } from '../state/index.ts';

export * from './source.ts';

/** A compiled pattern. Indices are bytes. `(#s)` and `(#e)` always see the whole of `text`. */
export interface Pattern {
  /** The text that it stands for, if it has no operators. */
  readonly literal: string | undefined;
  /** Whether it has `(#b)` groups or `(#m)`. */
  readonly captures: boolean;
  /** Whether it matches all of `text`. Sets `$match`, `$MATCH` and their kin if the pattern asks. */
  test(text: string): boolean;
  /** Whether it matches exactly the bytes from `start` to `end`. */
  matchRange(text: string, start: number, end: number): boolean;
  /** Where the match that begins at `start` ends, or -1. */
  matchAt(text: string, start: number, extent: 'shortest' | 'longest'): number;
  /** Where the match that reaches the end of `text` begins, or -1. */
  matchSuffix(text: string, extent: 'shortest' | 'longest'): number;
  /** The first index at or after `from` (the end of `text` included) at which a match begins, or -1. */
  search(text: string, from: number): number;
  /** Sets `$match`, `$MATCH` and their kin for a match that was found, if the pattern asks. */
  capture(text: string, start: number, end: number): void;
}

/** The pattern for `source` under the current options; cached. Throws `bad pattern`. */
export declare function compilePattern(shell: Shell, source: string, settings?: { extended?: boolean }): Pattern;
/** The same, but undefined for a bad pattern. */
export declare function tryCompilePattern(shell: Shell, source: string): Pattern | undefined;
