// vi's changes that take no movement.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../../editor.ts';
import { isBlank, isSpace, swapCase, viClass } from '../../model/characters.ts';
import { kill } from '../cutting.ts';
import { FAILED, type WidgetGroup } from '../definition.ts';
import { cut } from './operators.ts';
import { takeSelection, type ViRange } from './range.ts';

/** Up to `count` characters from the cursor on, or before it if that is negative, within the line. */
function charactersAtCursor({ line }: LineEditor, count: number): ViRange {
  const target = line.step(line.cursor, count, count < 0 ? line.lineStart() : line.lineEnd());
  return { start: Math.min(line.cursor, target), end: Math.max(line.cursor, target), linewise: false };
}

function deleteCharacters(editor: LineEditor, count: number): number | void {
  const { vi } = editor;
  if (vi.inCommandMode) vi.beginChange();
  const range = charactersAtCursor(editor, count);
  if (range.start === range.end || (count < 0 && !vi.inCommandMode && range.start < vi.insertStart)) return FAILED;
  kill(editor, range.start, range.end, count < 0 ? 'backward' : 'forward');
}

function killWordBackward(editor: LineEditor): number | void {
  const { line, vi, count } = editor;
  if (count < 0) return FAILED;
  const limit = Math.max(vi.insertStart, line.lineStart());
  let start = line.cursor;
  for (let left = count; left > 0 && start > limit; left--) {
    start = line.skipBackward(start, isSpace, limit);
    const kind = viClass(line.codeAt(line.previous(start)));
    start = line.skipBackward(start, (code) => viClass(code) === kind, limit);
  }
  kill(editor, start, line.cursor, 'backward');
}

function killInsertion(editor: LineEditor): number | void {
  const { line, vi } = editor;
  return vi.insertStart > line.cursor ? FAILED : line.remove(vi.insertStart, line.cursor);
}

function substitute(editor: LineEditor): number | void {
  const { line, vi, count } = editor;
  vi.beginChange();
  if (count < 0 || (line.selection === 'none' && line.cursor === line.lineEnd())) return FAILED;
  cut(editor, line.selection === 'none' ? charactersAtCursor(editor, count) : takeSelection(editor));
  vi.beginInsertion();
}

/** The key after `r`; undefined for one that cancels. */
export function readViCharacter(editor: LineEditor): string | undefined {
  const { keyboard, keymaps, display } = editor;
  display.cursorForm.awaitingKey = true;
  display.cursorForm.update();
  const character = keyboard.readCharacter();
  display.cursorForm.awaitingKey = false;
  const binding = character === undefined ? 'send-break' : keymaps.get('main')?.get(character);
  if (binding === 'send-break' || binding === 'vi-cmd-mode') return undefined;
  return binding === 'quoted-insert' || binding === 'vi-quoted-insert' ? keyboard.readCharacter() : character;
}

function replaceCharacters(editor: LineEditor): number | void {
  const { line, count } = editor;
  editor.vi.beginChange();
  const isSelected = line.selection !== 'none';
  const { start, end } = isSelected ? takeSelection(editor) : charactersAtCursor(editor, Math.max(0, count));
  const fits = start < end && (isSelected || line.step(start, count - 1) < end);
  // A repeat has queued the new character, which must not be taken for a command.
  const character = fits || editor.argument.repeats ? readViCharacter(editor) : undefined;
  if (character === undefined || !fits) return FAILED;
  const isBreak = character === '\r' || character === '\n';
  const text = isBreak ? '\n' : character.repeat(sys.countCharacters(line.text.slice(start, end)));
  line.overwrite(start, end, text);
  line.cursor = start + text.length - (isBreak ? 0 : character.length);
}

function swapCharacters(editor: LineEditor): number | void {
  const { line, count } = editor;
  editor.vi.beginChange();
  if (count < 1) return FAILED;
  const { start, end } = charactersAtCursor(editor, count);
  const text = swapCase(line.text.slice(start, end));
  line.overwrite(start, end, text);
  line.cursor = start + text.length;
}

function join(editor: LineEditor): number | void {
  const { line, count } = editor;
  editor.vi.beginChange();
  let joins = Math.max(1, count - 1);
  if (line.selection !== 'none') {
    const { start, end } = line.region;
    joins = line.text.slice(start, end).split('\n').length - 1;
    if (joins === 0) return FAILED;
    line.cursor = start;
  }
  if (count < 1 || line.lineEnd() === line.length) return FAILED;
  for (; joins > 0 && line.lineEnd() < line.length; joins--) {
    const end = line.lineEnd();
    const hasBlank = isBlank(line.codeAt(end - 1));
    line.replace(end, line.skipForward(end + 1, isBlank), hasBlank ? '' : ' ');
    line.cursor = hasBlank ? end - 1 : end;
  }
}

function togglePound(editor: LineEditor): void {
  const { line, vi } = editor;
  vi.beginChange();
  const start = line.skipForward(line.lineStart(), isBlank);
  const { cursor } = line;
  const growth = line.text[start] === '#' ? -1 : 1;
  const { insertStart } = vi;
  line.replace(start, growth < 0 ? start + 1 : start, growth < 0 ? '' : '#');
  line.cursor = cursor >= start + Number(growth < 0) ? cursor + growth : cursor;
  vi.insertStart = insertStart > start ? insertStart + growth : insertStart;
}

function repeatChange(editor: LineEditor): number | void {
  const { vi, argument, keyboard } = editor;
  const last = vi.lastChange;
  if (last === undefined || vi.pending || !vi.inCommandMode) return FAILED;
  const next = last.argument.copy();
  // A repeated put from a numbered register goes on to the next.
  next.register = argument.register ?? next.register?.replace(/[1-8]/, (digit) => String(Number(digit) + 1));
  next.value = argument.value ?? next.value;
  next.typed = undefined;
  next.continues = next.repeats = true;
  editor.argument = next;
  keyboard.unread(last.keys);
}

export const viChangeWidgets: WidgetGroup = {
  'vi-delete-char': { keepsSuffix: true, run: (editor) => deleteCharacters(editor, editor.count) },
  'vi-backward-delete-char': { keepsSuffix: true, run: (editor) => deleteCharacters(editor, -editor.count) },
  'vi-backward-kill-word': { keepsSuffix: true, run: killWordBackward },
  'vi-kill-line': { keepsSuffix: true, run: killInsertion },
  'vi-substitute': substitute,
  'vi-replace-chars': replaceCharacters,
  'vi-swap-case': { keepsColumn: true, run: swapCharacters },
  'vi-join': join,
  'vi-pound-insert': togglePound,
  'vi-repeat-change': repeatChange,
};
