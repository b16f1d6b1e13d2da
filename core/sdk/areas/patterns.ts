import * as pattern from '../../pattern/index.ts';
import type { Codec } from '../strings.ts';
import { Area } from './area.ts';

/** A compiled pattern. It keeps the meaning that it had under the options of the time. */
export class Pattern {
  /** @internal */
  private readonly compiled: pattern.Pattern;
  /** @internal */
  private readonly codec: Codec;

  /** @internal */
  constructor(compiled: pattern.Pattern, codec: Codec) {
    this.compiled = compiled;
    this.codec = codec;
  }

  /** The one string that it matches, if it has no operators. */
  get literal(): string | undefined {
    const { literal } = this.compiled;
    return literal === undefined ? undefined : this.codec.fromShell(literal);
  }

  /** Whether it has `(#b)` groups or `(#m)`. */
  get captures(): boolean {
    return this.compiled.captures;
  }

  /** Whether it matches all of `text`. As in `[[ ]]`, `(#b)` and `(#m)` set `$match`, `$MATCH` and their kin. */
  test(text: string): boolean {
    return this.compiled.test(this.codec.toShell(text));
  }

  /** Whether it matches all of `text`. Sets no parameter. */
  matches(text: string): boolean {
    const bytes = this.codec.toShell(text);
    return this.compiled.matchRange(bytes, 0, bytes.length);
  }

  /** Where its `(#b)` groups lie, in bytes, if it matches all of `text`; undefined for one that took no part. Sets no parameter. */
  groups(text: string): ({ readonly start: number; readonly end: number } | undefined)[] {
    const offsets = this.compiled.groupOffsets(this.codec.toShell(text)) ?? [];
    return Array.from({ length: offsets.length / 2 }, (_, group) => {
      const [start, end] = offsets.slice(2 * group);
      return end < 0 ? undefined : { start, end };
    });
  }

  /** The start of `text` that it matches, if any. */
  prefix(text: string, extent: 'shortest' | 'longest'): string | undefined {
    const bytes = this.codec.toShell(text);
    const end = this.compiled.matchAt(bytes, 0, extent);
    return end < 0 ? undefined : this.codec.fromShell(bytes.slice(0, end));
  }

  /** The end of `text` that it matches, if any. */
  suffix(text: string, extent: 'shortest' | 'longest'): string | undefined {
    const bytes = this.codec.toShell(text);
    const start = this.compiled.matchSuffix(bytes, extent);
    return start < 0 ? undefined : this.codec.fromShell(bytes.slice(start));
  }
}

/** The shell's patterns. In their source a backslash quotes the next character. */
export class PatternsArea extends Area {
  /** Compiles a pattern under the current options. Undefined if it is not valid. */
  compile(source: string): Pattern | undefined {
    const compiled = pattern.tryCompilePattern(this.shell, this.codec.toShell(source));
    return compiled && new Pattern(compiled, this.codec);
  }

  /**
   * Reports a match of a regular expression as `=~` does: in `$MATCH`, `$match` and their kin, or in `$BASH_REMATCH`.
   * `offsets` holds the start and end in bytes of the whole match and then of each group, -1 for one that took no part.
   */
  reportMatch(text: string, offsets: ArrayLike<number>): void {
    const { shell } = this;
    const bytes = this.codec.toShell(text);
    if (shell.options.bashRematch) {
      const pieces: string[] = [];
      for (let at = 0; at < offsets.length; at += 2) pieces.push(bytes.slice(offsets[at], offsets[at + 1]));
      shell.parameters.set('BASH_REMATCH', pieces);
      return;
    }
    const captures = shell.service(pattern.Captures);
    captures.setWhole(bytes, offsets[0], offsets[1]);
    const groups: number[] = [];
    for (let at = 2; at < offsets.length; at++) groups.push(offsets[at]);
    if (groups.length > 0) captures.setGroups(bytes, groups);
  }

  /** The source of a pattern that matches only `text`. */
  escape(text: string): string {
    return this.codec.fromShell(pattern.escapePattern(this.codec.toShell(text)));
  }

  /** Whether `source` has any operator under the current options. */
  hasOperators(source: string): boolean {
    return pattern.hasPatternCharacters(this.shell, this.codec.toShell(source));
  }
}
