// A command line, read under one set of specifications.
import type { ModuleShell } from 'tzsh/module';
import { unescape } from '../scanner.ts';
import { type Choices, isLetter, type Operand, type OptionWord } from './choices.ts';
import type { ArgumentSettings, OptionSpecification, Slot, Specification } from './grammar.ts';

/** Something that the word at the cursor may be. */
export interface Target {
  /** Its tag and context: `argument-1`, `option-o-rest`. */
  readonly name: string;
  readonly slot: Slot;
  /** The indexes of the words that its action is to see. */
  readonly range?: { start: number; end: number };
}

/** An argument that an option is still owed. */
interface Debt {
  readonly option: OptionSpecification;
  readonly slot: Slot;
  /** Where the words after the option start. */
  readonly start: number;
}

/** The line to read. `cursor` is an index of `words`. */
export interface Line {
  readonly words: readonly string[];
  readonly cursor: number;
}

/** A name with that of its set or group in front. */
export function qualify({ section }: Specification, name: string): string {
  return section === undefined ? name : `${section.name}-${name}`;
}

/** One of an option's arguments, as something to complete. */
export function optionTarget(option: OptionSpecification, slot: Slot): Target {
  const place = slot.run === undefined ? option.slots.indexOf(slot) + 1 : 'rest';
  return { name: qualify(option, `option${option.name}-${place}`), slot };
}

export class Reading {
  /** False if a word before the cursor shows that the line belongs to another set. */
  readonly fits: boolean;
  readonly targets: Target[] = [];
  /** The operands up to the cursor. */
  readonly operands: string[] = [];
  /** The options on the whole line, with their arguments. */
  readonly given = new Map<OptionSpecification, string[]>();
  /** The options that the word at the cursor may become. */
  offered: readonly OptionSpecification[] = [];
  /** What the word at the cursor already is, if it is options. */
  current: OptionWord | undefined = undefined;
  /** The index of the first word after the last option before the cursor. */
  operandStart = 1;

  private readonly debts: Debt[] = [];
  private count = 0;
  private optionsEnded = false;

  constructor(
    private readonly shell: ModuleShell,
    private readonly settings: ArgumentSettings,
    readonly choices: Choices,
    private readonly line: Line,
    private readonly isForeign: (word: string) => boolean,
  ) {
    this.fits = this.read();
  }

  private read(): boolean {
    const { words, cursor } = this.line;
    for (let index = 1; index < words.length; index++) {
      if (this.debts.length > 0) {
        index = this.payDebt(index);
        continue;
      }
      const word = unescape(words[index]);
      if (index !== cursor && !this.optionsEnded && this.settings.terminators.includes(word)) {
        this.endOptions();
        continue;
      }
      const recognised = this.choices.recognise(word);
      if (recognised !== undefined) {
        this.readOptions(recognised, word, index);
        continue;
      }
      if (index < cursor && !this.mayBeOperand(word)) return false;
      index = this.readOperand(word, index);
    }
    return true;
  }

  private mayBeOperand(word: string): boolean {
    const signed = word[0] === '-' || word[0] === '+';
    if (signed && !this.optionsEnded && this.isForeign(word)) return false;
    return this.choices.takesOperands || word[0] === '-' || word === '';
  }

  private endOptions(): void {
    this.optionsEnded = true;
    this.choices.exclude('-');
  }

  private matches(pattern: string, word: string): boolean {
    return this.shell.patterns.compile(pattern)?.matches(word) ?? false;
  }

  private readOptions(recognised: OptionWord, word: string, index: number): void {
    const { options, argumentAt } = recognised;
    const { cursor } = this.line;
    for (const option of options) {
      const values = this.given.get(option) ?? [];
      this.given.set(option, values);
      const inWord = option === options.at(-1) && argumentAt !== undefined;
      const mayFollow = option.placement !== 'direct' && option.placement !== 'equals';
      // `-o` alone leaves its argument to the next word if it may; `-o=` never does.
      const paid = inWord && (!mayFollow || argumentAt < word.length || word.endsWith('='));
      if (paid) values.push(word.slice(argumentAt));
      const skipped = (paid && option.slots[0].run === undefined) || (!paid && !mayFollow) ? 1 : 0;
      for (const slot of option.slots.slice(skipped)) this.debts.push({ option, slot, start: index + 1 });
      if (index < cursor) this.choices.apply(option);
    }
    if (index < cursor) this.operandStart = index + 1;
    if (index === cursor) this.stopInOptions(recognised);
  }

