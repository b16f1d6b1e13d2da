// The two ways of matching a tree: plain string operations where they will do, and the machine for all the rest.
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Expression } from './expression.ts';
import { initialFlags } from './flags.ts';
import { Goal, Machine } from './machine.ts';
import type { Flags, PatternNode, Tree } from './nodes.ts';
import { comparesByBytes, Operation, Program } from './program.ts';
import { splitAtStars } from './source.ts';

/** Making a regular expression costs about as much as this many runs of the machine. */
const RUNS_BEFORE_TRANSLATION = 64;

/** Of several matches, which is wanted. At a given start, `longest` is zsh's: greedy, with alternatives in order. */
export type Extent = 'shortest' | 'longest';

/** Finds matches, and changes nothing. Indices are bytes. `(#s)` and `(#e)` always see the whole of `text`. */
export interface Matcher {
  /** The text that it stands for, if it has no operators. */
  readonly literal: string | undefined;
  /** Whether it matches exactly the bytes from `start` to `end`. */
  matchRange(text: string, start: number, end: number): boolean;
  /** Where the match that begins at `start` ends, or -1. */
  matchAt(text: string, start: number, extent: Extent): number;
  /** Where the match that reaches the end of `text` begins, or -1. */
  matchSuffix(text: string, extent: Extent): number;
  /** The first index at or after `from` (the end of `text` included) at which a match begins, or -1. */
  search(text: string, from: number): number;
  /** Whether it matches a file's name whose leading dot has to be matched explicitly. */
  matchHidden(name: string): boolean;
}

class LiteralMatcher implements Matcher {
  constructor(readonly literal: string) {}

  matchRange(text: string, start: number, end: number): boolean {
    if (end - start !== this.literal.length) return false;
    return end - start === text.length ? text === this.literal : text.startsWith(this.literal, start);
  }

  matchAt(text: string, start: number): number {
    return text.startsWith(this.literal, start) ? start + this.literal.length : -1;
  }

  matchSuffix(text: string): number {
    return text.endsWith(this.literal) ? text.length - this.literal.length : -1;
  }

  search(text: string, from: number): number {
    return from > text.length ? -1 : text.indexOf(this.literal, from);
  }

  matchHidden(name: string): boolean {
    return name === this.literal;
  }
}

/** Matches `head*middle*...*tail`. */
class StarMatcher implements Matcher {
  readonly literal = undefined;

  constructor(
    private readonly head: string,
    private readonly middles: readonly string[],
    private readonly tail: string,
  ) {}

  matchRange(text: string, start: number, end: number): boolean {
    const { tail } = this;
    if (tail !== '' && !text.endsWith(tail, end)) return false;
    const at = this.earliestTail(text, start);
    return at >= 0 && at + tail.length <= end;
  }

  matchAt(text: string, start: number, extent: Extent): number {
    const earliest = this.earliestTail(text, start);
    if (earliest < 0) return -1;
    const at = extent === 'shortest' ? text.indexOf(this.tail, earliest) : text.lastIndexOf(this.tail);
    return at >= earliest ? at + this.tail.length : -1;
  }

  matchSuffix(text: string, extent: Extent): number {
    if (!text.endsWith(this.tail)) return -1;
    let at = text.length - this.tail.length;
    for (let index = this.middles.length - 1; index >= 0; index--) {
      const middle = this.middles[index];
      at = at < middle.length ? -1 : text.lastIndexOf(middle, at - middle.length);
    }
    const latest = at - this.head.length;
    if (latest < 0) return -1;
    const start = extent === 'shortest' ? text.lastIndexOf(this.head, latest) : text.indexOf(this.head);
    return start <= latest ? start : -1;
  }

  search(text: string, from: number): number {
    const start = from > text.length ? -1 : text.indexOf(this.head, from);
    return start >= 0 && this.matchAt(text, start, 'shortest') >= 0 ? start : -1;
  }

  matchHidden(name: string): boolean {
    return this.head !== '' && this.matchRange(name, 0, name.length);
  }

