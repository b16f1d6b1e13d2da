// The model of the screen: content set out in rows of cells. Nothing here knows how a terminal is driven.
import { sys } from 'tzsh/module';
import type { Content } from './content.ts';
import { type Look, PLAIN } from './looks.ts';

/** One row. A cell holds the bytes of a character; it is empty under the prompt and in the second half of a wide one. */
export interface Row {
  readonly cells: string[];
  readonly looks: Look[];
  /** Its text goes on in the next row. */
  wraps: boolean;
}

/** Rows, counted from the prompt's last, and the place of the cursor. */
export interface Frame {
  rows: Row[];
  cursorRow: number;
  cursorColumn: number;
  /** Whether rows above the first have been left out. */
  scrolled: boolean;
}

/** The room that there is. */
export interface Geometry {
  /** Infinite for a display of one line, where a newline is spelt out. */
  readonly columns: number;
  /** The columns that the prompt takes in the first row. */
  readonly indent: number;
  readonly combining: boolean;
}

const TAB_STOP = 8;
const MORE_ABOVE = '>....';
const MORE_BELOW = '<....';

export function emptyRow(indent = 0): Row {
  const row: Row = { cells: [], looks: [], wraps: false };
  for (let column = 0; column < indent; column++) {
    row.cells.push('');
    row.looks.push(PLAIN);
  }
  return row;
}

function spell({ code, valid }: sys.Character): string {
  if (valid && code < 0x80) return `^${String.fromCharCode(code ^ 0x40)}`;
  return `<${code.toString(16).padStart(valid ? (code > 0xffff ? 8 : 4) : 2, '0')}>`;
}

/** Sets content out, a character at a time. */
class Typesetter {
  readonly frame: Frame;
  private row: Row;

  constructor(
    private readonly content: Content,
    private readonly geometry: Geometry,
  ) {
    this.row = emptyRow(geometry.indent);
    this.frame = { rows: [this.row], cursorRow: -1, cursorColumn: 0, scrolled: false };
  }

  /** It stops `reach` rows after the cursor's. */
  run(reach: number): Frame {
    const { frame } = this;
    const { text, cursor, runs } = this.content;
    let index = 0;
    for (const { end, look } of runs) {
      while (index < end) {
        if (frame.cursorRow >= 0 && frame.rows.length > frame.cursorRow + reach) return frame;
        const byte = text.charCodeAt(index);
        const hasCursor = frame.cursorRow < 0 && index >= cursor;
        if (hasCursor) this.placeCursor();
        if (byte >= 0x20 && byte < 0x7f && !(text.charCodeAt(index + 1) >= 0x80)) this.put(text[index++], look);
        else index = this.set(index, look, hasCursor);
      }
    }
    if (frame.cursorRow < 0) this.placeCursor();
    return frame;
  }

  /** Sets the character at `index`, and gives the index of the next. */
  private set(index: number, look: Look, hasCursor: boolean): number {
    const { text, special } = this.content;
    const { columns } = this.geometry;
    const character = sys.decodeCharacter(text, index);
    const width = character.valid ? sys.wcwidth(character.code) : -1;
    let end = index + character.length;
    if (text[index] === '\n') {
      if (columns === Infinity) this.putAll('\\n', look);
      else this.breakRow();
    } else if (text[index] === '\t') {
      const { length } = this.row.cells;
      this.putAll(' '.repeat(Math.min(TAB_STOP - (length % TAB_STOP), columns - length)), look);
    } else if (width <= 0) {
      this.putAll(spell(character), special(look));
    } else {
      if (this.row.cells.length + width > columns) this.put(' ', special(look));
      if (hasCursor) this.placeCursor();
      if (this.geometry.combining && text[index] !== ' ') end = this.skipCombining(end);
      this.put(text.slice(index, end), look);
      if (width > 1) this.put('', look);
    }
    return end;
  }

  private skipCombining(start: number): number {
    const { text } = this.content;
    let end = start;
    while (text.charCodeAt(end) >= 0x80) {
      const { code, length, valid } = sys.decodeCharacter(text, end);
      if (!valid || sys.wcwidth(code) !== 0) break;
      end += length;
    }
    return end;
  }

  private placeCursor(): void {
    this.frame.cursorRow = this.frame.rows.length - 1;
    this.frame.cursorColumn = this.row.cells.length;
  }

  private putAll(text: string, look: Look): void {
    for (const cell of text) this.put(cell, look);
  }

  private put(cell: string, look: Look): void {
    const { row } = this;
    row.looks.push(look);
    if (row.cells.push(cell) < this.geometry.columns) return;
    row.wraps = true;
    this.breakRow();
  }

  private breakRow(): void {
    this.frame.rows.push((this.row = emptyRow()));
  }
}

/** All the rows of some content. */
export function layOut(content: Content, geometry: Geometry): Frame {
  return new Typesetter(content, geometry).run(Infinity);
}

/** The rows that fit in `height`, around the cursor. The window moves by half its height, and marks what it leaves out. */
export function layOutWindow(content: Content, geometry: Geometry, height: number, markLook: () => Look): Frame {
  const frame = new Typesetter(content, geometry).run(height + 1);
  const { rows, cursorRow } = frame;
  if (rows.length <= height) return frame;
  const half = Math.max(1, height >> 1);
  const steps = Math.max(0, Math.ceil((cursorRow - Math.max(0, height - 2)) / half));
  const top = Math.min(steps * half, rows.length - height, cursorRow);
  frame.rows = rows.slice(top, top + height);
  frame.cursorRow -= top;
  frame.scrolled = top > 0;
  const { indent, columns } = geometry;
  if (top > 0 && frame.cursorRow > 0) frame.rows[0] = marked(emptyRow(indent), indent, MORE_ABOVE, columns, markLook());
  const last = frame.rows[height - 1];
  if (top + height < rows.length)
    marked(last, Math.max(0, columns - MORE_BELOW.length - 1), MORE_BELOW, columns, markLook());
  last.wraps = false;
  return frame;
}

/** The row, cut or filled to `column`, and then with a mark. */
function marked(row: Row, column: number, mark: string, columns: number, look: Look): Row {
  const { cells, looks } = row;
  if (cells[column] === '' && column > 0) cells[column - 1] = ' ';
  for (let index = cells.length; index < column; index++) [cells[index], looks[index]] = [' ', PLAIN];
  cells.length = looks.length = column;
  for (const cell of mark.slice(0, columns - column - 1)) [cells[cells.length], looks[looks.length]] = [cell, look];
  return row;
}
