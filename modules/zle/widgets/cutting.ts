// Deleting and killing.
import { selectedRange } from '../display/content.ts';
import type { LineEditor } from '../editor.ts';
import type { Clip, Cut } from '../model/cut-buffers.ts';
import type { Range } from '../model/line.ts';
import { FAILED, type WidgetGroup } from './definition.ts';

/** Whether a register is the system's selection or clipboard. */
export function isSystemRegister(register: string | undefined): register is '*' | '+' {
  return register === '*' || register === '+';
}

/** Puts text in the cut buffer, and in the register that has been named. */
export function store(editor: LineEditor, clip: Clip, cut: Cut = {}): void {
  const { register } = editor.argument;
  if (isSystemRegister(register)) editor.queries.writeClipboard(register, clip.text + (clip.linewise ? '\n' : ''));
  editor.cuts.store(clip, { ...cut, register });
}

function copy(editor: LineEditor, text: string, direction: 'forward' | 'backward'): void {
  const joins = direction === 'forward' ? 'back' : 'front';
  store(editor, { text, linewise: false }, { joins: editor.runner.last.kill ? joins : undefined });
}

/** Removes a stretch, which joins the cut buffer if the last widget was a kill too. */
export function kill(editor: LineEditor, start: number, end: number, direction: 'forward' | 'backward'): void {
  const { line } = editor;
  copy(editor, line.text.slice(start, end), direction);
  line.remove(start, end);
}

/** Deletes characters after the cursor, or before it if the count is negative. */
export function deleteCharacters({ line }: LineEditor, count: number): number | void {
  const { cursor } = line;
  const target = line.step(cursor, count);
  if (count > 0 && line.step(cursor, count - 1) === line.length) return FAILED;
  line.remove(Math.min(cursor, target), Math.max(cursor, target));
}

function killLines(editor: LineEditor, count: number): void {
  const { line } = editor;
  const { cursor, text } = line;
  let target = cursor;
  for (let left = count; left > 0 && target < line.length; left--)
    target = text[target] === '\n' ? target + 1 : line.lineEnd(target);
  for (let left = count; left < 0 && target > 0; left++)
    target = text[target - 1] === '\n' ? target - 1 : line.lineStart(target);
  kill(editor, Math.min(cursor, target), Math.max(cursor, target), count < 0 ? 'backward' : 'forward');
  editor.display.clearListing();
}

function killWholeLine(editor: LineEditor): number | void {
  const { line, count } = editor;
  if (count < 0) return FAILED;
  for (let left = count; left > 0 && line.length > 0; left--) {
    const atEnd = line.cursor === line.length;
    const start = line.lineStart(atEnd ? line.cursor - 1 : line.cursor);
    kill(editor, start, Math.min(line.length, line.lineEnd(start) + 1), atEnd ? 'backward' : 'forward');
  }
  editor.display.clearListing();
}

function killBuffer(editor: LineEditor): void {
  kill(editor, 0, editor.line.length, 'forward');
  editor.display.clearListing();
}

/** The region, which in vi's command mode includes the character at its end. */
export function regionOf(editor: LineEditor): Range {
  editor.line.mark = Math.min(editor.line.mark, editor.line.length);
  return selectedRange(editor);
}

function killRegion(editor: LineEditor): void {
  const { start, end } = regionOf(editor);
  kill(editor, start, end, editor.line.mark > editor.line.cursor ? 'forward' : 'backward');
}

function copyRegion(editor: LineEditor, args: readonly string[]): void {
  const { line } = editor;
  if (args.length > 0) return store(editor, { text: args[0], linewise: false });
  const { start, end } = regionOf(editor);
  copy(editor, line.text.slice(start, end), line.mark > line.cursor ? 'forward' : 'backward');
}

const KILL = { kills: true, keepsSuffix: true };

export const cuttingWidgets: WidgetGroup = {
  'delete-char': { keepsSuffix: true, run: (editor) => deleteCharacters(editor, editor.count) },
  'backward-delete-char': { keepsSuffix: true, run: (editor) => deleteCharacters(editor, -editor.count) },
  'kill-line': { ...KILL, run: (editor) => killLines(editor, editor.count) },
  'backward-kill-line': { ...KILL, run: (editor) => killLines(editor, -editor.count) },
  'kill-whole-line': { ...KILL, run: killWholeLine },
  'kill-buffer': { ...KILL, run: killBuffer },
  'kill-region': { ...KILL, run: killRegion },
  'copy-region-as-kill': { keepsSuffix: true, run: copyRegion },
};