  /** The first index at which the tail could stand in a match that begins at `start`, or -1. */
  private earliestTail(text: string, start: number): number {
    const { head, middles } = this;
    if (head !== '' && !text.startsWith(head, start)) return -1;
    let at = start + head.length;
    for (let index = 0; index < middles.length; index++) {
      at = text.indexOf(middles[index], at);
      if (at < 0) return -1;
      at += middles[index].length;
    }
    return at;
  }
}

/** Matches any tree. */
export class MachineMatcher implements Matcher {
  readonly literal = undefined;
  private compiled: Program | undefined = undefined;
  /** If it is just alternatives made of stars and plain text, a matcher for each. */
  private readonly branches: readonly Matcher[] | undefined;
  /** If it is `x~y` or `^y` as a whole, a matcher for each side. */
  private readonly sides: ExclusionSides | undefined;
  /** Absent while it runs, since a trap may use the same pattern meanwhile. */
  private idle: Machine | undefined = undefined;

  private runs = 0;
  private expression: Expression | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    private readonly tree: Tree,
    private readonly groups: number,
  ) {
    this.branches = simpleBranches(tree);
    this.sides = groups === 0 ? exclusionSides(shell, tree) : undefined;
  }

  private get program(): Program {
    return (this.compiled ??= new Program(this.tree));
  }

  /** The most errors that `(#a)` allows anywhere in it. */
  get mostErrors(): number {
    return this.program.mostErrors;
  }

  /** The regular expression that can stand in for it on `text`, once it has been used enough to be worth making. */
  expressionFor(text: string): Expression | undefined {
    if (this.runs < RUNS_BEFORE_TRANSLATION && ++this.runs === RUNS_BEFORE_TRANSLATION) {
      this.expression = Expression.of(this.tree);
    }
    return this.expression?.suits(text) ? this.expression : undefined;
  }

  matchRange(text: string, start: number, end: number): boolean {
    const { branches, sides } = this;
    if (sides !== undefined)
      return sides.body.matchRange(text, start, end) && !anyMatches(sides.excluded, text, start, end);
    if (branches !== undefined) return anyMatches(branches, text, start, end);
    const expression = end === text.length ? this.expressionFor(text) : undefined;
    if (expression !== undefined) return expression.matchRest(text, start);
    return this.finish(this.prepare(text, start, end, Goal.Limit), start) >= 0;
  }

  /** Like `matchRange`, but gives the start and the end of each group. They last until the next match. */
  matchGroups(text: string, start: number, end: number): readonly number[] | undefined {
    const expression = end === text.length ? this.expressionFor(text) : undefined;
    if (expression !== undefined) return expression.matchGroups(text, start);
    const machine = this.prepare(text, start, end, Goal.Limit);
    return this.finish(machine, start) >= 0 ? machine.slots : undefined;
  }

  matchAt(text: string, start: number, extent: Extent): number {
    const expression = extent === 'longest' ? this.expressionFor(text) : undefined;
    if (expression !== undefined) return expression.matchAt(text, start);
    return this.finish(
      this.prepare(text, start, text.length, extent === 'longest' ? Goal.Preferred : Goal.Shortest),
      start,
    );
  }

  matchSuffix(text: string, extent: Extent): number {
    const expression = extent === 'longest' ? this.expressionFor(text) : undefined;
    if (expression !== undefined) return expression.longestSuffix(text);
    const machine = this.prepare(text, 0, text.length, Goal.Limit);
    if (extent === 'longest') return this.findStart(machine, text, 0);
    let start = text.length;
    while (start >= 0 && !machine.attempt(start)) {
      start = this.program.flags.multibyte && start > 0 ? sys.previousCharacterStart(text, start) : start - 1;
    }
    this.idle = machine;
    return start;
  }

  search(text: string, from: number): number {
    const expression = this.expressionFor(text);
    if (expression !== undefined) return expression.search(text, from);
    return this.findStart(this.prepare(text, from, text.length, Goal.Preferred), text, from);
  }

  matchHidden(name: string): boolean {
    return this.matchName(name, { hidden: true, errors: 0 });
  }

  /** Whether it matches a file's name, given the errors that were made earlier in the path. */
  matchName(name: string, { hidden, errors }: { readonly hidden: boolean; readonly errors: number }): boolean {
    const machine = this.prepare(name, 0, name.length, Goal.Limit);
    machine.hidden = hidden;
    machine.errors = errors;
    return this.finish(machine, 0) >= 0;
  }

  private prepare(text: string, base: number, limit: number, goal: Goal): Machine {
    const machine = this.idle ?? new Machine(this.shell, this.program, this.groups);
    this.idle = undefined;
    return machine.prepare(text, base, limit, goal);
  }

  private finish(machine: Machine, start: number): number {
    const end = machine.attempt(start) ? machine.end : -1;
    this.idle = machine;
    return end;
  }

  private findStart(machine: Machine, text: string, from: number): number {
    const { first, flags } = this.program;
    const skips = first.operation === Operation.Literal && (!flags.multibyte || sys.isUtf8Locale());
    let start = from;
    while (start <= text.length) {
      if (skips) start = text.indexOf(first.text, start);
      if (start < 0 || machine.attempt(start)) break;
      start += flags.multibyte && start < text.length ? sys.characterLength(text, start) : 1;
    }
    this.idle = machine;
    return start <= text.length ? start : -1;
  }
}

