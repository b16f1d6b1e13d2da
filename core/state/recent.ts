/** A cache that starts afresh when it is full. */
export class Recent<Key, Value> {
  private entries = new Map<Key, Value>();

  constructor(private readonly limit: number) {}

  get(key: Key): Value | undefined {
    return this.entries.get(key);
  }

  set(key: Key, value: Value): void {
    // A map that is only cleared links its old table to its new one, and so all that it ever holds outlives the young heap.
    if (this.entries.size >= this.limit && !this.entries.has(key)) this.entries = new Map();
    this.entries.set(key, value);
  }
}
