import { visible } from '../syntax/quote.ts';
import type { ShellError } from './errors.ts';
import { Flow } from './flow.ts';
import type { Shell } from './shell.ts';
import { Terminal } from './terminal.ts';

/** What is amiss in how a script was saved, to judge by its start. */
function flawIn(text: string): string | undefined {
  if (text.startsWith('\xff\xfe') || text.startsWith('\xfe\xff')) return 'is in UTF-16: save it as UTF-8';
  return text[text.indexOf('\n') - 1] === '\r' ? 'has CRLF line ends: save it with LF' : undefined;
}

/** Words messages as zsh does, with the place that they come from, and writes them to standard error. */
export class Diagnostics {
  /** The flaws that have yet to be mentioned, by script. Standard input has no name. */
  private readonly flaws = new Map<string | undefined, string>();

  constructor(private readonly shell: Shell) {}

  /** Looks at the start of the script that is about to run, so that its first error can name a likely cause. */
  inspectScript(text: string): void {
    const flaw = flawIn(text);
    if (flaw === undefined) this.flaws.delete(this.shell.scriptFile);
    else this.flaws.set(this.shell.scriptFile, flaw);
  }

  /** Prints `message`, under the name of `command` if there is one. Control characters in it are made visible. */
  warn(message: string, command?: string): void {
    this.warnVerbatim(visible(message, this.shell.options), command);
  }

  /** The same, for a message whose control characters are meant. */
  warnVerbatim(message: string, command?: string): void {
    this.shell.service(Terminal).makeRoom(2);
    this.shell.output.write(2, `${this.place(command)} ${message}\n`);
    this.mentionFlaw();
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

  private mentionFlaw(): void {
    const { name, output, scriptFile } = this.shell;
    const flaw = this.flaws.get(scriptFile);
    if (flaw === undefined) return;
    this.flaws.delete(scriptFile);
    output.write(2, `${name}: ${visible(scriptFile ?? 'the input')} ${flaw}\n`);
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
