// The operators that take a pattern: `#`, `%`, `:#` and `/`.
import type { Pattern } from '../../pattern/index.ts';
import type { Shell } from '../../state/index.ts';
import type { Filter, Flags, MatchDetail, Part, Replace, Trim } from '../../syntax/word/index.ts';
import { countCharacters, nextCharacter } from '../characters.ts';
import { compileSingle, compileSource } from '../word/compile.ts';
import type { Context } from '../word/context.ts';
import { patternFrom } from '../word/patterns.ts';
import { mapWords } from '../word/value.ts';
import { compileNumericArgument, type Stage } from './stage.ts';

type Extent = 'shortest' | 'longest';

/** Where a pattern matched, in bytes. */
interface Match {
  readonly start: number;
  readonly end: number;
}

const NO_MATCH: Match = { start: 0, end: 0 };

function compileOperand(parts: readonly Part[], flags: Flags, context: Context): () => Pattern {
  return patternFrom(
    context.shell,
    compileSource(parts, context, '~'),
    flags.extendedGlob ? { extended: true } : undefined,
  );
}

/** Which match `(I)` asks for, counted from 1. */
function compileMatchIndex({ matchIndex }: Flags, context: Context): () => number {
  return matchIndex === undefined ? () => 1 : compileNumericArgument(matchIndex, context);
}

/** Where the `count`th match from the left starts, or -1. There is at most one for each position. */
function searchForward(shell: Shell, pattern: Pattern, text: string, count: number): number {
  let start = pattern.search(text, 0);
  for (let left = count - 1; left > 0 && start >= 0; left--) {
    start = start < text.length ? pattern.search(text, nextCharacter(shell, text, start)) : -1;
  }
  return start;
}

/** The same from the right. */
function searchBackward(shell: Shell, pattern: Pattern, text: string, count: number): number {
  const starts: number[] = [];
  for (let start = pattern.search(text, 0); start >= 0;) {
    starts.push(start);
    start = start < text.length ? pattern.search(text, nextCharacter(shell, text, start)) : -1;
  }
  return starts.at(-Math.max(count, 1)) ?? -1;
}

function matchFrom(pattern: Pattern, text: string, start: number, extent: Extent): Match | undefined {
  const end = start < 0 ? -1 : pattern.matchAt(text, start, extent);
  return end < 0 ? undefined : { start, end };
}

function matchAtEnd(pattern: Pattern, text: string, extent: Extent): Match | undefined {
  const start = pattern.matchSuffix(text, extent);
  return start < 0 ? undefined : { start, end: text.length };
}

/** A stage that changes each word with a pattern, which is expanded once. */
function matchingStage(operand: () => Pattern, change: (pattern: Pattern, word: string) => string): Stage {
  return {
    onText: (text) => change(operand(), text),
    onValue: (value) => {
      const pattern = operand();
      return value.replace(mapWords(value.words, (word) => change(pattern, word)));
    },
  };
}

const DETAIL_ORDER: readonly MatchDetail[] = ['match', 'rest', 'begin', 'end', 'length'];

function describe(shell: Shell, text: string, { start, end }: Match, detail: MatchDetail): string {
  if (detail === 'match') return text.slice(start, end);
  if (detail === 'rest') return text.slice(0, start) + text.slice(end);
  if (detail === 'length') return `${countCharacters(shell, text.slice(start, end))}`;
  return `${countCharacters(shell, text.slice(0, detail === 'begin' ? start : end)) + 1}`;
}

/** `#`, `##`, `%` and `%%`. */
export function trimming({ side, extent, pattern: parts }: Trim, flags: Flags, context: Context): Stage {
  const { shell } = context;
  const matchIndex = compileMatchIndex(flags, context);
  const search = side === 'start' ? searchForward : searchBackward;
  const details = DETAIL_ORDER.filter((detail) => flags.details.includes(detail));
  const find = (pattern: Pattern, text: string): Match | undefined => {
    if (flags.substring) return matchFrom(pattern, text, search(shell, pattern, text, matchIndex()), extent);
    return side === 'start' ? matchFrom(pattern, text, 0, extent) : matchAtEnd(pattern, text, extent);
  };
  const operand = compileOperand(parts, flags, context);
  const trimSimply = (pattern: Pattern, text: string): string => {
    const cut = side === 'start' ? pattern.matchAt(text, 0, extent) : pattern.matchSuffix(text, extent);
    if (cut < 0) return text;
    if (pattern.captures) pattern.capture(text, side === 'start' ? 0 : cut, side === 'start' ? cut : text.length);
    return side === 'start' ? text.slice(cut) : text.slice(0, cut);
  };
  if (!flags.substring && details.length === 0) return matchingStage(operand, trimSimply);
  return matchingStage(operand, (pattern, text) => {
    const match = find(pattern, text);
    if (match !== undefined && pattern.captures) pattern.capture(text, match.start, match.end);
    if (details.length > 0) return details.map((detail) => describe(shell, text, match ?? NO_MATCH, detail)).join(' ');
    return match === undefined ? text : text.slice(0, match.start) + text.slice(match.end);
  });
}

