// From tree to program: a graph of steps for the machine to walk.
import { ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import type { Flags, PatternNode, Tree } from './nodes.ts';
import { type CharacterSet, digitSet, isRawByte, literalSet, readCharacter } from './sets.ts';

/** Counted groups are written out, so nested counts need a limit. */
const MOST_STEPS = 1_000_000;

/** What a step does. */
export const enum Operation {
  /** Matches `text`, byte for byte. */
  Literal,
  /** Matches one character of `set`, or any. */
  Character,
  /** Matches as many such characters as it can, up to `count`, and then fewer. */
  Run,
  /** Matches digits whose value is from `text` to `high`. */
  Number,
  Start,
  End,
  /** Tries `next`, and then `other`. */
  Branch,
  /** The same, where `next` leads back here. */
  Loop,
  /** Notes the position in capture slot `count`. */
  Save,
  /** Matches what `body` does and none of `excluded` does. */
  Exclusion,
  Fail,
  Accept,
}

/** One step. All have the same fields, which keeps the machine's loop fast; `Operation` says which are used. */
export class Step {
  next: Step;
  other: Step;
  text = '';
  high: string | undefined = undefined;
  set: CharacterSet | undefined = undefined;
  count = 0;
  /** The byte that must follow a run, or -1. */
  follower = -1;
  /** Where it came from: a wildcard never matches the leading dot of a file's name, and only letters are misspelt. */
  origin: 'letter' | 'wildcard' | 'star' = 'wildcard';
  /** Whether `next` is the following letter of the same literal, so that the two may be transposed. */
  joined = false;
  body: Program | undefined = undefined;
  excluded: readonly Program[] | undefined = undefined;

  constructor(
    readonly id: number,
    readonly operation: Operation,
    readonly flags: Flags,
    next: Step | undefined,
  ) {
    this.next = this.other = next ?? this;
  }
}

/** Whether comparing the bytes of a literal is the same as comparing its characters. */
export function comparesByBytes(text: string, flags: Flags): boolean {
  if (flags.errors > 0) return false;
  if (flags.letterCase !== 'exact' && /[A-Za-z\x80-\xff]/.test(text)) return false;
  if (!flags.multibyte || sys.isAscii(text)) return true;
  return !codesOf(text, flags).some(isRawByte);
}

function codesOf(text: string, flags: Flags): number[] {
  const codes: number[] = [];
  for (let at = 0; at < text.length;) {
    const { code, length } = readCharacter(text, at, flags);
    codes.push(code);
    at += length;
  }
  return codes;
}

function followerOf(next: Step, flags: Flags): number {
  let step = next;
  while (step.operation === Operation.Save) step = step.next;
  if (step.operation !== Operation.Literal) return -1;
  const byte = step.text.charCodeAt(0);
  const startsCharacter = !flags.multibyte || (sys.isUtf8Locale() && (byte & 0xc0) !== 0x80);
  return startsCharacter ? byte : -1;
}

/** A compiled tree. It is built from its end backwards, so that each step knows the one after it. */
export class Program {
  readonly steps: Step[] = [];
  readonly first: Step;
  /** The most errors that any part of it allows. */
  mostErrors = 0;
  readonly flags: Flags;

  constructor(tree: Tree) {
    this.flags = tree.flags;
    this.first = this.compile(tree.root, this.add(Operation.Accept, undefined));
  }

  private add(operation: Operation, next: Step | undefined, flags: Flags = this.flags): Step {
    if (this.steps.length >= MOST_STEPS) throw new ShellError('pattern too large');
    const step = new Step(this.steps.length, operation, flags, next);
    this.steps.push(step);
    this.mostErrors = Math.max(this.mostErrors, flags.errors);
    return step;
  }

  private compile(node: PatternNode, next: Step): Step {
    switch (node.kind) {
      case 'literal':
        return this.literal(node.text, node.flags, next);
      case 'character':
        return this.character(node.set, node.flags, next);
      case 'star':
        return Object.assign(this.run(undefined, Infinity, node.flags, next), { origin: 'star' });
      case 'number':
        return this.number(node, next);
      case 'start':
      case 'end':
        return this.add(node.kind === 'start' ? Operation.Start : Operation.End, next, node.flags);
      case 'sequence':
        return node.parts.reduceRight((after, part) => this.compile(part, after), next);
      case 'alternatives':
        return node.branches
          .map((branch) => this.compile(branch, next))
          .reduceRight((other, first) => this.branch(first, other));
      case 'capture':
        return this.save(2 * node.index, this.compile(node.body, this.save(2 * node.index + 1, next)));
      case 'repeat':
        return this.repeat(node.body, node.least, node.most, next);
      case 'exclusion':
        return this.exclusion(node.body, node.excluded, next);
    }
  }

  private literal(text: string, flags: Flags, next: Step): Step {
    if (comparesByBytes(text, flags)) return Object.assign(this.add(Operation.Literal, next, flags), { text });
    return codesOf(text, flags).reduceRight((after, code) => {
      const step = this.character(literalSet(code, flags), flags, after);
      return Object.assign(step, { origin: 'letter', joined: after !== next });
    }, next);
  }

  private character(set: CharacterSet | undefined, flags: Flags, next: Step): Step {
    return Object.assign(this.add(Operation.Character, next, flags), { set });
  }

  private run(set: CharacterSet | undefined, count: number, flags: Flags, next: Step): Step {
    return Object.assign(this.add(Operation.Run, next, flags), { set, count, follower: followerOf(next, flags) });
  }

  private number({ low, high, flags }: PatternNode & { kind: 'number' }, next: Step): Step {
    if (low === '' && high === undefined) {
      const digits = digitSet(flags);
      return this.character(digits, flags, this.run(digits, Infinity, flags, next));
    }
    return Object.assign(this.add(Operation.Number, next, flags), { text: low, high });
  }

  private branch(first: Step, other: Step): Step {
    return Object.assign(this.add(Operation.Branch, first), { other });
  }

  private save(slot: number, next: Step): Step {
    return Object.assign(this.add(Operation.Save, next), { count: slot });
  }

  private repeat(body: PatternNode, least: number, most: number, next: Step): Step {
    if (least > most) return this.add(Operation.Fail, next);
    let step = most === least ? next : this.optionalRepeats(body, most - least, next);
    for (let count = 0; count < least; count++) {
      const after = step;
      step = this.compile(body, after);
      if (step === after) break;
    }
    return step;
  }

  private optionalRepeats(body: PatternNode, most: number, next: Step): Step {
    if (body.kind === 'character' && body.flags.errors === 0) return this.run(body.set, most, body.flags, next);
    if (body.kind === 'literal' && body.flags.errors === 0) {
      const set = literalSet(readCharacter(body.text, 0, body.flags).code, body.flags);
      return Object.assign(this.run(set, most, body.flags, next), { origin: 'letter' });
    }
    if (most === Infinity) {
      const loop = this.add(Operation.Loop, next);
      loop.next = this.compile(body, loop);
      return loop;
    }
    let step = next;
    for (let count = 0; count < most; count++) step = this.branch(this.compile(body, step), next);
    return step;
  }

  private exclusion(body: Tree, excluded: readonly Tree[], next: Step): Step {
    const step = this.add(Operation.Exclusion, next, body.flags);
    step.body = new Program(body);
    step.excluded = excluded.map((tree) => new Program(tree));
    this.mostErrors = Math.max(this.mostErrors, step.body.mostErrors);
    return step;
  }
}
