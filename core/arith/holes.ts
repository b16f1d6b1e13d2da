// An expression with substitutions in it is parsed once, with a hole for each, wherever that means the same.
import type { Numeric } from '../state/index.ts';
import { otherPlainNumber, plainInteger } from './constants.ts';
import { FIRST_HOLE } from './nodes.ts';

/** What stands in a template's holes. The caller sets it before each run. */
export interface Holes {
  readonly values: Numeric[];
  /** Each as it was written, unless all are plain integers. A hole within a subscript then has only this. */
  texts: readonly string[] | undefined;
}

const HOLE = /([^\0-\xff])/;

/** Whether there is a hole in part of a template. */
export function hasHoles(text: string): boolean {
  return HOLE.test(text);
}

/** The pieces, with the mark of a hole between each two. */
export function withHoles(pieces: readonly string[]): string {
  return pieces.reduce((text, piece, index) => text + String.fromCharCode(FIRST_HOLE + index - 1) + piece);
}

/** Code that gives `text` with the present content of each hole written in its place. */
export function compileFilling(text: string, holes: Holes): () => string {
  if (!hasHoles(text)) return () => text;
  const parts = text.split(HOLE);
  return () => {
    let filled = parts[0];
    for (let at = 1; at < parts.length; at += 2) {
      const index = parts[at].charCodeAt(0) - FIRST_HOLE;
      filled += `${(holes.texts ?? holes.values)[index]}${parts[at + 1]}`;
    }
    return filled;
  };
}

// A hole is a whole operand only between operators. Elsewhere its digits could join a name, a base or a float.
const ENDS_BEFORE_OPERAND = /(?:^|[-+*/%&|^<>=!~?:,([\s])$/;
const STARTS_AFTER_OPERAND = /^(?:$|[-+*/%&|^<>=!?:,)\]\s])/;
const TAKES_NEXT_LITERALLY = /(?:#[#\\]\S*|[\d.][eE][-+]|^\[|\W\[)$/;

/** Whether a number in the hole would be an operand by itself. */
export function standsAlone(pieces: readonly string[], hole: number): boolean {
  const before = pieces[hole];
  const after = pieces[hole + 1];
  if ((before === '' && hole > 0) || TAKES_NEXT_LITERALLY.test(before)) return false;
  return ENDS_BEFORE_OPERAND.test(before) && STARTS_AFTER_OPERAND.test(after);
}

/** Whether a negative number in the hole is read as one operand. `1-$n` gives `--`, and `$n**2` depends on options. */
export function admitsSign(pieces: readonly string[], hole: number): boolean {
  return !pieces[hole].endsWith('-') && !pieces[hole + 1].trimStart().startsWith('**');
}

/** What a hole can take: text within a subscript, any plain number, or one without a sign. */
export type HoleKind = 'key' | 'number' | 'unsigned';

/** What each hole can take besides integers, if all can take something. */
export function kindsOfHoles(pieces: readonly string[]): HoleKind[] | undefined {
  // These can take away a bracket's meaning.
  if (pieces.some((piece) => /[#\\]/.test(piece))) return undefined;
  const kinds: HoleKind[] = [];
  let depth = 0;
  for (const [hole, before] of pieces.slice(0, -1).entries()) {
    depth += before.split('[').length - before.split(']').length;
    if (depth === 0 && !standsAlone(pieces, hole)) return undefined;
    kinds.push(depth > 0 ? 'key' : admitsSign(pieces, hole) ? 'number' : 'unsigned');
  }
  return kinds;
}

/** Text that changes where a subscript ends, or how it is read. */
const NOT_A_PLAIN_KEY = /^$|["'$`\\[\](),@*]/;

/** Puts `texts` in the holes. False if one does not fit. */
export function fill(holes: Holes, kinds: readonly HoleKind[], texts: readonly string[]): boolean {
  for (let index = 0; index < kinds.length; index++) {
    const text = texts[index];
    if (kinds[index] === 'key') {
      if (NOT_A_PLAIN_KEY.test(text)) return false;
      continue;
    }
    const value = plainInteger(text) ?? otherPlainNumber(text);
    if (value === undefined || (kinds[index] === 'unsigned' && text[0] === '-')) return false;
    holes.values[index] = value;
  }
  holes.texts = texts;
  return true;
}
