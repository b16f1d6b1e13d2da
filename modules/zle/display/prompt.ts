import { isShellUnwinding, type ModuleShell, type RenderedPrompt, sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { type Look, PLAIN } from './looks.ts';

/** An expanded prompt, and the room that it takes. */
export interface Prompt {
  readonly text: string;
  /** How many rows lie above its last, and the columns that it takes in that. */
  readonly rowsAbove: number;
  readonly width: number;
  /** Whether it ends at the right margin, where the cursor has yet to wrap. */
  readonly fillsRow: boolean;
  /** The look that it leaves in force. */
  readonly look: Look;
}

export const NO_PROMPT: Prompt = { text: '', rowsAbove: 0, width: 0, fillsRow: false, look: PLAIN };
const TAB_STOP = 8;

/** Follows the cursor through text that is written to a terminal. */
export class Extent {
  rows = 0;
  column = 0;

  constructor(private readonly columns: number) {}

  advance(width: number): void {
    if (this.column + width > this.columns) {
      this.rows++;
      this.column = 0;
    }
    this.column += width;
  }

  add(text: string): this {
    for (let index = 0; index < text.length;) {
      const { code, length, valid } = sys.decodeCharacter(text, index);
      const width = valid ? sys.wcwidth(code) : 1;
      if (text[index] === '\n') [this.rows, this.column] = [this.rows + 1, 0];
      else if (text[index] === '\t') this.advance(TAB_STOP - (this.column % TAB_STOP));
      else this.advance(width < 0 ? 1 : width);
      index += length;
    }
    return this;
  }
}

/** Ctrl-C cuts a prompt short at its substitutions. Were the line given up, the next prompt would only hang again. */
function render(shell: ModuleShell, source: string, start: Look): RenderedPrompt | undefined {
  const wasStopped = shell.editing.stopped !== undefined;
  try {
    return shell.code.attempt(() => shell.screen.renderPrompt(source, start));
  } catch (thrown) {
    const cut = source.search(/[$`]/);
    if (!isShellUnwinding(thrown) || wasStopped || shell.editing.stopped !== 'interrupt' || cut < 0) throw thrown;
    shell.editing.resume();
    return render(shell, source.slice(0, cut), start);
  }
}

/** Expands and measures a prompt. One that has an error is reported, and is empty. */
export function expandPrompt({ shell, display }: LineEditor, source: string, start: Look): Prompt {
  const rendered = source === '' ? undefined : render(shell, source, start);
  if (rendered === undefined) return NO_PROMPT;
  const { columns } = display;
  const extent = new Extent(columns);
  let text = '';
  for (const segment of rendered.segments) {
    text += segment.text;
    if (segment.width === undefined) extent.add(segment.text);
    else extent.advance(segment.width);
  }
  const fillsRow = extent.column >= columns;
  return {
    text,
    rowsAbove: extent.rows + Number(fillsRow),
    width: fillsRow ? 0 : extent.column,
    fillsRow,
    look: display.looks.with(start, rendered.attributes),
  };
}
