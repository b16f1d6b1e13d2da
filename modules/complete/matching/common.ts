// The unambiguous string: all that can be put on the line without choosing among the matches.
// Every match covers the typed word, so matches are lined up by its characters, and compared in the gaps between.
import type { Step } from './aligner.ts';
import { encode } from './characters.ts';
import { Gap, type Part, standsFor } from './gap.ts';
import type { Specification } from './specification.ts';
import type { Found, WordMatcher } from './word.ts';

/** The unambiguous string. Positions are offsets in its bytes. */
export interface CommonText {
  readonly text: string;
  readonly cursor: number;
  /** Where characters are missing or differ, and its end. */
  readonly positions: readonly number[];
}

/** Text with the places where it is in doubt. */
interface Outline {
  text: string;
  missing: number[];
  differences: number[];
  /** The hole between a typed prefix and a typed suffix, or one where whole parts are missing. */
  middle: number | undefined;
  /** The rest of the typed word, past the point where the matches can be compared. It stays as it is. */
  unsettled: string;
}

/** One match, cut at the typed characters: `gaps[n]` comes before `spellings[n]`. */
interface Layout {
  readonly typed: string;
  readonly spellings: string[];
  readonly gaps: string[];
  readonly fixed: Step['fixed'][];
}

function layOut(steps: readonly Step[]): Layout {
  const spellings: string[] = [];
  const gaps = [''];
  const fixed: Step['fixed'][] = [];
  for (const step of steps) {
    const at = spellings.length;
    if (step.typed === '') {
      gaps[at] += step.text;
      if (step.fixed === 'both' || step.text !== '')
        fixed[at] = fixed[at] === 'both' ? 'both' : (step.fixed ?? 'start');
      continue;
    }
    const evenly = step.text.length === step.typed.length;
    for (let index = 0; index < step.typed.length; index++) {
      spellings.push(evenly ? step.text[index] : index === 0 ? step.text : '');
      gaps.push('');
    }
  }
  return { typed: steps.map((step) => step.typed).join(''), spellings, gaps, fixed };
}

/** The matches that were found for one typed word. */
class Family {
  private readonly spellings: string[];
  /** The typed characters that had to stay as typed, since the matches spell them in several ways. */
  private readonly disputed = new Set<number>();
  private readonly gaps: Gap[];
  private shortest: number;

  constructor(
    private readonly typed: string,
    first: Layout,
    readonly specification: Specification,
    private readonly isMatched: boolean,
  ) {
    this.spellings = first.spellings;
    this.gaps = first.gaps.map((text, at) => new Gap(typed, at, text, first.fixed[at], specification));
    this.shortest = Infinity;
  }

  /** What follows the typed word. */
  get lastGap(): Gap {
    return this.gaps[this.typed.length];
  }

  noteLength(length: number): void {
    this.shortest = Math.min(this.shortest, length);
  }

  merge({ spellings, gaps, fixed }: Layout, specification: Specification): void {
    for (const [at, gap] of this.gaps.entries()) {
      gap.merge(gaps[at], fixed[at], specification);
      if (this.spellings[at] === spellings[at] || this.spellings[at] === this.typed[at]) continue;
      this.spellings[at] = this.typed[at];
      this.disputed.add(at);
    }
  }

  outline(): Outline {
    const { gaps, typed } = this;
    const outline: Outline = { text: '', missing: [], differences: [], middle: undefined, unsettled: '' };
    const lastHole = gaps.findLastIndex((gap, at) => at < typed.length && gap.parts.some((part) => part.missing));
    for (const [at, gap] of gaps.entries()) {
      // Matches that have gone astray line up again at a later hole, if there is one.
      if (!gap.isAstray || at >= lastHole)
        this.append(outline, gap, at === typed.length ? this.worthKeeping(gap.parts) : gap.parts);
      if (gap.isAstray && at >= lastHole) return { ...outline, unsettled: typed.slice(at) };
      outline.text += this.spellings[at] ?? '';
      if (this.disputed.has(at)) outline.differences.push(outline.text.length);
    }
    return outline;
  }

  private append(outline: Outline, gap: Gap, parts: readonly Part[]): void {
    for (const [index, part] of parts.entries()) {
      // Where the typed word is itself in dispute, that outranks a difference right after it.
      const differences = part.differences.filter((place) => place > 1 || index > 0 || this.disputed.size === 0);
      outline.differences.push(...differences.map((place) => outline.text.length + place));
      outline.text += part.head;
      if (part.missing) outline.missing.push(outline.text.length);
      if (part.missing && (gap.fixed === 'both' || part.hidesParts)) outline.middle = outline.text.length;
      outline.text += part.tail + part.anchor;
    }
  }

