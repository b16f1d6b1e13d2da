import type { Journal } from '../../journal.ts';
import type { Attributes } from '../attributes.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import type { Value } from '../parameter.ts';

/** Where the value of a special parameter lives. A local of the parameter shares it with the one outside. */
export interface Cell<Held> {
  get(): Held;
  set(value: Held): void;
}

/** A cell of its own. The first value may be worked out when first needed; `changed` follows each change and its undoing. */
export class StoredCell<Held extends Value> implements Cell<Held> {
  private value: Held | undefined = undefined;

  constructor(
    private readonly journal: Journal,
    private readonly initial: Held | (() => Held),
    private readonly changed?: () => void,
  ) {}

  get(): Held {
    return (this.value ??= typeof this.initial === 'function' ? this.initial() : this.initial);
  }

  set(value: Held): void {
    const previous = this.value;
    if (this.journal.active) this.journal.record(() => this.replace(previous));
    this.replace(value);
  }

  private replace(value: Held | undefined): void {
    this.value = value;
    this.changed?.();
  }
}

/** A cell that is a field of some other object. */
export function fieldCell<Target, Key extends keyof Target>(
  journal: Journal,
  target: Target,
  key: Key,
): Cell<Target[Key]> {
  return {
    get: () => target[key],
    set(value) {
      journal.remember(target, key);
      target[key] = value;
    },
  };
}

/** `cell`, with each new value passed through `adjust`. */
export function adjusted<Held>(cell: Cell<Held>, adjust: (value: Held) => Held): Cell<Held> {
  return { get: () => cell.get(), set: (value) => cell.set(adjust(value)) };
}

const DECIMAL: Partial<Attributes> = { base: 10 };
const READ_ONLY_DECIMAL: Partial<Attributes> = { base: 10, readonly: true };

/** A scalar in `cell`. Unsetting it empties the cell. */
export function scalarIn(cell: Cell<string>): SpecialDefinition {
  return { type: 'scalar', get: () => cell.get(), set: (value) => cell.set(String(value)), unset: () => cell.set('') };
}

/** An integer in `cell`. Unsetting it leaves the cell alone. */
export function integerIn(cell: Cell<number>): SpecialDefinition {
  return { type: 'integer', attributes: DECIMAL, get: () => cell.get(), set: (value) => cell.set(Number(value)) };
}

/** An integer that cannot be assigned to. */
export function readOnlyInteger(get: () => number): SpecialDefinition {
  return { type: 'integer', attributes: READ_ONLY_DECIMAL, get };
}

/** An array in `cell`. Unsetting it empties the cell. */
export function arrayIn(cell: Cell<string[]>): SpecialDefinition {
  return {
    type: 'array',
    get: () => cell.get(),
    set: (value) => cell.set(Array.isArray(value) ? value : []),
    unset: () => cell.set([]),
  };
}

/** A scalar and an array that are two views of the list in `cell`. */
export function tiedPair(
  cell: Cell<string[]>,
  names: { readonly scalar: string; readonly array: string },
  separator: string,
): { scalar: SpecialDefinition; array: SpecialDefinition } {
  const save = (): (() => void) => {
    const elements = cell.get();
    return () => cell.set(elements);
  };
  const scalar: SpecialDefinition = {
    type: 'scalar',
    tie: { partner: names.array, separator },
    get: () => cell.get().join(separator),
    set(value, parameter) {
      const elements = String(value).split(separator);
      cell.set(parameter.attributes.unique ? [...new Set(elements)] : elements);
    },
    unset: () => cell.set([]),
    save,
  };
  return { scalar, array: { tie: { partner: names.scalar, separator }, save, ...arrayIn(cell) } };
}
