// The text that a vi operator acts on: the selection, or what a movement passes over.
import { selectedRange } from '../../display/content.ts';
import type { LineEditor } from '../../editor.ts';
import { Argument } from '../../model/argument.ts';
import type { Range } from '../../model/line.ts';
import type { PendingOperator } from '../../model/vi-state.ts';

/** A stretch of the line. Whole lines do not include their last newline. */
export interface ViRange extends Range {
  readonly linewise: boolean;
}

/** The lines that a stretch touches. The column of its start is noted, for a yank to leave the cursor in. */
function wholeLines(editor: LineEditor, start: number, end: number): ViRange {
  const { line } = editor;
  editor.goalColumn = line.toCharacters(start) - line.toCharacters(line.lineStart(start));
  return { start: line.lineStart(start), end: line.lineEnd(end), linewise: true };
}

/** The selection, which ends. */
export function takeSelection(editor: LineEditor): ViRange {
  const { line } = editor;
  const { start, end } = line.region;
  const range =
    line.selection === 'lines' ? wholeLines(editor, start, end) : { ...selectedRange(editor), linewise: false };
  line.selection = 'none';
  return range;
}

/** `count` lines from the cursor's on, or back if that is negative; undefined if there are not so many. */
export function linesFromCursor({ line }: LineEditor, count: number): ViRange | undefined {
  let [start, end] = [line.lineStart(), line.lineEnd()];
  for (let left = Math.abs(count); left > 1; left--) {
    if (count < 0 ? start === 0 : end === line.length) return undefined;
    if (count < 0) start = line.lineStart(start - 1);
    else end = line.lineEnd(end + 1);
  }
  return count === 0 || line.length === 0 ? undefined : { start, end, linewise: true };
}

/** Reads and runs a movement, with any count before it. Naming the operator again means whole lines. */
function move(editor: LineEditor, operatorCount: number): 'moved' | 'lines' | 'failed' {
  const { keyboard, runner, vi } = editor;
  const { change } = vi;
  const operator = runner.name;
  for (;;) {
    const recorded = change?.keys;
    editor.display.cursorForm.update();
    const command = keyboard.readCommand('viopp');
    if (command === undefined || command.name === 'send-break') return 'failed';
    const { value, typed } = editor.argument;
    if (operatorCount !== 1) editor.numeric = operatorCount * (value ?? 1);
    const { numeric } = editor;
    const outcome = command.name === operator ? 'lines' : runner.runAs(command.name) === 0 ? 'moved' : 'failed';
    if (!editor.argument.continues) {
      if (change) change.argument.value = numeric;
      return outcome;
    }
    // The count is kept with the change, so that a repeat can replace it.
    if (change && recorded !== undefined && editor.argument.typed !== typed) change.keys = recorded;
    editor.numeric = value;
    editor.argument = editor.argument.afterCommand();
  }
}

function covered(editor: LineEditor, origin: number, pending: PendingOperator): ViRange | undefined {
  const { line, argument } = editor;
  const from = line.mark >= 0 ? line.mark : pending.includesOrigin ? line.next(origin) : origin;
  if (line.length === 0 || (line.cursor === origin && (line.mark < 0 || line.mark === origin))) return undefined;
  const [start, end] = [Math.min(from, line.cursor), Math.min(line.length, Math.max(from, line.cursor))];
  const linewise = argument.extent ? argument.extent === 'lines' : pending.linewise;
  if (linewise) return wholeLines(editor, start, end);
  return { start, end: line.text[end - 1] === '\n' ? end - 1 : end, linewise };
}

function readMovement(editor: LineEditor, purpose: 'change' | 'other'): ViRange | undefined {
  const { line, vi, history, argument } = editor;
  const { text, cursor, mark } = line;
  const event = history.number;
  const pending = (vi.pending = { changes: purpose === 'change', linewise: false, includesOrigin: false });
  // A text object says where it starts by setting the mark.
  line.mark = -1;
  editor.argument = new Argument();
  try {
    const outcome = move(editor, argument.value ?? 1);
    if (history.number !== event) history.goTo(event);
    if (line.text !== text) line.set(text, cursor);
    if (outcome === 'lines') editor.goalColumn = line.toCharacters(cursor) - line.toCharacters(line.lineStart(cursor));
    const range =
      outcome === 'lines'
        ? linesFromCursor(editor, editor.count)
        : outcome === 'moved'
          ? covered(editor, cursor, pending)
          : undefined;
    if (range === undefined) line.cursor = cursor;
    return range;
  } finally {
    vi.pending = undefined;
    line.mark = mark;
    line.selection = 'none';
    editor.argument = argument;
  }
}

/** The range for an operator, with the cursor at its start; undefined if there is none. */
export function readRange(editor: LineEditor, purpose: 'change' | 'other' = 'other'): ViRange | undefined {
  const { line, vi } = editor;
  if (vi.pending) return undefined;
  vi.beginChange();
  const isSelected = line.selection !== 'none';
  if (isSelected && line.length === 0) return undefined;
  const range = isSelected ? takeSelection(editor) : readMovement(editor, purpose);
  if (range) line.cursor = range.start;
  return range;
}