  /** What follows the first hole is dropped if it has holes too, unless it makes up most of the matches. */
  private worthKeeping(parts: readonly Part[]): readonly Part[] {
    const hole = parts.findIndex((part) => part.missing);
    const later = parts.slice(hole + 1);
    if (!this.isMatched || hole < 0 || parts[hole].hidesParts || !later.some((part) => part.missing)) return parts;
    const length = later.reduce((sum, part) => sum + part.shortest, parts[hole].anchor.length);
    if (length > Math.floor((this.shortest * 2) / 3)) return parts;
    return [...parts.slice(0, hole), { ...parts[hole], anchor: '' }];
  }
}

/** The start that two outlines share. */
function intersect(left: Outline, right: Outline, specification: Specification): Outline {
  const differences = [...left.differences, ...right.differences];
  let length = 0;
  for (; length < left.text.length && length < right.text.length; length++) {
    if (left.text[length] === right.text[length]) continue;
    if (!standsFor(left.text[length], right.text[length], specification)) break;
    differences.push(length + 1);
  }
  const isWithin = (place: number): boolean => place <= length;
  const missing = [...left.missing, ...right.missing].filter(isWithin);
  if (length < Math.max(left.text.length, right.text.length)) missing.push(length);
  const middle = left.middle !== undefined && isWithin(left.middle) ? left.middle : undefined;
  return {
    text: left.text.slice(0, length),
    missing,
    differences: differences.filter(isWithin),
    middle,
    unsettled: '',
  };
}

/** The start that two texts share, if both go on after it. */
function stemOf(left: string, right: string): string | undefined {
  const most = Math.min(left.length, right.length);
  let length = 0;
  while (length < most && left[length] === right[length]) length++;
  return length < most ? left.slice(0, length) : undefined;
}

/** The last match that simply starts with the typed word. */
interface PlainMatch {
  readonly matcher: WordMatcher;
  readonly family: Family;
  readonly text: string;
  /** Further matches of that matcher change nothing if they start with this, which spares most of a long list. */
  readonly stem: string | undefined;
}

/** Works out the unambiguous string as matches are added. */
export class CommonFinder {
  private readonly families = new Map<string, Family>();
  private plain: PlainMatch | undefined = undefined;

  /** Takes in a match. `isMatched` is false for one that was added with `-U`. */
  add(found: Found, matcher: WordMatcher, specification: Specification, isMatched: boolean): void {
    const isPlain = found.steps === undefined;
    const earlier = isPlain && this.plain?.matcher === matcher ? this.plain : undefined;
    if (earlier?.family.lastGap.isExhausted) return;
    if (earlier?.stem !== undefined && found.text.startsWith(earlier.stem)) return;
    const steps = matcher.trace(found);
    const layout = layOut(steps);
    let family = this.families.get(layout.typed);
    if (family === undefined) {
      family = new Family(layout.typed, layout, specification, isMatched);
      this.families.set(layout.typed, family);
    } else family.merge(layout, specification);
    family.noteLength(steps.reduce((length, step) => length + step.text.length, 0));
    const stem = earlier !== undefined && family.lastGap.isOpenEnded ? stemOf(earlier.text, found.text) : undefined;
    if (isPlain) this.plain = { matcher, family, text: found.text, stem };
  }

  /** The result so far. The cursor goes to the last place where a choice remains. */
  result(): CommonText {
    let outline: Outline | undefined;
    for (const family of this.families.values()) {
      outline = outline === undefined ? family.outline() : intersect(outline, family.outline(), family.specification);
    }
    if (outline === undefined) return { text: '', cursor: 0, positions: [] };
    const { text, missing, differences, middle, unsettled } = outline;
    const last = (places: number[]): number | undefined => (places.length > 0 ? Math.max(...places) : undefined);
    const cursor = middle ?? last(missing) ?? last(differences) ?? text.length;
    const inBytes = (place: number): number => encode(text.slice(0, place)).length;
    const positions = [...new Set([...missing, ...differences, text.length])].sort((left, right) => left - right);
    const whole = encode(text + unsettled);
    return {
      text: whole,
      cursor: unsettled === '' ? inBytes(cursor) : whole.length,
      positions: positions.map(inBytes),
    };
  }
}
