import { visible } from '../syntax/quote.ts';
import type { ShellError } from './errors.ts';
import { Flow } from './flow.ts';
import type { Shell } from './shell.ts';
import { Terminal } from './terminal.ts';

const SOME_CRLF = 'has CRLF at the end of some lines: save it with LF';

/** What is amiss in how a script was saved. */
function flawIn(text: string): string | undefined {
  if (text.startsWith('\xff\xfe') || text.startsWith('\xfe\xff')) return 'is in UTF-16: save it as UTF-8';
  if (!text.includes('\r')) return undefined;
  if (!text.includes('\n')) return 'has CR line ends: save it with LF';
  if (text[text.indexOf('\n') - 1] === '\r') return 'has CRLF line ends: save it with LF';
  return text.includes('\r\n') ? SOME_CRLF : undefined;
}

/** Words messages as zsh does, with the place that they come from, and writes them to standard error. */
export class Diagnostics {
  /** The flaws that have yet to be mentioned, by script. Standard input has no name. */
  private readonly flaws = new Map<string | undefined, string>();

  constructor(private readonly shell: Shell) {}

  /** Looks at the script that is about to run, so that its first error can name a likely cause. */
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
    this.mentionFlaw(message);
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

  private mentionFlaw(message: string): void {
    const { name, output, scriptFile } = this.shell;
    const flaw = this.flaws.get(scriptFile);
    // A few such lines may be meant, as in a here-document.
    if (flaw === undefined || (flaw === SOME_CRLF && !/\^M|parse error/.test(message))) return;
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
