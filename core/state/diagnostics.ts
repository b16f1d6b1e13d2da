import { visible } from '../syntax/quote.ts';
import type { ShellError } from './errors.ts';
import { Flow } from './flow.ts';
import type { Shell } from './shell.ts';
import { Terminal } from './terminal.ts';

/** Words messages as zsh does, with the place that they come from, and writes them to standard error. */
export class Diagnostics {
  constructor(private readonly shell: Shell) {}

  /** Prints `message`, under the name of `command` if there is one. Control characters in it are made visible. */
  warn(message: string, command?: string): void {
    this.warnVerbatim(visible(message, this.shell.options), command);
  }

  /** The same, for a message whose control characters are meant. */
  warnVerbatim(message: string, command?: string): void {
    this.shell.service(Terminal).makeRoom(2);
    this.shell.output.write(2, `${this.place(command)} ${message}\n`);
  }

  /** Prints `error` and abandons the running code. Returns the status, which it also sets. */
  report(error: ShellError, command?: string): number {
    const { shell } = this;
    if (shell.flow < Flow.Error) {
      this.warn(error.message, command);
      shell.flow = Flow.Error;
    }
    return (shell.status = error.status);
  }

  /** What PRINT_EXIT_VALUE says of a builtin or function that has failed. */
  printExitValue(status: number): void {
    const { shell } = this;
    if (shell.options.shinStdin && shell.subshellDepth === 0) shell.output.write(2, `zsh: exit ${status}\n`);
  }

  private place(command: string | undefined): string {
    const { shell } = this;
    const atPrompt = shell.options.shinStdin && shell.functionDepth === 0;
    const script = visible(shell.scriptName ?? shell.argumentZero);
    const line = !atPrompt && shell.line > 0 ? `${shell.line}:` : '';
    if (command === undefined) return `${atPrompt ? shell.name : script}:${line}`;
    return `${atPrompt ? '' : `${script}:`}${visible(command)}:${line}`;
  }
}
