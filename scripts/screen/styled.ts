// A screen as text that can be compared: colours, attributes and the cursor are marks in it.
import xterm, { type IBufferCell, type Terminal } from '@xterm/headless';

export interface Size {
  readonly cols: number;
  readonly rows: number;
}

export const USUAL_SIZE: Size = { cols: 100, rows: 40 };

export function newEmulator(size: Size): Terminal {
  return new xterm.Terminal({ ...size, allowProposedApi: true, logLevel: 'off' });
}

function styleOf(cell: IBufferCell): string {
  const attributes = { b: cell.isBold(), i: cell.isItalic(), u: cell.isUnderline(), r: cell.isInverse() };
  const letters = Object.entries(attributes).flatMap(([letter, on]) => (on ? [letter] : []));
  return `‹${cell.getFgColor()},${cell.getBgColor()}${letters.join('')}›`;
}

function styledRow(emulator: Terminal, row: number): string {
  const { active } = emulator.buffer;
  const line = active.getLine(active.baseY + row);
  let text = '';
  let current = styleOf(active.getNullCell());
  for (let column = 0; column < emulator.cols; column++) {
    const cell = line?.getCell(column);
    if (!cell) break;
    if (row === active.cursorY && column === active.cursorX) text += '█';
    const character = cell.getChars() || ' ';
    const isBlank = character === ' ' && cell.isBgDefault() && !cell.isInverse() && !cell.isUnderline();
    if (!isBlank && styleOf(cell) !== current) text += current = styleOf(cell);
    text += character;
  }
  return text.trimEnd();
}

export function styledScreen(emulator: Terminal): string {
  return Array.from({ length: emulator.rows }, (_, row) => styledRow(emulator, row))
    .join('\n')
    .trimEnd();
}

/** The screen that `output` makes on a blank terminal. */
export async function render(output: string): Promise<string> {
  const emulator = newEmulator(USUAL_SIZE);
  emulator.options.convertEol = true;
  await new Promise<void>((resolve) => emulator.write(output, resolve));
  return styledScreen(emulator);
}
