// What a name can stand for.
import type { List, Redirection } from '../syntax/index.ts';
import type { Numeric } from './numbers.ts';
import type { Emulation, EmulationExtent, OptionName } from './options/index.ts';
import type { Shell } from './shell.ts';

/** A regular, global or suffix alias. */
export interface Alias {
  readonly text: string;
  readonly global: boolean;
}

/** The emulation that `emulate -c` attaches to the functions defined under it. */
export interface StickyEmulation {
  readonly emulation: Emulation;
  readonly extent: EmulationExtent;
  readonly changes: ReadonlyMap<OptionName, boolean>;
}

/** How a function marked by `autoload` is to be found and read. */
export interface Autoload {
  readonly style?: 'zsh' | 'ksh';
  readonly suppressAliases?: boolean;
  /** The folder to look in, in place of `fpath`. */
  readonly directory?: string;
  /** Whether `fpath` is searched when `directory` lacks the file. */
  readonly fallBackToPath?: boolean;
  /** Whether it was marked by its full path, so that the functions that it marks are looked for beside it. */
  readonly sharesDirectory?: boolean;
}

/** A shell function. It is never changed: a new one takes its place in the table. */
export interface ShellFunction {
  readonly name: string;
  /** Absent until an autoloaded function is loaded. */
  readonly body: List | undefined;
  readonly redirections?: readonly Redirection[];
  /** The file that defined it, and the line there on which its definition starts. */
  readonly file: string | undefined;
  readonly line: number;
  /** The line, in the body's own numbering, on which `$LINENO` is 0. Absent for 0. */
  readonly origin?: number;
  /** Stays after loading, to say where the function came from. */
  readonly autoload?: Autoload;
  readonly sticky?: StickyEmulation;
  /** `functions -t` traces the function and those that it calls; `-T` traces it alone. */
  readonly trace?: 'deep' | 'shallow';
  readonly warnNestedVar?: boolean;
}

/** `Fields`, with none of the optional ones left out, so that V8 sees one kind of record. */
export type InFull<Fields> = Fields & Record<keyof Fields, unknown>;

/** Every function is made here, so that all are one kind of record to V8. */
export function newFunction(fields: ShellFunction): InFull<ShellFunction> {
  const { name, body, redirections, file, line, origin = 0, autoload, sticky, trace, warnNestedVar } = fields;
  return { name, body, redirections, file, line, origin, autoload, sticky, trace, warnNestedVar };
}

/** A copy with `changes`. A spread would be another kind of record, and in Node 20 takes many times as long. */
export function amendedFunction(fn: ShellFunction, changes: Partial<ShellFunction>): ShellFunction {
  return Object.assign(newFunction(fn), changes);
}

/** One element of an array assignment: a plain value, or `[key]=value`. */
export type AssignedElement = string | { readonly key: string; readonly value: string; readonly append: boolean };

/** An expanded argument of `typeset` or its kin that the parser read as an assignment. */
export interface Declaration {
  /** With its subscript, if it has one. */
  readonly name: string;
  readonly value: string | AssignedElement[];
  readonly append?: boolean;
}

/** A builtin command, of the core or of a module. Write one with `builtin(...)`. */
export interface Builtin {
  /**
   * Runs it. `name` is what it was called as, and `args` is the builtin's to keep or change. As a reserved word, a
   * declaring builtin finds `declarations[i]` set where `args[i]` is the name in an assignment.
   */
  run(shell: Shell, name: string, args: string[], declarations?: readonly (Declaration | undefined)[]): number;
  /** A POSIX special builtin: under POSIX_BUILTINS its errors are fatal and assignments before it stay. */
  readonly special?: boolean;
  /** Arguments of the form `name=value` are expanded as under MAGIC_EQUAL_SUBST. */
  readonly assigns?: boolean;
  /** It changes nothing but journaled state, or calls `journal.leaveProcess()` before it does. */
  readonly undoable?: boolean;
  /** The module that supplies it, or will when it is first run. */
  readonly module?: string;
  readonly autoloads?: boolean;
}

/** A condition that a module adds to `[[ ]]`. An operand is expanded only when asked for, as text or as a pattern. */
export interface ModuleCondition {
  readonly operands: readonly [least: number, most: number];
  test(shell: Shell, operands: readonly ConditionOperand[]): boolean;
  readonly module?: string;
  readonly autoloads?: boolean;
}

/** An operand of a module's condition. */
export interface ConditionOperand {
  text(): string;
  /** Pattern source, in which a backslash quotes the next byte. */
  pattern(): string;
}

/** A function for arithmetic, from a module or from `functions -M`. */
export type MathFunction = {
  /** `most` is `Infinity` where there is no limit. */
  readonly operands: readonly [least: number, most: number];
  readonly module?: string;
  readonly autoloads?: boolean;
  /** The shell function behind one that `functions -M` made. */
  readonly implementation?: string;
} & (
  | { readonly takes: 'numbers'; call(shell: Shell, operands: Numeric[]): Numeric }
  | { readonly takes: 'text'; call(shell: Shell, text: string): Numeric }
);
