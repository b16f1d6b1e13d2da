import { loadAddon } from 'tzsh/module';

/** PCRE2's own record of a compiled expression. */
type Code = object;

interface Compiled {
  readonly code: Code;
  readonly groups: number;
  readonly names: readonly { readonly name: string; readonly group: number }[];
}

/** Runs the text of a `(?C"...")` at a byte of the subject, and says whether the match may go on from there. */
export type Callout = (text: string, position: number) => boolean;

/** Gives how many pairs of `offsets` it filled, 0 if they were too few, or PCRE2's negative error. */
type Matcher = (code: Code, subject: string, start: number, offsets: Int32Array, callout?: Callout) => number;

interface Calls {
  /** Opens the library, and says whether the system has it. */
  load(): boolean;
  compile(source: string, options: number): Compiled | string;
  compileToMachineCode(code: Code): void;
  free(code: Code): void;
  readonly matchFirst: Matcher;
  readonly matchAll: Matcher;
  describe(error: number): string;
}

const calls = loadAddon<Calls>('pcre');

/** PCRE2's options for compiling. */
export const Option = {
  anchored: 0x80000000,
  caseless: 0x8,
  dotAll: 0x20,
  extended: 0x80,
  multiline: 0x400,
  utf: 0x80000,
} as const;

const NO_MATCH = -1;
const CACHE_SIZE = 128;
/** Making machine code costs about as much as this many short matches. */
const USES_BEFORE_JIT = 20;
const MOST_ALTERNATIVES = 65535;

/** Throws if the system lacks PCRE2. */
export function loadLibrary(): void {
  if (!calls.load()) throw new Error('libpcre2-8 is missing: install the package libpcre2-8-0');
}

/** Where a match and each of its groups start and end, in bytes; or false for no match; or PCRE2's complaint. */
export type Outcome = Int32Array | false | string;

function failure(error: number): Outcome {
  return error === NO_MATCH ? false : calls.describe(error);
}

/** A compiled expression. */
export class Expression {
  private uses = 0;
  private readonly offsets: Int32Array;

  constructor(private readonly compiled: Compiled) {
    this.offsets = new Int32Array(2 * (compiled.groups + 1));
  }

  /** Has it run as machine code from now on. */
  study(): void {
    calls.compileToMachineCode(this.compiled.code);
  }

  /** The first match. The offsets last until the next. */
  match(subject: string, start: number, callout?: Callout): Outcome {
    if (++this.uses === USES_BEFORE_JIT) this.study();
    const count = calls.matchFirst(this.compiled.code, subject, start, this.offsets, callout);
    return count < 0 ? failure(count) : this.offsets.fill(-1, 2 * count);
  }

  /** Every match that starts where the first does, the longest first. */
  matchAll(subject: string, start: number, callout?: Callout): Outcome {
    const offsets = new Int32Array(2 * Math.min(subject.length + 1, MOST_ALTERNATIVES));
    const count = calls.matchAll(this.compiled.code, subject, start, offsets, callout);
    return count < 0 ? failure(count) : count === 0 ? offsets : offsets.subarray(0, 2 * count);
  }

  /** What each named group has matched, or undefined if none has a name. */
  namedGroups(subject: string, offsets: Int32Array): Map<string, string> | undefined {
    if (this.compiled.names.length === 0) return undefined;
    const texts = new Map<string, string>();
    for (const { name, group } of this.compiled.names) {
      // Several groups may share a name, and it belongs to the one that took part.
      if (!texts.get(name)) texts.set(name, subject.slice(offsets[2 * group], offsets[2 * group + 1]));
    }
    return texts;
  }

  free(): void {
    calls.free(this.compiled.code);
  }
}

/** Owns all compiled expressions. One that it gives lasts until the next `compile`. */
export class Expressions {
  /** How many callouts are running. Until they end, their expressions must stay. */
  runningCallouts = 0;
  private readonly bySource = new Map<string, Map<number, Expression>>();

  /** The expression, or what is wrong with it. */
  compile(source: string, options: number): Expression | string {
    const known = this.bySource.get(source)?.get(options);
    if (known) return known;
    const compiled = calls.compile(source, options);
    if (typeof compiled === 'string') return compiled;
    if (this.bySource.size >= CACHE_SIZE) this.clear();
    const expression = new Expression(compiled);
    this.bySource.set(source, (this.bySource.get(source) ?? new Map()).set(options, expression));
    return expression;
  }

  clear(): void {
    if (this.runningCallouts > 0) return;
    for (const variants of this.bySource.values()) for (const expression of variants.values()) expression.free();
    this.bySource.clear();
  }
}
