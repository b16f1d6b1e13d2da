import { BuiltinError } from 'tzsh/module';
import { unescape } from '../scanner.ts';
import type { OperandSpecification, OptionSpecification, Specification } from './grammar.ts';

/** An operand with a place. Optional operands before it can bring it forward as far as `earliest`. */
export interface Operand {
  readonly specification: OperandSpecification;
  readonly position: number;
  readonly earliest: number;
}

/** A word read as options. */
export interface OptionWord {
  readonly options: readonly OptionSpecification[];
  /** Whether it was read letter by letter. */
  readonly stacked: boolean;
  /** Where the last option's argument starts, if it is in this word. */
  readonly argumentAt: number | undefined;
}

const SCOPED_EXCLUSION = /^(.*?)-([-+*:\d].*)$/;

/** Whether the option is a sign and one character, and so can be stacked. */
export function isLetter({ name }: OptionSpecification): boolean {
  return name.length === 2 && name[1] !== '-';
}

/** Where the argument of `option` starts in a word whose option name ends at `end`, if the word can hold it. */
function argumentStart({ placement, slots }: OptionSpecification, word: string, end: number): number | undefined {
  if (slots.length === 0 || placement === 'next') return undefined;
  if (placement === 'direct' || placement === 'directOrNext') return end;
  return word[end] === '=' ? end + 1 : undefined;
}

function placeOperands(specifications: readonly OperandSpecification[]): Operand[] {
  const byPosition = new Map<number, OperandSpecification>();
  let previous = 0;
  for (const specification of specifications) {
    previous = specification.position ?? previous + 1;
    if (byPosition.has(previous)) throw new BuiltinError(`doubled argument definition: ${specification.source}`);
    byPosition.set(previous, specification);
  }
  let optional = 0;
  return [...byPosition]
    .sort(([left], [right]) => left - right)
    .map(([position, specification]) => {
      const earliest = position - optional;
      if (specification.slot.optional) optional++;
      return { specification, position, earliest };
    });
}

/** The options and operands of one set, and which of them the words read so far have ruled out. */
export class Choices {
  readonly options: readonly OptionSpecification[];
  private readonly operands: readonly Operand[];
  private readonly rest: OperandSpecification | undefined;
  private readonly excluded = new Set<Specification>();

  constructor(
    specifications: readonly Specification[],
    private readonly stacking: boolean,
  ) {
    this.options = specifications.filter((each) => each.kind === 'option');
    const operands = specifications.filter((each) => each.kind === 'operand');
    const [rest, second] = operands.filter(({ slot }) => slot.run !== undefined);
    if (second !== undefined) throw new BuiltinError(`doubled rest argument definition: ${second.source}`);
    this.rest = rest;
    this.operands = placeOperands(operands.filter((each) => each !== rest));
  }

  get takesOperands(): boolean {
    return this.rest !== undefined || this.operands.length > 0;
  }

  get openOptions(): OptionSpecification[] {
    return this.options.filter((option) => !this.excluded.has(option));
  }

  /** Rules out what is not allowed once `given` is on the line. `reach` limits that to some options. */
  apply(given: Specification, reach?: (option: OptionSpecification) => boolean): void {
    for (const name of given.excludes) this.exclude(name, reach);
    if (given.kind === 'option' && !given.repeatable) this.exclude(given.name, reach);
  }

  /** Rules out what one item of an exclusion list names. */
  exclude(item: string, reach?: (option: OptionSpecification) => boolean): void {
    let section: string | undefined;
    let member: string | undefined = item;
    if (!/^[-+*:\d]/.test(item)) [, section, member] = SCOPED_EXCLUSION.exec(item) ?? [item, item, undefined];
    const drop = (specification: Specification): void => {
      if (section === undefined || specification.section?.name === section) this.excluded.add(specification);
    };
    for (const option of this.options) {
      if ((member === undefined || member === '-' || member === option.name) && (reach?.(option) ?? true)) drop(option);
    }
    if (reach !== undefined) return;
    const all = member === undefined || member === ':';
    for (const { specification, position } of this.operands)
      if (all || member === String(position)) drop(specification);
    if (this.rest !== undefined && (all || member === '*')) drop(this.rest);
  }

  /** Reads a word as options that are still open. */
  recognise(word: string): OptionWord | undefined {
    if (word[0] !== '-' && word[0] !== '+') return undefined;
    const open = this.openOptions;
    const exact = open.find(({ name }) => unescape(name) === word);
    if (exact !== undefined) {
      const bare = this.stacking && isLetter(exact) && exact.placement === 'equalsOrNext' && exact.slots.length > 0;
      return { options: [exact], stacked: false, argumentAt: bare ? 2 : argumentStart(exact, word, word.length) };
    }
    for (const option of open) {
      const argumentAt = word.startsWith(option.name) ? argumentStart(option, word, option.name.length) : undefined;
      if (argumentAt !== undefined) return { options: [option], stacked: false, argumentAt };
    }
    return this.stacking && word.length > 1 ? this.unstack(word, open) : undefined;
  }

  private unstack(word: string, open: readonly OptionSpecification[]): OptionWord | undefined {
    const options: OptionSpecification[] = [];
    for (let at = 1; at < word.length; at++) {
      const option = open.findLast((each) => isLetter(each) && each.name === word[0] + word[at]);
      if (option === undefined) return undefined;
      options.push(option);
      const bare = option.placement === 'equalsOrNext' && option.slots.length > 0 ? at + 1 : undefined;
      const argumentAt = argumentStart(option, word, at + 1) ?? bare;
      if (argumentAt !== undefined) return { options, stacked: true, argumentAt };
    }
    return { options, stacked: true, argumentAt: undefined };
  }

  /** What the operand numbered `count` may be, the likeliest first. An excluded operand gives up its place. */
  candidates(count: number): Operand[] {
    const found: Operand[] = [];
    let place = count;
    for (const operand of this.operands) {
      if (this.excluded.has(operand.specification)) place += operand.position <= place ? 1 : 0;
      else if (operand.earliest <= place && place <= operand.position) found.push(operand);
    }
    const last = found.at(-1);
    const mayBePast =
      last === undefined ||
      last.specification.slot.optional ||
      (last === this.operands.at(-1) && last.position === place && last.earliest < place);
    if (mayBePast && this.rest !== undefined && !this.excluded.has(this.rest)) {
      found.push({ specification: this.rest, position: Infinity, earliest: place });
    }
    return found;
  }
}