function anyMatches(matchers: readonly Matcher[], text: string, start: number, end: number): boolean {
  for (let index = 0; index < matchers.length; index++) if (matchers[index].matchRange(text, start, end)) return true;
  return false;
}

/** Adds the texts between the stars of `node` to `pieces`. False if it has anything but stars and plain text. */
function collectPieces(node: PatternNode, pieces: string[]): boolean {
  if (node.kind === 'sequence') return node.parts.every((part) => collectPieces(part, pieces));
  if (node.kind === 'literal' && comparesByBytes(node.text, node.flags)) pieces[pieces.length - 1] += node.text;
  else if (node.kind === 'star') pieces.push('');
  else return false;
  return true;
}

/** A matcher for texts with a star between each two. */
function matcherOfPieces(pieces: readonly string[], { multibyte }: Flags): Matcher | undefined {
  // Only in UTF-8 is a character never found in the middle of another.
  const searchable = !multibyte || sys.isUtf8Locale();
  if (pieces.length === 1 && (searchable || pieces[0] === '')) return new LiteralMatcher(pieces[0]);
  return searchable ? new StarMatcher(pieces[0], pieces.slice(1, -1), pieces[pieces.length - 1]) : undefined;
}

/** A matcher by string operations, if the tree has only stars and plain text. */
function simpleMatcher({ root, flags }: Tree): Matcher | undefined {
  const pieces = [''];
  return flags.errors === 0 && collectPieces(root, pieces) ? matcherOfPieces(pieces, flags) : undefined;
}

/** The same without parsing, if a glance at the source shows as much. Most patterns made from data are such. */
export function evidentMatcher(shell: Shell, source: string): Matcher | undefined {
  const pieces = shell.disabledPatterns.size === 0 ? splitAtStars(source) : undefined;
  return pieces && matcherOfPieces(pieces, initialFlags(shell));
}

function simpleBranches({ root, flags }: Tree): Matcher[] | undefined {
  if (root.kind === 'sequence' && root.parts.length === 1) return simpleBranches({ root: root.parts[0], flags });
  if (root.kind !== 'alternatives') return undefined;
  const matchers = root.branches.map((branch) => simpleMatcher({ root: branch, flags }));
  return matchers.every((matcher) => matcher !== undefined) ? matchers : undefined;
}

interface ExclusionSides {
  readonly body: Matcher;
  readonly excluded: readonly Matcher[];
}

function exclusionSides(shell: Shell, { root, flags }: Tree): ExclusionSides | undefined {
  if (root.kind === 'sequence' && root.parts.length === 1) return exclusionSides(shell, { root: root.parts[0], flags });
  if (root.kind !== 'exclusion' || flags.errors > 0 || root.body.flags.errors > 0) return undefined;
  return { body: createMatcher(shell, root.body), excluded: root.excluded.map((tree) => createMatcher(shell, tree)) };
}

/** The fastest matcher for a tree that captures no groups. */
export function createMatcher(shell: Shell, tree: Tree): Matcher {
  return simpleMatcher(tree) ?? new MachineMatcher(shell, tree, 0);
}