  /** The cursor is in a word of options. It may yet grow into a longer option, so only letters are ruled out. */
  private stopInOptions(recognised: OptionWord): void {
    const { options, stacked, argumentAt } = recognised;
    const last = options[options.length - 1];
    const growsByLetters = this.settings.stacking && isLetter(last) && last.slots.length === 0;
    if (stacked || growsByLetters || argumentAt !== undefined) {
      for (const option of options) this.choices.apply(option, isLetter);
    }
    this.current = recognised;
    this.offered = this.choices.openOptions;
    if (argumentAt !== undefined) this.targets.push(optionTarget(last, last.slots[0]));
  }

  /** Gives the word at `index`, or a run from there, to the first option that waits. Returns the last index used. */
  private payDebt(index: number): number {
    const { words, cursor } = this.line;
    const { option, slot, start } = this.debts[0];
    const end = slot.run === undefined ? index + 1 : this.endOfRun(slot.run.until, index);
    this.given.get(option)?.push(...words.slice(index, end));
    if (slot.run !== undefined && index <= cursor && cursor < end) {
      const { restriction } = slot.run;
      const range = restriction === 'none' ? undefined : { start: restriction === 'run' ? index : start, end };
      this.targets.push({ ...optionTarget(option, slot), range });
    } else if (index === cursor) {
      this.stopInDebts();
    }
    this.debts.shift();
    if (end <= cursor && this.debts.length === 0) this.operandStart = end;
    return end - 1;
  }

  private endOfRun(until: string, start: number): number {
    const { words, cursor } = this.line;
    for (let index = start; until !== '' && index < words.length; index++) {
      if (index !== cursor && this.matches(until, unescape(words[index]))) return index + 1;
    }
    return words.length;
  }

  /** The cursor is at an option's argument. While those are optional, it may be what follows them too. */
  private stopInDebts(): void {
    for (const { option, slot } of this.debts) {
      this.targets.push(optionTarget(option, slot));
      if (!slot.optional) return;
    }
    this.stopAtOperand(this.choices.candidates(this.count + 1), this.line.cursor);
  }

  /** Returns the last index used. */
  private readOperand(word: string, index: number): number {
    const { words, cursor } = this.line;
    if (index > cursor) return index;
    const { notOperand } = this.settings;
    if (notOperand !== undefined && index < cursor && !this.optionsEnded) {
      if (this.matches(notOperand, word)) return index;
      this.endOptions();
    }
    const candidates = this.choices.candidates(this.count + 1);
    const likeliest = candidates.at(0)?.specification;
    // A run that restricts `words` takes all the rest of the line, options included.
    const takesAll = (likeliest?.slot.run?.restriction ?? 'none') !== 'none';
    if (takesAll || index === cursor) this.stopAtOperand(candidates, index);
    if (takesAll) {
      if (index < cursor || this.count > 0) this.offered = [];
      this.operands.push(...words.slice(index));
      return words.length;
    }
    this.operands.push(words[index]);
    this.count++;
    if (likeliest !== undefined && index < cursor) this.choices.apply(likeliest);
    return index;
  }

  private stopAtOperand(candidates: readonly Operand[], index: number): void {
    this.offered = this.choices.openOptions;
    for (const { specification, position } of candidates) {
      const { slot } = specification;
      const restriction = slot.run?.restriction ?? 'none';
      const start = restriction === 'run' ? index : this.operandStart;
      const name = qualify(specification, `argument-${slot.run === undefined ? position : 'rest'}`);
      const range = restriction === 'none' ? undefined : { start, end: this.line.words.length };
      this.targets.push({ name, slot, range });
    }
  }
}
