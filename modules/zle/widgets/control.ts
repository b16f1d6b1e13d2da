// Ending the line, the buffer stack, undo and redrawing.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { Argument } from '../model/argument.ts';
import { type Action, FAILED, HARMLESS, statusOf, TRANSPARENT, type WidgetGroup } from './definition.ts';
import { commandWord } from './expansion.ts';

/** Puts the line on the buffer stack, to come back as it is now. */
function hold({ shell, line, session, history }: LineEditor): void {
  shell.editing.pushBuffer(line.text);
  session.resumption = { cursor: line.cursor, event: history.number === history.newest ? undefined : history.number };
}

function pushLine(editor: LineEditor): number | void {
  const { line, count, shell, display } = editor;
  if (count < 0) return FAILED;
  hold(editor);
  for (let left = count; left > 1; left--) shell.editing.pushBuffer('');
  line.set('');
  display.clearListing();
}

/** Gives up a command of several lines, and pushes all of it. With `blank`, an empty line comes before it. */
function pushingInput(next: 'blank' | 'same'): Action {
  return (editor) => {
    const { line, previousLines, shell, session } = editor;
    if (previousLines === '' || editor.count < 0) return pushLine(editor);
    shell.editing.pushBuffer(previousLines + line.text);
    if (next === 'blank') shell.editing.pushBuffer('');
    else session.resumption = { cursor: previousLines.length + line.cursor };
    line.set('');
    shell.editing.interrupt();
  };
}

function getLine({ shell, line, display }: LineEditor): number | void {
  const text = shell.editing.popBuffer();
  if (text === undefined) return FAILED;
  line.insert(text);
  display.clearListing();
}

/** Runs the command that the widget is named for, on the current command's name. */
function askingAbout(helper: string): Action {
  return (editor) => {
    const word = commandWord(editor);
    if (word === undefined) return FAILED;
    hold(editor);
    const { quoting } = editor.shell;
    editor.line.set(`${helper} ${quoting.quote(quoting.unquote(word.text), 'backslash')}`);
    editor.done = true;
  };
}

function sendBreak({ shell }: LineEditor): number {
  shell.editing.interrupt();
  return FAILED;
}

function recursiveEdit(editor: LineEditor): number {
  const { session, shell, display, hooks } = editor;
  editor.argument = new Argument();
  session.recursion++;
  try {
    hooks.call('line-pre-redraw');
    display.refresh();
    session.edit();
  } finally {
    session.recursion--;
  }
  const status = statusOf(editor.done && !shell.editing.stopped);
  shell.editing.resume();
  editor.done = false;
  return status;
}

function undo(editor: LineEditor, args: readonly string[]): number {
  return statusOf(args.length > 0 ? editor.undo.undoTo(Number.parseInt(args[0], 10) || 0) : editor.undo.undo());
}

function splitUndo(editor: LineEditor): void {
  editor.undo.split();
  editor.vi.joinInsertion('staying');
}

function describeCharacter(character: string): string {
  const { code } = sys.decodeCharacter(character, 0);
  const shown = { ' ': 'SPC', '\t': 'TAB', '\n': 'LFD' }[character] ?? character;
  return `Char: ${shown} (0${code.toString(8)}, ${code}, 0x${code.toString(16)})`;
}

function whatCursorPosition({ line, display }: LineEditor): void {
  const [offset, length] = [line.toCharacters(line.cursor), line.toCharacters(line.length)];
  const character = offset === length ? 'EOF' : describeCharacter(line.characterAt(line.cursor));
  const share = length === 0 ? 0 : Math.floor((100 * offset) / length);
  const column = offset - line.toCharacters(line.lineStart());
  display.showMessage(`${character}  point ${offset + 1} of ${length + 1}(${share}%)  column ${column}`);
}

export const controlWidgets: WidgetGroup = {
  'accept-line': (editor) => void (editor.done = true),
  'accept-and-hold'(editor) {
    hold(editor);
    editor.done = true;
  },
  'send-break': sendBreak,
  'push-line': pushLine,
  'push-input': pushingInput('blank'),
  'push-line-or-edit': pushingInput('same'),
  'get-line': getLine,
  'run-help': { ...HARMLESS, run: askingAbout('run-help') },
  'which-command': { ...HARMLESS, run: askingAbout('which-command') },
  'recursive-edit': { ...HARMLESS, run: recursiveEdit },
  undo: { keepsSuffix: true, run: undo },
  redo: { keepsSuffix: true, run: (editor) => statusOf(editor.undo.redo()) },
  'vi-undo-change': { keepsSuffix: true, run: (editor) => statusOf(editor.undo.toggle()) },
  'split-undo': { ...TRANSPARENT, run: splitUndo },
  beep: { ...TRANSPARENT, run: ({ display }) => display.beep() },
  'clear-screen': { ...HARMLESS, run: ({ display }) => display.clearScreen() },
  redisplay: { ...HARMLESS, run: ({ display }) => display.redraw() },
  'reset-prompt': { ...TRANSPARENT, keepsLastName: true, run: ({ display }) => display.resetPrompt() },
  'what-cursor-position': { ...HARMLESS, run: whatCursorPosition },
};
