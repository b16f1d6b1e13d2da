/**
 * A cache that starts afresh when it is full. After that it takes a value only the second time that its key is set:
 * keys that are made from data seldom recur, and the collector has to copy all that is kept.
 */
export class Recent<Key, Value> {
  private entries = new Map<Key, Value | undefined>();
  private hasFilled = false;

  constructor(private readonly limit: number) {}

  get(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.entries.has(key)) return void this.entries.set(key, value);
    if (this.entries.size >= this.limit) {
      // A map that is only cleared links its old table to its new one, and so all that it ever holds outlives the young heap.
      this.entries = new Map();
      this.hasFilled = true;
    }
    this.entries.set(key, this.hasFilled ? undefined : value);
  }
}
