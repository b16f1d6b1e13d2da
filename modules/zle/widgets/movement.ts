// Moving by characters and lines, and the mark.
import type { LineEditor } from '../editor.ts';
import { HARMLESS, moving, statusOf, type Step, type WidgetGroup } from './definition.ts';

const nextCharacter: Step = ({ line }, position) => line.next(position);
const previousCharacter: Step = ({ line }, position) => line.previous(position);

const toLineStart: Step = ({ line }, position) =>
  line.lineStart(line.text[position - 1] === '\n' ? position - 1 : position);

const toLineEnd: Step = ({ line, vi }, position) => {
  const from = vi.inCommandMode && line.text[position] !== '\n' ? line.next(position) : position;
  return line.lineEnd(line.text[from] === '\n' ? from + 1 : from);
};

/** Moves down `count` lines, or up if that is negative. Gives how many more there should have been. */
export function moveVertically(editor: LineEditor, count: number): number {
  const { line } = editor;
  let start = line.lineStart();
  editor.goalColumn ??= line.toCharacters(line.cursor) - line.toCharacters(start);
  let left = count;
  for (; left > 0 && line.lineEnd(start) < line.length; left--) start = line.lineEnd(start) + 1;
  for (; left < 0 && start > 0; left++) start = line.lineStart(start - 1);
  if (left !== 0) return left;
  line.cursor = line.step(start, editor.goalColumn, line.lineEnd(start));
  editor.keepCursorOnCharacter();
  return 0;
}

/** With too few lines, the cursor ends at the start of the last that it has reached. */
function moveByLines(editor: LineEditor, count: number): number {
  const { line } = editor;
  const left = moveVertically(editor, count);
  if (left < 0) line.cursor = 0;
  else if (left > 0 && left < count) line.cursor = line.lineStart(line.length);
  return statusOf(left === 0);
}

function setMark({ line, count }: LineEditor): void {
  if (count >= 0) line.mark = line.cursor;
  line.selection = count < 0 ? 'none' : 'characters';
}

function exchangePointAndMark({ line, count }: LineEditor): void {
  if (count !== 0) [line.mark, line.cursor] = [line.cursor, line.mark];
  if (count >= 0) line.selection = 'characters';
}

const VERTICAL = { linewise: true, keepsColumn: true };

export const movementWidgets: WidgetGroup = {
  'forward-char': moving(nextCharacter, previousCharacter),
  'backward-char': moving(previousCharacter, nextCharacter),
  'beginning-of-line': moving(toLineStart, toLineEnd),
  'end-of-line': moving(toLineEnd, toLineStart),
  'up-line': { ...VERTICAL, run: (editor) => moveByLines(editor, -editor.count) },
  'down-line': { ...VERTICAL, run: (editor) => moveByLines(editor, editor.count) },
  'set-mark-command': { ...HARMLESS, run: setMark },
  'exchange-point-and-mark': exchangePointAndMark,
  'deactivate-region': ({ line }) => void (line.selection = 'none'),
};
