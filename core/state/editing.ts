// Where an interactive shell's input comes from, besides the terminal itself.

/** What a line editor is asked for. The prompts are not yet expanded, since it may have to draw them again. */
export interface EditRequest {
  readonly prompt: string;
  readonly rightPrompt: string;
  /** `$CONTEXT`: a command's first line, one that continues it, or an answer to `select`. */
  readonly context: 'start' | 'cont' | 'select';
  /** `$PREBUFFER`: the lines of the command so far. */
  readonly previousLines: string;
}

/** A line editor, which a module supplies. */
export interface LineEditor {
  /**
   * The accepted text with a final newline, or undefined at the end of input. To give up the whole command, as
   * Ctrl-C and `push-input` do, it throws `Unwind`.
   */
  readLine(request: EditRequest): string | undefined;
  /** Whether a line is being edited, so that keys must be read through the editor. */
  readonly active?: boolean;
  /** The next byte typed; undefined at the end of input, or once the time is up. */
  readByte?(milliseconds?: number): string | undefined;
  /** Told that the command is complete, before `preexec`. */
  beforeCommand?(): void;
}

/** The command line as `read -c` and `read -l` show it. Both positions count from 0. */
export interface CompletedLine {
  readonly text: string;
  readonly cursor: number;
  readonly words: readonly string[];
  readonly currentWord: number;
}

/** The line editor, and text that waits to be edited or run. */
export class Editing {
  /** Used while the ZLE option is on and there is a terminal. */
  editor: LineEditor | undefined = undefined;
  /** The editor starts each command with the last of these. `print -z` adds to it, and `getln` takes from it. */
  readonly bufferStack: string[] = [];
  /** What the lines so far have left open, while another is asked for. */
  openConstructs: readonly string[] | undefined = undefined;
  /** Set while a `compctl` function runs. */
  completedLine: CompletedLine | undefined = undefined;
  /** Whole lines that the shell reads before it prompts again, as `fc` leaves them. */
  readonly pendingLines: string[] = [];
}
