import { lineInFile } from '../../state/index.ts';
import { Area } from './area.ts';

/** A place in shell code. */
export interface CodePlace {
  /** A file, or where so stated a function. */
  readonly name: string;
  readonly line: number;
}

/** A running function, sourced file or `eval`. */
export interface StackFrame {
  readonly kind: 'function' | 'source' | 'eval';
  readonly name: string;
  /** The function or file that called it, with the line as counted there. */
  readonly caller: CodePlace;
  /** The same place, as a line of a file. */
  readonly calledAt: CodePlace;
  readonly definedAt: CodePlace;
}

/** Where the shell is in the running code. */
export class StackArea extends Area {
  /** What messages call the running function or script. */
  get scriptName(): string {
    return this.codec.fromShell(this.shell.scriptName ?? this.shell.argumentZero);
  }

  /** Runs `body` with `name` as what messages call the running code. */
  underName<Result>(name: string, body: () => Result): Result {
    const { scriptName } = this.shell;
    this.shell.scriptName = this.codec.toShell(name);
    try {
      return body();
    } finally {
      this.shell.scriptName = scriptName;
    }
  }

  /** What is running, the innermost first. */
  frames(): StackFrame[] {
    const place = (name: string, line: number): CodePlace => ({ name: this.codec.fromShell(name), line });
    const frames: StackFrame[] = [];
    for (let frame = this.shell.frame; frame !== undefined; frame = frame.outer) {
      const { outer, caller, callerLine } = frame;
      frames.push({
        kind: frame.kind,
        name: this.codec.fromShell(frame.name),
        caller: place(caller, callerLine),
        calledAt: place(outer === undefined ? caller : outer.file, lineInFile(outer, callerLine)),
        definedAt: place(frame.file, frame.line),
      });
    }
    return frames;
  }
}
