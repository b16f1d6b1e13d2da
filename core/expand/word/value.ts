// What a substitution or a word gives, on its way to becoming fields.
import { escapePattern } from '../../pattern/index.ts';

/** A scalar or an array. Arrays are shared with the parameters that they come from, and so are never changed. */
export type Words = string | readonly string[];

/** A result. The common one is a plain string: a scalar that is set, and in which no character is special. */
export type Outcome = string | Value;

/** A result that a string alone cannot describe. */
export class Value {
  /**
   * Each word as pattern source, if any has characters that are active for braces, `~` or file names.
   * A backslash quotes the others.
   */
  sources: readonly string[] | undefined = undefined;
  /** Whether empty words stay as fields. */
  keepsEmpty = false;
  /** Whether a field ends before the first word and after the last, because blanks were split off there. */
  breaksBefore = false;
  breaksAfter = false;
  /** Whether each word is combined with the text around it, as under RC_EXPAND_PARAM. */
  distributes = false;
  isSet = true;
  /** Whether the words stay apart in double quotes, as those of `$@` do. */
  separate = false;
  /** Whether it came from the word of `${name:-word}`, whose own quotes have decided splitting and globbing. */
  settled = false;
  /** The parameter that `(P)` led to, with its subscripts. */
  reference: string | undefined = undefined;

  constructor(public words: Words) {}

  /** The value of a parameter that is not set. */
  static unset(): Value {
    const value = new Value('');
    value.isSet = false;
    return value;
  }

  /** An empty scalar that is a field all the same. */
  static kept(): Value {
    const value = new Value('');
    value.keepsEmpty = true;
    return value;
  }

  /** A scalar with active characters. */
  static active(text: string, source: string): Value {
    const value = new Value(text);
    value.sources = [source];
    return value;
  }

  /** The words, a scalar counting as one. */
  get list(): readonly string[] {
    return typeof this.words === 'string' ? [this.words] : this.words;
  }

  /** Takes words derived from the present ones. Characters that were active stay so. */
  derive(words: Words): this {
    const { sources } = this;
    this.words = words;
    if (sources !== undefined) this.sources = this.list.map(activatorLike(sources));
    return this;
  }

  /** Takes words in which nothing is active, and no empty one is to be kept. */
  replace(words: Words): this {
    this.words = words;
    this.sources = undefined;
    this.keepsEmpty = false;
    return this;
  }

  /** Changes each word, and gives the result to `derive`. */
  map(change: (word: string) => string): this {
    return this.derive(mapWords(this.words, change));
  }

  /** Removes the empty words of an array, unless they are to be kept. */
  dropEmpty(): this {
    const { words } = this;
    if (this.keepsEmpty || typeof words === 'string' || !words.includes('')) return this;
    this.words = words.filter((word) => word !== '');
    this.sources = this.sources?.filter((_, index) => words[index] !== '');
    return this;
  }

  /** Turns the breaks at either end into empty words. */
  spellOutBreaks(): this {
    if (!this.breaksBefore && !this.breaksAfter) return this;
    const pad = (list: readonly string[]): string[] => [
      ...(this.breaksBefore ? [''] : []),
      ...list,
      ...(this.breaksAfter ? [''] : []),
    ];
    this.keepsEmpty &&= this.list.includes('');
    this.words = pad(this.list);
    this.sources &&= pad(this.sources);
    this.breaksBefore = this.breaksAfter = false;
    return this;
  }

  /** Joins an array into a scalar. `source` is the separator as pattern source, if it is active. */
  join(separator: string, source?: string): this {
    const { words } = this;
    if (typeof words === 'string') return this;
    if (source !== undefined || this.sources !== undefined) {
      this.sources = [(this.sources ?? words.map(escapePattern)).join(source ?? escapePattern(separator))];
    }
    this.words = joinWords(words, separator);
    this.keepsEmpty = false;
    return this;
  }
}

/** `Array.join` is slow to start. */
const MOST_JOINED_BY_HAND = 8;

function joinWords(words: readonly string[], separator: string): string {
  if (words.length === 0 || words.length > MOST_JOINED_BY_HAND) return words.join(separator);
  let text = words[0];
  for (let index = 1; index < words.length; index++) text += separator + words[index];
  return text;
}

/** The outcome as a `Value`. */
export function toValue(outcome: Outcome): Value {
  return typeof outcome === 'string' ? new Value(outcome) : outcome;
}

/** The text of an outcome that is known to be a scalar. */
export function textOf(outcome: Outcome): string {
  return typeof outcome === 'string'
    ? outcome
    : typeof outcome.words === 'string'
      ? outcome.words
      : (outcome.words[0] ?? '');
}

/** The same as pattern source. */
export function sourceOf(outcome: Outcome): string {
  return (typeof outcome === 'string' ? undefined : outcome.sources?.[0]) ?? escapePattern(textOf(outcome));
}

/** Changes a scalar, or each element of an array. */
export function mapWords(words: Words, change: (word: string) => string): Words {
  return typeof words === 'string' ? change(words) : words.map((word) => change(word));
}

/** Makes pattern source in which the characters that are active anywhere in `sources` are active. */
function activatorLike(sources: readonly string[]): (text: string) => string {
  const active = new Set(sources.join('').replace(/\\[^]/g, ''));
  return (text) =>
    escapePattern(text).replace(/\\([^])/g, (quoted, character: string) =>
      active.has(character) ? character : quoted,
    );
}
