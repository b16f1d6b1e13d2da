// The matcher. It backtracks, so that it prefers the same match as zsh, but on a stack of its own and without ever
// exploring a state twice: no subject overflows the call stack and no pattern takes exponential time.
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { Operation, type Program, type Step } from './program.ts';
import { Visits } from './visits.ts';

const FAILED = -1;
/** In place of a choice's detail: its step has not been started. */
const UNSTARTED = -2;
const CHOICE_SIZE = 4;
const LARGEST_KEPT_STACK = 1 << 16;
const CHOICES_BETWEEN_INTERRUPTS = 1 << 14;
const NO_SLOTS: number[] = [];

/** Which ends a match may have. */
export const enum Goal {
  /** Only the limit. */
  Limit,
  /** The first that is reached. */
  Preferred,
  Shortest,
  /** All of them, in the order in which they are reached. */
  Every,
}

/** One way in which the left side of an exclusion matches. */
interface Outcome {
  readonly start: number;
  readonly end: number;
  readonly errors: number;
  readonly slots: readonly number[];
}

function isAtMost(digits: string, bound: string): boolean {
  return digits.length === bound.length ? digits <= bound : digits.length < bound.length;
}

/** Runs one program. Call `prepare`, and then `attempt` at each start until one succeeds. */
export class Machine {
  /** Where the match ended. */
  end = FAILED;
  /** The start and the end of each captured group, or -1. */
  readonly slots: number[];
  /** Whether the text is the name of a hidden file, whose dot only a literal matches. `prepare` clears it. */
  hidden = false;
  /** The errors made so far. `prepare` clears it. */
  errors = 0;

