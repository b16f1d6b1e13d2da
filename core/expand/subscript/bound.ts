// One side of a subscript on an array or a scalar: an index, a word's number, or a search.
import { tryCompilePattern } from '../../pattern/index.ts';
import type { Shell } from '../../state/index.ts';
import { compileIndex, compileSought, soughtSource } from './operands.ts';
import type { BoundSyntax, SubscriptFlags } from './parse.ts';
import type { Characters, Span } from './span.ts';

/** Which end of a range a bound gives. A subscript that is no range has only a `first`. */
export type Side = 'first' | 'last';

/** How a search goes through its candidates. */
interface Course {
  readonly backwards: boolean;
  /** Which match is wanted, from 1. */
  readonly nth: number;
  /** The offset of the candidate to start at, if `b` gave one. It may be out of range. */
  readonly from: number | undefined;
}

/** A word of a scalar, by its bytes. */
interface WordExtent {
  readonly start: number;
  readonly end: number;
}

/** The words of `text`. Empty ones are not counted. */
function wordsOf(text: string, separatorAt: (at: number) => number): WordExtent[] {
  const words: WordExtent[] = [];
  for (let at = 0; at < text.length; at += separatorAt(at)) {
    const start = at;
    while (at < text.length && separatorAt(at) === 0) at++;
    if (at > start) words.push({ start, end: at });
  }
  return words;
}

/** The offset of the word at `position` among `count`. */
function offsetOf(position: number, count: number): number {
  return position < 0 ? position + count : position - 1;
}

/** The offset of the wanted match among the offsets from 0 to `greatest`, or -1. */
function findMatch(course: Course, greatest: number, matches: (offset: number) => boolean): number {
  const step = course.backwards ? -1 : 1;
  let remaining = course.nth;
  for (let at = course.from ?? (course.backwards ? greatest : 0); at >= 0 && at <= greatest; at += step) {
    if (matches(at) && --remaining === 0) return at;
  }
  return -1;
}

/** A compiled bound. Positions count from 1 whatever the options, and negative ones from the end. */
export class Bound {
  readonly flags: Readonly<SubscriptFlags>;
  /** The position, for a bound with no flags that matter. */
  readonly position: () => number;
  private readonly sought: () => string;
  private readonly nth: (() => number) | undefined;
  private readonly begin: (() => number) | undefined;

  constructor(
    private readonly shell: Shell,
    { flags, text }: BoundSyntax,
    quoted: boolean | undefined,
  ) {
    const index = flags.search === undefined ? compileIndex(shell, text) : () => 0;
    this.flags = flags;
    this.position = () => {
      const value = index();
      return value >= 0 && shell.options.kshArrays ? value + 1 : value;
    };
    this.sought = flags.search === undefined ? () => '' : compileSought(shell, text, quoted);
    this.nth = flags.nth === undefined ? undefined : compileIndex(shell, flags.nth);
    this.begin = flags.begin === undefined ? undefined : compileIndex(shell, flags.begin);
  }

  /** The position among `elements`. A search that fails gives one past the end, or going backwards 0. */
  inArray(elements: readonly string[]): number {
    if (this.flags.search === undefined) return this.position();
    const course = this.course(elements.length);
    if (course.from !== undefined && course.from < 0) return 0;
    const found = this.findElement(elements, course);
    return found >= 0 ? found + 1 : course.backwards ? 0 : elements.length + 1;
  }

  /** The characters that the bound stands for: a word, or the one at which a match starts or (on the last side) ends. */
  inScalar(characters: Characters, side: Side): Span {
    if (this.flags.words && this.flags.separator !== '') return this.word(characters);
    const position = this.flags.search === undefined ? this.position() : this.searchCharacters(characters, side);
    return { first: position, last: position };
  }

  private course(length: number): Course {
    const nth = this.nth?.() || 1;
    const begin = this.begin?.();
    const isCapital = this.flags.search !== this.flags.search?.toLowerCase();
    const from = begin === undefined ? undefined : begin < 0 ? begin + length : Math.max(begin - 1, 0);
    return { backwards: isCapital !== nth < 0, nth: Math.abs(nth), from };
  }

  private findElement(elements: readonly string[], course: Course): number {
    const sought = this.sought();
    const pattern = this.flags.exact ? undefined : tryCompilePattern(this.shell, soughtSource(sought, false));
    // A bad pattern matches nothing.
    if (pattern === undefined && !this.flags.exact) return -1;
    const literal = pattern === undefined ? sought : pattern.literal;
    if (literal !== undefined && course.nth === 1 && course.from === undefined) {
      return course.backwards ? elements.lastIndexOf(literal) : elements.indexOf(literal);
    }
    return findMatch(course, elements.length - 1, (at) => pattern?.test(elements[at]) ?? elements[at] === sought);
  }

  private searchCharacters(characters: Characters, side: Side): number {
    const { text, length } = characters;
    const course = this.course(length);
    const failure = course.backwards ? 0 : length + 1;
    const source = soughtSource(this.sought(), this.flags.exact);
    const pattern = tryCompilePattern(this.shell, side === 'last' ? `*${source}` : source);
    if (pattern === undefined || (course.from !== undefined && course.from >= length)) return failure;
    if (side === 'first' && !course.backwards && course.nth === 1 && (course.from ?? 0) >= 0) {
      const byte = pattern.search(text, characters.byteAfter(course.from ?? 0));
      return byte < 0 ? failure : characters.countBefore(byte) + 1;
    }
    const found = findMatch(course, length, (count) => {
      const byte = characters.byteAfter(count);
      return side === 'last' ? pattern.matchRange(text, 0, byte) : pattern.matchAt(text, byte, 'shortest') >= 0;
    });
    return found < 0 ? failure : side === 'last' ? found : found + 1;
  }

  private word(characters: Characters): Span {
    const { text } = characters;
    const { separator, search } = this.flags;
    const blanks = this.shell.parameters.ifs ?? ' \t\n';
    const words = wordsOf(text, (at) => {
      if (separator === undefined) return at >= text.length || blanks.includes(text[at]) ? 1 : 0;
      return at >= text.length || text.startsWith(separator, at) ? separator.length : 0;
    });
    // A separator at the very end counts as having a word after it, though that cannot be selected.
    const count = words.length + Number(separator !== undefined && text.endsWith(separator));
    const index =
      search === undefined
        ? offsetOf(this.position(), count)
        : this.findElement(
            words.map(({ start, end }) => text.slice(start, end)),
            this.course(words.length),
          );
    if (index < 0) return { first: 0, last: 0 };
    if (index >= words.length) return { first: characters.length + 1, last: characters.length };
    return { first: characters.countBefore(words[index].start) + 1, last: characters.countBefore(words[index].end) };
  }
}
