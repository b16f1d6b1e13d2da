// `setopt` and `unsetopt`, and the parts of them that `set` shares.
import { tryCompilePattern } from '../pattern/index.ts';
import {
  type Builtin,
  BuiltinError,
  defaultOptions,
  findOption,
  findOptionLetter,
  retiredOptionState,
  type OptionName,
  optionNames,
  type OptionSpelling,
  OptionSwitch,
  type Shell,
} from '../state/index.ts';
import { builtin, warn } from './define.ts';
import { forEachOperand, type ListingCall } from './listing.ts';

/** An option under the name that is off by default, and whether that name is on now. */
export interface OptionState {
  readonly spelling: string;
  readonly on: boolean;
}

/** Options in the order that listings show them. */
export function inListingOrder(names: readonly OptionName[]): OptionName[] {
  return names.toSorted((one, other) => (one.toLowerCase() < other.toLowerCase() ? -1 : 1));
}

/** Every option, as it differs or not from the current emulation's default. */
export function optionStates({ options }: Shell): OptionState[] {
  const defaults = defaultOptions(options.emulation);
  return inListingOrder(optionNames).map((name) => ({
    spelling: `${defaults[name] ? 'no' : ''}${name.toLowerCase()}`,
    on: options[name] !== defaults[name],
  }));
}

/** A line of `set -o`. */
export function describeOptionState({ spelling, on }: OptionState): string {
  return `${spelling.padEnd(21)} ${on ? 'on' : 'off'}\n`;
}

function change(shell: Shell, option: OptionSpelling, value: boolean, spelling: string): string | undefined {
  const changed = shell.service(OptionSwitch).set(option.name, option.value === value);
  return changed ? undefined : `can't change option: ${spelling}`;
}

/** Sets an option by name. Gives the complaint, if there is one. */
export function changeNamedOption(shell: Shell, text: string, value: boolean): string | undefined {
  const option = findOption(text);
  if (option !== undefined) return change(shell, option, value, text);
  return retiredOptionState(text) === value ? undefined : `no such option: ${text}`;
}

/** Sets an option by letter. Gives the complaint, if there is one. */
export function changeLetterOption(shell: Shell, letter: string, value: boolean): string | undefined {
  const option = findOptionLetter(shell.options, letter);
  return option === undefined ? `bad option: -${letter}` : change(shell, option, value, `-${letter}`);
}

function complain(call: ListingCall, complaint: string | undefined): number {
  return complaint === undefined ? 0 : warn(call, complaint);
}

function list({ shell, out }: ListingCall, value: boolean): number {
  for (const state of optionStates(shell)) {
    if (shell.options.kshOptionPrint) out.write(describeOptionState(state));
    else if (state.on === value) out.write(`${state.spelling}\n`);
  }
  return 0;
}

/** Applies the flags at the front of `args`, and removes them. */
function applyFlags(call: ListingCall, args: string[], value: boolean): { status: number; patterns: boolean } {
  const result = { status: 0, patterns: false };
  while (args.length > 0 && (args[0][0] === '-' || args[0][0] === '+')) {
    const [word] = args.splice(0, 1);
    const on = (word[0] === '-') === value;
    if (word.length === 1) break;
    for (let at = 1; at < word.length; at++) {
      if (word[at] === '-') return result;
      if (word[at] === 'o') {
        const name = word.slice(at + 1) || args.shift();
        if (name === undefined) throw new BuiltinError('string expected after -o');
        result.status |= complain(call, changeNamedOption(call.shell, name, on));
        break;
      }
      if (word[at] === 'm') result.patterns = true;
      else result.status |= complain(call, changeLetterOption(call.shell, word[at], on));
    }
  }
  return result;
}

function changeMatching({ shell }: ListingCall, source: string, value: boolean): number {
  const pattern = tryCompilePattern(shell, source.replaceAll('_', '').toLowerCase());
  if (pattern === undefined) throw new BuiltinError(`bad pattern: ${source}`);
  for (const name of optionNames) {
    if (name !== 'privileged' && pattern.test(name.toLowerCase())) shell.service(OptionSwitch).set(name, value);
  }
  return 0;
}

function optionSetter(value: boolean): Builtin {
  return builtin({ keeps: 'both', undoable: true }, (call) => {
    const { shell, operands } = call;
    if (operands.length === 0) return list(call, value);
    const { status, patterns } = applyFlags(call, operands, value);
    const apply = (word: string): number =>
      patterns ? changeMatching(call, word, value) : complain(call, changeNamedOption(shell, word, value));
    return forEachOperand(operands, apply) || status;
  });
}

/** `setopt` */
export const setopt = optionSetter(true);

/** `unsetopt` */
export const unsetopt = optionSetter(false);
