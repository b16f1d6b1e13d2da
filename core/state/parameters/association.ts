import { LargeMap } from './large-map.ts';

/** The value of an associative array. A module's special association answers each call from its own data. */
export interface Association {
  readonly size: number;
  get(key: string): string | undefined;
  has(key: string): boolean;
  /** In the order in which the shell lists them. */
  keys(): readonly string[];
  /** What every value reads as when all are listed, if they are too costly to fetch. */
  readonly listedValue?: string | undefined;
  /** Only the store calls these two, so that the change is checked and journaled. */
  set(key: string, value: string): void;
  delete(key: string): void;
}

const FIRST_BUCKET_COUNT = 17;
const KEYS_PER_BUCKET = 2;
const GROWTH = 4;
/** Up to this many keys, a `Map` is the faster. */
const MOST_IN_MAP = 1 << 14;

const FIRST_ESCAPED = 0x83;
const LAST_ESCAPED = 0xa2;

/** zsh holds NUL and some high bytes as two bytes each, and those are what it hashes. */
function hash(key: string): number {
  let value = 0;
  for (let at = 0; at < key.length; at++) {
    let byte = key.charCodeAt(at);
    if (byte === 0 || (byte >= FIRST_ESCAPED && byte <= LAST_ESCAPED)) {
      value = (Math.imul(value, 33) + FIRST_ESCAPED) | 0;
      byte ^= 32;
    }
    value = (Math.imul(value, 33) + byte) | 0;
  }
  return value;
}

/** `places`, oldest first, as a table of `bucketCount` buckets lists them: by bucket, and the newest first in each. */
function inBucketOrder(places: readonly number[], hashes: readonly number[], bucketCount: number): number[] {
  const buckets = new Uint32Array(places.length);
  const ends = new Uint32Array(bucketCount);
  for (let at = 0; at < places.length; at++) ends[(buckets[at] = (hashes[places[at]] >>> 0) % bucketCount)]++;
  for (let bucket = 1; bucket < bucketCount; bucket++) ends[bucket] += ends[bucket - 1];
  const ordered = places.slice();
  for (let at = 0; at < places.length; at++) ordered[--ends[buckets[at]]] = places[at];
  return ordered;
}

function listOf(items: string[] | Iterable<string>): readonly string[] {
  return Array.isArray(items) ? items : [...items];
}

function rearranged(items: readonly string[], places: readonly number[]): string[] {
  const result = items.slice();
  for (let at = 0; at < places.length; at++) result[at] = items[places[at]];
  return result;
}

/** The keys as they are listed, and the place of each in the order of insertion. */
interface Order {
  readonly keys: readonly string[];
  readonly places: readonly number[];
}

/**
 * An ordinary associative array. Look-ups go to a map. Scripts come to depend on the order in which zsh lists keys,
 * so that order is worked out when it is asked for, from the order of insertion and the points at which a table grows.
 */
export class HashTable implements Association {
  private entries: Map<string, string> | LargeMap = new Map<string, string>();
  /** For each time that the table has grown, how many of the oldest keys were in it then. */
  private growths: number[] = [];
  private order: Order | undefined = undefined;

  constructor(private bucketCount: number = FIRST_BUCKET_COUNT) {}

  /** A table of alternating keys and values. */
  static fromPairs(pairs: readonly string[]): HashTable {
    const table = new HashTable();
    for (let at = 0; at + 1 < pairs.length; at += 2) table.set(pairs[at], pairs[at + 1]);
    return table;
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: string): string | undefined {
    return this.entries.get(key);
  }

  has(key: string): boolean {
    return this.entries.has(key);
  }

  set(key: string, value: string): void {
    const { entries } = this;
    const size = entries.size;
    if (entries.set(key, value).size === size) return;
    this.order = undefined;
    if (size >= MOST_IN_MAP && entries instanceof Map) this.entries = new LargeMap(entries);
    if (size + 1 < this.bucketCount * KEYS_PER_BUCKET) return;
    this.growths.push(size + 1);
    this.bucketCount *= GROWTH;
  }

  delete(key: string): void {
    if (!this.entries.has(key)) return;
    if (this.growths.length > 0) this.settleGrowths();
    this.entries.delete(key);
    if (this.entries instanceof LargeMap && this.entries.isWasteful) this.entries = new Map(this.entries);
    this.order = undefined;
  }

  keys(): readonly string[] {
    return (this.order ??= this.findOrder()).keys;
  }

  /** In the order of the keys, none of which has to be looked up. */
  values(): string[] {
    return rearranged(listOf(this.entries.values()), (this.order ??= this.findOrder()).places);
  }

  /** An independent table with the same contents and order. */
  copy(): HashTable {
    const table = new HashTable();
    table.entries = new Map(this.entries);
    table.bucketCount = this.bucketCount;
    table.growths = this.growths.slice();
    table.order = this.order;
    return table;
  }

  private findOrder(): Order {
    const keys = listOf(this.entries.keys());
    const hashes = keys.map(hash);
    const places = inBucketOrder(this.placesByAge(hashes), hashes, this.bucketCount);
    return { keys: rearranged(keys, places), places };
  }

  /** Oldest first. Growing inserts every key anew, in the order in which the smaller table listed them. */
  private placesByAge(hashes: readonly number[]): number[] {
    const places = hashes.map((_, place) => place);
    let bucketCount = this.bucketCount / GROWTH ** this.growths.length;
    for (const count of this.growths) {
      const moved = inBucketOrder(places.slice(0, count), hashes, bucketCount);
      for (let at = 0; at < count; at++) places[at] = moved[at];
      bucketCount *= GROWTH;
    }
    return places;
  }

  /** Makes the map's own order the order of age, since a deletion would spoil the counts in `growths`. */
  private settleGrowths(): void {
    const keys = listOf(this.entries.keys());
    const values = listOf(this.entries.values());
    this.entries = new Map<string, string>();
    for (const place of this.placesByAge(keys.map(hash))) this.entries.set(keys[place], values[place]);
    this.growths = [];
  }
}

/** `keys`, oldest first, as zsh lists them from a table that starts with `bucketCount` buckets. */
export function inHashOrder(keys: readonly string[], bucketCount: number): readonly string[] {
  const table = new HashTable(bucketCount);
  for (const key of keys) table.set(key, '');
  return table.keys();
}

function valuesOf(association: Association, keys: readonly string[]): string[] {
  if (association instanceof HashTable) return association.values();
  return keys.map((key) => association.listedValue ?? association.get(key) ?? '');
}

/** The values of `association`, in the order of its keys. */
export function associationValues(association: Association): string[] {
  return valuesOf(association, association.keys());
}

/** The keys and values of `association`, alternating. */
export function associationPairs(association: Association): string[] {
  const keys = association.keys();
  const values = valuesOf(association, keys);
  const pairs: string[] = [];
  for (let at = 0; at < keys.length; at++) pairs.push(keys[at], values[at]);
  return pairs;
}
