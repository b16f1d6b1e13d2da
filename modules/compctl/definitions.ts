// What `compctl` has been told.
import { defineState } from 'tzsh/module';

/** The options without a value, in the order in which they are listed. */
export const FLAG_LETTERS = 'afcqovbAIFpEjrzBRGudeNOZUnQmw/12';

/** The options with a value, in that order too, each with what the value is called in a message. */
export const VALUE_NAMES: Readonly<Record<string, string | undefined>> = {
  t: 'retry specification',
  M: 'matching specification',
  J: 'group name',
  V: 'group name',
  k: 'variable name',
  K: 'function name',
  X: 'string',
  Y: 'string',
  y: 'function/variable',
  P: 'string',
  S: 'string',
  g: 'glob pattern',
  s: 'command string',
  l: 'command name',
  h: 'command name',
  W: 'path',
};

/** One list of options. */
export interface Request {
  readonly flags: Set<string>;
  readonly values: Partial<Record<string, string>>;
  /** `-H` */
  history?: { readonly lines: number; readonly pattern: string };
}

/** `c[-1,-f][-1,-g]`: it holds if it does for any of its brackets, each of which has one or two parts. */
export interface Test {
  readonly letter: string;
  readonly brackets: readonly (readonly string[])[];
}

/** The options that apply when all the tests of any one list hold. */
export interface Case {
  readonly condition: readonly (readonly Test[])[];
  readonly request: Request;
}

/** What stands between two `+`. */
export interface Alternative {
  readonly request: Request;
  readonly cases: readonly Case[];
}

export interface Definition {
  readonly alternatives: readonly Alternative[];
  /** Whether it ends in `+`, which has the default completion tried last. */
  readonly fallsBack: boolean;
}

/** `-C`, `-D` and `-T` */
export type Special = 'C' | 'D' | 'T';

export interface Definitions {
  readonly commands: Map<string, Definition>;
  /** In the order of their definition. */
  readonly patterns: Map<string, Definition>;
  readonly specials: Record<Special, Definition>;
  matchers: readonly string[];
}

/** A list of options that are all flags. */
export function requestOf(letters: string, values: Request['values'] = {}): Request {
  return { flags: new Set(letters), values };
}

const only = (request: Request): Definition => ({ alternatives: [{ request, cases: [] }], fallsBack: false });

export const definitionsOf = defineState((): Definitions => ({
  commands: new Map(),
  patterns: new Map(),
  specials: { C: only(requestOf('c', { t: 'n' })), D: only(requestOf('f', { t: 'n' })), T: only(requestOf('')) },
  matchers: [],
}));
