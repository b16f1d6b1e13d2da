import { tryCompilePattern } from '../../pattern/index.ts';
import {
  type Association,
  associationPairs,
  associationValues,
  type Content,
  isAssociation,
  type Shell,
  ShellError,
} from '../../state/index.ts';
import { Bound } from './bound.ts';
import { compileKey, compileSought, soughtSource } from './operands.ts';
import { type BoundSyntax, parseBound, parseBounds } from './parse.ts';
import { CharacterCache, type Characters, isElementZero, sliceArray, type Span } from './span.ts';

/** What surrounds a subscript. */
export interface SubscriptSettings {
  /** The `(k)` and `(v)` flags of the substitution. */
  readonly keys?: boolean;
  readonly values?: boolean;
  /** It stands in double quotes, where `\"` is one character. */
  readonly quoted?: boolean;
  /** All that matters is whether it is set, so `$+functions[name]` need not print the function. */
  readonly presence?: boolean;
}

/** One value, several, or undefined for an element that is not set. */
export type Selection = string | readonly string[] | undefined;

/** A subscript. Each way of using it is compiled when it is first needed. */
export class Subscript {
  /** Set for `[@]` and `[*]`. */
  readonly whole: '@' | '*' | undefined;
  /** Whether it has two bounds, on anything but an association. */
  readonly isRange: boolean;
  /** Whether it looks for a match, where another would name an index or a key. */
  readonly isSearch: boolean;
  private readonly syntax: readonly BoundSyntax[];
  /** It gives the index or the key of what it selects. */
  private readonly givesKey: boolean;
  /** It selects the one element that its arithmetic names. */
  private readonly isIndex: boolean;
  private readonly characterCache = new CharacterCache();
  private compiledBounds: readonly Bound[] | undefined = undefined;
  private compiledKey: (() => string) | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    private readonly text: string,
    private readonly settings: SubscriptSettings,
  ) {
    this.whole = text === '@' || text === '*' ? text : undefined;
    this.syntax = parseBounds(text);
    const { search } = this.syntax[0].flags;
    this.isRange = this.syntax.length > 1;
    this.isSearch = search !== undefined;
    this.givesKey = settings.keys === true || ((search === 'i' || search === 'I') && !settings.values);
    this.isIndex = !this.isRange && !this.isSearch && !this.givesKey && this.whole === undefined;
  }

  /** If it last selected element 0 of an array, which is not set: the array that zsh has in its place. */
  elementZero: readonly string[] | undefined = undefined;

  /** What it selects from `content`. */
  select(content: Content): Selection {
    this.elementZero = undefined;
    if (typeof content === 'string') return this.fromScalar(content);
    if (isAssociation(content)) return this.fromAssociation(content);
    if (!this.isIndex) return this.fromArray(content);
    return this.element(content, this.position());
  }

  /** The key that it names in an association. */
  key(): string {
    if (this.compiledKey === undefined) {
      const { flags, text } = parseBound(this.text);
      const isPattern = flags.search !== undefined && flags.search.toLowerCase() !== 'k';
      this.compiledKey = (isPattern ? compileSought : compileKey)(this.shell, text, this.settings.quoted);
    }
    return this.compiledKey();
  }

  /** The position that a lone index names, from 1 or back from -1. It is 0 where there is no such element. */
  position(): number {
    const position = this.bounds()[0].position();
    return position === 0 && this.shell.options.kshZeroSubscript ? 1 : position;
  }

  /** The elements that it covers. */
  spanOfArray(elements: readonly string[]): Span {
    if (this.whole !== undefined) return { first: 1, last: -1 };
    const [start, end] = this.bounds();
    const first = start.inArray(elements);
    return this.span(first, end === undefined ? first : end.inArray(elements));
  }

  /** The characters that it covers. */
  spanOfScalar(characters: Characters): Span {
    if (this.whole !== undefined) return { first: 1, last: -1 };
    const [start, end] = this.bounds();
    const { first, last } = start.inScalar(characters, 'first');
    return this.span(first, end === undefined ? last : end.inScalar(characters, 'last').last);
  }

  private span(first: number, last: number): Span {
    return first === 0 && last === 0 && this.shell.options.kshZeroSubscript ? { first: 1, last: 1 } : { first, last };
  }

  private bounds(): readonly Bound[] {
    if (this.compiledBounds !== undefined) return this.compiledBounds;
    if (this.syntax.length > 2) throw new ShellError('invalid subscript');
    return (this.compiledBounds = this.syntax.map((bound) => new Bound(this.shell, bound, this.settings.quoted)));
  }

  /** Whether the result is an index. With both `(k)` and `(v)`, the subscript's own flag decides. */
  private givesIndex(): boolean {
    const { search } = this.syntax[0].flags;
    return this.settings.keys && this.settings.values ? search === 'i' || search === 'I' : this.givesKey;
  }

  private indexText(position: number): string {
    if (this.isRange) throw new ShellError('invalid subscript');
    return String(position > 0 && this.shell.options.kshArrays ? position - 1 : position);
  }

  private fromArray(elements: readonly string[]): Selection {
    if (this.whole !== undefined) return elements;
    if (this.givesIndex()) {
      const position = this.bounds()[0].inArray(elements);
      return position < 0 && !this.isRange ? String(position + elements.length + 1) : this.indexText(position);
    }
    const span = this.spanOfArray(elements);
    return this.isRange && !isElementZero(span) ? sliceArray(elements, span) : this.element(elements, span.first);
  }

  private element(elements: readonly string[], position: number): string | undefined {
    if (position === 0) this.elementZero = elements.length === 0 ? [''] : [];
    const offset = position > 0 ? position - 1 : elements.length + position;
    return offset >= 0 && offset < elements.length ? elements[offset] : undefined;
  }

  private fromScalar(text: string): Selection {
    if (this.whole !== undefined) return text;
    const characters = this.characterCache.of(text, this.shell.options);
    // `(k)` and `(v)` mean nothing to a scalar.
    const { search } = this.syntax[0].flags;
    if (search === 'i' || search === 'I') return this.indexText(this.bounds()[0].inScalar(characters, 'first').first);
    const span = this.spanOfScalar(characters);
    return isElementZero(span) ? undefined : characters.slice(span);
  }

  private fromAssociation(association: Association): Selection {
    const { keys, values, presence } = this.settings;
    if (this.whole !== undefined) {
      return !keys ? associationValues(association) : values ? associationPairs(association) : association.keys();
    }
    if (!this.isSearch) {
      const key = this.key();
      return presence || (keys && !values) ? (association.has(key) ? key : undefined) : association.get(key);
    }
    const found = this.matchingKeys(association);
    // A search for one match that finds none gives an empty string, not an empty array.
    if (found.length === 0 && 'rik'.includes(this.syntax[0].flags.search ?? '')) return '';
    if (this.givesKey && !values) return found;
    return found.flatMap((key) => (keys ? [key, association.get(key) ?? ''] : (association.get(key) ?? '')));
  }

  private matchingKeys(association: Association): string[] {
    const { search = 'r', exact } = this.syntax[0].flags;
    const sought = this.key();
    const kind = search.toLowerCase();
    let matches: (key: string) => boolean;
    if (kind === 'k') {
      matches = (key) => tryCompilePattern(this.shell, soughtSource(key, false))?.test(sought) ?? false;
    } else {
      const pattern = tryCompilePattern(this.shell, soughtSource(sought, exact));
      if (pattern === undefined) return [];
      const { literal } = pattern;
      if (kind === 'i' && literal !== undefined) return association.has(literal) ? [literal] : [];
      matches = (key) => pattern.test(kind === 'i' ? key : (association.get(key) ?? ''));
    }
    if (search !== kind) return association.keys().filter(matches);
    const first = association.keys().find(matches);
    return first === undefined ? [] : [first];
  }
}

/** Compiles the raw text between a subscript's brackets. */
export function compileSubscript(shell: Shell, text: string, settings: SubscriptSettings = {}): Subscript {
  return new Subscript(shell, text, settings);
}
