/** A small seeded generator (xorshift), so that a run can be repeated. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * limit);
  }

  /** True `percent` times in a hundred. */
  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  /** One of the choices. */
  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.below(choices.length)];
  }

  /** One of the blank-separated words of `choices`. */
  word(choices: string): string {
    return this.pick(choices.trim().split(/\s+/));
  }

  /** What `make` gives, `percent` times in a hundred, and else nothing. */
  maybe(percent: number, make: () => string): string {
    return this.chance(percent) ? make() : '';
  }

  /** From `least` to `most` results of `make`. */
  several(least: number, most: number, make: () => string): string[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}
