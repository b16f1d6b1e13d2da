// The flags that `functions`, `autoload` and `typeset -f` give to functions, take from them, and select them by.
import { amendedFunction, type Autoload, type InFull, type ShellFunction } from '../state/index.ts';

/** Each is true for `-x`, false for `+x`, and absent if not given. */
export interface FunctionFlags {
  /** Marked for autoloading. */
  readonly u?: boolean;
  /** Aliases are not expanded as it is loaded. */
  readonly U?: boolean;
  /** Loaded in the ksh style, or the zsh style. */
  readonly k?: boolean;
  readonly z?: boolean;
  /** Looked for in `fpath` if it is not in its own folder. */
  readonly d?: boolean;
  /** Traced with the functions that it calls, or alone. */
  readonly t?: boolean;
  readonly T?: boolean;
  /** Run under WARN_NESTED_VAR. */
  readonly W?: boolean;
}

const LETTERS = ['u', 'U', 'k', 'z', 'd', 't', 'T', 'W'] as const;

function flagsOf({ body, autoload, trace, warnNestedVar }: ShellFunction): FunctionFlags {
  return {
    u: body === undefined,
    U: autoload?.suppressAliases,
    k: autoload?.style === 'ksh',
    z: autoload?.style === 'zsh',
    d: autoload?.fallBackToPath,
    t: trace === 'deep',
    T: trace === 'shallow',
    W: warnNestedVar,
  };
}

/** Whether any flag was given, with either sign. */
export function hasFlags(flags: FunctionFlags): boolean {
  return LETTERS.some((letter) => flags[letter] !== undefined);
}

/** Whether any flag was given with a `+`. */
export function removesFlags(flags: FunctionFlags): boolean {
  return LETTERS.some((letter) => flags[letter] === false);
}

/** Whether a listing that was given `flags` shows `fn`: it must have one of them, if there are any. */
export function isSelected(fn: ShellFunction, flags: FunctionFlags): boolean {
  const own = flagsOf(fn);
  return !hasFlags(flags) || LETTERS.some((letter) => flags[letter] !== undefined && own[letter]);
}

/** Whether giving `flags` to `fn` would leave it as it is. */
export function hasAlready(fn: ShellFunction, flags: FunctionFlags): boolean {
  const [before, after] = [flagsOf(fn), flagsOf(withFlags(fn, flags))];
  return LETTERS.every((letter) => !before[letter] === !after[letter]);
}

/** `fn`, with `flags` given and taken. A function with both kinds of tracing is traced alone. */
export function withFlags(fn: ShellFunction, flags: FunctionFlags): ShellFunction {
  const own = flagsOf(fn);
  const { U = own.U, k = own.k, z = own.z, d = own.d, t = own.t, T = own.T, W = own.W } = flags;
  // `compinit` comes here a thousand times, and in Node 20 a spread takes many times as long.
  const autoload: InFull<Autoload> | undefined = fn.autoload && {
    style: k && !flags.z ? 'ksh' : z ? 'zsh' : undefined,
    suppressAliases: U === true,
    directory: fn.autoload.directory,
    fallBackToPath: d === true,
    sharesDirectory: fn.autoload.sharesDirectory,
  };
  const trace = T ? 'shallow' : t ? 'deep' : undefined;
  return amendedFunction(fn, { autoload, trace, warnNestedVar: W === true });
}
