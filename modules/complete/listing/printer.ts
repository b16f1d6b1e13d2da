// Writes a list below the line, asking first if it is long.
import type { ModuleShell } from 'tzsh/module';
import type { Editor, ListingArea } from 'tzsh/zsh/zle';
import type { Layout, Row } from './layout.ts';
import { heightOf, widthOf } from './text.ts';

/** A list that is to be drawn now. */
export interface ListRequest {
  readonly editor: Editor;
  readonly area: ListingArea;
  readonly layout: Layout;
  /** Whether the cursor should go back to the line afterwards, if the list leaves room for that. */
  readonly returnsToPrompt: boolean;
  /** Asks the user if the list is long, and says whether to go on. */
  confirm(): boolean;
}

/** Draws a list. Its result is that of a `Listing`. */
export type ListPrinter = (request: ListRequest) => number | undefined;

function plainRow({ heading, cells }: Row): string {
  const texts = cells.map(({ label, mark, width = 0 }, index) => {
    const padding = index === cells.length - 1 ? 0 : width - widthOf(label) - mark.length;
    return label + mark + ' '.repeat(Math.max(padding, 0));
  });
  return heading ?? texts.join('');
}

/** Writes every row as `paint` gives it. */
export function printRows(request: ListRequest, paint: (row: Row) => string = plainRow): number | undefined {
  const { editor, area, layout, returnsToPrompt } = request;
  if (layout.lineCount === 0) return 0;
  if (!request.confirm()) return returnsToPrompt ? 0 : undefined;
  area.write(layout.rows().map(paint).join('\n'));
  if (returnsToPrompt && layout.lineCount <= editor.display.rows - editor.display.editorRows)
    return layout.lineCount - 1;
  area.write('\n');
  return undefined;
}

/** Whether `$LISTMAX`, or what stands for it, says to ask before listing. */
export function needsAsking({ lineCount, matchCount }: Layout, listMax: number, screenRows: number): boolean {
  return listMax > 0 ? matchCount >= listMax : listMax < 0 ? lineCount > -listMax : lineCount >= screenRows;
}

/** Asks whether to show a long list. */
export function askToList(shell: ModuleShell, { editor, area, layout, returnsToPrompt }: ListRequest): boolean {
  const { matchCount, lineCount } = layout;
  const amount = matchCount > 0 ? `${matchCount} possibilities (${lineCount} lines)` : `${lineCount} lines`;
  const question = `zsh: do you wish to see all ${amount}? `;
  area.write(question);
  const key = editor.keyboard.readCharacter();
  // Ctrl-C is only a no.
  shell.editing.resume();
  const agrees = key === 'y' || key === 'Y' || key === '\t';
  const up = shell.screen.sequence('cuu1').repeat(heightOf(question, editor.display.columns) - 1);
  area.write(returnsToPrompt ? `\r${up}${shell.screen.sequence('ed')}` : `${agrees ? 'y' : 'n'}\n`);
  return agrees;
}
