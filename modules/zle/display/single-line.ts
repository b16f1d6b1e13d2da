// The display for a terminal that can only print, back up and return: one row, which scrolls sideways.
import type { Frame } from './layout.ts';
import { type Look, PLAIN } from './looks.ts';
import type { Pen } from './pen.ts';
import type { Prompt } from './prompt.ts';

/** The row, from when a prompt is drawn until it is left. */
export class SingleLine {
  private cells: string[];
  private looks: Look[];
  private column: number;
  /** The first column of the line that is in view. */
  private offset = 0;

  /** The prompt has just been written. */
  constructor(
    private readonly pen: Pen,
    private readonly prompt: Prompt,
    private readonly columns: number,
  ) {
    this.cells = Array<string>(prompt.width).fill('');
    this.looks = Array<Look>(prompt.width).fill(PLAIN);
    this.column = prompt.width;
    // With no prompt, nothing else would clear the cell under the cursor.
    if (prompt.text === '') pen.write(' \r');
  }

  /** Shows a frame of one row, and places the cursor. */
  paint({ rows: [row], cursorColumn }: Frame): void {
    const width = Math.max(3, this.columns - 1);
    const { offset: before } = this;
    const isInView = cursorColumn - before < width - 1 && (before === 0 || cursorColumn > before);
    if (!isInView)
      this.offset = cursorColumn < width - 1 ? 0 : Math.max(this.prompt.width, cursorColumn - (width >> 1));
    const { offset } = this;
    const cells = row.cells.slice(offset, offset + width);
    const looks = row.looks.slice(offset, offset + width);
    if (offset > 0) cells.splice(0, 2, '<', cells[1] || ' ');
    if (row.cells.length > offset + width) cells.splice(-2, 2, cells.at(-1) === '' ? ' ' : cells[width - 2], '>');
    if (offset !== before) this.restart();
    this.update(cells, looks);
    this.moveTo(cursorColumn - offset);
    this.pen.use(this.prompt.look);
  }

  private restart(): void {
    const { pen, prompt } = this;
    const indent = this.offset === 0 ? prompt.width : 0;
    pen.write(`\r${indent > 0 ? prompt.text.slice(prompt.text.lastIndexOf('\n') + 1) : ''}`);
    this.column = indent;
    this.cells = this.cells.map((_, index) => (index < indent ? '' : '\0'));
  }

  private update(cells: string[], looks: Look[]): void {
    const { cells: old, looks: oldLooks } = this;
    const { length } = cells;
    for (let index = length; index < old.length; index++) [cells[index], looks[index]] = [' ', this.prompt.look];
    let first = this.offset === 0 ? this.prompt.width : 0;
    while (first < cells.length && cells[first] === old[first] && looks[first] === oldLooks[first]) first++;
    [this.cells, this.looks] = [cells, looks];
    if (first < cells.length) {
      this.moveTo(first);
      this.moveTo(cells.length);
    }
    cells.length = looks.length = length;
  }

  /** The only way to the right is to write the cells again. */
  private moveTo(column: number): void {
    const { pen } = this;
    if (column < this.column) pen.write('\b'.repeat(this.column - column));
    for (let index = this.column; index < column; index++) {
      pen.use(this.looks[index] ?? this.prompt.look);
      pen.write(this.cells[index] ?? ' ');
    }
    this.column = column;
  }
}
