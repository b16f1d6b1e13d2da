import type { HistoryEvent } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';

/** Which way to go through the history. */
export type Direction = 'older' | 'newer';

/** A history line as the editor sees it, with any changes made to it since the prompt appeared. */
export interface HistoryLine {
  readonly number: number;
  readonly text: string;
}

/** The other direction. */
export function opposite(direction: Direction): Direction {
  return direction === 'older' ? 'newer' : 'older';
}

/** The history line that is being edited. The new command counts as the newest line. */
export class HistoryCursor {
  /** `$HISTNO` */
  number = 0;
  /** The number of the new command. */
  newest = 0;
  /** Whether lines that came from other shells are passed over. */
  localOnly = false;
  /** Whether there is any history to go to. There is none for `vared` without `-h`. */
  available = true;
  private readonly edits = new Map<number, string>();

  constructor(private readonly editor: LineEditor) {}

  reset(): void {
    this.number = this.newest = this.editor.shell.history.nextNumber;
    if (this.edits.size > 0) this.edits.clear();
  }

  /** Makes an old line the current one, though its text comes from the buffer stack. */
  resumeAt(number: number): void {
    if (!this.available || this.editor.shell.history.get(number) === undefined) return;
    this.edits.set(this.newest, '');
    this.number = number;
  }

  private get hasEditedEvents(): boolean {
    const { history } = this.editor.shell;
    return [...this.edits].some(([number, text]) => number !== this.newest && text !== history.get(number)?.text);
  }

  /** Follows the list, to which a widget may have added. */
  private keepNewest(): void {
    const { newest, edits } = this;
    const next = this.editor.shell.history.nextNumber;
    if (next === newest) return;
    edits.set(next, edits.get(newest) ?? '');
    edits.delete(newest);
    if (this.number === newest) this.number = next;
    this.newest = next;
  }

  /** The line with a number. */
  get(number: number): HistoryLine | undefined {
    this.keepNewest();
    if (number === this.number) return { number, text: this.editor.line.text };
    if (!this.available) return undefined;
    const text = this.edits.get(number) ?? this.editor.shell.history.get(number)?.text;
    return text === undefined ? undefined : { number, text };
  }

  /** The nearest line before or after number `from` whose text passes `test`. `clue` is as for the shell's `find`. */
  find(
    from: number,
    direction: Direction,
    test: (text: string, number: number) => boolean,
    clue = '',
  ): HistoryLine | undefined {
    if (!this.available) return undefined;
    const wasNewest = from === this.newest;
    this.keepNewest();
    const { edits, localOnly, newest } = this;
    edits.set(this.number, this.editor.line.text);
    // Most searches have only the new command among their edits, and then no entry needs looking up.
    const pristine = edits.size === 1 && edits.has(newest);
    const passes = ({ number, text, origin }: HistoryEvent): boolean =>
      test(pristine ? text : (edits.get(number) ?? text), number) && !(localOnly && origin === 'foreign');
    const event = this.editor.shell.history.find(
      wasNewest ? newest : from,
      direction,
      passes,
      clue && !this.hasEditedEvents ? clue : '',
    );
    if (event) return this.get(event.number);
    const reachesNewest = direction === 'newer' && !wasNewest && test(edits.get(newest) ?? '', newest);
    return reachesNewest ? this.get(newest) : undefined;
  }

  /** The same, for a search that the user asked for: HIST_FIND_NO_DUPS passes over a line that has a newer twin. */
  search(
    from: number,
    direction: Direction,
    test: (text: string, number: number) => boolean,
    clue = '',
  ): HistoryLine | undefined {
    const { history, options } = this.editor.shell;
    if (!options.current.histFindNoDups) return this.find(from, direction, test, clue);
    const hasTwin = (text: string, number: number): boolean =>
      history.find(number, 'newer', (event) => event.text === text, text) !== undefined;
    return this.find(from, direction, (text, number) => test(text, number) && !hasTwin(text, number), clue);
  }

  /** Fetches a line, with the cursor at its end. False if there is no such line. */
  goTo(number: number): boolean {
    const { editor } = this;
    const target = this.get(number);
    if (target === undefined) return false;
    editor.undo.record();
    this.edits.set(this.number, editor.line.text);
    this.number = target.number;
    editor.line.set(target.text);
    editor.keepCursorOnCharacter();
    editor.undo.rebase();
    editor.display.clearListing();
    editor.hooks.call('history-line-set');
    return true;
  }
}
