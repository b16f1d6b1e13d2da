// Searches of the history that are not incremental.
import { defineState } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { type Direction, type HistoryLine, opposite } from '../model/history-cursor.ts';
import { type Action, FAILED, statusOf, type WidgetGroup } from './definition.ts';
import { byLineOr } from './history.ts';
import { inInsertMode, prompt, redraws, typedBy, withoutLast } from './minibuffer.ts';

/** The word that `history-search-backward` looks for, and how it left the line. It goes on while that is unchanged. */
const wordSearchOf = defineState(() => ({ word: '', event: -1, cursor: -1, text: '' }));
const viSearchOf = defineState((): { text: string; direction: Direction } => ({ text: '', direction: 'older' }));

/** Goes to the `count`th line that passes `test` and differs from the one being edited. A negative count goes back. */
function goToMatch(
  { history, line }: LineEditor,
  count: number,
  test: (text: string, number: number) => boolean,
  clue = '',
): boolean {
  const passes = (text: string, number: number): boolean => test(text, number) && text !== line.text;
  let found: HistoryLine | undefined = history.get(history.number);
  for (let left = Math.abs(count); found && left > 0; left--) {
    found = history.search(found.number, count < 0 ? 'older' : 'newer', passes, clue);
  }
  return found !== undefined && count !== 0 && history.goTo(found.number);
}

/** A lower-case letter in `start` matches either case. */
function startsLoosely(start: string): (text: string) => boolean {
  const lower = start.toLowerCase();
  const isFolded = (head: string): boolean =>
    Array.from(start).every((byte, index) => byte === head[index] || byte === lower[index]);
  return (text) => {
    const head = text.slice(0, start.length);
    return head.toLowerCase() === lower && isFolded(head);
  };
}

/** Goes to a line that begins with `start`. Only the new command may be that and no more. */
function goToBeginning(editor: LineEditor, count: number, start: string): boolean {
  const starts = startsLoosely(start);
  return goToMatch(
    editor,
    count,
    (text, number) => starts(text) && (text.length > start.length || number === editor.history.newest),
    start,
  );
}

function searchForFirstWord(editor: LineEditor, count: number, args: readonly string[]): number {
  const { line, history } = editor;
  const last = wordSearchOf(editor.shell);
  const goesOn =
    history.number !== history.newest &&
    last.event === history.number &&
    last.cursor === line.cursor &&
    last.text === line.text;
  if (args.length > 0 || !goesOn) last.word = args[0] ?? /^[^ \t]*[ \t]?/.exec(line.text)?.[0] ?? '';
  if (!goToBeginning(editor, count, last.word)) return FAILED;
  Object.assign(last, { event: history.number, cursor: line.cursor, text: line.text });
  return 0;
}

function searchingForBeginning(sign: 1 | -1): Action {
  return (editor) => {
    const { line } = editor;
    const { cursor } = line;
    if (!goToBeginning(editor, sign * editor.count, line.text.slice(0, cursor))) return FAILED;
    line.cursor = cursor;
  };
}

function readSearchText(editor: LineEditor, mark: string): string | undefined {
  for (let text = ''; ;) {
    const name = prompt(editor, mark + text)?.name;
    if (name === undefined || name === 'send-break') return undefined;
    if (name === 'accept-line' || name === 'vi-cmd-mode') return text;
    if (name.endsWith('backward-delete-char')) text = withoutLast(text);
    else if (name.endsWith('backward-kill-word'))
      text = text.replace(/(?:[\w\x80-\xff]+|[^\w\x80-\xff \t]+)?[ \t]*$/, '');
    else if (!redraws(editor, name)) {
      const typed = typedBy(editor, name);
      if (typed === undefined) editor.display.beep();
      text += typed ?? '';
    }
  }
}

function repeatViSearch(editor: LineEditor, direction: Direction): number {
  const { text: wanted } = viSearchOf(editor.shell);
  const test = wanted.startsWith('^')
    ? startsLoosely(wanted.slice(1))
    : (text: string): boolean => text.includes(wanted);
  return statusOf(wanted !== '' && goToMatch(editor, direction === 'older' ? -editor.count : editor.count, test));
}

function viSearching(direction: Direction): Action {
  return (editor, args) => {
    const search = viSearchOf(editor.shell);
    editor.display.clearListing();
    const text = args[0] ?? inInsertMode(editor, () => readSearchText(editor, direction === 'older' ? '?' : '/'));
    if (text === undefined) return FAILED;
    Object.assign(search, { text: text || search.text, direction });
    return repeatViSearch(editor, direction);
  };
}

const VERTICAL = { linewise: true, keepsColumn: true };

export const searchWidgets: WidgetGroup = {
  'history-search-backward': (editor, args) => searchForFirstWord(editor, -editor.count, args),
  'history-search-forward': (editor, args) => searchForFirstWord(editor, editor.count, args),
  'up-line-or-search': { ...VERTICAL, run: byLineOr(-1, searchForFirstWord) },
  'down-line-or-search': { ...VERTICAL, run: byLineOr(1, searchForFirstWord) },
  'history-beginning-search-backward': searchingForBeginning(-1),
  'history-beginning-search-forward': searchingForBeginning(1),
  'vi-history-search-backward': viSearching('older'),
  'vi-history-search-forward': viSearching('newer'),
  'vi-repeat-search': (editor) => repeatViSearch(editor, viSearchOf(editor.shell).direction),
  'vi-rev-repeat-search': (editor) => repeatViSearch(editor, opposite(viSearchOf(editor.shell).direction)),
};
