// `emulate`: for good, for the rest of a function, or for one piece of code and the functions that it defines.
import { type FlagsRead, readFlags } from '../invocation/index.ts';
import {
  BuiltinError,
  defaultOptions,
  emulatedOptions,
  type Emulation,
  type EmulationExtent,
  emulationNamed,
  type OptionName,
  OptionSwitch,
  type Shell,
  type StickyEmulation,
} from '../state/index.ts';
import { builtin, type BuiltinCall } from './define.ts';
import { inListingOrder } from './setopt.ts';

const OPTIONS = { l: 'flag', L: 'flag', R: 'flag' } as const;
type EmulateCall = BuiltinCall<typeof OPTIONS>;

const LOCALISING: readonly OptionName[] = ['localOptions', 'localPatterns', 'localTraps'];
const NOT_AS_FLAGS: readonly OptionName[] = ['emacs', 'vi'];
const NO_PATTERNS: ReadonlySet<string> = new Set();

function list({ options, operands, out }: EmulateCall, emulation: Emulation, extent: EmulationExtent): number {
  if (operands.length > 1) throw new BuiltinError('too many arguments for -l');
  const defaults = defaultOptions(emulation);
  for (const name of inListingOrder(emulatedOptions(extent))) {
    const on = defaults[name] || (options.L && LOCALISING.includes(name));
    out.write(`${on ? '' : 'no'}${name.toLowerCase()}\n`);
  }
  return 0;
}

function setDisabledPatterns(shell: Shell, patterns: ReadonlySet<string>): void {
  if (shell.disabledPatterns.size === 0 && patterns.size === 0) return;
  shell.journal.remember(shell, 'disabledPatterns');
  shell.disabledPatterns = patterns;
}

function enter(shell: Shell, emulation: Emulation, extent: EmulationExtent): void {
  const optionSwitch = shell.service(OptionSwitch);
  optionSwitch.emulate(emulation, extent);
  if (shell.frame?.function?.trace !== undefined) optionSwitch.force('xtrace', true);
  setDisabledPatterns(shell, NO_PATTERNS);
}

function localise(shell: Shell): void {
  const optionSwitch = shell.service(OptionSwitch);
  for (const name of LOCALISING) optionSwitch.force(name, true);
}

/** Applies the flags after the shell's name, and notes in `changes` the options that they set. */
function applyFlags({ shell, operands }: EmulateCall, changes: Map<OptionName, boolean>): FlagsRead {
  const flags = readFlags(operands.slice(1), {
    letters: () => shell.options,
    set(name, value, spelling) {
      const refused = (value && NOT_AS_FLAGS.includes(name)) || !shell.service(OptionSwitch).set(name, value);
      if (refused) throw new BuiltinError(`can't change option: ${spelling}`);
      changes.set(name, value);
    },
  });
  if (flags.operands.length > 0) throw new BuiltinError(`unknown argument ${flags.operands[0]}`);
  return flags;
}

function runSticky(shell: Shell, sticky: StickyEmulation, command: string): number {
  const outer = shell.sticky;
  shell.sticky = sticky;
  try {
    return shell.interpreter.evaluate(command);
  } finally {
    shell.sticky = outer;
  }
}

/** The change lasts only if the flags are good and hold no `-c`. */
function emulateWithFlags(call: EmulateCall, emulation: Emulation, extent: EmulationExtent): number {
  const { shell } = call;
  const { options, disabledPatterns } = shell;
  let lasts = false;
  try {
    enter(shell, emulation, extent);
    const changes = new Map<OptionName, boolean>();
    const { command } = applyFlags(call, changes);
    if (command !== undefined && call.options.L) throw new BuiltinError('option -L incompatible with -c');
    if (command !== undefined) return runSticky(shell, { emulation, extent, changes }, command);
    if (call.options.L) localise(shell);
    lasts = true;
    return 0;
  } finally {
    if (!lasts) {
      shell.service(OptionSwitch).restore(options);
      setDisabledPatterns(shell, disabledPatterns);
    }
  }
}

/** `emulate` */
export const emulate = builtin({ options: OPTIONS, undoable: true }, (call) => {
  const { shell, options, operands, out } = call;
  if (operands.length === 0) {
    if (options.L || options.R) throw new BuiltinError('not enough arguments');
    out.write(`${shell.options.emulation}\n`);
    return 0;
  }
  const emulation = emulationNamed(operands[0]);
  const extent = options.R ? 'all' : 'portable';
  if (options.l) return list(call, emulation, extent);
  if (operands.length > 1) return emulateWithFlags(call, emulation, extent);
  enter(shell, emulation, extent);
  if (options.L) localise(shell);
  return 0;
});
