/** The options of `compadd` that functions accept and pass on. A colon follows each that takes a value. */
export const PASSED_ON = 'J:V:X:x:M:F:P:S:r:R:o:12nq';

/** Options taken off the front of a function's arguments. */
export class Options {
  private readonly given: (readonly [letter: string, value: string | undefined])[] = [];

  /** Takes the options of `syntax` out of `args`, up to the first word that is none. */
  constructor(args: string[], syntax: string) {
    while (/^-[^-]/.test(args[0] ?? '') && this.read(args, syntax));
  }

  has(letter: string): boolean {
    return this.given.some(([each]) => each === letter);
  }

  values(letter: string): string[] {
    return this.given.filter(([each]) => each === letter).map(([, value]) => value ?? '');
  }

  value(letter: string): string | undefined {
    return this.values(letter).at(0);
  }

  /** Those of the options that are among `letters`, as words again. */
  words(letters: string): string[] {
    return this.given
      .filter(([letter]) => letters.includes(letter))
      .flatMap(([letter, value]) => [`-${letter}`, ...(value === undefined ? [] : [value])]);
  }

  private read(args: string[], syntax: string): boolean {
    const word = args[0];
    const found: typeof this.given = [];
    let used = 1;
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      if (letter === ':' || !syntax.includes(letter)) return false;
      const takesValue = syntax.includes(`${letter}:`);
      found.push([letter, takesValue ? word.slice(at + 1) || (args[used++] ?? '') : undefined]);
      if (takesValue) break;
    }
    this.given.push(...found);
    args.splice(0, used);
    return true;
  }
}
