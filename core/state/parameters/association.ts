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
  return value >>> 0;
}

/** `keys`, oldest first, as a table of `bucketCount` buckets lists them: by bucket, and the newest first in each. */
function inBucketOrder(keys: readonly string[], bucketCount: number): string[] {
  const buckets = new Uint32Array(keys.length);
  const ends = new Uint32Array(bucketCount);
  for (let at = 0; at < keys.length; at++) ends[(buckets[at] = hash(keys[at]) % bucketCount)]++;
  for (let bucket = 1; bucket < bucketCount; bucket++) ends[bucket] += ends[bucket - 1];
  const ordered = keys.slice();
  for (let at = 0; at < keys.length; at++) ordered[--ends[buckets[at]]] = keys[at];
  return ordered;
}

/**
 * An ordinary associative array. Look-ups go to a map. Scripts come to depend on the order in which zsh lists keys,
 * so that order is worked out when it is asked for, from the order of insertion and the points at which a table grows.
 */
export class HashTable implements Association {
  private entries: Map<string, string> | LargeMap = new Map<string, string>();
  /** For each time that the table has grown, how many of the oldest keys were in it then. */
  private growths: number[] = [];
  private order: readonly string[] | undefined = undefined;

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
    return (this.order ??= inBucketOrder(this.keysByAge(), this.bucketCount));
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

  /** The keys, oldest first. Growing inserts every key anew, in the order in which the smaller table listed them. */
  private keysByAge(): string[] {
    const keys = [...this.entries.keys()];
    let bucketCount = this.bucketCount / GROWTH ** this.growths.length;
    for (const count of this.growths) {
      const moved = inBucketOrder(keys.slice(0, count), bucketCount);
      for (let at = 0; at < count; at++) keys[at] = moved[at];
      bucketCount *= GROWTH;
    }
    return keys;
  }

  /** Makes the map's own order the order of age, since a deletion would spoil the counts in `growths`. */
  private settleGrowths(): void {
    const settled = new Map<string, string>();
    for (const key of this.keysByAge()) settled.set(key, this.entries.get(key) ?? '');
    this.entries = settled;
    this.growths = [];
  }
}

/** `keys`, oldest first, as zsh lists them from a table that starts with `bucketCount` buckets. */
export function inHashOrder(keys: readonly string[], bucketCount: number): readonly string[] {
  const table = new HashTable(bucketCount);
  for (const key of keys) table.set(key, '');
  return table.keys();
}

/** The values of `association`, in the order of its keys. */
export function associationValues(association: Association): string[] {
  return association.keys().map((key) => association.listedValue ?? association.get(key) ?? '');
}

/** The keys and values of `association`, alternating. */
export function associationPairs(association: Association): string[] {
  const pairs: string[] = [];
  for (const key of association.keys()) pairs.push(key, association.listedValue ?? association.get(key) ?? '');
  return pairs;
}