/** `:#` removes the words that match, or with `(M)` those that do not. */
export function filtering({ pattern: parts }: Filter, flags: Flags, context: Context): Stage {
  const operand = compileOperand(parts, flags, context);
  const keepsMatches = flags.details.includes('match');
  const details = DETAIL_ORDER.filter((detail) => flags.details.includes(detail));
  if (details.length > 1 || details.some((detail) => detail !== 'match' && detail !== 'rest')) {
    return matchingStage(operand, (pattern, text) => {
      const match = pattern.test(text) ? { start: 0, end: text.length } : NO_MATCH;
      return details.map((detail) => describe(context.shell, text, match, detail)).join(' ');
    });
  }
  const onText = (text: string): string => (operand().test(text) === keepsMatches ? text : '');
  return {
    onText,
    onValue: (value) => {
      const { words } = value;
      if (typeof words === 'string') return value.replace(onText(words));
      const pattern = operand();
      return value.replace(words.filter((word) => pattern.test(word) === keepsMatches));
    },
  };
}

/** One run of `/`, `//` or `:/`. */
class Replacer {
  /** The replacement, which is expanded once unless it can refer to each match. */
  private readonly fixed: string | undefined;

  constructor(
    private readonly shell: Shell,
    private readonly pattern: Pattern,
    private readonly replacement: () => string,
    private readonly extent: Extent,
    private readonly matchIndex: number,
  ) {
    this.fixed = pattern.captures ? undefined : replacement();
  }

  first(text: string, anchor: Replace['anchor']): string {
    const match = this.find(text, anchor);
    if (match === undefined) return text;
    return text.slice(0, match.start) + this.textFor(text, match.start, match.end) + text.slice(match.end);
  }

  /** `:/` on an array. A word that is replaced by nothing is removed. */
  wholes(words: readonly string[]): string[] {
    return words.flatMap((word) =>
      this.pattern.matchRange(word, 0, word.length) ? this.textFor(word, 0, word.length) || [] : word,
    );
  }

  every(text: string): string {
    const { shell, pattern, fixed } = this;
    if (fixed !== undefined && this.matchIndex <= 1 && (this.extent === 'longest' || pattern.literal !== undefined)) {
      const replaced = pattern.replaceAll(text, fixed);
      if (replaced !== undefined) return replaced;
    }
    let result = '';
    let copied = 0;
    let start = searchForward(shell, pattern, text, this.matchIndex);
    // An empty match at the very end counts only if nothing matched before it.
    for (let first = true; start >= 0 && (start < text.length || first); first = false) {
      const end = pattern.matchAt(text, start, this.extent);
      result += text.slice(copied, start) + this.textFor(text, start, end);
      copied = end;
      const next = end > start ? end : nextCharacter(shell, text, start);
      start = next < text.length ? pattern.search(text, next) : -1;
    }
    return result + text.slice(copied);
  }

  private find(text: string, anchor: Replace['anchor']): Match | undefined {
    const { pattern, extent } = this;
    if (anchor === 'whole' || anchor === 'word')
      return pattern.matchRange(text, 0, text.length) ? { start: 0, end: text.length } : undefined;
    if (anchor === 'end') return matchAtEnd(pattern, text, extent);
    return matchFrom(
      pattern,
      text,
      anchor === 'start' ? 0 : searchForward(this.shell, pattern, text, this.matchIndex),
      extent,
    );
  }

  private textFor(text: string, start: number, end: number): string {
    if (this.fixed !== undefined) return this.fixed;
    this.pattern.capture(text, start, end);
    return this.replacement();
  }
}

/** `/`, `//` and `:/`. */
export function replacing(operation: Replace, flags: Flags, context: Context): Stage {
  const { anchor, every } = operation;
  const operand = compileOperand(operation.pattern, flags, context);
  const replacement = compileSingle(operation.replacement, context);
  const matchIndex = compileMatchIndex(flags, context);
  const extent = flags.substring ? 'shortest' : 'longest';
  const prepare = (): Replacer => new Replacer(context.shell, operand(), replacement, extent, matchIndex());
  const change = (replacer: Replacer, word: string): string =>
    every && anchor === undefined ? replacer.every(word) : replacer.first(word, anchor);
  return {
    onText: (text) => change(prepare(), text),
    onValue: (value) => {
      const replacer = prepare();
      if (anchor === 'word' && typeof value.words !== 'string') return value.replace(replacer.wholes(value.words));
      return value.replace(mapWords(value.words, (word) => change(replacer, word)));
    },
  };
}
