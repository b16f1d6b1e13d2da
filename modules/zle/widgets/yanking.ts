// Putting cut or pasted text into the line.
import type { LineEditor } from '../editor.ts';
import { isBlank } from '../model/characters.ts';
import { type Clip, EMPTY_CLIP, isEmpty } from '../model/cut-buffers.ts';
import { isSystemRegister, regionOf, store } from './cutting.ts';
import { type Action, FAILED, type WidgetGroup } from './definition.ts';
import { insertTyped } from './insertion.ts';
import { takeSelection } from './vi/range.ts';

type Side = 'before' | 'after';

function clipToPut({ argument: { register }, queries, cuts }: LineEditor): Clip {
  if (register === '_') return EMPTY_CLIP;
  if (!isSystemRegister(register)) return cuts.fetch(register);
  return { text: queries.readClipboard(register) ?? '', linewise: false };
}

/** Inserts text at `position`, and notes it for highlighting and for `yank-pop`. */
function place(editor: LineEditor, position: number, text: string): void {
  const { line } = editor;
  line.cursor = position;
  line.insert(text);
  editor.yanked = { start: position, end: line.cursor };
}

function noteYank(editor: LineEditor, side: Side, clip: Clip): void {
  const { runner, cuts, line } = editor;
  if (runner.deeds) runner.deeds.yank = side;
  cuts.rotation = { first: clip, index: -1, origin: line.cursor };
}

/** Puts a clip beside the cursor as vi does: whole lines go above or below. */
function put(editor: LineEditor, clip: Clip, side: Side, count: number): void {
  const { line, vi } = editor;
  if (clip.linewise) {
    const position = side === 'before' ? line.lineStart() : line.lineEnd();
    place(editor, position, (side === 'before' ? `${clip.text}\n` : `\n${clip.text}`).repeat(count));
    line.cursor = line.skipForward(side === 'before' ? position : position + 1, isBlank);
  } else {
    const position = side === 'after' && line.cursor < line.lineEnd() ? line.next(line.cursor) : line.cursor;
    place(editor, position, clip.text.repeat(count));
    if (vi.inCommandMode) line.cursor = line.previous(line.cursor);
  }
}

function yank(editor: LineEditor): number | void {
  const { line, count } = editor;
  const clip = clipToPut(editor);
  if (count < 0 || isEmpty(clip)) return FAILED;
  noteYank(editor, 'before', clip);
  line.mark = line.cursor;
  place(editor, line.cursor, clip.text.repeat(count));
}

function putting(side: Side): Action {
  return (editor) => {
    editor.vi.beginChange();
    if (editor.argument.register === '_') return;
    const clip = clipToPut(editor);
    if (editor.count < 0 || isEmpty(clip)) return FAILED;
    noteYank(editor, side, clip);
    put(editor, clip, side, editor.count);
  };
}

function yankPop(editor: LineEditor): number | void {
  const { cuts, line, runner, yanked } = editor;
  const { rotation, ring } = cuts;
  const side = runner.last.yank;
  if (side === undefined) return FAILED;
  const clipAt = (index: number): Clip => (index < 0 ? (rotation.first ?? cuts.current) : ring[index]);
  const order = Array.from({ length: ring.length }, (_, step) => ((rotation.index + step + 2) % (ring.length + 1)) - 1);
  const index = order.find((candidate) => !isEmpty(clipAt(candidate)));
  if (runner.deeds) runner.deeds.yank = side;
  if (index === undefined) return FAILED;
  rotation.index = index;
  line.remove(yanked.start, Math.min(yanked.end, line.length));
  line.cursor = editor.vi.inCommandMode ? rotation.origin : yanked.start;
  put(editor, clipAt(index), side, 1);
}

function putOverSelection(editor: LineEditor): number | void {
  const { line, argument, count } = editor;
  editor.vi.beginChange();
  if (argument.register === '_') return;
  const clip = clipToPut(editor);
  if (count < 0 || isEmpty(clip)) return FAILED;
  const { start, end, linewise } = takeSelection(editor);
  argument.register = undefined;
  store(editor, { text: line.text.slice(start, end), linewise });
  line.remove(start, end);
  // Lines that are put in the middle of one split it.
  const splits = clip.linewise && !linewise;
  const before = splits && start > 0 ? '\n' : '';
  const after = splits && start < line.length ? '\n' : '';
  place(editor, start, before + Array.from({ length: count }, () => clip.text).join(clip.linewise ? '\n' : '') + after);
  if (clip.linewise) line.cursor = line.skipForward(start + before.length, isBlank);
  else if (editor.vi.inCommandMode) line.cursor = line.previous(line.cursor);
}

function bracketedPaste(editor: LineEditor, args: readonly string[]): void {
  const { line, keyboard, shell, argument } = editor;
  const pasted = keyboard.readPaste();
  if (args.length > 0) return shell.parameters.set(args[0], pasted);
  const clip = { text: editor.count === 1 ? pasted : shell.quoting.quote(pasted, 'minimal'), linewise: false };
  store(editor, clip);
  if (argument.register !== undefined) return;
  if (line.selection !== 'none') {
    const { start, end } = regionOf(editor);
    store(editor, { text: line.text.slice(start, end), linewise: false });
    line.remove(start, end);
  }
  insertTyped(editor, clip.text, 1);
  editor.yanked = { start: line.cursor - clip.text.length, end: line.cursor };
  noteYank(editor, 'before', clip);
}

export const yankingWidgets: WidgetGroup = {
  yank: { keepsSuffix: true, run: yank },
  'yank-pop': { keepsSuffix: true, run: yankPop },
  'vi-put-before': { keepsSuffix: true, run: putting('before') },
  'vi-put-after': { keepsSuffix: true, run: putting('after') },
  'put-replace-selection': { keepsSuffix: true, run: putOverSelection },
  'bracketed-paste': { keepsSuffix: true, keepsMenu: true, run: bracketedPaste },
};
