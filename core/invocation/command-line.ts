import {
  BuiltinError,
  defaultOptions,
  type Emulation,
  emulationNamed,
  type OptionName,
  type Options,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { type FlagsRead, type FlagTarget, readFlags } from './flags.ts';
import { helpText } from './help.ts';
import { TZSH_VERSION, ZSH_PATCHLEVEL, ZSH_VERSION } from './version.ts';

/** A command line that starts a shell. With neither `command` nor `script`, commands come from standard input. */
export interface Invocation {
  readonly kind: 'run';
  /** What the shell was started as, without its folder or a login shell's hyphen. */
  readonly name: string;
  /** MONITOR is on where it is wanted: turn it off if there is no terminal to control. */
  readonly options: Options;
  /** The argument of `-c`. */
  readonly command: string | undefined;
  /** The script as it was named. `findScript` applies PATH_SCRIPT. */
  readonly script: string | undefined;
  /** `$0` */
  readonly argumentZero: string;
  readonly positional: string[];
}

/** A command line that only gets an answer: `--help`, `--version` or an error. Write `text`, and exit. */
export interface Answer {
  readonly kind: 'answer';
  readonly descriptor: 1 | 2;
  readonly text: string;
  readonly status: number;
}

/** Stops the reading of flags at `--help` or `--version`. */
class Request {
  constructor(readonly text: string) {}
}

function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Under `su`, the name that counts is that of the user's own shell. */
function shellName(path: string, userShell: string | undefined): string {
  const name = baseName(path).replace(/^-/, '');
  return name === 'su' && userShell ? baseName(userShell) : name;
}

function versionText(name: string): string {
  const platform = `${sys.uname().machine}-pc-linux-gnu`;
  if (name === 'tzsh') return `tzsh ${TZSH_VERSION} (zsh ${ZSH_VERSION}, ${platform})\n`;
  return `zsh ${ZSH_VERSION} [${ZSH_PATCHLEVEL}] (${platform})\n`;
}

class StartingOptions implements FlagTarget {
  readonly changes = new Map<OptionName, boolean>();
  emulation: Emulation;

  constructor(private readonly name: string) {
    this.emulation = emulationNamed(name);
  }

  letters(): { shOptionLetters: boolean } {
    const byDefault = this.emulation === 'sh' || this.emulation === 'ksh';
    return { shOptionLetters: this.changes.get('shOptionLetters') ?? byDefault };
  }

  set(name: OptionName, value: boolean): void {
    this.changes.set(name, value);
  }

  special(word: string, rest: string[]): boolean {
    if (word === 'help') throw new Request(helpText(this.name, this.letters()));
    if (word === 'version') throw new Request(versionText(this.name));
    if (word === 'dialect') throw new BuiltinError('--dialect: must come first, with a name');
    if (word !== 'emulate') return false;
    if (rest.length === 0) throw new BuiltinError('--emulate: argument required');
    if (this.changes.size > 0) throw new BuiltinError('--emulate: must precede other options');
    this.emulation = emulationNamed(rest.splice(0, 1)[0]);
    return true;
  }

  /** The value that the user gave, or else `value`, which is then recorded. */
  settle(name: OptionName, value: boolean): boolean {
    const settled = this.changes.get(name) ?? value;
    this.changes.set(name, settled);
    return settled;
  }
}

function invocationOf(path: string, name: string, starting: StartingOptions, flags: FlagsRead): Invocation {
  const { command, operands } = flags;
  if (command === undefined && operands.length === 0) starting.set('shinStdin', true);
  const readsInput = starting.settle('shinStdin', false);
  const first = readsInput ? undefined : operands.shift();
  const interactive = starting.settle('interactive', readsInput && command === undefined && sys.isatty(0));
  starting.settle('login', path.startsWith('-'));
  starting.settle('privileged', sys.getuid() !== sys.geteuid() || sys.getgid() !== sys.getegid());
  starting.settle('monitor', interactive);
  starting.settle('hashDirs', interactive);
  starting.set('zle', starting.settle('zle', true) && interactive && (!readsInput || sys.isatty(0)));
  return {
    kind: 'run',
    name,
    options: defaultOptions(starting.emulation, starting.changes),
    command,
    script: command === undefined ? first : undefined,
    argumentZero: first ?? path,
    positional: operands,
  };
}

/** `--new-module` stands for a command, so that the core need not carry its code. */
function spellOut(args: readonly string[]): readonly string[] {
  if (args[0] !== '--new-module') return args;
  return ['-fc', 'zmodload tzsh/new-module && new-module "$@"', 'tzsh', ...args.slice(1)];
}

/** The module whose dialect a command line asks for, if any, and the command line as that dialect is to see it. */
export function requestedDialect(
  argv: readonly string[],
  moduleOf: (dialect: string) => string | undefined,
): { module: string; argv: readonly string[] } | undefined {
  if (argv[1] === '--dialect' && argv.length > 2) return { module: moduleOf(argv[2]) ?? argv[2], argv: argv.slice(2) };
  const module = moduleOf(shellName(argv[0] ?? '', undefined));
  return module === undefined ? undefined : { module, argv };
}

/** Reads the whole command line, the shell's own name included. `userShell` is the inherited `$SHELL`. */
export function parseCommandLine(argv: readonly string[], userShell?: string): Invocation | Answer {
  const path = argv[0] ?? 'tzsh';
  const name = shellName(path, userShell);
  const starting = new StartingOptions(name);
  try {
    return invocationOf(path, name, starting, readFlags(spellOut(argv.slice(1)), starting));
  } catch (error) {
    if (error instanceof Request) return { kind: 'answer', descriptor: 1, text: error.text, status: 0 };
    if (!(error instanceof BuiltinError)) throw error;
    return { kind: 'answer', descriptor: 2, text: `${path}: ${error.message}\n`, status: 1 };
  }
}
