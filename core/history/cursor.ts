/** A place in the line that is being expanded. */
export class Cursor {
  constructor(
    readonly text: string,
    public index: number,
  ) {}

  /** The next character, or '' at the end. */
  get next(): string {
    return this.text.charAt(this.index);
  }

  /** Moves past `wanted` if it comes next, and says whether it did. */
  take(wanted: string): boolean {
    const found = this.text.startsWith(wanted, this.index);
    if (found) this.index += wanted.length;
    return found;
  }

  /** Moves past what a sticky pattern matches here, and returns it. */
  match(pattern: RegExp): string {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0] ?? '';
    this.index += found.length;
    return found;
  }
}
