// Where the lines of a command come from: the line editor, the terminal itself, or what `fc` has left.
import { attempt, readInputLine } from '../exec/index.ts';
import { expandPrompt } from '../expand/prompt/index.ts';
import { Registry } from '../registry/index.ts';
import { Editing, type EditRequest, type LineEditor, type Shell, Terminal, Timers } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Removes `$KEYBOARD_HACK` from the end of a line. A quote goes only if it has no partner. */
function withoutSlip(shell: Shell, line: string): string {
  const slip = shell.parameters.specialText('KEYBOARD_HACK') || (shell.options.sunKeyboardHack ? '`' : '');
  if (slip === '' || !line.endsWith(`${slip}\n`)) return line;
  const isPaired = '\'"`'.includes(slip) && line.split(slip).length % 2 === 1;
  return isPaired ? line : `${line.slice(0, -2)}\n`;
}

/** Hands out input a line at a time. The editor may accept several at once, and those wait here. */
export class LineReader {
  /** The value of `$LINENO` for the next line. */
  lineNumber = 1;
  /** Last first. */
  private accepted: string[] = [];
  private triedEditor = false;
  private readonly editing: Editing;
  private readonly terminal: Terminal;

  constructor(private readonly shell: Shell) {
    this.editing = shell.service(Editing);
    this.terminal = shell.service(Terminal);
  }

  /** Whether there is a line to be had without asking. */
  get hasPending(): boolean {
    return this.accepted.length > 0 || this.editing.pendingLines.length > 0;
  }

  /** The line editor, if it is in use. It is loaded when first wanted. */
  get editor(): LineEditor | undefined {
    const { shell, editing } = this;
    if (!shell.options.zle || this.terminal.descriptor < 0) return undefined;
    if (!editing.editor && !this.triedEditor) shell.service(Registry).loadQuietly('zsh/zle');
    this.triedEditor = true;
    return editing.editor;
  }

  /** The next line of the command that begins with `previousLines`; undefined at the end of input. */
  next(previousLines: string, openConstructs: readonly string[]): string | undefined {
    if (this.accepted.length === 0) {
      const { pendingLines } = this.editing;
      const text =
        (pendingLines.length > 0 && pendingLines.splice(0).join('')) || this.ask(previousLines, openConstructs);
      if (text === undefined) return undefined;
      if (this.shell.options.verbose) this.shell.output.write(2, text);
      this.accepted = text.indexOf('\n') === text.length - 1 ? [text] : text.split(/(?<=\n)/).reverse();
    }
    this.lineNumber++;
    return this.accepted.pop();
  }

  /** Takes all the lines that came with the last one. */
  takeRest(): string {
    return this.accepted.splice(0).reverse().join('');
  }

  private ask(previousLines: string, openConstructs: readonly string[]): string | undefined {
    const { shell, editor, editing } = this;
    const isFirst = previousLines === '';
    const request: EditRequest = {
      prompt: shell.parameters.specialText(isFirst ? 'PS1' : 'PS2'),
      rightPrompt: shell.parameters.specialText(isFirst ? 'RPS1' : 'RPS2'),
      context: isFirst ? 'start' : 'cont',
      previousLines,
    };
    editing.openConstructs = shell.constructs = openConstructs.slice();
    try {
      const text = editor ? editor.readLine(request) : this.readPlainly(request.prompt);
      return text && withoutSlip(shell, text);
    } finally {
      shell.constructs = [];
      editing.openConstructs = undefined;
    }
  }

  private readPlainly(prompt: string): string | undefined {
    const { shell } = this;
    const timers = shell.service(Timers);
    attempt(shell, () => shell.output.write(2, expandPrompt(shell, prompt)));
    for (;;) {
      const outcome = sys.waitForInput(0, timers.millisecondsLeft);
      if (outcome === 0) timers.runDue();
      else if (outcome === -sys.errno.EINTR) shell.checkInterrupt();
      else break;
    }
    return readInputLine(shell, 0);
  }
}
