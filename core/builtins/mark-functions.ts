// Marking functions for autoloading.
import { findDefinition, replaceFunction } from '../exec/autoload.ts';
import {
  amendedFunction,
  type Autoload,
  newFunction,
  type Shell,
  ShellError,
  type ShellFunction,
} from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { type FunctionFlags, hasAlready, withFlags } from './function-flags.ts';

/** The flags, and whether the file is found at once (`-r`), or must be (`-R`). */
export interface MarkRequest extends FunctionFlags {
  readonly r?: boolean;
  readonly R?: boolean;
}

/** The innermost function that is running. */
export function runningFunction(shell: Shell): ShellFunction | undefined {
  let { frame } = shell;
  while (frame !== undefined && frame.kind !== 'function') frame = frame.outer;
  return frame?.function;
}

/** A function that is not loaded yet. */
export function undefinedFunction(shell: Shell, name: string, autoload: Autoload): ShellFunction {
  return newFunction({ name, body: undefined, file: undefined, line: 0, sticky: shell.sticky, autoload });
}

/** A function that was marked by its full path finds its companions in its own folder. */
function besideCaller(shell: Shell, name: string): Autoload {
  const caller = runningFunction(shell);
  const { directory, sharesDirectory } = (caller && shell.functions.get(caller.name)?.autoload) ?? {};
  return sharesDirectory && sys.access(`${directory}/${name}`, 'read') === 0 ? { directory, sharesDirectory } : {};
}

function withFoundDirectory(shell: Shell, fn: ShellFunction, request: MarkRequest): ShellFunction {
  const found = findDefinition(shell, fn.name, fn.autoload);
  if (found !== undefined) return amendedFunction(fn, { autoload: { ...fn.autoload, directory: found.folder } });
  if (!request.R) return fn;
  shell.functions.set(fn.name, fn);
  throw new ShellError(`${fn.name}: function definition file not found`);
}

/** Marks `operand`, a name or a full path, and gives the function. One that is loaded only takes the flags. */
export function markFunction(shell: Shell, operand: string, request: MarkRequest): ShellFunction {
  const slash = operand.startsWith('/') ? operand.lastIndexOf('/') : -1;
  const name = operand.slice(slash + 1);
  const existing = shell.functions.get(name);
  // Hooks mark what they need at each prompt, and any change to a function makes every command look up its name again.
  if (existing?.body !== undefined && hasAlready(existing, request)) return existing;
  let fn = existing ?? undefinedFunction(shell, name, besideCaller(shell, name));
  if (fn.body === undefined && slash >= 0) {
    const directory = operand.slice(0, slash) || '/';
    fn = amendedFunction(fn, { autoload: { ...fn.autoload, directory, sharesDirectory: true } });
  }
  fn = withFlags(fn, request);
  if (fn.body === undefined && (request.r || request.R)) fn = withFoundDirectory(shell, fn, request);
  if (existing === undefined) replaceFunction(shell, name, fn);
  else shell.functions.set(name, fn);
  return fn;
}

/** Marks each operand. */
export function markFunctions(shell: Shell, operands: readonly string[], request: MarkRequest): number {
  for (const operand of operands) markFunction(shell, operand, request);
  return 0;
}
