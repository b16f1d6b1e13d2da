// Moving through the history, and taking words from it.
import { defineState } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { isBlank } from '../model/characters.ts';
import type { HistoryLine } from '../model/history-cursor.ts';
import { type Action, FAILED, statusOf, type WidgetGroup } from './definition.ts';
import { insertTyped } from './insertion.ts';
import { moveVertically } from './movement.ts';

/** The word that `insert-last-word` has inserted, and where from. */
const insertionOf = defineState(() => ({ event: 0, text: '', end: -1 }));

/** The status of a widget that has not found the line that it wanted. */
export function missed({ shell }: LineEditor): number {
  return statusOf(!shell.options.current.histBeep);
}

/** Goes `count` lines towards the present, or back if that is negative. */
function moveInHistory(editor: LineEditor, count: number): number {
  const { history, line, shell } = editor;
  const direction = count < 0 ? 'older' : 'newer';
  let target: HistoryLine | undefined = history.get(history.number);
  for (let left = Math.abs(count); target && left > 0; left--)
    target = history.find(target.number, direction, () => true);
  if (count !== 0 && target?.text === line.text && shell.options.current.histIgnoreDups) {
    target = history.find(target.number, direction, (text) => text !== line.text);
  }
  return target && history.goTo(target.number) ? 0 : missed(editor);
}

/** Moves by lines, and once they run out, does `otherwise` with what is left of the count. */
export function byLineOr(
  sign: 1 | -1,
  otherwise: (editor: LineEditor, count: number, args: readonly string[]) => number,
): Action {
  return (editor, args) => {
    const left = moveVertically(editor, sign * editor.count);
    if (left === 0) return 0;
    return editor.vi.pending || !editor.history.available ? FAILED : otherwise(editor, left, args);
  };
}

function toFirstNonBlank(action: Action): Action {
  return (editor, args) => {
    const { line, goalColumn } = editor;
    action(editor, args);
    editor.goalColumn = goalColumn;
    line.cursor = line.skipForward(line.lineStart(), isBlank);
  };
}

function toOldest(editor: LineEditor): number {
  return editor.history.goTo(editor.shell.history.firstNumber) ? 0 : missed(editor);
}

function toNewest({ history }: LineEditor): void {
  history.goTo(history.newest);
}

function toEdgeOfLine(sign: 1 | -1): Action {
  return (editor) => {
    const { line } = editor;
    const count = sign * editor.count;
    const edge = count < 0 ? 0 : line.length;
    let left = Math.abs(count);
    for (; left > 0 && line.cursor !== edge; left--) {
      const { text, cursor } = line;
      line.cursor =
        count < 0
          ? line.lineStart(cursor - Number(text[cursor - 1] === '\n'))
          : line.lineEnd(cursor + Number(text[cursor] === '\n'));
    }
    if (left === 0) return 0;
    const status = moveInHistory(editor, Math.sign(count) * left);
    if (count < 0) line.cursor = 0;
    return status;
  };
}

function fetchHistory(editor: LineEditor): number | void {
  const { history, numeric, line } = editor;
  if ((numeric ?? 0) < 0) return FAILED;
  if (numeric === undefined && history.number === history.newest) line.cursor = line.lineStart(line.length);
  else if (!history.goTo(numeric ?? history.newest)) return missed(editor);
}

/** The line after the last one before `from` that is the same as the line being edited. */
function inferNext({ history, line }: LineEditor, from: number): HistoryLine | undefined {
  const before = history.find(from, 'older', () => true);
  const twin = before && history.find(before.number, 'older', (text) => text === line.text);
  return twin && history.find(twin.number, 'newer', () => true);
}

/** Accepts the line, and has the next one start as `next`. */
function acceptAndFetch(editor: LineEditor, next: HistoryLine | undefined): void {
  editor.done = true;
  const event = next && editor.shell.history.get(next.number);
  if (event === undefined) return;
  editor.shell.editing.pushBuffer(event.text);
  editor.session.resumption = { event: event.number };
}

function insertLastWord(editor: LineEditor, args: readonly string[]): number | void {
  const { history, line, shell, numeric } = editor;
  const last = insertionOf(shell);
  const step = args.length > 0 ? Number.parseInt(args[0], 10) || 0 : -1;
  const repeats = last.text !== '' && line.cursor === last.end && line.text.endsWith(last.text, last.end);
  let event = repeats && args.length < 3 ? last.event : shell.history.nextNumber;
  if (!repeats) last.text = '';
  for (let left = Math.abs(step); left > 0; left--) {
    const next = history.find(event, step < 0 ? 'older' : 'newer', (text) => /\S/.test(text));
    if (next === undefined) return FAILED;
    event = next.number;
  }
  last.event = event;
  const ownWords = (): string[] =>
    shell.editing.tokens(line.text.slice(0, line.cursor - last.text.length)).map(({ text }) => text);
  const words = event === shell.history.nextNumber ? ownWords() : shell.history.words(event);
  const chosen = Number.parseInt(args[1], 10);
  const word = words.at(chosen > 0 ? chosen - 1 : chosen < 0 ? chosen : -(numeric ?? 1));
  if (word === undefined) return FAILED;
  line.remove(line.cursor - last.text.length, line.cursor);
  insertTyped(editor, word, 1);
  Object.assign(last, { text: word, end: line.cursor });
}

const VERTICAL = { linewise: true, keepsColumn: true };

export const historyWidgets: WidgetGroup = {
  'up-history': (editor) => moveInHistory(editor, -editor.count),
  'down-history': (editor) => moveInHistory(editor, editor.count),
  'up-line-or-history': { ...VERTICAL, run: byLineOr(-1, moveInHistory) },
  'down-line-or-history': { ...VERTICAL, run: byLineOr(1, moveInHistory) },
  'vi-up-line-or-history': { linewise: true, run: toFirstNonBlank(byLineOr(-1, moveInHistory)) },
  'vi-down-line-or-history': { linewise: true, run: toFirstNonBlank(byLineOr(1, moveInHistory)) },
  'beginning-of-line-hist': toEdgeOfLine(-1),
  'end-of-line-hist': toEdgeOfLine(1),
  'beginning-of-history': toOldest,
  'end-of-history': toNewest,
  'beginning-of-buffer-or-history': {
    linewise: true,
    run: (editor) => (editor.line.lineStart() > 0 ? void (editor.line.cursor = 0) : toOldest(editor)),
  },
  'end-of-buffer-or-history'(editor) {
    const { line } = editor;
    if (line.lineEnd() < line.length) line.cursor = line.length;
    else toNewest(editor);
  },
  'vi-fetch-history': { linewise: true, run: fetchHistory },
  'set-local-history': ({ history, numeric }) =>
    void (history.localOnly = numeric === undefined ? !history.localOnly : numeric !== 0),
  'infer-next-history'(editor) {
    const next = inferNext(editor, editor.history.number);
    return statusOf(next !== undefined && editor.history.goTo(next.number));
  },
  'accept-and-infer-next-history'(editor) {
    const next = inferNext(editor, editor.history.newest);
    return next ? acceptAndFetch(editor, next) : FAILED;
  },
  'accept-line-and-down-history': (editor) =>
    acceptAndFetch(
      editor,
      editor.history.find(editor.history.number, 'newer', () => true),
    ),
  'insert-last-word': { keepsSuffix: true, keepsMenu: true, run: insertLastWord },
};
