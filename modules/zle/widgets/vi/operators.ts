// vi's operators, which act on a selection or read a movement.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../../editor.ts';
import { isBlank, swapCase } from '../../model/characters.ts';
import { store } from '../cutting.ts';
import { FAILED, type Standard, type WidgetGroup } from '../definition.ts';
import { linesFromCursor, readRange, takeSelection, type ViRange } from './range.ts';

/** Removes a range into the cut buffer. */
export function cut(editor: LineEditor, { start, end, linewise }: ViRange): void {
  const { line } = editor;
  store(editor, { text: line.text.slice(start, end), linewise });
  line.remove(start, end);
  line.cursor = start;
}

function operator(act: (editor: LineEditor, range: ViRange) => void, purpose?: 'change'): Standard {
  const run = (editor: LineEditor): number | void => {
    const range = readRange(editor, purpose);
    return range ? act(editor, range) : FAILED;
  };
  return { operator: true, keepsSuffix: act === remove, keepsColumn: true, run };
}

function remove(editor: LineEditor, range: ViRange): void {
  const { line } = editor;
  cut(editor, range);
  editor.goalColumn = undefined;
  if (!range.linewise || line.length === 0) return;
  const newline = Math.min(line.cursor, line.length - 1);
  line.remove(newline, newline + 1);
  line.cursor = line.skipForward(line.lineStart(), isBlank);
}

function change(editor: LineEditor, range: ViRange): void {
  cut(editor, range);
  editor.vi.beginInsertion();
}

function copy(editor: LineEditor, { start, end, linewise }: ViRange): void {
  store(editor, { text: editor.line.text.slice(start, end), linewise }, { yanked: true });
}

function yank(editor: LineEditor, range: ViRange): void {
  const { line, goalColumn } = editor;
  copy(editor, range);
  if (range.linewise && goalColumn !== undefined) line.cursor = line.step(range.start, goalColumn, line.lineEnd());
  editor.goalColumn = undefined;
}

function mapping(map: (text: string) => string): Standard {
  return operator(({ line }, { start, end }) => line.overwrite(start, end, map(line.text.slice(start, end))));
}

function shifting(shift: (row: string) => string): Standard {
  const run = (editor: LineEditor): number | void => {
    const { line } = editor;
    const { cursor } = line;
    if (line.selection === 'characters') line.selection = 'lines';
    const range = readRange(editor);
    line.cursor = cursor;
    if (!range?.linewise) return FAILED;
    const { start, end } = range;
    line.replace(start, end, line.text.slice(start, end).split('\n').map(shift).join('\n'));
    line.cursor = line.skipForward(start, isBlank);
  };
  return { operator: true, run };
}

/** The rest of the line, or the lines of the selection. */
function restOfLine(editor: LineEditor): ViRange {
  const { line } = editor;
  if (line.selection === 'none') return { start: line.cursor, end: line.lineEnd(), linewise: false };
  line.selection = 'lines';
  return takeSelection(editor);
}

function killToEnd(editor: LineEditor): number | void {
  const { line } = editor;
  editor.vi.beginChange();
  if (line.cursor === line.lineEnd()) return FAILED;
  cut(editor, { start: line.cursor, end: line.lineEnd(), linewise: false });
}

function changeWholeLine(editor: LineEditor): void {
  const { line } = editor;
  editor.vi.beginChange();
  if (line.selection === 'none') line.cursor = line.skipForward(line.lineStart(), isBlank);
  change(editor, restOfLine(editor));
}

function yankLines(editor: LineEditor): number | void {
  editor.vi.beginChange();
  const range = editor.count > 0 ? linesFromCursor(editor, editor.count) : undefined;
  return range ? copy(editor, range) : FAILED;
}

function yankToEnd(editor: LineEditor): number | void {
  const { line } = editor;
  editor.vi.beginChange();
  return line.cursor < line.lineEnd()
    ? copy(editor, { start: line.cursor, end: line.lineEnd(), linewise: false })
    : FAILED;
}

export const viOperatorWidgets: WidgetGroup = {
  'vi-delete': operator(remove),
  'vi-change': operator(change, 'change'),
  'vi-yank': operator(yank),
  'vi-oper-swap-case': mapping(swapCase),
  'vi-up-case': mapping(sys.toUpperCase),
  'vi-down-case': mapping(sys.toLowerCase),
  'vi-indent': shifting((row) => row && `\t${row}`),
  'vi-unindent': shifting((row) => row.replace(/^\t/, '')),
  'vi-kill-eol': { keepsSuffix: true, kills: true, run: killToEnd },
  'vi-change-eol'(editor) {
    editor.vi.beginChange();
    change(editor, restOfLine(editor));
  },
  'vi-change-whole-line': changeWholeLine,
  'vi-yank-whole-line': yankLines,
  'vi-yank-eol': yankToEnd,
};
