// Makes docs/tzsh.svg: types into the real shell, which has the starter .zshrc, and draws the screen that results.
import fs from 'node:fs';
import type { IBuffer, IBufferCell } from '@xterm/headless';
import { starter } from '../modules/newuser/starter.ts';
import { Terminal } from './screen/terminal.ts';
import { inHome, TZSH } from './setups/home.ts';

const COLUMNS = 80;
const CELL = { width: 9, height: 21 };
const MARGIN = 18;
const FOREGROUND = '#d8dee9';
const PALETTE = ['#3b4252', '#f07178', '#a3d18c', '#ebcb8b', '#82aaff', '#c792ea', '#88d0d8', '#e5e9f0', '#7b8499'];
const FILES = {
  // The same picture whoever makes it: root's prompt would end in `#`.
  '.zshrc': `${starter}\nPS1=\${PS1//'%#'/%%}\n`,
  '.zsh_history': 'git commit -m "Describe the release" notes.md\n',
  'site/notes.md': '',
  'site/index.html': '',
  'site/package.json': '{ "name": "site", "version": "1.4.0" }\n',
};
const COMMANDS = [
  'cd site',
  'for file in *.(md|html); do print "${file:r} is ${(U)file:e}"; done',
  'echo "$(ls | wc -l) files" # coloured by the parser itself',
  'gerp version package.json',
  'grep version package.json',
];

function attributesOf(cell: IBufferCell): string {
  const fill = (cell.isFgPalette() && PALETTE[cell.getFgColor()]) || FOREGROUND;
  return `fill="${fill}"${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isUnderline() ? ' text-decoration="underline"' : ''}`;
}

/** Each run of one look is placed and sized by its columns, so that any monospaced font lines up. */
function drawRow(screen: IBuffer, row: number): string[] {
  const runs: { attributes: string; column: number; text: string }[] = [];
  for (let column = 0; column < COLUMNS; column++) {
    const cell = screen.getLine(row)?.getCell(column);
    if (!cell?.getChars().trim()) continue;
    const attributes = attributesOf(cell);
    const last = runs.at(-1);
    if (last?.attributes === attributes && last.column + last.text.length === column) last.text += cell.getChars();
    else runs.push({ attributes, column, text: cell.getChars() });
  }
  return runs.map(({ attributes, column, text }) => {
    const place = `x="${MARGIN + column * CELL.width}" y="${MARGIN + row * CELL.height + 15}"`;
    const escaped = text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    return `<text ${place} textLength="${text.length * CELL.width}" ${attributes}>${escaped}</text>`;
  });
}

function draw(screen: IBuffer): string {
  const rows = screen.cursorY + 1;
  const size = `width="${COLUMNS * CELL.width + 2 * MARGIN}" height="${rows * CELL.height + 2 * MARGIN}"`;
  const cursor = `x="${MARGIN + screen.cursorX * CELL.width}" y="${MARGIN + screen.cursorY * CELL.height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="15">`,
    '<title>tzsh colouring commands and suggesting one from the history</title>',
    `<rect ${size} rx="8" fill="#1e222a"/>`,
    `<rect ${cursor} width="2" height="${CELL.height}" fill="${FOREGROUND}"/>`,
    ...Array.from({ length: rows }, (_, row) => drawRow(screen, row)).flat(),
    '</svg>\n',
  ].join('\n');
}

void inHome(TZSH, FILES, async (environment) => {
  const terminal = new Terminal(environment, { size: { cols: COLUMNS, rows: 24 } });
  try {
    const prompt = /^~\S* % $/;
    await terminal.time('', prompt);
    for (const command of COMMANDS) await terminal.time(`${command}\r`, prompt);
    await terminal.time('git co', /git co$/);
    await terminal.until(() => terminal.isQuiet);
    fs.writeFileSync('docs/tzsh.svg', draw(terminal.emulator.buffer.active));
  } finally {
    await terminal.close();
  }
});
