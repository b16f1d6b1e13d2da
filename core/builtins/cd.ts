// `cd`, `pushd` and `popd`. Each works out a move, which is then made in the same way for all three.
import { abbreviateDirectory, BuiltinError, Directories, type Shell } from '../state/index.ts';
import { enterDirectory } from './cd-search.ts';
import { builtin, type BuiltinCall } from './define.ts';
import { formatStack } from './dirs.ts';

export { autoCdTarget } from './cd-search.ts';

const OPTIONS = { q: 'flag', s: 'flag', L: 'flag', P: 'flag' } as const;
const STACK_ENTRY = /^[-+]\d+$/;

type Call = BuiltinCall<typeof OPTIONS>;

/** Where to go, and what the stack is afterwards. */
interface Move {
  /** Absent when only the stack changes. */
  readonly target?: string;
  readonly stack: readonly string[];
  /** Whether the target is not spelt out in the arguments, so that `cd` shows it. */
  readonly surprising?: boolean;
}

/** The place in the `dirs` list that a lone `+n` or `-n` names. */
function chosenEntry({ shell, operands }: Call): number | undefined {
  if (operands.length !== 1 || !STACK_ENTRY.test(operands[0])) return undefined;
  const directories = shell.service(Directories);
  const index = directories.indexOf(operands[0]);
  if (index < 0 || index > directories.stack.length) throw new BuiltinError('no such entry in dir stack');
  return index;
}

function home({ parameters, options }: Shell): string {
  const path = parameters.specialText('HOME');
  if (path === '' && options.emulation !== 'zsh' && parameters.find('HOME') === undefined)
    throw new BuiltinError('HOME not set');
  return path;
}

/** The move for no argument, a directory, `-`, or `old new`. */
function namedMove({ shell, operands }: Call, stack: readonly string[]): Move {
  const { logical, previous } = shell.service(Directories);
  if (operands.length === 0) return { target: home(shell), stack };
  if (operands.length === 1) {
    return operands[0] === '-' ? { target: previous, stack, surprising: true } : { target: operands[0], stack };
  }
  const [old, replacement] = operands;
  if (!logical.includes(old)) throw new BuiltinError(`string not in pwd: ${old}`);
  return { target: logical.replace(old, () => replacement), stack, surprising: true };
}

function cdMove(call: Call): Move {
  const { options } = call.shell;
  const list = call.shell.service(Directories).list();
  const index = options.posixCd ? undefined : chosenEntry(call);
  const kept = options.autoPushd ? 0 : 1;
  if (index === undefined) return namedMove(call, list.slice(kept));
  const stack = index === 0 ? list.slice(1) : list.toSpliced(index, 1).slice(kept);
  return { target: list[index], stack, surprising: true };
}

function pushdMove(call: Call): Move {
  const list = call.shell.service(Directories).list();
  const index = chosenEntry(call);
  if (index !== undefined) return { target: list[index], stack: [...list.slice(index + 1), ...list.slice(0, index)] };
  const swaps = call.operands.length === 0 && list.length > 1 && !call.shell.options.pushdToHome;
  return swaps ? { target: list[1], stack: list.toSpliced(1, 1) } : namedMove(call, list);
}

function popdMove(call: Call): Move {
  const directories = call.shell.service(Directories);
  const { stack } = directories;
  if (call.operands.length === 0 && stack.length === 0) throw new BuiltinError('directory stack empty');
  const index = call.operands.length === 0 ? 0 : chosenEntry(call);
  if (index === undefined || stack.length === 0) return { stack };
  if (index > 0) return { stack: stack.toSpliced(index - 1, 1) };
  // An entry that can no longer be entered is dropped all the same.
  directories.setStack(stack.slice(1));
  return { target: stack[0], stack: directories.stack };
}

function announce({ shell, options, out }: Call, shows: 'stack' | 'directory' | 'nothing'): void {
  const { interactive, pushdSilent, cdSilent, posixCd } = shell.options;
  if (shows === 'stack' && interactive && !pushdSilent && !options.q) out.write(formatStack(shell, {}));
  if (shows === 'directory' && (interactive || posixCd) && !cdSilent) {
    out.write(`${abbreviateDirectory(shell, shell.service(Directories).logical)}\n`);
  }
  out.flush();
}

function limitStack(shell: Shell): void {
  const directories = shell.service(Directories);
  const size = directories.stack.length > 1 ? (shell.parameters.getInteger('DIRSTACKSIZE') ?? 0) : 0;
  if (size > 0) directories.setStack(directories.stack.slice(0, Math.max(size, 2) - 1));
}

function makeMove(call: Call, move: Move, shows: 'stack' | 'directory'): number {
  const { shell, options } = call;
  const directories = shell.service(Directories);
  const resolves = options.P === true || (shell.options.chaseLinks && !options.L);
  const entered =
    move.target === undefined ? undefined : enterDirectory(shell, move.target, { resolves, refuses: options.s });
  const path = entered?.path ?? directories.logical;
  const duplicate = shell.options.pushdIgnoreDups ? move.stack.indexOf(path) : -1;
  directories.setStack(duplicate < 0 ? move.stack : move.stack.toSpliced(duplicate, 1));
  directories.arrive(path);
  announce(call, shows === 'stack' || move.surprising || entered?.surprising ? shows : 'nothing');
  if (!options.q) shell.interpreter.callHook('chpwd');
  limitStack(shell);
  return 0;
}

const SYNTAX = { options: OPTIONS, unknown: 'operand', keeps: '-', undoable: true } as const;

/** `cd` and `chdir`: changes the working directory. */
export const cd = builtin({ ...SYNTAX, operands: [0, 2] }, (call) => makeMove(call, cdMove(call), 'directory'));

/** Changes directory and keeps the old one on the stack, or rotates the stack. */
export const pushd = builtin({ ...SYNTAX, operands: [0, 2] }, (call) => makeMove(call, pushdMove(call), 'stack'));

/** Removes an entry from the stack, and changes to the one that is then on top. */
export const popd = builtin({ ...SYNTAX, operands: [0, 1] }, (call) => makeMove(call, popdMove(call), 'stack'));
