// vi's movements by words. A blank line counts as a word, except for moving to the next end.
import type { LineEditor } from '../../editor.ts';
import { blankClass, type Classifier, isBlank, isSpace, NEWLINE, viClass } from '../../model/characters.ts';
import type { Line } from '../../model/line.ts';
import { type Action, moving, type Step, travel, type WidgetGroup } from '../definition.ts';

/** The end of the run of one class that the character at `position` belongs to. */
export function runEnd(line: Line, position: number, classify: Classifier): number {
  const kind = classify(line.codeAt(position));
  return line.skipForward(position, (code) => classify(code) === kind);
}

/** The start of that run. */
export function runStart(line: Line, position: number, classify: Classifier): number {
  const kind = classify(line.codeAt(position));
  return line.skipBackward(position, (code) => classify(code) === kind);
}

function nextStart(classify: Classifier): Step {
  return ({ line }, origin) => {
    const position = line.skipForward(isSpace(line.codeAt(origin)) ? origin : runEnd(line, origin, classify), isBlank);
    return line.codeAt(position) === NEWLINE ? line.skipForward(position + 1, isBlank) : position;
  };
}

function previousStart(classify: Classifier): Step {
  return ({ line }, origin) => {
    let position = line.skipBackward(origin, isBlank);
    if (line.codeAt(position - 1) === NEWLINE) position = line.skipBackward(position - 1, isBlank);
    return position === 0 || isSpace(line.codeAt(position - 1))
      ? position
      : runStart(line, line.previous(position), classify);
  };
}

function nextEnd(classify: Classifier): Step {
  return ({ line }, origin) => {
    const start = line.skipForward(line.next(origin), isSpace);
    return start === line.length ? start : line.previous(runEnd(line, start, classify));
  };
}

function previousEnd(classify: Classifier): Step {
  return ({ line }, origin) => {
    const isOnWord = origin < line.length && !isSpace(line.codeAt(origin));
    const start = isOnWord ? runStart(line, origin, classify) : origin;
    return line.previous(line.skipBackward(start, classify === blankClass ? isSpace : isBlank));
  };
}

function forwardWord(classify: Classifier): Action {
  return (editor) => {
    const { line, count, vi } = editor;
    const keepsBlanks = vi.pending?.changes === true && count > 0;
    line.cursor = travel(editor, keepsBlanks ? count - 1 : count, nextStart(classify), previousStart(classify));
    if (keepsBlanks)
      line.cursor = isSpace(line.codeAt(line.cursor))
        ? line.skipForward(line.cursor, isBlank)
        : runEnd(line, line.cursor, classify);
  };
}

function forwardWordEnd(classify: Classifier): Action {
  return (editor: LineEditor) => {
    const { line, count, vi } = editor;
    const end = travel(editor, count, nextEnd(classify), previousEnd(classify));
    line.cursor = vi.pending && count > 0 ? line.next(end) : end;
  };
}

export const viWordWidgets: WidgetGroup = {
  'vi-forward-word': forwardWord(viClass),
  'vi-forward-blank-word': forwardWord(blankClass),
  'vi-backward-word': moving(previousStart(viClass), nextStart(viClass)),
  'vi-backward-blank-word': moving(previousStart(blankClass), nextStart(blankClass)),
  'vi-forward-word-end': forwardWordEnd(viClass),
  'vi-forward-blank-word-end': forwardWordEnd(blankClass),
  'vi-backward-word-end': moving(previousEnd(viClass), nextEnd(viClass)),
  'vi-backward-blank-word-end': moving(previousEnd(blankClass), nextEnd(blankClass)),
};
