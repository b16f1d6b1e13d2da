// The tree of a pattern. Globbing flags leave no nodes: each node carries the ones that bear on it.
import type { CharacterSet } from './sets.ts';

/** The globbing flags in force at some point of a pattern. */
export interface Flags {
  /** `(#I)`, `(#i)` and `(#l)` */
  readonly letterCase: 'exact' | 'ignored' | 'lowerMatchesUpper';
  /** `(#b)` */
  readonly backreferences: boolean;
  /** `(#m)` */
  readonly matchReferences: boolean;
  /** `(#a)`: how many errors the match may have made by this point. */
  readonly errors: number;
  /** `(#u)`, in a locale that has multibyte characters. */
  readonly multibyte: boolean;
}

/** A part of a pattern. */
export type PatternNode =
  | { readonly kind: 'literal'; readonly text: string; readonly flags: Flags }
  /** `?` has no set. */
  | { readonly kind: 'character'; readonly set: CharacterSet | undefined; readonly flags: Flags }
  | { readonly kind: 'star'; readonly flags: Flags }
  /** The bounds have no leading zeros, so zero is empty. */
  | { readonly kind: 'number'; readonly low: string; readonly high: string | undefined; readonly flags: Flags }
  | { readonly kind: 'start' | 'end'; readonly flags: Flags }
  | { readonly kind: 'sequence'; readonly parts: readonly PatternNode[] }
  | { readonly kind: 'alternatives'; readonly branches: readonly PatternNode[] }
  /** A group under `(#b)`, counted from 0. */
  | { readonly kind: 'capture'; readonly index: number; readonly body: PatternNode }
  | { readonly kind: 'repeat'; readonly body: PatternNode; readonly least: number; readonly most: number }
  /** `x~y`. `^y` is `*~y`. */
  | { readonly kind: 'exclusion'; readonly body: Tree; readonly excluded: readonly Tree[] };

/** A pattern that is matched by itself, with the flags in force at its end. */
export interface Tree {
  readonly root: PatternNode;
  readonly flags: Flags;
}

/** False if every match of `node` has at least one character. */
export function mayMatchNothing(node: PatternNode): boolean {
  switch (node.kind) {
    case 'literal':
    case 'character':
    case 'number':
      return node.flags.errors > 0;
    case 'sequence':
      return node.parts.every(mayMatchNothing);
    case 'alternatives':
      return node.branches.some(mayMatchNothing);
    case 'capture':
      return mayMatchNothing(node.body);
    case 'repeat':
      return node.least === 0 || mayMatchNothing(node.body);
    default:
      return true;
  }
}

/** What makes a pattern bad. It never leaves this folder. */
export class BadPattern {}
