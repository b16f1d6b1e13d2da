// The text of a list: how matches and explanations look, and how much room they take.
import { type ModuleShell, sys, type TextAttributes } from 'tzsh/module';
import type { Match } from '../matches/match.ts';

const PRINTABLE = /^[ -~]*$/;
const TAB_STOP = 8;
const TYPE_MARKS: Partial<Record<sys.FileType, string>> = {
  directory: '/',
  symlink: '@',
  fifo: '|',
  socket: '=',
  block: '#',
  character: '%',
};
const PLAIN_TEXT: TextAttributes = {
  bold: false,
  faint: false,
  italic: false,
  standout: false,
  underline: false,
  foreground: 'default',
  background: 'default',
};
const ESCAPE = /%(-?\d*)(?:\{([^]*?)(?:%\}|$)|([FKH](?:\{[^}]*\})?|[BbSsUufk])|([^]?))/g;

/** The columns that text takes. */
export function widthOf(text: string): number {
  return PRINTABLE.test(text) ? text.length : sys.textWidth(text);
}

/** The start of `text` that fits in `columns`. */
export function clip(text: string, columns: number): string {
  if (PRINTABLE.test(text)) return text.slice(0, Math.max(columns, 0));
  let left = columns;
  return sys
    .splitCharacters(text)
    .filter((character) => (left -= sys.textWidth(character)) >= 0)
    .join('');
}

/** The rows that text takes on a screen that is `columns` wide. */
export function heightOf(text: string, columns: number): number {
  let height = 0;
  for (const line of text.split('\n')) {
    const width = line
      .split('\t')
      .reduce((sum, piece) => sum + TAB_STOP - (sum % TAB_STOP) + widthOf(piece), -TAB_STOP);
    height += 1 + Math.floor(Math.max(width - 1, 0) / columns);
  }
  return height;
}

/** What the list shows for a match. Only a line that a function has made, and not for a file, may hold escape codes. */
export function labelOf(shell: ModuleShell, match: Match): string {
  const text = match.display ?? match.text;
  return match.hasOwnLine && match.path === undefined ? text : shell.quoting.visible(text);
}

/** The character that LIST_TYPES puts after a file's name, if any. */
export function typeMarkOf(match: Match): string {
  const file = match.display === undefined ? match.file : undefined;
  if (file === undefined) return '';
  return TYPE_MARKS[file.type] ?? (file.mode & 0o111 ? '*' : '');
}

/** Text to write, and the same without its terminal sequences. */
export interface Formatted {
  readonly output: string;
  readonly plain: string;
}

/** A stretch of a format: text, or a terminal sequence that is said to take `width` columns. */
interface Piece {
  readonly text: string;
  readonly width?: number;
}

function piecesOf(shell: ModuleShell, format: string, values: Readonly<Record<string, string>>): Piece[] {
  const pieces: Piece[] = [];
  let attributes = PLAIN_TEXT;
  let start = 0;
  shell.options.set('promptsubst', false);
  shell.options.set('promptpercent', true);
  for (const found of format.matchAll(ESCAPE)) {
    const [whole, count, literal, attribute, letter]: (string | undefined)[] = found;
    pieces.push({ text: format.slice(start, found.index) });
    start = found.index + found[0].length;
    if (literal !== undefined) pieces.push({ text: literal, width: Number(count) });
    else if (attribute === undefined) pieces.push({ text: letter === '%' ? '%' : (values[letter ?? ''] ?? '') });
    else {
      const rendered = shell.screen.renderPrompt(whole ?? '', attributes);
      attributes = { ...attributes, ...rendered.attributes };
      pieces.push({ text: rendered.segments.map((segment) => segment.text).join(''), width: 0 });
    }
  }
  return [...pieces, { text: format.slice(start) }];
}

/**
 * Expands the `%` escapes of an explanation or a list's prompt: those for attributes, and the letters in `values`.
 * Text past `columns` is dropped.
 */
export function expandFormat(
  shell: ModuleShell,
  format: string,
  values: Readonly<Record<string, string>>,
  columns: number = Infinity,
): Formatted {
  const pieces = format.includes('%')
    ? shell.options.locally(() => piecesOf(shell, format, values))
    : [{ text: format }];
  let output = '';
  let plain = '';
  for (const { text, width } of pieces) {
    const shown = width === undefined && columns < Infinity ? clip(text, columns - widthOf(plain)) : text;
    output += shown;
    plain += width === undefined ? shown : ' '.repeat(Math.max(width, 0) || 0);
  }
  return { output, plain };
}