  private text = '';
  private start = 0;
  private limit = 0;
  private goal = Goal.Limit;
  /** The choices left to try, each a step's id, a position, a detail and a count of errors. */
  private choices: number[] = [];
  private top = 0;
  private patience = CHOICES_BETWEEN_INTERRUPTS;
  private readonly visits = new Visits();
  /** For each run, by three times its id: the round in which it last scanned, and the stretch that it covered. */
  private readonly scanned: number[];
  private round = 0;
  private reached: Outcome[] = [];
  private outcomes: Outcome[] = [];
  private helpers: Map<Program, Machine> | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    private readonly program: Program,
    groups: number,
  ) {
    this.slots = groups === 0 ? NO_SLOTS : Array<number>(2 * groups).fill(FAILED);
    this.scanned = Array<number>(3 * program.steps.length).fill(0);
  }

  /** Starts on the bytes of `text` from `base` to `limit`. */
  prepare(text: string, base: number, limit: number, goal: Goal): this {
    this.text = text;
    this.limit = limit;
    this.goal = goal;
    this.end = FAILED;
    this.hidden = false;
    this.errors = 0;
    this.round++;
    this.visits.reset(base);
    for (let slot = 0; slot < this.slots.length; slot++) this.slots[slot] = FAILED;
    if (this.outcomes.length > 0) this.outcomes = [];
    if (this.choices.length > LARGEST_KEPT_STACK) this.choices = [];
    return this;
  }

  /** Whether a match begins at `start`. */
  attempt(start: number): boolean {
    const { errors } = this;
    this.start = start;
    this.top = 0;
    if (this.explore(this.program.first, start)) return true;
    const { choices } = this;
    while (this.top > 0) {
      const top = (this.top -= CHOICE_SIZE);
      const step = this.program.steps[choices[top]];
      const detail = choices[top + 2];
      this.errors = choices[top + 3];
      const at = detail === UNSTARTED ? choices[top + 1] : this.resume(step, choices[top + 1], detail);
      if (at !== FAILED && this.explore(detail === UNSTARTED ? step : step.next, at)) return true;
    }
    this.errors = errors;
    return this.end !== FAILED;
  }

  /** Goes forward, leaving choices behind, until the match is made or this path fails. */
  private explore(first: Step, from: number): boolean {
    if (--this.patience === 0) {
      this.patience = CHOICES_BETWEEN_INTERRUPTS;
      this.shell.checkInterrupt();
    }
    for (let step = first, at = from; ;) {
      if (step.operation === Operation.Accept) return this.accept(step, at);
      // A pass that matched nothing ends its loop.
      if (step.operation === Operation.Loop && this.revisits(step, at)) {
        step = step.other;
        continue;
      }
      const after = this.advance(step, at);
      if (after === FAILED) return false;
      at = after;
      step = step.next;
    }
  }

  private advance(step: Step, at: number): number {
    switch (step.operation) {
      case Operation.Literal:
        return this.literal(step.text, at);
      case Operation.Character: {
        const end = this.character(step, at);
        return end === FAILED ? this.forgive(step, at) : end;
      }
      case Operation.Run:
        return this.run(step, at);
      case Operation.Number:
        return this.number(step, at);
      case Operation.Start:
        return at === 0 ? at : FAILED;
      case Operation.End:
        return at === this.text.length ? at : this.forgive(step, at);
      case Operation.Branch:
        return this.revisits(step, at) ? FAILED : this.leave(step.other, at, UNSTARTED);
      case Operation.Loop:
        return this.leave(step.other, at, UNSTARTED);
      case Operation.Save:
        this.leave(step, step.count, this.slots[step.count]);
        return (this.slots[step.count] = at);
      case Operation.Exclusion:
        return this.exclusion(step, at);
      case Operation.Fail:
      case Operation.Accept:
        return FAILED;
    }
  }

  /** Takes up a choice that a step left. Returns the position at which the next step is to go on. */
  private resume(step: Step, at: number, detail: number): number {
    if (step.operation === Operation.Run) return this.retreat(step, detail, at);
    if (step.operation === Operation.Exclusion) return this.takeOutcome(step, this.outcomes[detail]);
    // What is left restores a capture: `at` is the slot.
    this.slots[at] = detail;
    return FAILED;
  }

  /** Leaves a choice to come back to, and returns `at`. */
  private leave(step: Step, at: number, detail: number, errors: number = this.errors): number {
    const { choices, top } = this;
    choices[top] = step.id;
    choices[top + 1] = at;
    choices[top + 2] = detail;
    choices[top + 3] = errors;
    this.top = top + CHOICE_SIZE;
    return at;
  }

  private revisits(step: Step, at: number): boolean {
    return this.visits.repeats(step.id + this.errors * this.program.steps.length, at);
  }

  private accept(step: Step, at: number): boolean {
    switch (this.goal) {
      case Goal.Limit:
        if (at !== this.limit) return this.forgive(step, at) !== FAILED;
        break;
      case Goal.Shortest:
        if (this.end === FAILED || at < this.end) this.end = at;
        return at === this.start;
      case Goal.Every:
        if (!this.revisits(step, at)) this.reached.push(this.outcome(at));
        return false;
      case Goal.Preferred:
    }
    this.end = at;
    return true;
  }

  private literal(literal: string, at: number): number {
    const { text } = this;
    if (at + literal.length > this.limit) return FAILED;
    for (let index = 0; index < literal.length; index++) {
      if (text.charCodeAt(at + index) !== literal.charCodeAt(index)) return FAILED;
    }
    return at + literal.length;
  }

  private character(step: Step, at: number): number {
    if (at >= this.limit || (at === 0 && this.hidden && step.origin !== 'letter')) return FAILED;
    const end = step.set === undefined ? this.after(step, at) : step.set.match(this.text, at);
    return end <= this.limit ? end : FAILED;
  }

  private after(step: Step, at: number): number {
    return step.flags.multibyte ? at + sys.characterLength(this.text, at) : at + 1;
  }

  private before(step: Step, at: number): number {
    // In any encoding, a character of several bytes has a high one among its last two.
    const low = (this.text.charCodeAt(at - 1) | this.text.charCodeAt(at - 2)) < 0x80;
    return low || !step.flags.multibyte ? at - 1 : sys.previousCharacterStart(this.text, at);
  }

  /** Under `(#a)`, leaves a choice for each error that could explain why `step` failed. The last is tried first. */
  private forgive(step: Step, at: number): number {
    if (this.errors >= step.flags.errors || (at === 0 && this.hidden)) return FAILED;
    if (step.operation !== Operation.Number && this.revisits(step, at)) return FAILED;
    const errors = this.errors + 1;
    if (step.origin === 'letter') this.leave(step.next, at, UNSTARTED, errors);
    if (at >= this.limit) return FAILED;
    const second = this.after(step, at);
    if (step.origin === 'letter') this.leave(step.next, second, UNSTARTED, errors);
    if (step.joined && this.character(step.next, at) !== FAILED) {
      const third = this.character(step, second);
      if (third !== FAILED) this.leave(step.next.next, third, UNSTARTED, errors);
    }
    this.leave(step, second, UNSTARTED, errors);
    return FAILED;
  }

  private run(step: Step, at: number): number {
    if (at === 0 && this.hidden && step.origin === 'star') return FAILED;
    if (step.count !== Infinity)
      return this.revisits(step, at) ? FAILED : this.retreat(step, at, this.scan(step, at, this.limit));
    // Where all the longer ways have been tried, only the empty one is left, which may be a loop's last pass.
    if (this.program.mostErrors > 0) {
      return this.revisits(step, at) ? at : this.retreat(step, at, this.scan(step, at, this.limit));
    }
    const { scanned } = this;
    const index = 3 * step.id;
    const known = scanned[index] === this.round;
    if (known && at >= scanned[index + 1] && at <= scanned[index + 2]) return at;
    if (step.set !== undefined && this.revisits(step, at)) return at;
    const meets = known && at < scanned[index + 1];
    const end = this.scan(step, at, meets ? scanned[index + 1] : this.limit);
    const merges = meets && end === scanned[index + 1];
    scanned[index] = this.round;
    scanned[index + 1] = at;
    if (!merges) scanned[index + 2] = end;
    return this.retreat(step, at, merges ? this.before(step, end) : end);
  }

  /** The end of the longest run from `from`, going no further than `stop`. */
  private scan(step: Step, from: number, stop: number): number {
    if (step.set === undefined && step.count === Infinity && !this.hidden) return stop;
    let at = from;
    for (let left = step.count; left > 0 && at < stop; left--) {
      const end = this.character(step, at);
      if (end === FAILED) break;
      at = end;
    }
    return at;
  }

  /** The last position from `low` to `high` at which the run may end. The ones before it are left as a choice. */
  private retreat(step: Step, low: number, high: number): number {
    const { follower } = step;
    let at = high;
    if (follower >= 0) {
      const { text } = this;
      at = Math.min(at, this.limit - 1);
      while (at >= low && text.charCodeAt(at) !== follower) at--;
    }
    if (at < low) return FAILED;
    const isLast = step.next.operation === Operation.Accept && this.goal === Goal.Limit;
    if (at > low && !isLast) this.leave(step, follower >= 0 ? at - 1 : this.before(step, at), low);
    return at;
  }

  /** Leaves a choice for each run of digits that is in range, the longest on top. */
  private number(step: Step, from: number): number {
    if (this.revisits(step, from)) return FAILED;
    const { text, top } = this;
    let significant = from;
    for (let at = from; at < this.limit && text[at] >= '0' && text[at] <= '9'; at++) {
      if (significant === at && text[at] === '0') significant++;
      const digits = text.slice(significant, at + 1);
      if (step.high !== undefined && !isAtMost(digits, step.high)) break;
      if (isAtMost(step.text, digits)) this.leave(step.next, at + 1, UNSTARTED);
    }
    return this.top === top ? this.forgive(step, from) : FAILED;
  }

  /** Leaves a choice for each way in which the left side matches. */
  private exclusion(step: Step, at: number): number {
    if (step.body === undefined || this.revisits(step, at)) return FAILED;
    const isLast = step.next.operation === Operation.Accept && this.goal === Goal.Limit;
    const body = this.helper(step.body).prepare(this.text, at, this.limit, isLast ? Goal.Limit : Goal.Every);
    body.hidden = this.hidden;
    body.errors = this.errors;
    body.reached = [];
    if (body.attempt(at)) return this.takeOutcome(step, body.outcome(body.end));
    for (const outcome of body.reached.reverse()) this.leave(step, at, this.outcomes.push(outcome) - 1);
    return FAILED;
  }

  private outcome(end: number): Outcome {
    return { start: this.start, end, errors: this.errors, slots: this.slots.length > 0 ? [...this.slots] : NO_SLOTS };
  }

  private takeOutcome(step: Step, { start, end, errors, slots }: Outcome): number {
    for (const program of step.excluded ?? []) {
      if (this.helper(program).prepare(this.text, start, end, Goal.Limit).attempt(start)) return FAILED;
    }
    for (let slot = 0; slot < slots.length; slot++) {
      if (slots[slot] === FAILED) continue;
      // Any step but a run or an exclusion restores a capture, and the first of every program is `Accept`.
      this.leave(this.program.steps[0], slot, this.slots[slot]);
      this.slots[slot] = slots[slot];
    }
    this.errors = errors;
    return end;
  }

  private helper(program: Program): Machine {
    this.helpers ??= new Map();
    let machine = this.helpers.get(program);
    if (machine === undefined) {
      machine = new Machine(this.shell, program, this.slots.length / 2);
      this.helpers.set(program, machine);
    }
    return machine;
  }
}
