// Prints a list in colour, and with $LISTPROMPT set, a screenful at a time.
import type { ModuleShell } from 'tzsh/module';
import { type ListRequest, printRows, type Row } from 'tzsh/zsh/complete';
import { Painter } from './colors/painter.ts';
import { positionPrompt } from './position-prompt.ts';

const DEFAULT_PROMPT = '%SAt %p: Hit TAB for more, or the character to insert%s';
const ONE_LINE = new Set([
  'accept-line',
  'down-history',
  'down-line-or-history',
  'down-line-or-search',
  'vi-down-line-or-history',
]);
const ONE_SCREEN = new Set([
  'complete-word',
  'menu-complete',
  'expand-or-complete',
  'expand-or-complete-prefix',
  'menu-expand-or-complete',
]);

/** Waits for a key at the prompt, and gives how many more lines it asks for. */
function askForMore(shell: ModuleShell, { editor, area }: ListRequest, prompt: string): number {
  area.write(prompt);
  const command = editor.keyboard.readCommand('listscroll');
  // Ctrl-C ends only the list.
  shell.editing.resume();
  area.write(`\r${shell.screen.sequence('el')}`);
  if (command === undefined || command.name === 'send-break' || command.name === 'accept-search') return 0;
  if (ONE_LINE.has(command.name)) return 1;
  if (ONE_SCREEN.has(command.name)) return editor.display.rows - 1;
  editor.keyboard.unread(command.keys);
  return 0;
}

function printByScreenfuls(shell: ModuleShell, request: ListRequest, painter: Painter, format: string): undefined {
  const { editor, area, layout } = request;
  const position = { line: 0, match: 0, isAtTop: true };
  let lastCell: Row['cells'][number] | undefined;
  let allowed = editor.display.rows - 1;
  for (const row of layout.rows()) {
    if (allowed <= 0) {
      position.match = lastCell ? layout.numberOf(lastCell.match) : 0;
      allowed = askForMore(shell, request, positionPrompt(shell, format, layout, position, editor.display.columns));
      position.isAtTop = false;
      if (allowed === 0) break;
    }
    area.write(`${painter.row(row)}\n`);
    allowed -= row.height;
    position.line += row.height;
    lastCell = row.cells.at(-1) ?? lastCell;
  }
  return undefined;
}

/** Draws a list, as a `Listing` does. */
export function printList(shell: ModuleShell, request: ListRequest): number | undefined {
  const painter = new Painter(shell);
  const format = shell.parameters.get('LISTPROMPT');
  const { rows, editorRows } = request.editor.display;
  if (format !== undefined && request.layout.lineCount > rows - editorRows) {
    return printByScreenfuls(shell, request, painter, format || DEFAULT_PROMPT);
  }
  return printRows(format === undefined ? request : { ...request, confirm: () => true }, (row) => painter.row(row));
}
