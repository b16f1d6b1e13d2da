const LAST_STAMP = 255;
const SMALLEST_ROW = 64;
const NO_ROW = new Uint8Array(0);

/** The states that a match has been in. Never exploring one twice is what keeps matching polynomial. */
export class Visits {
  /** A row for each kind of state, with a stamp for each position from `base` on. */
  private rows: Uint8Array[] = [];
  private stamp = 0;
  private base = 0;

  /** Forgets everything. No position before `base` will be visited. */
  reset(base: number): void {
    this.base = base;
    if (++this.stamp <= LAST_STAMP) return;
    this.stamp = 1;
    this.rows = [];
  }

  /** Notes a visit, and says whether there was one before. */
  repeats(kind: number, position: number): boolean {
    const index = position - this.base;
    let row = this.rows[kind] ?? NO_ROW;
    if (index >= row.length) {
      const grown = new Uint8Array(Math.max(SMALLEST_ROW, 2 * index));
      grown.set(row);
      this.rows[kind] = row = grown;
    }
    if (row[index] === this.stamp) return true;
    row[index] = this.stamp;
    return false;
  }
}
