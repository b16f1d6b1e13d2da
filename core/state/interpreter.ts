// What the lower layers may ask of the higher ones. `main.ts` hands the shell an object for each.
import type { List, ParseContext } from '../syntax/index.ts';
import type { ShellFunction } from './commands.ts';
import type { Numeric } from './numbers.ts';

/** Shell code that has been compiled. It returns its status, and leaves it in `shell.status` too. */
export type Runnable = () => number;

/** Shell code inside a word. It is parsed when first run, and again only when aliases or syntax options change. */
export interface EmbeddedCode {
  /** `$(...)` and backquotes: all that the code prints in a subshell. `$(<file)` is recognised. Sets the status. */
  capture(): string;
  /** `${ ... }`: all that the code prints, run in this shell. The caller supplies the parameter scope. */
  captureHere(): string;
  /** `${| ... }` and `${{name} ...}`: runs the code in this shell. `return` ends it. */
  runHere(): void;
  /** `<(...)`, `>(...)` and `=(...)`: a file name that lasts as long as the current command. */
  asFile(operator: '<' | '>' | '='): string;
}

/** Runs shell code. After any of these, a caller with more to do looks at `shell.flow`, or calls `checkInterrupt`. */
export interface Interpreter {
  /** What the parser needs to know of this shell. */
  readonly parseContext: ParseContext;
  /** Parses `text`. Throws a `ShellError` on a syntax error. */
  parse(text: string): List;
  compile(list: List): Runnable;
  embed(text: string): EmbeddedCode;
  /** Parses and runs `text` in this shell. `context` is its entry in `$zsh_eval_context`. */
  run(text: string, context: string): number;
  /** The same, as `eval` does it: under a frame of its own, with its errors confined to it. */
  evaluate(text: string): number;
  /** Runs a file as `source` does, or without `args` as a start-up file, which leaves `$0`. Undefined when it cannot be read. */
  source(path: string, args?: string[]): number | undefined;
  /** Calls a function, loading it if need be. `beforeReturn` runs while its locals still exist. */
  callFunction(fn: ShellFunction, args: string[], beforeReturn?: () => void): number;
  /** Whether `callHook` may have anything to call. */
  hasHook(name: string): boolean;
  /** Calls the function `name` and those in `${name}_functions`, keeping `$?`. Undefined when there are none. */
  callHook(name: string, args?: string[]): number | undefined;
  /** The path of the external command `name`, for `=name`. */
  findProgram(name: string): string | undefined;
  /** Runs the traps of signals that have arrived. */
  handleSignals(): void;
  /** Runs the exit traps and hooks, and ends the process. */
  exit(status: number): never;
}

/** Arithmetic, for assignments to numeric parameters. */
export type Calculator = (text: string) => Numeric;

/** Parameters named with a subscript, as in `a[i]`, for arithmetic and for named references. */
export interface Elements {
  read(name: string, subscript: string): string | readonly string[] | undefined;
  assign(name: string, subscript: string, value: string | string[]): void;
  unset(name: string, subscript: string): void;
}
