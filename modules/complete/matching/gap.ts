// What matches have in common where nothing was typed. Such a stretch is cut at the anchors of `r:|anchor=*`
// matchers and compared part by part, so that `a.x.c` and `a.y.c` have `a..c` in common.
import type { Step } from './aligner.ts';
import { splitsCharacter } from './characters.ts';
import { answersAt, fitsAt } from './elements.ts';
import type { Matcher, Specification } from './specification.ts';

/** The text before an anchor, and that anchor. The last part has none. */
export interface Part {
  /** What all matches have at its start, and at its end. Until some text is `missing`, all is in `head`. */
  head: string;
  tail: string;
  missing: boolean;
  /** Whether whole parts are among what is missing. */
  hidesParts: boolean;
  anchor: string;
  /** The places in `head` just after a character that some match spells otherwise. */
  differences: number[];
  /** The least length that it has in any match. */
  shortest: number;
}

/** Whether `typed` would find `other` in a candidate, by a matcher that swaps one character for another. */
export function standsFor(typed: string, other: string, specification: Specification): boolean {
  return specification.some(
    (matcher) =>
      matcher.place === 'anywhere' &&
      !matcher.keepsTyped &&
      matcher.typed.length === 1 &&
      typeof matcher.candidate !== 'string' &&
      matcher.candidate.length === 1 &&
      fitsAt(matcher.typed, typed, 0) &&
      answersAt(matcher.typed, typed, 0, matcher.candidate, other, 0),
  );
}

/** Whether a matcher lets any text come before its anchor. */
function skipsToAnchor({ place, typed, candidate, anchor }: Matcher): boolean {
  return place === 'right' && typed.length === 0 && typeof candidate === 'string' && anchor.length > 0;
}

function anchorLengthAt(text: string, index: number, specification: Specification): number {
  for (const matcher of specification) {
    const { anchor, coanchor } = matcher;
    if (skipsToAnchor(matcher) && fitsAt(anchor, text, index) && fitsAt(coanchor, text, index - coanchor.length))
      return anchor.length;
  }
  return 0;
}

function newPart(head: string, anchor: string): Part {
  return {
    head,
    tail: '',
    missing: false,
    hidesParts: false,
    anchor,
    differences: [],
    shortest: head.length + anchor.length,
  };
}

function cutAtAnchors(text: string, specification: Specification): Part[] {
  const parts: Part[] = [];
  let start = 0;
  for (let index = 0; specification.length > 0 && index < text.length; index++) {
    const length = anchorLengthAt(text, index, specification);
    if (length === 0) continue;
    parts.push(newPart(text.slice(start, index), text.slice(index, index + length)));
    start = index + length;
    index = start - 1;
  }
  parts.push(newPart(text.slice(start), ''));
  return parts;
}

function commonEnd(left: string, right: string): string {
  let length = 0;
  const most = Math.min(left.length, right.length);
  while (length < most && left[left.length - 1 - length] === right[right.length - 1 - length]) length++;
  const start = left.length - length;
  return left.slice(splitsCharacter(left, start) ? start + 1 : start);
}

/** How many characters at the start of `part` also do for `text`. Notes those that are spelled otherwise. */
function agreeingLength(part: Part, text: string, specification: Specification): number {
  let length = 0;
  for (; length < part.head.length && length < text.length; length++) {
    if (part.head[length] === text[length]) continue;
    if (!standsFor(part.head[length], text[length], specification)) break;
    if (!part.differences.includes(length + 1)) part.differences.push(length + 1);
  }
  return splitsCharacter(part.head, length) ? length - 1 : length;
}

/** The text between two typed characters, or after the last, as far as all the matches so far agree on it. */
export class Gap {
  readonly parts: Part[];
  /** Whether the matches reach the typed text after it by ways that cannot be lined up. */
  isAstray = false;
  private readonly isLast: boolean;

  /** It lies before the character at index `at` of the `typed` word. */
  constructor(
    private readonly typed: string,
    private readonly at: number,
    text: string,
    public fixed: Step['fixed'],
    specification: Specification,
  ) {
    this.isLast = at === typed.length;
    this.parts = cutAtAnchors(text, fixed === 'end' ? [] : specification);
  }

