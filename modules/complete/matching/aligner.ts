// Finds which part of a candidate each typed character stands for, under a match specification.
import { answersAt, fitsAt } from './elements.ts';
import type { Matcher, Specification } from './specification.ts';

/** A stretch of typed text, and what the match has in its place. */
export interface Step {
  readonly typed: string;
  readonly text: string;
  /**
   * Set for a stretch of any length, to say which of its ends is fixed: the `start` follows typed text, the `end`
   * leads up to typed text, and the stretch at the cursor may have `both`.
   */
  readonly fixed?: 'start' | 'end' | 'both';
}

/**
 * How much has to be accounted for.
 * - `word`: all of both, with anything at the cursor.
 * - `opening`: either all of the candidate or all that was typed, as for a hidden prefix.
 */
export type Extent = 'word' | 'opening';

/** Aligns candidates with one typed word. The search prefers equal characters, then the matchers in their order. */
export class Aligner {
  private readonly typed: string;
  private readonly cursor: number;
  private candidate = '';
  /** Collected on the way out of a successful search, so the last comes first. */
  private steps: Step[] = [];
  private readonly deadEnds = new Set<number>();

  constructor(
    prefix: string,
    suffix: string,
    private readonly specification: Specification,
    private readonly extent: Extent = 'word',
  ) {
    this.typed = prefix + suffix;
    this.cursor = prefix.length;
  }

  /** The steps that lead through `candidate`, or undefined if it does not match. */
  align(candidate: string): Step[] | undefined {
    this.candidate = candidate;
    if (this.deadEnds.size > 0) this.deadEnds.clear();
    if (!this.search(0, 0, false)) return undefined;
    const { steps } = this;
    this.steps = [];
    return steps.reverse();
  }

  /** Whether the rest aligns, from `at` in the typed word and `from` in the candidate. */
  private search(at: number, from: number, pastCursor: boolean): boolean {
    const { typed, candidate } = this;
    if (this.extent === 'opening' && (at === typed.length || from === candidate.length)) return true;
    if (at === this.cursor && !pastCursor) return this.crossCursor(from);
    if (at === typed.length && from === candidate.length) return true;

    const state = (at * (candidate.length + 1) + from) * 2 + Number(pastCursor);
    if (this.deadEnds.has(state)) return false;
    if (at < typed.length && this.stepLiterally(at, from, pastCursor)) return true;
    for (const matcher of this.specification) if (this.stepBy(matcher, at, from, pastCursor)) return true;
    if (at + from > 0) this.deadEnds.add(state);
    return false;
  }

  private crossCursor(from: number): boolean {
    const { candidate, cursor } = this;
    const hasSuffix = cursor < this.typed.length;
    for (let end = candidate.length; end >= from; end--) {
      if (!this.search(cursor, end, true)) continue;
      this.steps.push({ typed: '', text: candidate.slice(from, end), fixed: hasSuffix ? 'both' : 'start' });
      return true;
    }
    return false;
  }

  /** A quoted character in the candidate also answers to the bare one. */
  private stepLiterally(at: number, from: number, pastCursor: boolean): boolean {
    const { candidate } = this;
    const character = this.typed[at];
    for (let end = from; end < candidate.length; end++) {
      if (candidate[end] === character && this.search(at + 1, end + 1, pastCursor)) {
        this.steps.push({ typed: character, text: candidate.slice(from, end + 1) });
        return true;
      }
      if (candidate[end] !== '\\') break;
    }
    return false;
  }

  private stepBy(matcher: Matcher, at: number, from: number, pastCursor: boolean): boolean {
    const next = at + matcher.typed.length;
    if (!this.startsHere(matcher, at, from, pastCursor)) return false;
    if (typeof matcher.candidate === 'string') return this.stepByStar(matcher, at, from, pastCursor);
    const end = from + matcher.candidate.length;
    if (!this.answers(matcher, at, from) || !this.endsHere(matcher, end)) return false;
    if (!this.search(next, end, pastCursor)) return false;
    const typed = this.typed.slice(at, next);
    const keepsTyped = matcher.keepsTyped && !this.isOutweighed(matcher, at, from, pastCursor);
    this.steps.push({ typed, text: keepsTyped ? typed : this.candidate.slice(from, end) });
    return true;
  }

  private stepByStar(matcher: Matcher, at: number, from: number, pastCursor: boolean): boolean {
    const { candidate } = this;
    const next = at + matcher.typed.length;
    const stopsAtAnchor = matcher.candidate === '*' && matcher.anchor.length > 0 && matcher.place === 'right';
    for (let end = from; end <= candidate.length; end++) {
      const reached = this.endsHere(matcher, end);
      if (reached && (next > at || end > from) && this.search(next, end, pastCursor)) {
        const typed = this.typed.slice(at, next);
        const text = matcher.keepsTyped ? typed : candidate.slice(from, end);
        this.steps.push({ typed, text, fixed: matcher.place === 'left' ? 'end' : 'start' });
        return true;
      }
      if (reached && stopsAtAnchor) break;
    }
    return false;
  }

  private answers({ typed, candidate }: Matcher, at: number, from: number): boolean {
    return typeof candidate !== 'string' && answersAt(typed, this.typed, at, candidate, this.candidate, from);
  }

  /** Whether a lower-case matcher covers the very stretches that an upper-case one has matched. */
  private isOutweighed(matcher: Matcher, at: number, from: number, pastCursor: boolean): boolean {
    return this.specification.some(
      (other) =>
        !other.keepsTyped &&
        other.typed.length === matcher.typed.length &&
        other.candidate.length === matcher.candidate.length &&
        this.startsHere(other, at, from, pastCursor) &&
        this.answers(other, at, from) &&
        this.endsHere(other, from + other.candidate.length),
    );
  }

  /** All the conditions that do not depend on how much of the candidate is taken. */
  private startsHere(matcher: Matcher, at: number, from: number, pastCursor: boolean): boolean {
    const { typed, candidate } = this;
    const { anchor, coanchor } = matcher;
    const next = at + matcher.typed.length;
    if ((!pastCursor && next > this.cursor) || !fitsAt(matcher.typed, typed, at)) return false;
    switch (matcher.place) {
      case 'anywhere':
        return true;
      case 'beginning':
        return from === 0;
      case 'end':
        return pastCursor;
      case 'left':
        if (anchor.length === 0) return at === 0 && from === 0;
        if (!fitsAt(anchor, typed, at - anchor.length) || !fitsAt(anchor, candidate, from - anchor.length))
          return false;
        return fitsAt(coanchor, candidate, from);
      case 'right':
        return anchor.length === 0 ? pastCursor && next === typed.length : fitsAt(anchor, typed, next);
    }
  }

  /** Whether the matcher's stretch of the candidate may end at `end`. */
  private endsHere({ place, anchor, coanchor }: Matcher, end: number): boolean {
    const { candidate } = this;
    if (place !== 'end' && place !== 'right') return true;
    if (anchor.length === 0) return end === candidate.length;
    return fitsAt(anchor, candidate, end) && fitsAt(coanchor, candidate, end - coanchor.length);
  }
}
