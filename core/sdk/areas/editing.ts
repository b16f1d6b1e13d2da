import { RedirectionScope } from '../../exec/redirections/scope.ts';
import { type CompletedLine, Editing, type EditRequest, Flow, Unwind } from '../../state/index.ts';
import { splitWords } from '../../syntax/index.ts';
import * as sys from '../../sys/index.ts';
import { asShellError } from '../errors.ts';
import type { Release } from '../owner.ts';
import { Area } from './area.ts';

export type { CompletedLine, EditRequest } from '../../state/index.ts';

/** A line editor, as the shell uses it. */
export interface LineReader {
  /** The accepted text with a final newline, or undefined at the end of input. To give up, call `editing.abandon`. */
  readLine(request: EditRequest): string | undefined;
  /** Whether a line is being edited, so that `read -k` must use `readByte`. */
  readonly active: boolean;
  /** The next byte typed, whatever the module's string form; undefined at the end of input, or once the time is up. */
  readByte(milliseconds?: number): string | undefined;
  /** Told that the command is complete, before `preexec`. */
  beforeCommand?(): void;
}

/** A word or operator of a command line. `start` and `end` count bytes. */
export interface LineToken {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** What a line editor needs of the shell, besides the terminal. */
export class EditingArea extends Area {
  /** Has the shell read its commands through `reader`, while the ZLE option is on. */
  install(reader: LineReader): Release {
    const { codec, owner } = this;
    const editing = this.shell.service(Editing);
    const previous = editing.editor;
    const release = owner.own(() => void (editing.editor = previous));
    editing.editor = {
      get active() {
        return reader.active;
      },
      readByte: (milliseconds) => reader.readByte(milliseconds),
      beforeCommand: () => reader.beforeCommand?.(),
      readLine(request) {
        try {
          const line = reader.readLine({
            context: request.context,
            prompt: codec.fromShell(request.prompt),
            rightPrompt: codec.fromShell(request.rightPrompt),
            previousLines: codec.fromShell(request.previousLines),
          });
          return line === undefined ? undefined : codec.toShell(line);
        } catch (thrown) {
          throw asShellError(thrown, codec, owner.name);
        }
      },
    };
    return release;
  }

  /** Pushes text onto the buffer stack, as `print -z` does. */
  pushBuffer(text: string): void {
    this.shell.journal.leaveProcess();
    this.shell.service(Editing).bufferStack.push(this.codec.toShell(text));
  }

  /** Takes the top of the buffer stack. */
  popBuffer(): string | undefined {
    this.shell.journal.leaveProcess();
    const text = this.shell.service(Editing).bufferStack.pop();
    return text === undefined ? undefined : this.codec.fromShell(text);
  }

  /** The words and operators of a line, which may be unfinished, as `${(z)line}` gives them. */
  tokens(line: string): LineToken[] {
    const { codec, shell } = this;
    const comments = shell.options.interactiveComments ? 'keep' : undefined;
    const tokens = splitWords(codec.toShell(line), { syntax: shell.options, comments });
    return tokens.map(({ text, start, end }) => ({ text: codec.fromShell(text), start, end }));
  }

  /** Runs `body` with its standard input from `/dev/null`, so that no program takes the editor's keys. */
  withoutInput<Result>(body: () => Result): Result {
    const scope = new RedirectionScope(this.shell);
    const nothing = sys.open('/dev/null', { closeOnExec: true });
    try {
      // Descriptor 0 is only free if the script has closed it, and then there is nothing to protect.
      if (nothing > 0) scope.replace(0, nothing);
      if (nothing >= 0) sys.close(nothing);
      return body();
    } finally {
      scope.undo();
    }
  }

  /** Runs `body`, in which `read -c` and `read -l` give `line`. */
  whileCompleting<Result>(line: CompletedLine, body: () => Result): Result {
    const editing = this.shell.service(Editing);
    const outer = editing.completedLine;
    editing.completedLine = { ...line, text: this.codec.toShell(line.text), words: this.codec.listToShell(line.words) };
    try {
      return body();
    } finally {
      editing.completedLine = outer;
    }
  }

  /** Runs the traps of signals that have come. Look at `stopped` afterwards. */
  handleSignals(): void {
    this.shell.interpreter.handleSignals();
  }

  /** Why the running code is being given up, if it is. */
  get stopped(): 'error' | 'interrupt' | 'exit' | undefined {
    const { flow } = this.shell;
    if (flow < Flow.Error) return undefined;
    return flow === Flow.Error ? 'error' : flow === Flow.Interrupt ? 'interrupt' : 'exit';
  }

  /** Has the running code given up, as Ctrl-C does, but with no signal. */
  interrupt(): void {
    if (this.shell.flow < Flow.Interrupt) this.shell.flow = Flow.Interrupt;
  }

  /** Lets the shell go on after an error or an interrupt. */
  resume(): void {
    if (this.shell.flow < Flow.Exit) this.shell.flow = Flow.Normal;
  }

  /** Gives up the command that is being read or run. */
  abandon(): never {
    this.interrupt();
    throw new Unwind();
  }

  /** `$ZSH_SUBSHELL`. An editor is not at work in the subshells of its widgets. */
  get subshellDepth(): number {
    return this.shell.subshellDepth;
  }
}
