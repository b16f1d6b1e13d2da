import type { ShellFunction } from './commands.ts';

/** A running function, sourced file or `eval`: one entry of `$funcstack`. */
export interface Frame {
  readonly kind: 'function' | 'source' | 'eval';
  /** The function's name, the file's, or `(eval)`. */
  readonly name: string;
  /** What `$functrace` calls the caller, and the value of `$LINENO` there. */
  readonly caller: string;
  readonly callerLine: number;
  /** The file that holds the code. Adding `line` to `$LINENO` gives a line in it (less one in an `eval`). */
  readonly file: string;
  readonly line: number;
  readonly function: ShellFunction | undefined;
  readonly outer: Frame | undefined;
}

/** The line of `frame.file` that is line `line` of the frame's own code. */
export function lineInFile(frame: Frame | undefined, line: number): number {
  if (frame === undefined || frame.kind === 'source') return line;
  return frame.line + line - (frame.kind === 'eval' ? 1 : 0);
}
