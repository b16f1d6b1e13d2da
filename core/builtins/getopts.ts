import type { Shell } from '../state/index.ts';
import { builtin } from './define.ts';

/** An option as it was found: `-x` or `+x`. */
interface Found {
  readonly sign: string;
  readonly letter: string;
}

/** The place that `getopts` has reached: `$OPTIND`, and an offset in that argument. */
class Cursor {
  private readonly settings: Shell['parameters']['settings'];

  constructor(
    shell: Shell,
    private readonly args: readonly string[],
  ) {
    const settings = (this.settings = shell.parameters.settings);
    shell.journal.remember(settings, 'optionIndex');
    shell.journal.remember(settings, 'optionOffset');
    if (settings.optionIndex < 1) Object.assign(settings, { optionIndex: 1, optionOffset: 0 });
  }

  /** The next option among those that start with one of `signs`. */
  nextOption(signs: string): Found | undefined {
    const { settings } = this;
    this.leaveSpentWord();
    const word = this.word();
    if (word === undefined) return undefined;
    if (settings.optionOffset === 0) {
      if (word === '--') this.leaveWord();
      if (word === '--' || word.length < 2 || !signs.includes(word[0])) return undefined;
      settings.optionOffset = 1;
    }
    return { sign: word[0] === '+' ? '+' : '-', letter: word[settings.optionOffset++] };
  }

  /** The rest of this word, or else the next one. */
  takeArgument(): string | undefined {
    const { settings, args } = this;
    const rest = this.word()?.slice(settings.optionOffset);
    if (!rest && settings.optionIndex >= args.length) return undefined;
    const argument = rest || args[settings.optionIndex++];
    this.leaveWord();
    return argument;
  }

  /** zsh does this as the next call starts, and POSIX as this one ends. */
  leaveSpentWord(): void {
    const { optionOffset } = this.settings;
    if (optionOffset > 0 && optionOffset >= (this.word()?.length ?? Infinity)) this.leaveWord();
  }

  private word(): string | undefined {
    return this.args.at(this.settings.optionIndex - 1);
  }

  private leaveWord(): void {
    this.settings.optionIndex++;
    this.settings.optionOffset = 0;
  }
}

/** What to store in the named parameter and in `$OPTARG`. */
function interpret(shell: Shell, letters: string, { sign, letter }: Found, cursor: Cursor): [string, string] {
  const quiet = letters.startsWith(':');
  const option = sign === '+' ? sign + letter : letter;
  const at = letter === ':' ? -1 : letters.indexOf(letter);
  if (at >= 0) {
    const argument = letters[at + 1] === ':' ? cursor.takeArgument() : '';
    if (argument !== undefined) return [option, argument];
  }
  if (quiet) return [at < 0 ? '?' : ':', option];
  shell.diagnostics.warn(at < 0 ? `bad option: ${sign}${letter}` : `argument expected after ${sign}${letter} option`);
  return ['?', ''];
}

export const getopts = builtin(
  { options: { p: 'flag' }, operands: [2, Infinity], undoable: true },
  ({ shell, options, operands: [letters, name, ...given] }) => {
    const { parameters } = shell;
    const posix = options.p || shell.options.posixBuiltins;
    const cursor = new Cursor(shell, given.length > 0 ? given : parameters.positional);
    const found = cursor.nextOption(posix ? '-' : '-+');
    if (found === undefined) return 1;
    const [option, argument] = interpret(shell, letters, found, cursor);
    if (posix) cursor.leaveSpentWord();
    if (parameters.find('OPTARG') !== undefined) parameters.set('OPTARG', argument);
    shell.parameters.set(name, option);
    return 0;
  },
);
