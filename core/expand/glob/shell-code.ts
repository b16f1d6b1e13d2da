// The shell code in the qualifiers `e`, `+`, `oe` and `o+`.
import type { Runnable, Shell } from '../../state/index.ts';

/** Runs the code of one word's qualifiers, parsing each piece once. */
export class QualifierCode {
  private readonly compiled = new Map<string, Runnable>();

  constructor(private readonly shell: Shell) {}

  /** Runs `code` with `$REPLY` set to `name`, and returns its status. `$?` stays as it was. */
  run(code: string, name: string, context: 'globqual' | 'globsort'): number {
    const { shell } = this;
    const { status, line } = shell;
    let runnable = this.compiled.get(code);
    if (runnable === undefined)
      this.compiled.set(code, (runnable = shell.interpreter.compile(shell.interpreter.parse(code))));
    if (context === 'globqual') shell.parameters.unset('reply');
    shell.parameters.unset('REPLY');
    shell.parameters.set('REPLY', name);
    shell.evalContext.push(context);
    try {
      const outcome = runnable();
      shell.checkInterrupt();
      shell.status = status;
      return outcome;
    } finally {
      shell.evalContext.pop();
      shell.line = line;
    }
  }

  /** The words that the code just run wants in place of the file's name. */
  replacements(): readonly string[] | undefined {
    const { parameters } = this.shell;
    const words = parameters.getArray('reply');
    if (words !== undefined) return [...words];
    const word = parameters.getScalar('reply') ?? parameters.getScalar('REPLY');
    return word === undefined ? undefined : [word];
  }
}
