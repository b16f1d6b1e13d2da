import { BuiltinError, findOption, findOptionLetter, type OptionName } from '../state/index.ts';

/** Receives the flags of a command line as they are read. */
export interface FlagTarget {
  /** Which set of letters is in force now. */
  letters(): { readonly shOptionLetters: boolean };
  /** Sets an option. `spelling` is how the user wrote it, for messages. */
  set(name: OptionName, value: boolean, spelling: string): void;
  /** Takes `--word` if it is not an option's name, and says whether it did. Without this, `--word` is an error. */
  special?(word: string, rest: string[]): boolean;
}

/** What is left when the flags have been read. */
export interface FlagsRead {
  /** The argument of `-c`. */
  readonly command: string | undefined;
  readonly operands: string[];
}

class FlagReader {
  takesCommand = false;
  ended = false;

  constructor(
    private readonly rest: string[],
    private readonly target: FlagTarget,
  ) {}

  read(word: string): void {
    const on = word[0] === '-';
    if (word.length === 1) this.ended = true;
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      if (letter === '-') return this.readHyphen(word, at);
      if (letter === 'o') return this.setNamed(word.slice(at + 1) || this.rest.shift(), word);
      if (/\s/.test(letter)) return this.readBlanks(word, at);
      if (letter === 'c') this.takesCommand = true;
      else if (letter === 'b' && !this.target.letters().shOptionLetters) this.ended = true;
      else {
        const option = findOptionLetter(this.target.letters(), letter);
        if (option === undefined) throw new BuiltinError(`bad option: -${letter}`);
        this.target.set(option.name, option.value === on, `-${letter}`);
      }
    }
  }

  private readHyphen(word: string, at: number): void {
    if (at === word.length - 1) this.ended = true;
    else if (at > 1 || this.target.special === undefined) throw new BuiltinError(`bad option string: '${word}'`);
    else if (!this.target.special(word.slice(2), this.rest)) this.setNamed(word.slice(2).replaceAll('-', '_'), word);
  }

  // A `#!` line can leave blanks after the flags.
  private readBlanks(word: string, at: number): void {
    if (word.slice(at).trim() !== '') throw new BuiltinError(`bad option string: '${word}'`);
  }

  private setNamed(text: string | undefined, flag: string): void {
    if (text === undefined) throw new BuiltinError('string expected after -o');
    const option = findOption(text);
    if (option === undefined) throw new BuiltinError(`no such option: ${text}`);
    this.target.set(option.name, option.value === (flag[0] === '-'), text);
  }
}

function startsWithSign(word = ''): boolean {
  return word.startsWith('-') || word.startsWith('+');
}

/** Reads invocation flags off the front of `args`. Throws a `BuiltinError` at a bad one. */
export function readFlags(args: readonly string[], target: FlagTarget): FlagsRead {
  const operands = [...args];
  const reader = new FlagReader(operands, target);
  while (!reader.ended && startsWithSign(operands.at(0))) reader.read(operands.shift() ?? '');
  if (!reader.takesCommand) return { command: undefined, operands };
  if (operands.length === 0) throw new BuiltinError('string expected after -c');
  return { command: operands.shift(), operands };
}
