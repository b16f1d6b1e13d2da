// Precommand modifiers, and what a command's name stands for.
import { type Builtin, type Declaration, type Shell, ShellError, type ShellFunction } from '../state/index.ts';

/** A simple command once its words are expanded. */
export class Call {
  /** Set by `builtin` and `command`, and by `exec` under POSIX_BUILTINS. */
  only: 'builtin' | 'program' | 'no-function' | undefined = undefined;
  /** Set by `exec`, with its options; `-` sets `login` too. */
  replaces = false;
  argumentZero: string | undefined = undefined;
  login = false;
  clearsEnvironment = false;
  /** Set by `command -p`. */
  defaultPath = false;
  /** Nothing but modifiers was given. */
  empty = false;

  constructor(
    public name: string,
    public args: string[],
    public declarations?: readonly (Declaration | undefined)[],
  ) {}
}

/** What a call runs. With neither field it is a program. */
export interface Target {
  readonly function?: ShellFunction;
  readonly builtin?: Builtin;
}

/** The words that change how the rest of a command is run. */
export const precommandModifiers: ReadonlySet<string> = new Set(['-', 'builtin', 'command', 'exec', 'noglob']);

function readExecOptions(call: Call): void {
  const { args } = call;
  while (args.length > 0 && args[0].startsWith('-') && args[0] !== '-') {
    const word = args.shift() ?? '';
    if (args.length === 0) throw new ShellError('exec requires a command to execute');
    if (word === '--') return;
    for (let at = 1; at < word.length; at++) {
      if (word[at] === 'c') call.clearsEnvironment = true;
      else if (word[at] === 'l') call.login = true;
      else if (word[at] !== 'a') throw new ShellError(`unknown exec flag -${word[at]}`);
      else {
        call.argumentZero = word.slice(at + 1) || args.shift();
        if (args.length === 0) throw new ShellError('exec requires a command to execute');
        break;
      }
    }
  }
}

/** Says whether `command` is a modifier here. With `-v` or `-V` it is a builtin that describes commands. */
function readCommandOptions(call: Call): boolean {
  const { args } = call;
  let count = 0;
  while (/^-[pvV]+$/.test(args[count] ?? '')) count++;
  if (args.slice(0, count).some((word) => /v/i.test(word))) return false;
  if (count > 0) call.defaultPath = true;
  args.splice(0, args[count] === '--' ? count + 1 : count);
  return true;
}

/** Applies the modifier that `call` names. Says whether it was one. */
function applyModifier(shell: Shell, call: Call): boolean {
  const { posixBuiltins } = shell.options;
  switch (call.name) {
    case 'command':
      if (!readCommandOptions(call)) return false;
      call.only = posixBuiltins ? 'no-function' : 'program';
      return true;
    case 'exec':
      readExecOptions(call);
      call.replaces = true;
      call.only = posixBuiltins ? 'program' : undefined;
      return true;
    case 'builtin':
      call.only = 'builtin';
      return true;
    case '-':
      call.login = true;
      return true;
    default:
      return call.name === 'noglob';
  }
}

/** Takes the modifiers off the front of `call`, and finds what is left to run. */
export function resolve(shell: Shell, call: Call): Target {
  for (;;) {
    if (call.only === 'program') return {};
    const fn = call.only ? undefined : shell.functions.get(call.name);
    if (fn) return { function: fn };
    const builtin = shell.builtins.get(call.name);
    if (!builtin || !applyModifier(shell, call)) return { builtin };
    call.empty = call.args.length === 0;
    if (call.empty) return {};
    call.name = call.args.shift() ?? '';
  }
}
