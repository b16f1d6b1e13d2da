// None of these extends Error: a shell error is an ordinary event, and needs no JavaScript stack.

/** An error that ends a script, or returns an interactive shell to its prompt. Whoever catches it reports it. */
export class ShellError {
  constructor(
    readonly message: string,
    readonly status: number = 1,
  ) {}
}

/** An error in filename generation. Among a program's arguments it fails that command alone. */
export class GlobError extends ShellError {}

/** An error that ends a shell that is not interactive, even from inside `eval`: `${name?}` is one. */
export class FatalError extends ShellError {}

/** An error that fails only the running builtin, and is reported under that builtin's name. */
export class BuiltinError {
  constructor(
    readonly message: string,
    readonly status: number = 1,
  ) {}
}

/** Abandons the current command when there is nothing left to report: `shell.flow` already says what follows. */
export class Unwind {}
