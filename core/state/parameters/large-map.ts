// The entries of a large associative array. To find a key, a `Map` reads the other keys in its bucket too, and once
// those have outgrown the processor's caches each read is a wait for memory. This table compares hashes first.
import { PackedList } from './packed-list.ts';

const FIRST_SLOTS = 1 << 16;

/** Keys that differ only in their last byte get neighbouring slots, since they tend to be used one after another. */
function hashOf(key: string): number {
  const last = key.length - 1;
  let value = 0;
  for (let at = 0; at < last; at++) value = Math.imul(value ^ key.charCodeAt(at), 0x9e3779b1) ^ (value >>> 15);
  return ((value ^ (value >>> 16)) + (last < 0 ? 0 : key.charCodeAt(last))) | 0;
}

/** Strings by string, in the order in which they were added. */
export class LargeMap {
  size = 0;
  /** The entries. One that has been deleted leaves a gap in both. */
  private readonly storedKeys = new PackedList();
  private readonly storedValues = new PackedList();
  /** Pairs of a hash and an entry's place plus one, which is 0 in a free slot. At most half are in use. */
  private slots = new Int32Array(2 * FIRST_SLOTS);

  constructor(entries: Iterable<[string, string]>) {
    for (const [key, value] of entries) this.set(key, value);
  }

  /** Whether most of its places are those of deleted entries, so that a copy should take over. */
  get isWasteful(): boolean {
    return this.size < this.storedValues.length / 4;
  }

  get(key: string): string | undefined {
    const place = this.placeOf(key);
    return place < 0 ? undefined : this.storedValues.get(place);
  }

  has(key: string): boolean {
    return this.placeOf(key) >= 0;
  }

  set(key: string, value: string): this {
    const { slots, storedValues } = this;
    const hash = hashOf(key);
    const slot = this.slotOf(key, hash);
    if (slots[slot + 1] !== 0) {
      storedValues.set(slots[slot + 1] - 1, value);
      return this;
    }
    this.storedKeys.push(key);
    storedValues.push(value);
    slots[slot] = hash;
    slots[slot + 1] = storedValues.length;
    this.size++;
    if (4 * storedValues.length > slots.length) this.grow();
    return this;
  }

  delete(key: string): void {
    const place = this.placeOf(key);
    if (place < 0) return;
    this.storedKeys.set(place, undefined);
    this.storedValues.set(place, undefined);
    this.size--;
  }

  keys(): string[] {
    return this.storedKeys.items();
  }

  values(): string[] {
    return this.storedValues.items();
  }

  *[Symbol.iterator](): Iterator<[string, string]> {
    const values = this.values();
    for (const [at, key] of this.keys().entries()) yield [key, values[at]];
  }

  private placeOf(key: string): number {
    return this.slots[this.slotOf(key, hashOf(key)) + 1] - 1;
  }

  /** The slot that holds `key`, or else the free one where it belongs. */
  private slotOf(key: string, hash: number): number {
    const { slots, storedKeys } = this;
    const mask = slots.length - 1;
    let slot = (hash << 1) & mask;
    while (slots[slot + 1] !== 0 && (slots[slot] !== hash || storedKeys.get(slots[slot + 1] - 1) !== key))
      slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