  /** Whether it is just a start that all matches spell alike, and then a hole. */
  get isOpenEnded(): boolean {
    const [first] = this.parts;
    return first.missing && first.tail === '' && first.anchor === '' && first.differences.length === 0;
  }

  /** Whether no further match can change it. */
  get isExhausted(): boolean {
    return this.isOpenEnded && this.parts[0].head === '';
  }

  /** Reduces it to what it shares with the same stretch of another match. */
  merge(text: string, fixed: Step['fixed'], specification: Specification): void {
    this.fixed ??= fixed;
    const { parts } = this;
    const others = cutAtAnchors(text, this.fixed === 'end' ? [] : specification);
    const followsAnchor = anchorLengthAt(this.typed, this.at - 1, specification) > 0;
    this.isAstray ||= this.strays(others, specification);
    for (const [index, part] of parts.entries()) {
      const other = others[index];
      // A match that ends with an anchor leaves no hole to point at.
      const endsAtAnchor = (one: Part): boolean => one.head === '' && one.anchor === '' && !one.missing;
      if (this.isLast && (index > 0 || followsAnchor) && (endsAtAnchor(part) || endsAtAnchor(other))) {
        parts.splice(index, Infinity, newPart('', ''));
        return;
      }
      const hasMoreParts = part.anchor === '' && other.anchor !== '' && part.head[0] !== other.head[0];
      if (hasMoreParts && this.isLast && index > 0 && !parts.some(({ missing }) => missing)) {
        // The parts that only this match has count as missing before the last anchor.
        Object.assign(parts[index - 1], { missing: true, hidesParts: true });
        return this.mergePart(part, others[others.length - 1], specification);
      }
      const lastTail = this.fixed === 'both' && part.anchor !== other.anchor ? this.sharedEnd(others) : undefined;
      this.mergePart(part, other, specification);
      if (part.anchor === other.anchor) continue;
      Object.assign(part, { anchor: '', missing: true, tail: lastTail ?? '' });
      parts.length = index + 1;
      return;
    }
  }

  /** They stray if they pass different anchors, or only one skips to a typed character that is no anchor in the other. */
  private strays([other]: readonly Part[], specification: Specification): boolean {
    const { typed, at } = this;
    const [part] = this.parts;
    if (this.isLast || this.fixed !== 'start') return false;
    if (part.anchor !== '' && other.anchor !== '') return part.anchor !== other.anchor;
    if ((part.shortest === 0) === (other.shortest === 0) || anchorLengthAt(typed, at, specification) > 0) return false;
    return specification.some((matcher) => skipsToAnchor(matcher) && fitsAt(matcher.anchor, typed, at));
  }

  /** The common end of two gaps whose anchors do not line up, if it lies beyond the part where they fall out. */
  private sharedEnd(others: readonly Part[]): string {
    const { parts } = this;
    const last = parts[parts.length - 1];
    if (parts.length === 1 || others.length === 1) return '';
    return commonEnd(last.missing ? last.tail : last.head, others[others.length - 1].head);
  }

  private mergePart(part: Part, other: Part, specification: Specification): void {
    const text = other.head;
    part.shortest = Math.min(part.shortest, other.shortest);
    if (!part.missing && part.head === text) return;
    // Before the typed text, there is no hole to point at if some match has nothing there.
    if (this.fixed === 'end' && !part.missing && (part.head === '' || text === '')) return void (part.head = '');
    const length = this.fixed === 'end' ? 0 : agreeingLength(part, text, specification);
    if (!part.missing && length === part.head.length && length === text.length) return;
    const keepsTail = this.fixed === 'end' || (this.fixed === 'both' && part.anchor === '');
    part.tail = keepsTail ? commonEnd(part.missing ? part.tail : part.head.slice(length), text.slice(length)) : '';
    part.hidesParts &&= text === part.head;
    part.head = part.head.slice(0, length);
    part.differences = part.differences.filter((place) => place <= length);
    part.missing = true;
  }
}
