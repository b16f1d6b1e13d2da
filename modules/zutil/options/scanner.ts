// Finding the options in a list of arguments.
import type { Specification, Specifications } from './specifications.ts';

/** One option that was given. */
export interface Occurrence {
  /** The specification under which it is stored. */
  readonly target: Specification;
  /** As it was given. */
  option: string;
  argument: string | undefined;
}

/** The options of `zparseopts` that change how arguments are read. */
export interface ScanSettings {
  /** `-E`: go on past what is not an option. */
  readonly E?: boolean;
  /** `-F`: an unknown option is an error. */
  readonly F?: boolean;
  /** `-G`: long options are in the GNU style. */
  readonly G?: boolean;
}

/** Whether an option takes its argument after `=` in the GNU style. */
export function isLong(option: string): boolean {
  return option.length > 2;
}

/** Reads one list of arguments. */
export class Scanner {
  readonly occurrences: Occurrence[] = [];
  /** What is wrong with the arguments, for the user who gave them. */
  complaint: string | undefined = undefined;
  private readonly passedOver: string[] = [];
  private next = 0;

  constructor(
    private readonly specifications: Specifications,
    private readonly words: readonly string[],
    private readonly settings: ScanSettings,
  ) {}

  /** The arguments without the options that were found. */
  get remainder(): string[] {
    return this.passedOver.concat(this.words.slice(this.next));
  }

  /** Reads up to the end of the options, or the first complaint. */
  scan(): void {
    const { words, settings } = this;
    while (this.next < words.length && this.complaint === undefined) {
      const word = words[this.next++];
      const isTerminator = word === '--' || (word === '-' && !settings.G);
      if (isTerminator) {
        if (settings.E) this.passedOver.push(word);
        return;
      }
      if (word.length > 1 && word[0] === '-' && (this.readWhole(word) || this.readLetters(word))) continue;
      this.passedOver.push(word);
      if (!settings.E) return;
    }
  }

  private readWhole(word: string): boolean {
    for (const specification of this.specifications.latestFirst) {
      const { option } = specification;
      if (word === option) return this.take(specification, undefined);
      if (specification.argument === 'none' || !word.startsWith(option)) continue;
      if (!this.settings.G || !isLong(option)) return this.take(specification, word.slice(option.length));
      if (word[option.length] === '=') return this.take(specification, word.slice(option.length + 1));
    }
    return false;
  }

  /** Reads a cluster such as `-abc`. The letters before an unknown one count, though the word is left in place. */
  private readLetters(word: string): boolean {
    for (let at = 1; at < word.length; at++) {
      const specification = this.specifications.byOption.get(`-${word[at]}`);
      if (specification === undefined) {
        if (this.settings.F) this.complaint = `bad option: ${at === 1 && word[1] === '-' ? word : `-${word[at]}`}`;
        return false;
      }
      if (specification.argument !== 'none') return this.take(specification, word.slice(at + 1) || undefined);
      this.take(specification, undefined);
    }
    return true;
  }

  private take(specification: Specification, attached: string | undefined): true {
    const { option } = specification;
    const argument = attached ?? this.takeSeparateArgument(specification);
    const target = specification.mapsTo ?? specification;
    const earlier = target.repeats ? undefined : this.occurrences.find((other) => other.target === target);
    if (earlier === undefined) this.occurrences.push({ target, option, argument });
    else Object.assign(earlier, { option, argument });
    return true;
  }

  private takeSeparateArgument({ option, argument }: Specification): string | undefined {
    if (argument === 'none') return undefined;
    const word = this.words.at(this.next);
    if (argument === 'optional' && (word === undefined || word[0] === '-' || this.settings.G)) return undefined;
    if (word === undefined) this.complaint = `missing argument for option: ${option}`;
    this.next++;
    return word;
  }
}
