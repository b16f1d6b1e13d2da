// Reads match specifications, such as `m:{a-z}={A-Z} r:|[._-]=*`.
import { BuiltinError } from 'tzsh/module';
import { decode } from './characters.ts';
import type { Element, Member } from './elements.ts';

/** One rule by which typed text may stand for other text in a candidate. */
export interface Matcher {
  /** From its letter: `m`, `b`, `e`, `l` or `r`. */
  readonly place: 'anywhere' | 'beginning' | 'end' | 'left' | 'right';
  /** The upper-case forms put what was typed in the match, instead of the candidate's text. */
  readonly keepsTyped: boolean;
  readonly typed: readonly Element[];
  readonly candidate: readonly Element[] | '*' | '**';
  /** What must stand on the side that `place` names. If empty, that is the edge of the word. */
  readonly anchor: readonly Element[];
  /** What must stand on the other side, in the forms with `||`. */
  readonly coanchor: readonly Element[];
}

/** Matchers, in the order in which they are tried. */
export type Specification = readonly Matcher[];

const PLACES: Readonly<Record<string, Matcher['place'] | undefined>> = {
  m: 'anywhere',
  b: 'beginning',
  e: 'end',
  l: 'left',
  r: 'right',
};
const BLANKS = ' \t\n';
const MOST_CACHED = 200;

class SpecificationReader {
  private index = 0;

  constructor(private readonly text: string) {}

  read(): Matcher[] {
    const matchers: Matcher[] = [];
    for (;;) {
      while (this.at(BLANKS)) this.index++;
      if (this.ended) return matchers;
      const letter = this.text[this.index++];
      const place = PLACES[letter.toLowerCase()];
      if (place === undefined && letter !== 'x') {
        throw new BuiltinError(`unknown match specification character \`${letter}'`);
      }
      if (!this.take(':')) throw new BuiltinError("missing `:'");
      if (place === undefined) {
        if (this.ended || this.at(BLANKS)) return matchers;
        throw new BuiltinError('unexpected pattern following x: specification');
      }
      if (this.ended) throw new BuiltinError('missing patterns');
      matchers.push(this.matcher(place, letter !== letter.toLowerCase()));
    }
  }

  private get ended(): boolean {
    return this.index >= this.text.length;
  }

  private at(characters: string): boolean {
    return !this.ended && characters.includes(this.text[this.index]);
  }

  private take(text: string): boolean {
    if (!this.text.startsWith(text, this.index)) return false;
    this.index += text.length;
    return true;
  }

  private matcher(place: Matcher['place'], keepsTyped: boolean): Matcher {
    const anchored = place === 'left' || place === 'right';
    const sides = anchored ? this.anchoredSides(place) : { typed: this.pattern('='), anchor: [], coanchor: [] };
    if (!this.take('=')) throw new BuiltinError('missing word pattern');
    const star = this.take('**') ? '**' : this.take('*') ? '*' : undefined;
    if (star !== undefined && !anchored) throw new BuiltinError("need anchor for `*'");
    const candidate = star ?? this.pattern('');
    if (candidate.length + sides.typed.length === 0) throw new BuiltinError('need non-empty word or line pattern');
    return { place, keepsTyped, candidate, ...sides };
  }

  private anchoredSides(place: 'left' | 'right'): Pick<Matcher, 'typed' | 'anchor' | 'coanchor'> {
    const before = this.pattern('|');
    const twoAnchors = this.take('||');
    if ((!twoAnchors && !this.take('|')) || this.ended) {
      throw new BuiltinError(place === 'left' ? 'missing line pattern' : 'missing right anchor');
    }
    const after = this.pattern('=');
    const [anchor, other] = place === 'left' ? [before, after] : [after, before];
    return twoAnchors ? { anchor, coanchor: other, typed: [] } : { anchor, coanchor: [], typed: other };
  }

  /** Reads up to `terminator`, or if that is empty, up to a blank. */
  private pattern(terminator: string): Element[] {
    const elements: Element[] = [];
    while (!this.ended && !this.at(terminator || BLANKS)) {
      if (this.at('*()=')) throw new BuiltinError(`invalid pattern character \`${this.text[this.index]}'`);
      if (this.take('?')) elements.push({ kind: 'any' });
      else if (this.take('{')) elements.push({ kind: 'correspondence', members: this.members('}') });
      else if (this.take('[')) {
        elements.push({ kind: 'set', negated: this.take('!') || this.take('^'), members: this.members(']') });
      } else {
        if (this.index + 1 < this.text.length) this.take('\\');
        elements.push({ kind: 'literal', code: this.text.charCodeAt(this.index++) });
      }
    }
    return elements;
  }

  private members(closer: string): Member[] {
    const { text } = this;
    const members: Member[] = [];
    while (members.length === 0 || !this.take(closer)) {
      if (this.ended) throw new BuiltinError('unterminated character class');
      const named = /^\[:(\w+):\]/.exec(text.slice(this.index));
      if (named !== null) {
        members.push({ class: named[1] });
        this.index += named[0].length;
        continue;
      }
      const first = text.charCodeAt(this.index++);
      const isRange = this.at('-') && this.index + 1 < text.length && text[this.index + 1] !== closer;
      members.push({ first, last: isRange ? text.charCodeAt(this.index + 1) : first });
      if (isRange) this.index += 2;
    }
    return members;
  }
}

const cache = new Map<string, Specification>();

/** The matchers that `text` describes. Throws a `BuiltinError` if it is malformed. */
export function parseSpecification(text: string): Specification {
  const decoded = decode(text);
  let specification = cache.get(decoded);
  if (specification === undefined) {
    specification = new SpecificationReader(decoded).read();
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(decoded, specification);
  }
  return specification;
}
