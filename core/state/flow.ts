/** What the interpreter does next. Anything but `Normal` makes each enclosing command return at once. */
export enum Flow {
  Normal,
  /** `shell.loopsToLeave` counts the loops. */
  Break,
  Continue,
  Return,
  /** An error has been reported, and abandons everything up to the prompt, an `eval` or an `always`. */
  Error,
  /** Ctrl-C: like an error, but `eval` and `source` do not stop it. */
  Interrupt,
  /** `exit` in a function, or in a subshell that has no process of its own. */
  Exit,
  /** A forked child has taken over the running code, so this process backs out of it and does nothing more. */
  Abandon,
}
