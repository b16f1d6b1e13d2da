import { Recent, type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Captures } from './captures.ts';
import { createMatcher, evidentMatcher, type Extent, MachineMatcher, type Matcher } from './matcher.ts';
import { BadPattern, mayMatchNothing, type Tree } from './nodes.ts';
import { PatternParser, type PatternSettings } from './parser.ts';
import { SplitSource, unescapePattern } from './source.ts';

const MOST_CACHED = 2000;

/** A number that differs whenever the options or the locale make a source read differently. */
function dialectOf({ options }: Shell): number {
  const encoding = sys.isMultibyteLocale() ? (sys.isUtf8Locale() ? 16 : 32) : 0;
  const syntax = (options.extendedGlob ? 1 : 0) + (options.kshGlob ? 2 : 0) + (options.shGlob ? 4 : 0);
  return encoding + syntax + (options.multibyte ? 8 : 0);
}

/** A compiled pattern. Indices are bytes. `(#s)` and `(#e)` always see the whole of `text`. */
export class Pattern {
  /** The text that it stands for, if it has no operators. */
  readonly literal: string | undefined;
  /** Whether it has `(#b)` groups or `(#m)`. */
  readonly captures: boolean;
  private readonly capturesWhole: boolean;
  private readonly mayBeEmpty: boolean;
  private readonly references: Captures;
  private readonly dialect: number;
  private readonly disabled: ReadonlySet<string>;

  /** Use `compilePattern`. A pattern that was not parsed has no `tree`. */
  constructor(
    private readonly shell: Shell,
    private readonly matcher: Matcher,
    tree?: Tree,
    private readonly groupMatcher?: MachineMatcher,
  ) {
    this.capturesWhole = tree !== undefined && tree.flags.matchReferences;
    this.mayBeEmpty = tree === undefined || mayMatchNothing(tree.root);
    this.captures = this.capturesWhole || groupMatcher !== undefined;
    this.literal = this.captures ? undefined : this.matcher.literal;
    this.references = shell.service(Captures);
    this.dialect = dialectOf(shell);
    this.disabled = shell.disabledPatterns;
  }

  /** Whether compiling its source now would give the same pattern. */
  isCurrent(): boolean {
    return this.dialect === dialectOf(this.shell) && this.disabled === this.shell.disabledPatterns;
  }

  /** Whether it matches all of `text`. Sets `$match`, `$MATCH` and their kin if the pattern asks. */
  test(text: string): boolean {
    if (this.literal !== undefined) return text === this.literal;
    if (this.groupMatcher !== undefined) return this.capture(text, 0, text.length);
    return this.matcher.matchRange(text, 0, text.length) && (!this.captures || this.capture(text, 0, text.length));
  }

  /** Whether it matches exactly the bytes from `start` to `end`. */
  matchRange(text: string, start: number, end: number): boolean {
    return this.matcher.matchRange(text, start, end);
  }

  /** Where the match that begins at `start` ends, or -1. */
  matchAt(text: string, start: number, extent: Extent): number {
    return this.matcher.matchAt(text, start, extent);
  }

  /** Where the match that reaches the end of `text` begins, or -1. */
  matchSuffix(text: string, extent: Extent): number {
    return this.matcher.matchSuffix(text, extent);
  }

  /** The first index at or after `from` (the end of `text` included) at which a match begins, or -1. */
  search(text: string, from: number): number {
    return this.matcher.search(text, from);
  }

  /** The text with each longest match replaced, if there is a quicker way to that than searching for one after another. */
  replaceAll(text: string, replacement: string): string | undefined {
    const { matcher, literal } = this;
    const template = replacement.includes('$') ? replacement.replaceAll('$', () => '$$') : replacement;
    if (literal) return text.replaceAll(literal, template);
    if (!(matcher instanceof MachineMatcher) || this.mayBeEmpty) return undefined;
    return matcher.expressionFor(text)?.replaceAll(text, template);
  }

  /** The start and the end of each `(#b)` group in a match of all of `text`. They last until the next match. */
  groupOffsets(text: string): readonly number[] | undefined {
    return this.groupMatcher?.matchGroups(text, 0, text.length);
  }

  /** Sets `$match`, `$MATCH` and their kin for a match, if the pattern asks. False if its groups do not fit there. */
  capture(text: string, start: number, end: number): boolean {
    if (this.groupMatcher !== undefined) {
      const slots = this.groupMatcher.matchGroups(text, start, end);
      if (slots === undefined) return false;
      this.references.setGroups(text, slots);
    }
    if (this.capturesWhole) this.references.setWhole(text, start, end);
    return true;
  }
}

function createPattern(shell: Shell, source: string, settings: PatternSettings | undefined): Pattern {
  const evident = evidentMatcher(shell, source);
  if (evident !== undefined) return new Pattern(shell, evident);
  const parser = new PatternParser(shell, SplitSource.of(source), settings);
  const tree = parser.whole();
  const groupMatcher = parser.captures > 0 ? new MachineMatcher(shell, tree, parser.captures) : undefined;
  return new Pattern(shell, groupMatcher ?? createMatcher(shell, tree), tree, groupMatcher);
}

/** Compiled patterns by source: those read by the options alone, and those read as extended whatever they say. */
class PatternCache {
  readonly plain = new Recent<string, Pattern>(MOST_CACHED);
  readonly extended = new Recent<string, Pattern>(MOST_CACHED);
}

/** The pattern for `source` under the current options, or undefined if it is bad. */
export function tryCompilePattern(shell: Shell, source: string, settings?: PatternSettings): Pattern | undefined {
  const caches = shell.service(PatternCache);
  const cache = settings?.extended === true || shell.options.extendedGlob ? caches.extended : caches.plain;
  let pattern = cache.get(source);
  if (pattern?.isCurrent()) return pattern;
  try {
    pattern = createPattern(shell, source, settings);
  } catch (error) {
    if (error instanceof BadPattern) return undefined;
    throw error;
  }
  cache.set(source, pattern);
  return pattern;
}

/** The pattern for `source` under the current options. Throws `bad pattern`. */
export function compilePattern(shell: Shell, source: string, settings?: PatternSettings): Pattern {
  const pattern = tryCompilePattern(shell, source, settings);
  if (pattern === undefined) throw new ShellError(`bad pattern: ${unescapePattern(source)}`);
  return pattern;
}
