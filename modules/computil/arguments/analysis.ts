import type { ModuleShell } from 'tzsh/module';
import type { Completion } from 'tzsh/zsh/complete';
import { unescape } from '../scanner.ts';
import { Choices, isLetter } from './choices.ts';
import type { Grammar, OptionSpecification, Section } from './grammar.ts';
import { optionTarget, qualify, Reading, type Target } from './reading.ts';

export type { Target };

/** How a word of stacked options can go on: by more letters, or by the argument that its only option needs. */
export type StackEnd = 'letters' | 'next';

/** What a command line means under a grammar: the readings of all the sets that fit it, taken together. */
export class Analysis {
  private constructor(
    private readonly grammar: Grammar,
    private readonly readings: readonly Reading[],
    private readonly word: string,
  ) {}

  /** Undefined if the line fits no set, or the cursor is on the command's name. */
  static of(shell: ModuleShell, grammar: Grammar, { words, current }: Completion): Analysis | undefined {
    if (current < 2) return undefined;
    const { settings, specifications } = grammar;
    const line = {
      words: current > words.length ? [...words, ''] : words,
      cursor: Math.min(current - 1, words.length),
    };
    const choicesOf = (set: Section | undefined): Choices => {
      const members = specifications.filter(({ section }) => section?.kind !== 'set' || section === set);
      return new Choices(members, settings.stacking);
    };
    const sets = grammar.sets.length === 0 ? [undefined] : grammar.sets.toReversed();
    const untouched = sets.length === 1 ? [] : sets.map(choicesOf);
    const readings = sets.map((set, index) => {
      const isForeign = (word: string): boolean =>
        untouched.some((other) => other.recognise(word)) && !untouched[index].recognise(word);
      return new Reading(shell, settings, choicesOf(set), line, isForeign);
    });
    const fitting = readings.filter(({ fits }) => fits);
    return fitting.length === 0 ? undefined : new Analysis(grammar, fitting, line.words[line.cursor]);
  }

  get takesOperands(): boolean {
    return this.readings.some(({ choices }) => choices.takesOperands);
  }

  /** The place in `words` of the first word after the options. */
  get firstOperand(): number {
    return this.readings[0].operandStart + 1;
  }

  /** `$line` */
  get operands(): readonly string[] {
    return this.readings[0].operands;
  }

  /** The options that the word at the cursor may become. */
  get options(): OptionSpecification[] {
    const byName = new Map<string, OptionSpecification>();
    for (const { offered } of this.readings) {
      for (const option of offered) if (!option.hidden && !byName.has(option.name)) byName.set(option.name, option);
    }
    return [...byName.values()];
  }

  /** Undefined unless the word at the cursor is single-letter options that can be added to. */
  get stackEnd(): StackEnd | undefined {
    const current = this.readings.find((reading) => reading.current !== undefined)?.current;
    if (current === undefined || !this.grammar.settings.stacking) return undefined;
    const { options, stacked, argumentAt } = current;
    if (!isLetter(options[0]) || (argumentAt !== undefined && argumentAt < this.word.length)) return undefined;
    return !stacked && options[0].placement === 'next' && options[0].slots.length > 0 ? 'next' : 'letters';
  }

  /** `$opt_args`. An option's arguments are joined by colons, with escapes, or else by NUL. */
  optionArguments(joiner: ':' | '\0'): Map<string, string> {
    const escape = (value: string): string => (joiner === ':' ? value.replace(/[:\\]/g, '\\$&') : value);
    const result = new Map<string, string>();
    for (const { given } of this.readings) {
      for (const [option, values] of given) result.set(qualify(option, option.name), values.map(escape).join(joiner));
    }
    return result;
  }

  /** The first argument of the named option, in each set that has it. */
  argumentsOf(name: string): Target[] {
    const options = this.readings.flatMap(
      ({ choices }) => choices.openOptions.find((each) => each.name === name) ?? [],
    );
    return [...new Set(options)]
      .filter(({ slots }) => slots.length > 0)
      .map((option) => optionTarget(option, option.slots[0]));
  }

  /** What the word at the cursor may be. Cuts `words` and `PREFIX` down to what the actions are to see. */
  focus(completion: Completion): Target[] {
    const inWord = this.readings.filter(({ current }) => current?.argumentAt !== undefined);
    const all = (inWord.length > 0 ? inWord : this.readings).flatMap(({ targets }) => targets);
    const targets = all.filter(
      ({ slot }, index) =>
        all.findIndex((other) => other.slot.message === slot.message && other.slot.action === slot.action) === index,
    );
    const argumentAt = inWord.at(0)?.current?.argumentAt;
    if (argumentAt !== undefined) ignoreStart(completion, argumentAt);
    const range = targets.find((target) => target.range !== undefined)?.range;
    if (range !== undefined) {
      completion.words = completion.words.slice(range.start, range.end);
      completion.current -= range.start;
    }
    return targets;
  }
}

/** Moves the start of `PREFIX`, `length` characters once backslashes are left out, to `IPREFIX`. */
function ignoreStart(completion: Completion, length: number): void {
  const { prefix } = completion;
  let end = length;
  while (end < prefix.length && unescape(prefix.slice(0, end)).length < length) end++;
  completion.ignoredPrefix += prefix.slice(0, end);
  completion.prefix = prefix.slice(end);
}
