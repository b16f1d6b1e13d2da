import type { Binding, KeyTable } from '../api.ts';

export const UNDEFINED_KEY = 'undefined-key';

/** Whether two bindings do the same. */
export function isSameBinding(left: Binding, right: Binding): boolean {
  return typeof left === 'string' || typeof right === 'string' ? left === right : left.keys === right.keys;
}

/** A set of bindings from key sequences. */
export class Keymap implements KeyTable {
  /** The name that `bindkey -lL` makes it under; its other names are links to that. */
  primaryName: string | undefined = undefined;
  isProtected = false;

  constructor(
    private readonly bindings = new Map<string, Binding>(),
    /** How many bound sequences begin with each shorter one. */
    private readonly prefixes = new Map<string, number>(),
  ) {}

  get(keys: string): Binding | undefined {
    return this.bindings.get(keys);
  }

  /** Whether a longer sequence that begins with `keys` is bound. */
  isPrefix(keys: string): boolean {
    return this.prefixes.has(keys);
  }

  bind(keys: string, binding: Binding): void {
    const wasBound = this.bindings.has(keys);
    const isBound = binding !== UNDEFINED_KEY;
    if (isBound) this.bindings.set(keys, binding);
    else this.bindings.delete(keys);
    if (isBound === wasBound) return;
    for (let length = 1; length < keys.length; length++) {
      const prefix = keys.slice(0, length);
      const count = (this.prefixes.get(prefix) ?? 0) + (isBound ? 1 : -1);
      if (count > 0) this.prefixes.set(prefix, count);
      else this.prefixes.delete(prefix);
    }
  }

  /** Binds each byte from `first` to `last`. */
  bindRange(first: number, last: number, binding: Binding): void {
    for (let byte = first; byte <= last; byte++) this.bind(String.fromCharCode(byte), binding);
  }

  /** The bindings, in the order of their keys. */
  entries(): [keys: string, binding: Binding][] {
    return [...this.bindings].sort(([left], [right]) => (left < right ? -1 : 1));
  }

  copy(): Keymap {
    return new Keymap(new Map(this.bindings), new Map(this.prefixes));
  }
}
