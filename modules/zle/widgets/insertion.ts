// Typing, and small changes to what has been typed.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { regionOf } from './cutting.ts';
import { FAILED, type WidgetGroup } from './definition.ts';

/** Inserts text as if it were typed `count` times. With a negative count the cursor stays before it. */
export function insertTyped(editor: LineEditor, typed: string, count: number = editor.count): void {
  const { line, suffix } = editor;
  if (typed === '') return;
  suffix.remove(typed.slice(0, sys.characterLength(typed, 0)));
  editor.completer?.invalidate();
  const text = count === 1 ? typed : typed.repeat(Math.abs(count));
  const { cursor } = line;
  if (editor.overwriting && line.text[cursor] !== '\n') {
    line.overwrite(cursor, line.step(cursor, sys.countCharacters(text), line.lineEnd()), text);
    line.cursor = cursor + text.length;
  } else line.insert(text);
  if (count < 0) line.cursor = cursor;
}

/** The last key without its meta bit, and with a newline for a return. */
export function withoutMeta({ keyboard }: LineEditor): string {
  return String.fromCharCode(keyboard.lastCharacter.charCodeAt(0) & 0x7f).replace('\r', '\n');
}

function quotedInsert(editor: LineEditor): number | void {
  const character = editor.keyboard.readCharacter();
  if (character === undefined) return FAILED;
  insertTyped(editor, character);
}

function viQuotedInsert(editor: LineEditor): number | void {
  const { line, display, keyboard } = editor;
  const { cursor } = line;
  line.replace(cursor, cursor, '^');
  display.refresh();
  const character = keyboard.readCharacter();
  line.remove(cursor, cursor + 1);
  if (character === undefined) return FAILED;
  insertTyped(editor, character);
}

/** Exchanges the characters on each side of `middle`, and gives the position between them afterwards. */
function exchangeAt({ line }: LineEditor, middle: number): number {
  const [start, end] = [line.previous(middle), line.next(middle)];
  line.overwrite(start, end, line.text.slice(middle, end) + line.text.slice(start, middle));
  return start + end - middle;
}

function transposeCharacters(editor: LineEditor): number | void {
  const { line, count } = editor;
  for (let left = Math.abs(count); left > 0; left--) {
    let middle = line.cursor;
    if (middle === line.lineStart()) {
      if (middle === line.lineEnd()) return FAILED;
      middle = line.next(middle);
      if (count > 0) line.cursor = middle;
    }
    if (count > 0) line.cursor = Math.min(line.next(line.cursor), line.lineEnd());
    else if (line.cursor > line.lineStart()) {
      line.cursor = line.previous(line.cursor);
      if (line.cursor > line.lineStart()) middle = line.cursor;
    }
    if (middle === line.lineEnd(middle)) middle = line.previous(middle);
    if (middle === line.lineStart(middle)) return FAILED;
    exchangeAt(editor, middle);
  }
}

function transposeBehind(editor: LineEditor): number | void {
  const { line } = editor;
  const second = line.step(line.lineStart(), 2, line.lineEnd());
  if (line.previous(second) <= line.lineStart()) return FAILED;
  line.cursor = Math.max(line.cursor, second);
  exchangeAt(editor, line.previous(line.cursor));
}

function quoted({ shell }: LineEditor, text: string): string {
  return `'${text.replaceAll("'", shell.options.current.rcQuotes ? "''" : "'\\''")}'`;
}

function quoteRegion(editor: LineEditor): void {
  const { line } = editor;
  const { start, end } = regionOf(editor);
  const text = quoted(editor, line.text.slice(start, end));
  line.replace(start, end, text);
  line.mark = start;
  line.cursor = start + text.length;
}

function poundInsert(editor: LineEditor): void {
  const { line } = editor;
  const isComment = /^[ \t]*#/.test(line.text);
  line.set(line.text.replace(/(^|\n)([ \t]*)(#?)/g, isComment ? '$1$2' : '$1$2#$3'));
  editor.done = true;
}

const TYPING = { keepsSuffix: true, keepsMenu: true };

export const insertionWidgets: WidgetGroup = {
  'self-insert': { ...TYPING, run: (editor) => insertTyped(editor, editor.keyboard.wholeCharacter()) },
  'self-insert-unmeta': { ...TYPING, run: (editor) => insertTyped(editor, withoutMeta(editor)) },
  'quoted-insert': { ...TYPING, run: quotedInsert },
  'vi-quoted-insert': { ...TYPING, run: viQuotedInsert },
  'overwrite-mode': (editor) => void (editor.overwriting = !editor.overwriting),
  'transpose-chars': transposeCharacters,
  'gosmacs-transpose-chars': transposeBehind,
  'quote-line': (editor) => editor.line.set(quoted(editor, editor.line.text)),
  'quote-region': quoteRegion,
  'pound-insert': poundInsert,
};
