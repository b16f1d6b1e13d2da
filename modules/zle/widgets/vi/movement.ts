// vi's movements within a line, and its marks. After an operator, some of them cover one more character.
import type { LineEditor } from '../../editor.ts';
import { isBlank } from '../../model/characters.ts';
import type { CharacterSearch } from '../../model/vi-state.ts';
import { digitArgument } from '../arguments.ts';
import { type Action, FAILED, type WidgetGroup } from '../definition.ts';
import { readViCharacter } from './changes.ts';

const BRACKETS = '()[]{}';
/** The mark that holds where the last jump to a mark started. */
const PREVIOUS_PLACE = '`';

function moveSideways({ line, vi }: LineEditor, count: number): number | void {
  const end = line.lineEnd();
  const last = vi.inCommandMode && !vi.pending && end > line.lineStart() ? line.previous(end) : end;
  if (count < 0 ? line.cursor === line.lineStart() : line.cursor >= last) return FAILED;
  line.cursor = line.step(line.cursor, count, count < 0 ? line.lineStart() : last);
}

function toLineStart({ line }: LineEditor): void {
  line.cursor = line.lineStart();
}

function toLineEnd(editor: LineEditor): number | void {
  const { line, count } = editor;
  if (count < 1) return FAILED;
  let end = line.lineEnd();
  for (let left = count; left > 1; left--) {
    if (end === line.length) return FAILED;
    end = line.lineEnd(end + 1);
  }
  line.cursor = end;
  editor.goalColumn = Infinity;
}

function toFirstNonBlank({ line }: LineEditor): void {
  line.cursor = line.skipForward(line.lineStart(), isBlank);
}

function toColumn({ line, count }: LineEditor): void {
  const [start, end] = [line.lineStart(), line.lineEnd()];
  line.cursor = count >= 0 ? line.step(start, Math.max(0, count - 1), end) : line.step(end, count, start);
}

function find(
  editor: LineEditor,
  { character, step, stopsShort }: CharacterSearch,
  use: 'first' | 'repeat',
): number | void {
  const { line, count, vi } = editor;
  const direction = count < 0 ? -step : step;
  const [start, end] = [line.lineStart(), line.lineEnd()];
  const advance = (position: number): number => line.step(position, direction);
  let position = line.cursor;
  // A repeat must not stop short of the character that the last search has already stopped short of.
  if (use === 'repeat' && stopsShort && line.text.startsWith(character, advance(position)))
    position = advance(position);
  for (let left = Math.abs(count); left > 0; left--) {
    do {
      if (direction < 0 ? position <= start : advance(position) >= end) return FAILED;
      position = advance(position);
    } while (!line.text.startsWith(character, position));
  }
  if (stopsShort) position = line.step(position, -direction);
  line.cursor = direction > 0 && vi.pending ? line.next(position) : position;
}

function finding(step: 1 | -1, reach: 'onto' | 'short'): Action {
  return (editor) => {
    const character = readViCharacter(editor);
    if (character === undefined) return FAILED;
    editor.vi.lastSearch = { character, step, stopsShort: reach === 'short' };
    return find(editor, editor.vi.lastSearch, 'first');
  };
}

function repeatingFind(way: 'same' | 'reverse'): Action {
  return (editor) => {
    const last = editor.vi.lastSearch;
    if (last === undefined) return FAILED;
    return find(editor, way === 'same' ? last : { ...last, step: last.step > 0 ? -1 : 1 }, 'repeat');
  };
}

function matchBracket({ line, vi }: LineEditor): number | void {
  const { text } = line;
  const from = line.cursor === line.lineEnd() && line.cursor > line.lineStart() ? line.cursor - 1 : line.cursor;
  const offset = text.slice(from, line.lineEnd()).search(/[()[\]{}]/);
  if (offset < 0) return FAILED;
  let position = from + offset;
  const kind = BRACKETS.indexOf(text[position]);
  const [own, other, step] = [BRACKETS[kind], BRACKETS[kind ^ 1], kind % 2 === 0 ? 1 : -1];
  for (let depth = 1; depth > 0;) {
    position += step;
    if (position < 0 || position >= text.length) return FAILED;
    depth += text[position] === own ? 1 : text[position] === other ? -1 : 0;
  }
  if (vi.pending) vi.pending.includesOrigin = step < 0;
  line.cursor = vi.pending && step > 0 ? position + 1 : position;
}

function setMark({ keyboard, vi, history, line }: LineEditor): number | void {
  const name = keyboard.readCharacter() ?? '';
  if (!/^[a-z]$/.test(name)) return FAILED;
  vi.marks.set(name, { event: history.number, cursor: line.cursor });
}

function goToMark({ keyboard, vi, history, line }: LineEditor): number {
  const mark = vi.marks.get(keyboard.readCharacter()?.replace("'", PREVIOUS_PLACE) ?? '');
  const here = { event: history.number, cursor: line.cursor };
  if (mark === undefined || (mark.event !== history.number && !history.goTo(mark.event))) return FAILED;
  vi.marks.set(PREVIOUS_PLACE, here);
  line.cursor = mark.cursor;
  return 0;
}

export const viMovementWidgets: WidgetGroup = {
  'vi-forward-char': (editor) => moveSideways(editor, editor.count),
  'vi-backward-char': (editor) => moveSideways(editor, -editor.count),
  'vi-beginning-of-line': toLineStart,
  'vi-digit-or-beginning-of-line': (editor) =>
    editor.argument.typed === undefined ? toLineStart(editor) : digitArgument(editor),
  'vi-end-of-line': { keepsColumn: true, run: toLineEnd },
  'vi-first-non-blank': toFirstNonBlank,
  'vi-goto-column': toColumn,
  'vi-find-next-char': finding(1, 'onto'),
  'vi-find-next-char-skip': finding(1, 'short'),
  'vi-find-prev-char': finding(-1, 'onto'),
  'vi-find-prev-char-skip': finding(-1, 'short'),
  'vi-repeat-find': repeatingFind('same'),
  'vi-rev-repeat-find': repeatingFind('reverse'),
  'vi-match-bracket': matchBracket,
  'vi-set-mark': setMark,
  'vi-goto-mark': goToMark,
  'vi-goto-mark-line': {
    linewise: true,
    run(editor) {
      const status = goToMark(editor);
      if (status === 0) toFirstNonBlank(editor);
      return status;
    },
  },
};
