// Decides which candidates of one `compadd` answer to the word on the line.
import type { Pattern } from 'tzsh/module';
import { Aligner, type Step } from './aligner.ts';
import { decode, encode } from './characters.ts';
import type { Specification } from './specification.ts';

/** The fields that stand around the body of a match, in the order in which they are inserted. */
export interface Surroundings {
  /** Ignored text from the line, and then that of `-i`. */
  readonly linePrefix: string;
  readonly ignoredPrefix: string;
  readonly prefix: string;
  readonly hiddenPrefix: string;
  readonly hiddenSuffix: string;
  readonly suffix: string;
  /** The text of `-I`, and then ignored text from the line. */
  readonly ignoredSuffix: string;
  readonly lineSuffix: string;
}

/** A candidate that matches. */
export interface Found {
  /** The body to insert, which upper-case matchers make differ from the candidate. */
  readonly text: string;
  /** How it answers to the line. Undefined if it simply starts with what was typed. */
  readonly steps: readonly Step[] | undefined;
}

/** Tests candidates, and can tell how a whole match lines up with the line. */
export interface WordMatcher {
  match(candidate: string): Found | undefined;
  /** Whether a match is just what is on the line. */
  isExact(found: Found): boolean;
  /** The steps through all the fields of a match, up to its hidden suffix. */
  trace(found: Found): Step[];
}

function literalSteps(text: string): Step[] {
  return text.split('').map((character) => ({ typed: character, text: character }));
}

function untyped(text: string): Step {
  return { typed: '', text, fixed: 'start' };
}

/** Matches by `$PREFIX`, `$SUFFIX` and a match specification. */
class TypedWordMatcher implements WordMatcher {
  /** The typed text that is left for the body, as bytes. */
  private readonly prefix: string;
  private readonly suffix: string;
  private readonly aligner: Aligner;

  constructor(
    prefix: string,
    suffix: string,
    private readonly specification: Specification,
    private readonly opening: readonly Step[],
    private readonly closing: readonly Step[],
  ) {
    this.prefix = encode(prefix);
    this.suffix = encode(suffix);
    this.aligner = new Aligner(prefix, suffix, specification);
  }

  match(candidate: string): Found | undefined {
    if (this.suffix === '' && candidate.startsWith(this.prefix)) return { text: candidate, steps: undefined };
    if (this.specification.length === 0 && !candidate.startsWith(this.prefix) && !candidate.includes('\\')) {
      return undefined;
    }
    const steps = this.aligner.align(decode(candidate));
    return steps && { text: encode(steps.map((step) => step.text).join('')), steps };
  }

  isExact({ text }: Found): boolean {
    const { opening, closing } = this;
    const isTyped = (step: Step): boolean => step.fixed === undefined || step.text === '';
    return text === this.prefix + this.suffix && opening.every(isTyped) && closing.every(isTyped);
  }

  trace({ text, steps }: Found): Step[] {
    const body = steps ?? [...literalSteps(decode(this.prefix)), untyped(decode(text.slice(this.prefix.length)))];
    const beforeSuffix = this.closing.some((step) => step.typed !== '');
    const last = body.length - 1;
    const widen = (step: Step, index: number): Step =>
      beforeSuffix && index === last && step.fixed ? { ...step, fixed: 'both' } : step;
    return [...this.opening, ...body.map(widen), ...this.closing];
  }
}

/** The steps through a hidden suffix, which takes the end of the typed suffix, and the typed text that is left. */
function alignHiddenSuffix(
  suffix: string,
  hidden: string,
  specification: Specification,
): { steps: Step[]; rest: string } | undefined {
  if (suffix === '' || hidden === '') return { steps: [untyped(hidden)], rest: suffix };
  if (suffix.endsWith(hidden)) return { steps: literalSteps(hidden), rest: suffix.slice(0, -hidden.length) };
  for (let start = 0; start < suffix.length; start++) {
    const steps = new Aligner('', suffix.slice(start), specification).align(hidden);
    if (steps !== undefined && (start === 0 || steps[0].text === '')) return { steps, rest: suffix.slice(0, start) };
  }
  return undefined;
}

/** The matcher for a typed word. Undefined if the hidden prefix or suffix already rules out every candidate. */
export function typedWordMatcher(
  typed: { readonly prefix: string; readonly suffix: string },
  around: Surroundings,
  specification: Specification,
): WordMatcher | undefined {
  const opening = [...literalSteps(decode(around.linePrefix)), untyped(decode(around.ignoredPrefix))];
  let prefix = decode(typed.prefix);

  // The prefix of `-P` may have been typed, wholly or in part, but need not be.
  const added = decode(around.prefix);
  const shared = prefix.startsWith(added) ? added : added.startsWith(prefix) ? prefix : '';
  opening.push(...literalSteps(shared), untyped(added.slice(shared.length)));
  prefix = prefix.slice(shared.length);

  const hidden = decode(around.hiddenPrefix);
  const steps = new Aligner(prefix, '', specification, 'opening').align(hidden);
  if (steps === undefined) return undefined;
  const covered = steps.reduce((length, step) => length + step.text.length, 0);
  prefix = prefix.slice(steps.reduce((length, step) => length + step.typed.length, 0));
  opening.push(...steps, untyped(prefix === '' ? hidden.slice(covered) : ''));

  const ending = alignHiddenSuffix(decode(typed.suffix), decode(around.hiddenSuffix), specification);
  if (ending === undefined) return undefined;
  return new TypedWordMatcher(prefix, ending.rest, specification, opening, ending.steps);
}

/** Takes the candidates that match `pattern` with their hidden fields, or with no pattern, all of them. */
export function patternMatcher(pattern: Pattern | undefined, around: Surroundings): WordMatcher {
  const { linePrefix, ignoredPrefix, prefix, hiddenPrefix, hiddenSuffix } = around;
  return {
    match: (text) =>
      pattern === undefined || pattern.matches(hiddenPrefix + text.replace(/\\([^])/g, '$1') + hiddenSuffix)
        ? { text, steps: undefined }
        : undefined,
    isExact: () => false,
    trace: ({ text }) => [untyped(decode(linePrefix + ignoredPrefix + prefix + hiddenPrefix + text + hiddenSuffix))],
  };
}

/** Whether `word` answers to a typed prefix and suffix. */
export function wordMatches(prefix: string, suffix: string, word: string, specification: Specification): boolean {
  return new Aligner(decode(prefix), decode(suffix), specification).align(decode(word)) !== undefined;
}
