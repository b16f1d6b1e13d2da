// The part of the list that menu selection shows.
import type { ModuleShell } from 'tzsh/module';
import type { Editor, ListingArea } from 'tzsh/zsh/zle';
import { Painter } from '../colors/painter.ts';
import { positionPrompt } from '../position-prompt.ts';
import type { Board, Spot } from './board.ts';

const DEFAULT_PROMPT = '%SScrolling active: current selection at %p%s';

/** Scrolls to keep the mark in view, and draws what is in view. */
export class Window {
  /** The first row that is shown. */
  private top = 0;
  private readonly painter: Painter;

  constructor(
    private readonly shell: ModuleShell,
    private readonly editor: Editor,
    readonly board: Board,
  ) {
    this.painter = new Painter(shell);
  }

  /** How many lines of the list fit on the screen. */
  get height(): number {
    const { rows, editorRows } = this.editor.display;
    return Math.max(rows - editorRows - (this.format === undefined ? 0 : 1), 1);
  }

  /** Draws over what was there, as a `Listing` does. `number` is that of the selected match. */
  draw(area: ListingArea, selected: Spot, number: number): number {
    const { shell, board, height, format } = this;
    const { columns } = this.editor.display;
    this.scrollTo(selected.row, height);
    const end = board.tops[this.top] + height;
    const lines: string[] = [];
    let row = this.top;
    for (; row < board.rows.length && (board.tops[row + 1] <= end || row === this.top); row++) {
      lines.push(this.painter.row(board.rows[row], selected.match));
    }
    const shown = board.tops[row] - board.tops[this.top];
    if (format !== undefined) {
      const position = {
        line: board.tops[selected.row] + 1,
        match: number,
        isAtTop: selected.row === board.enteringRow(1),
      };
      lines.push(positionPrompt(shell, format, board.layout, position, columns));
    }
    area.write(shell.screen.sequence('ed') + lines.join('\n'));
    return shown - (format === undefined ? 1 : 0);
  }

  /** The prompt to show below the list, if there is one and the list has to scroll. */
  private get format(): string | undefined {
    const { rows, editorRows } = this.editor.display;
    const format = this.shell.parameters.get('MENUPROMPT');
    return format === undefined || this.board.layout.lineCount <= rows - editorRows
      ? undefined
      : format || DEFAULT_PROMPT;
  }

  /** How many rows `$MENUSCROLL` says to scroll at a time. */
  private stride(height: number): number {
    const wanted = this.shell.parameters.getInteger('MENUSCROLL') ?? 1;
    const stride = wanted === 0 ? Math.floor(height / 2) : wanted < 0 ? height + wanted : wanted;
    return Math.min(Math.max(stride, 1), height);
  }

  private scrollTo(row: number, height: number): void {
    const { board } = this;
    const { tops } = board;
    const stride = this.stride(height);
    const fitsFrom = (top: number, last: number): boolean => tops[last + 1] - tops[top] <= height;
    if (row < this.top) {
      while (row < this.top) this.top = Math.max(this.top - stride, 0);
      // The headings just above come into view with it.
      while (this.top > 0 && !board.hasSpots(this.top - 1) && fitsFrom(this.top - 1, row)) this.top--;
    }
    while (this.top < row && !fitsFrom(this.top, row)) this.top = Math.min(this.top + stride, row);
    while (this.top > 0 && fitsFrom(this.top - 1, board.rows.length - 1)) this.top--;
  }
}
