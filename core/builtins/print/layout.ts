// How `print` sets words out: in columns, or with tabs expanded.
import { isWide } from '../../expand/characters.ts';
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

/** What `-c`, `-C` and `-a` ask for. */
export interface ColumnSettings {
  /** Undefined for as many as the terminal has room for. */
  readonly count: number | undefined;
  readonly across: boolean;
  readonly terminator: string;
}

const GAP = 2;
const TERMINAL_SEQUENCE = /\x1b[^A-Za-z]*[A-Za-z]?/g;

function widthOf(shell: Shell, text: string): number {
  return isWide(shell, text) ? sys.textWidth(text) : text.length;
}

/** The words in columns of one width. A terminal's escape sequences take no room. */
export function inColumns(shell: Shell, words: readonly string[], settings: ColumnSettings): string {
  const { count, across, terminator } = settings;
  if (count === 1) return words.length === 0 ? '' : words.join(terminator) + terminator;
  const widths = words.map((word) => widthOf(shell, word.replaceAll(TERMINAL_SEQUENCE, '')));
  const isInLast = (index: number, columns: number): boolean =>
    across ? index % columns === columns - 1 : index >= Math.ceil(words.length / columns) * (columns - 1);
  const measured = count === undefined ? widths : widths.filter((_, index) => !isInLast(index, count));
  const step = measured.reduce((widest, width) => Math.max(widest, width), 0) + GAP;
  const columns = count ?? Math.max(1, Math.floor((shell.parameters.specialInteger('COLUMNS') + 1) / step));
  const rows = Math.ceil(words.length / columns);
  const stride = across ? 1 : rows;
  let text = '';
  for (let row = 0; row < rows; row++) {
    const end = across ? Math.min(words.length, (row + 1) * columns) : words.length;
    for (let index = across ? row * columns : row; index < end; index += stride) {
      const isLast = across ? isInLast(index, columns) : index + stride >= end;
      text += words[index] + (isLast ? '' : ' '.repeat(Math.max(0, step - widths[index])));
    }
    text += terminator;
  }
  return text;
}

/** Expands tabs, keeping count of the column from one word to the next. */
export class TabExpander {
  private column = 0;

  constructor(
    private readonly shell: Shell,
    private readonly stop: number,
    private readonly which: 'leading' | 'all',
  ) {}

  /** The words, expanded and joined. */
  join(words: readonly string[], separator: string): string {
    const expanded = words.map((word) => {
      const lines = word.split('\n').map((line, index) => {
        if (index > 0) this.column = 0;
        return this.expandLine(line);
      });
      this.column = separator === '\n' ? 0 : this.column + (separator === ' ' ? 1 : 0);
      return lines.join('\n');
    });
    return expanded.join(separator);
  }

  private expandLine(line: string): string {
    const [first, ...rest] = line.split('\t');
    let text = first;
    let leading = first === '';
    this.column += widthOf(this.shell, first);
    for (const part of rest) {
      const distance = this.stop - (this.column % this.stop);
      text += (leading || this.which === 'all' ? ' '.repeat(distance) : '\t') + part;
      this.column += distance + widthOf(this.shell, part);
      leading &&= part === '';
    }
    return text;
  }
}
