// Text objects: they select a word or an argument, or make a selection grow by one.
import type { LineEditor } from '../../editor.ts';
import { blankClass, type Classifier, isBlank, isSpace, NEWLINE, viClass } from '../../model/characters.ts';
import type { Line, Range } from '../../model/line.ts';
import { type Action, FAILED, type WidgetGroup } from '../definition.ts';
import { runEnd, runStart } from './words.ts';

/** `in` takes a word or the blanks between words; `all` takes a word with the blanks on one side. */
type Reach = 'in' | 'all';

const QUOTED = /^(?:\$?(['"`])[^]*\1|\$?\([^]*\)|\$?\{[^]*\})$/;

function select({ line, vi }: LineEditor, { start, end }: Range): void {
  line.mark = start;
  line.cursor = vi.inCommandMode && !vi.pending ? Math.max(start, line.previous(end)) : end;
  if (!vi.pending) line.selection = 'characters';
}

/** The end of the word or blanks at `position`. A newline there is passed first. */
function unitEnd(line: Line, position: number, classify: Classifier): number {
  const start = line.codeAt(position) === NEWLINE ? position + 1 : position;
  return isSpace(line.codeAt(start)) ? line.skipForward(start, isBlank) : runEnd(line, start, classify);
}

/** The start of the word or blanks before `position`. */
function unitStart(line: Line, position: number, classify: Classifier): number {
  const end = line.codeAt(position - 1) === NEWLINE ? position - 1 : position;
  const last = line.previous(end);
  return isSpace(line.codeAt(last)) ? line.skipBackward(end, isBlank) : runStart(line, last, classify);
}

function growForward(line: Line, position: number, reach: Reach, classify: Classifier): number {
  if (reach === 'in') return unitEnd(line, position, classify);
  const end = runEnd(line, line.skipForward(position, isSpace), classify);
  return isSpace(line.codeAt(position)) ? end : line.skipForward(end, isBlank);
}

function growBackward(line: Line, position: number, reach: Reach, classify: Classifier): number {
  const start = unitStart(line, position, classify);
  if (reach === 'in') return start;
  return isSpace(line.codeAt(start)) && start > line.lineStart(start)
    ? unitStart(line, start, classify)
    : line.skipBackward(start, isBlank);
}

function selectingWord(reach: Reach, classify: Classifier): Action {
  return (editor) => {
    const { line, count, vi } = editor;
    const { mark } = line;
    const cursor = Math.min(line.cursor, line.previous(line.length));
    const isGrowing = line.selection !== 'none' && line.cursor !== mark;
    if (isGrowing && cursor < mark) {
      for (let left = count; left > 0 && line.cursor > 0; left--)
        line.cursor = growBackward(line, line.cursor, reach, classify);
      return;
    }
    const isOnBlank = isSpace(line.codeAt(cursor));
    let start = isGrowing ? mark : isOnBlank ? line.skipBackward(cursor, isBlank) : runStart(line, cursor, classify);
    let end = isGrowing && vi.inCommandMode ? line.next(cursor) : cursor;
    for (let left = Math.max(1, count); left > 0 && end < line.length; left--)
      end = growForward(line, end, reach, classify);
    // A word with no blanks after it takes those before it, unless they are the line's indent.
    if (reach === 'all' && !isGrowing && !isOnBlank && !isBlank(line.codeAt(end - 1))) {
      const before = line.skipBackward(start, isBlank);
      if (before > line.lineStart(start)) start = before;
    }
    select(editor, { start, end });
  };
}

function selectingArgument(reach: Reach): Action {
  return (editor) => {
    const { line, count, shell } = editor;
    const tokens = shell.editing.tokens(line.text);
    const last = Math.min(
      tokens.length - 1,
      Math.max(
        0,
        tokens.findLastIndex(({ start }) => start <= line.cursor),
      ),
    );
    const first = last - count + 1;
    if (count < 1 || first < 0) return FAILED;
    let { start } = tokens[first];
    let { end } = tokens[last];
    if (reach === 'all') start = first === 0 ? 0 : tokens[first - 1].end;
    else if (QUOTED.test(line.text.slice(start, end)))
      [start, end] = [start + (line.text[start] === '$' ? 2 : 1), end - 1];
    select(editor, { start, end });
  };
}

export const textObjectWidgets: WidgetGroup = {
  'select-a-word': { keepsSuffix: true, run: selectingWord('all', viClass) },
  'select-in-word': { keepsSuffix: true, run: selectingWord('in', viClass) },
  'select-a-blank-word': { keepsSuffix: true, run: selectingWord('all', blankClass) },
  'select-in-blank-word': { keepsSuffix: true, run: selectingWord('in', blankClass) },
  'select-a-shell-word': { keepsSuffix: true, run: selectingArgument('all') },
  'select-in-shell-word': { keepsSuffix: true, run: selectingArgument('in') },
};
