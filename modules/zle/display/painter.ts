// Draws frames on a terminal that can move its cursor, and writes only what differs from the last.
import { emptyRow, type Frame, type Row } from './layout.ts';
import type { Look } from './looks.ts';
import type { Pen } from './pen.ts';
import type { Prompt } from './prompt.ts';

/** A right prompt, and the column at which it starts. */
export interface PlacedPrompt {
  readonly prompt: Prompt;
  readonly column: number;
}

/** What the terminal does at its right margin: nothing, wrap at once, or wrap when the next character comes. */
export type Margin = 'stops' | 'wraps' | 'defers';

/** The editor's part of the screen, from when a prompt is drawn until it is left. */
export class Painter {
  private shown: Row[];
  private rightPrompt: PlacedPrompt | undefined = undefined;
  /** Where the cursor is. The column is `columns` while a wrap is due. */
  private row = 0;
  private column: number;

  /** The prompt has just been written. */
  constructor(
    private readonly pen: Pen,
    private readonly prompt: Prompt,
    private readonly columns: number,
    private readonly margin: Margin,
  ) {
    this.shown = [emptyRow(prompt.width)];
    this.column = prompt.width;
  }

  get height(): number {
    return this.shown.length;
  }

  /** Makes the screen show a frame. The cursor is left anywhere. */
  paint({ rows }: Frame, rightPrompt: PlacedPrompt | undefined): void {
    const { shown } = this;
    if (this.rightPrompt && !rightPrompt) {
      this.rightPrompt = undefined;
      this.erase(0, shown[0].cells.length, this.columns);
    }
    rows.forEach((row, index) => this.paintRow(index, row, shown.at(index)));
    for (let index = rows.length; index < shown.length; index++) this.erase(index, 0, shown[index].cells.length);
    this.shown = rows;
    if (rightPrompt && !this.rightPrompt) this.paintRightPrompt(rightPrompt);
  }

  /** Adds characters of one byte and one column at the cursor, which is at the end of the last row. False if they do not fit. */
  append(text: string, look: Look): boolean {
    const limit = this.row === 0 && this.rightPrompt ? this.rightPrompt.column : this.columns;
    const { cells, looks } = this.shown[this.row];
    if (this.column + text.length >= limit || cells.length !== this.column || look !== this.pen.look) return false;
    for (let index = 0; index < text.length; index++) {
      cells.push(text[index]);
      looks.push(look);
    }
    this.pen.write(text);
    this.column += text.length;
    return true;
  }

  moveTo(row: number, column: number): void {
    const { pen } = this;
    if (this.column >= this.columns) this.toFirstColumn();
    if (row > this.row) {
      // A colour that is in force would fill the row that scrolling brings in.
      if (pen.look !== this.prompt.look && this.column > 0) this.toFirstColumn();
      pen.use(this.prompt.look);
      pen.write('\n'.repeat(row - this.row));
      this.column = 0;
    } else if (row < this.row) pen.move('cuu', this.row - row);
    if (column === 0 && this.column > 0) pen.write('\r');
    else if (column < this.column) pen.move('cub', this.column - column);
    else if (column > this.column) pen.move('cuf', column - this.column);
    this.row = row;
    this.column = column;
  }

  /** Moves to the start of the row below the last. */
  moveBelow(): void {
    this.moveTo(this.height, 0);
  }

  /** Takes note that others have written on, down to `rows` rows below the last. */
  noteMovedDown(rows: number): void {
    this.row = this.height + rows;
    this.toFirstColumn();
  }

  /** Has the next frame written in full, over whatever a widget has printed on the line. */
  distrust(): void {
    this.shown = this.shown.map(() => ({ ...emptyRow(0), cells: Array<string>(this.columns).fill('\0') }));
    this.rightPrompt = undefined;
  }

  /** Moves to where the prompt starts. */
  rewind(): void {
    this.toFirstColumn();
    // A plain minus would give -0, which V8 does not take for an integer.
    this.moveTo(0 - this.prompt.rowsAbove, 0);
  }

  private toFirstColumn(): void {
    this.pen.write('\r');
    this.column = 0;
  }

  private paintRow(index: number, row: Row, old: Row | undefined): void {
    const { cells, looks } = row;
    const isSame = (column: number): boolean =>
      old?.cells[column] === cells[column] && old.looks[column] === looks[column];
    let first = index === 0 ? this.prompt.width : 0;
    let end = cells.length;
    while (first < end && isSame(first)) first++;
    while (end > first && isSame(end - 1)) end--;
    if (first < end && first > 0 && cells[first] === '') first--;
    while (cells[end] === '' && first < end) end++;
    // Only writing across the margin tells the terminal that two rows are one line.
    const continues = this.column >= this.columns && this.row === index - 1 && this.margin === 'defers';
    if (continues && (old === undefined || first === 0)) {
      [this.row, this.column] = [index, 0];
      if (first === end)
        this.writeCells(cells.length === 0 ? { ...row, cells: [' '], looks: [this.prompt.look] } : row, 0, 1);
    }
    if (first < end) {
      this.moveTo(index, first);
      this.writeCells(row, first, end);
    }
    // A row that is new may hold part of a listing.
    const dirty = old?.cells.length ?? this.columns;
    if (dirty > cells.length) this.erase(index, cells.length, dirty);
  }

  private writeCells({ cells, looks }: Row, first: number, end: number): void {
    const { pen } = this;
    for (let start = first; start < end;) {
      let stop = start + 1;
      while (stop < end && looks[stop] === looks[start]) stop++;
      pen.use(looks[start]);
      pen.write(cells.slice(start, stop).join(''));
      start = stop;
    }
    this.advance(end);
  }

  private advance(column: number): void {
    this.column = column;
    if (column >= this.columns && this.margin === 'wraps') [this.row, this.column] = [this.row + 1, 0];
  }

  private erase(row: number, first: number, end: number): void {
    const { pen } = this;
    this.moveTo(row, first);
    pen.use(this.prompt.look);
    if (pen.has('el') && !(row === 0 && this.rightPrompt)) return pen.send('el');
    const stop = Math.min(end, this.columns - 1);
    if (stop <= first) return;
    pen.write(' '.repeat(stop - first));
    this.column = stop;
  }

  private paintRightPrompt(placed: PlacedPrompt): void {
    const { pen } = this;
    this.moveTo(0, placed.column);
    pen.use(this.prompt.look);
    pen.write(placed.prompt.text);
    pen.look = placed.prompt.look;
    this.advance(placed.column + placed.prompt.width);
    this.rightPrompt = placed;
  }
}
