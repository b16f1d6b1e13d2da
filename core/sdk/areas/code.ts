import { Flow, ShellError, Unwind } from '../../state/index.ts';
import { endOfConstruct, ParseError, parseProgram, type ScannedToken, scanTokens } from '../../syntax/index.ts';
import * as sys from '../../sys/index.ts';
import { asShellError } from '../errors.ts';
import { Area } from './area.ts';

export type { ScannedToken, TokenRole } from '../../syntax/index.ts';

/** Shell code that has been parsed. Each call runs it in this shell, and gives its status. */
export type CompiledCode = () => number;

/** Runs shell code. An error in it is reported there and then; look at `stopping` before doing more. */
export class CodeArea extends Area {
  /** Whether an error, an interrupt, `return` or `exit` means that the running command should end now. */
  get stopping(): boolean {
    return this.shell.flow >= Flow.Return;
  }

  /** Runs code as `eval` does, and gives its status. Its errors end only that code. */
  evaluate(code: string): number {
    return this.shell.interpreter.evaluate(this.codec.toShell(code));
  }

  /** Runs code as if it stood in place of the running command. `context` is its entry in `$zsh_eval_context`. */
  run(code: string, context: string): number {
    return this.shell.interpreter.run(this.codec.toShell(code), this.codec.toShell(context));
  }

  /** Parses code now, to `run` it later. A syntax error is reported, and gives undefined. */
  compile(code: string, context: string): CompiledCode | undefined {
    const { shell } = this;
    const list = this.attempt(() => shell.interpreter.parse(this.codec.toShell(code)));
    if (list === undefined) return undefined;
    const runnable = shell.interpreter.compile(list);
    const entry = this.codec.toShell(context);
    return () => {
      shell.evalContext.push(entry);
      try {
        return runnable();
      } finally {
        shell.evalContext.pop();
      }
    };
  }

  /** The tokens of a command line that may be unfinished, with no comments. Text and offsets are bytes in either form. */
  tokens(line: string, aliases: 'expand' | 'keep'): ScannedToken[] {
    const { parseContext } = this.shell.interpreter;
    return scanTokens(line, {
      options: this.shell.options,
      commentCharacter: '',
      alias: (name, position) => (aliases === 'expand' ? parseContext.alias(name, position) : undefined),
      isReserved: (word) => parseContext.isReserved(word),
    });
  }

  /**
   * Parses a command line as the shell would, but runs and reports nothing. The tokens, those inside `$(...)` included,
   * go as far as any error. Text and offsets are bytes in either form.
   */
  survey(line: string): { tokens: ScannedToken[]; verdict: 'complete' | 'unfinished' | 'wrong' } {
    const { options, interpreter } = this.shell;
    const { parseContext } = interpreter;
    const context = {
      options,
      commentCharacter: options.interactiveComments ? parseContext.commentCharacter || '#' : '',
      alias: parseContext.alias.bind(parseContext),
      isReserved: (word: string) => parseContext.isReserved(word),
    };
    const tokens: ScannedToken[] = [];
    try {
      parseProgram(line, context, 1, (token) => void tokens.push(token));
      return { tokens, verdict: 'complete' };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return { tokens, verdict: error.incomplete ? 'unfinished' : 'wrong' };
    }
  }

  /** The offset just past the quote or substitution that starts at `start` in some bytes. Undefined if it never ends. */
  endOfConstruct(bytes: string, start: number, within: 'unquoted' | 'double' = 'unquoted'): number | undefined {
    try {
      return endOfConstruct(bytes, start, this.shell.options, within);
    } catch (error) {
      if (error instanceof ParseError) return undefined;
      throw error;
    }
  }

  /** All that the code prints in a subshell, as `$(...)` but with its last newlines. */
  capture(code: string): string {
    return this.codec.fromShell(this.shell.interpreter.embed(this.codec.toShell(code)).capture());
  }

  /** Runs a file as `source` does. Undefined if it cannot be read. */
  source(path: string, args?: readonly string[]): number | undefined {
    return this.shell.interpreter.source(this.codec.toShell(path), args && [...this.codec.listToShell(args)]);
  }

  /** Runs `body` and stops any error in it from going further: it is reported, and the result is undefined. */
  attempt<Result>(body: () => Result): Result | undefined {
    const { shell } = this;
    let result: Result | undefined;
    try {
      result = body();
    } catch (thrown) {
      const error = asShellError(thrown, this.codec, this.owner.name);
      if (error instanceof ShellError) shell.diagnostics.report(error);
      else if (!(error instanceof Unwind) || shell.flow !== Flow.Error) throw error;
    }
    if (shell.flow !== Flow.Error) return result;
    shell.flow = Flow.Normal;
    return undefined;
  }

  /** Call this in long or waiting work. It runs the traps of signals that have come, and throws if the work must stop. */
  checkInterrupt(): void {
    this.shell.checkInterrupt();
  }

  /** Repeats a system call while it gives `-EINTR`, running traps in between. Throws if the work must stop. */
  retryInterrupted<Result>(call: () => Result): Result {
    // A signal that has already come would not interrupt the call.
    if (sys.signalFlags[0] !== 0) this.shell.checkInterrupt();
    for (;;) {
      const result = call();
      if (result !== -sys.errno.EINTR) return result;
      this.shell.checkInterrupt();
    }
  }
}
