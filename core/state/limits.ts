// Limits that turn a runaway script into a quick error. docs/reliability.md lists them all.
import { ShellError } from './errors.ts';

/** The most words that an expansion gives, and the most elements that an array grows to. */
export const LONGEST_LIST: number = 2 ** 24;
/** The most bytes that a command substitution takes from programs. */
export const LONGEST_CAPTURE: number = 2 ** 27;
const DEEPEST_EVALUATION = 2000;

/** Refuses a list of words, or an array, that has grown to `length`. */
export function checkListLength(length: number): void {
  if (length > LONGEST_LIST) throw new ShellError(`array too large: more than ${LONGEST_LIST} elements`);
}

/** Counts the texts that are running one inside another, by `eval`, `source`, `${(e)...}` and their kin. */
export class Evaluations {
  private depth = 0;

  /** Throws if there are too many. Otherwise `leave` must follow. */
  enter(): void {
    if (this.depth >= DEEPEST_EVALUATION) {
      throw new ShellError(`recursion limit exceeded: more than ${DEEPEST_EVALUATION} nested evaluations`);
    }
    this.depth++;
  }

  leave(): void {
    this.depth--;
  }
}
