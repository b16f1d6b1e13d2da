import { builtin, type ModuleShell, sys } from 'tzsh/module';
import { type Node, parseExpression, type Step, type Ways, waysFrom } from './graph.ts';

const Status = { matched: 0, expectedMore: 1, nothingExpected: 2, invalid: 3 } as const;
const CAPTURES = ['match', 'mbegin', 'mend'];

/** One pass over a subject. It takes the first step that matches, and never goes back. */
class Parse {
  /** How many characters lie before the word being completed, and how many have been consumed. */
  private wordStart = 0;
  private consumed = 0;
  /** The steps that were on offer earlier within that word. */
  private withinWord: Step[] = [];

  constructor(
    private readonly shell: ModuleShell,
    private readonly counters: readonly [wordStart: string, consumed: string],
    private rest: string,
  ) {}

  /** When `completing`, the subject is unfinished, so the expression is never taken to have ended. */
  run(start: Node, purpose: 'matching' | 'completing'): number {
    this.publishCounters();
    for (let ways = waysFrom(start); ;) {
      this.shell.code.checkInterrupt();
      const taken = this.takeStep(ways);
      if (taken === 'invalid') return Status.invalid;
      if (taken !== undefined) ways = waysFrom(taken.next);
      else if (purpose === 'completing' || this.rest !== '' || ways.toEnd === undefined) return this.complete(ways);
      else return this.finish(ways.toEnd);
    }
  }

  private takeStep({ steps }: Ways): Step | 'invalid' | undefined {
    const { shell } = this;
    for (const { step, actions } of steps) {
      if (step.pattern === '[]') continue;
      const pattern = shell.patterns.compile(`(#b)((#B)${step.pattern})(#B)${step.lookahead ?? ''}*`);
      if (pattern === undefined) return 'invalid';
      const restoreEarlier = actions.length > 0 ? this.saveCaptures() : undefined;
      if (!pattern.test(this.rest)) continue;
      const text = shell.parameters.getArray('match')?.[0] ?? '';
      if (step.guard !== undefined && shell.code.run(step.guard, 'zregexparse-guard') !== 0) {
        restoreEarlier?.();
        continue;
      }
      if (restoreEarlier !== undefined) this.actOnEarlierMatch(actions, restoreEarlier);
      this.consume(step, text, steps);
      return step;
    }
    return undefined;
  }

  /** An action runs only once the next step has matched, yet it is about the step before it. */
  private actOnEarlierMatch(actions: readonly string[], restoreEarlier: () => void): void {
    const restoreLatest = this.saveCaptures();
    restoreEarlier();
    this.runAll(actions);
    restoreLatest();
  }

  private saveCaptures(): () => void {
    const { parameters } = this.shell;
    const saved = CAPTURES.map((name) => parameters.getArray(name)?.slice());
    return () =>
      CAPTURES.forEach((name, index) => {
        const elements = saved[index];
        if (elements === undefined) parameters.unset(name);
        else parameters.set(name, elements);
      });
  }

  private consume(step: Step, text: string, offered: Ways['steps']): void {
    this.rest = this.rest.slice(text.length);
    this.consumed += this.shell.options.current.multibyte ? sys.countCharacters(text) : text.length;
    if (step.keeps === 'always' || (step.keeps === 'if-empty' && text === '')) {
      this.withinWord.push(...offered.map((way) => way.step));
    } else {
      this.withinWord = [];
      this.wordStart = this.consumed;
    }
    this.publishCounters();
  }

  private publishCounters(): void {
    this.shell.parameters.setNumber(this.counters[0], this.wordStart);
    this.shell.parameters.setNumber(this.counters[1], this.consumed);
  }

  private finish(actions: readonly string[]): number {
    this.runAll(actions);
    return Status.matched;
  }

  private complete({ steps }: Ways): number {
    this.runAll([...this.withinWord, ...steps.map(({ step }) => step)].flatMap(({ completion }) => completion ?? []));
    return steps.length > 0 ? Status.expectedMore : Status.nothingExpected;
  }

  private runAll(actions: readonly string[]): void {
    for (const action of actions) {
      this.shell.code.run(action, 'zregexparse-action');
      this.shell.code.checkInterrupt();
    }
  }
}

/** Matches a command line against an expression whose parts run shell code. It is the engine of `_regex_arguments`. */
export const zregexparse = builtin(
  { options: { c: 'flag' }, operands: [3, Infinity] },
  ({ shell, options, operands }) => {
    const [wordStart, consumed, subject, ...words] = operands;
    const start = parseExpression(words);
    const { extendedGlob } = shell.options.current;
    shell.options.set('extendedglob', true);
    try {
      return new Parse(shell, [wordStart, consumed], subject).run(start, options.c ? 'completing' : 'matching');
    } finally {
      shell.options.set('extendedglob', extendedGlob);
    }
  },
);
