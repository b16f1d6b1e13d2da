// Emacs-style words, which are made of letters, digits and `$WORDCHARS`.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { type CharacterTest, not, wordTest } from '../model/characters.ts';
import type { Line } from '../model/line.ts';
import { kill } from './cutting.ts';
import { type Action, FAILED, moving, type Step, travel, type WidgetGroup } from './definition.ts';

const nextStart: Step = ({ line, shell }, position) => {
  const isWord = wordTest(shell);
  return line.skipForward(line.skipForward(position, isWord), not(isWord));
};

const nextEnd: Step = ({ line, shell }, position) => {
  const isWord = wordTest(shell);
  return line.skipForward(line.skipForward(position, not(isWord)), isWord);
};

const previousStart: Step = ({ line, shell }, position) => {
  const isWord = wordTest(shell);
  return line.skipBackward(line.skipBackward(position, not(isWord)), isWord);
};

function removing(sign: 1 | -1, how: 'kill' | 'delete'): Action {
  return (editor) => {
    const { line } = editor;
    const count = sign * editor.count;
    const target = travel(editor, count, nextEnd, previousStart);
    const [start, end] = count < 0 ? [target, line.cursor] : [line.cursor, target];
    if (how === 'kill') kill(editor, start, end, count < 0 ? 'backward' : 'forward');
    else line.remove(start, end);
  };
}

/** With a negative argument the same words are changed, but the cursor stays. */
function changingCase(change: (word: string) => string): Action {
  return (editor) => {
    const { line, count, shell } = editor;
    const { cursor } = line;
    const isWord = wordTest(shell);
    for (let left = Math.abs(count); left > 0 && line.cursor < line.length; left--) {
      const start = line.skipForward(line.cursor, not(isWord));
      const end = line.skipForward(start, isWord);
      const changed = change(line.text.slice(start, end));
      line.overwrite(start, end, changed);
      line.cursor = start + changed.length;
    }
    if (count < 0) line.cursor = cursor;
  };
}

function capitalize(word: string): string {
  const characters = sys.splitCharacters(word);
  const first = characters.findIndex((character) => sys.isInClass(sys.decodeCharacter(character, 0).code, 'alpha'));
  return characters
    .map((character, index) => (index === first ? sys.toUpperCase : sys.toLowerCase)(character))
    .join('');
}

/** The start of the word at or after the cursor on its line, or else of the one before. */
function wordToTranspose(line: Line, isWord: CharacterTest): number | undefined {
  const ahead = line.skipForward(line.cursor, not(isWord));
  if (ahead < line.lineEnd()) return line.skipBackward(ahead, isWord);
  const behind = line.skipBackward(line.cursor, not(isWord));
  return behind > line.lineStart() ? line.skipBackward(behind, isWord) : undefined;
}

function transposeWords(editor: LineEditor): number | void {
  const { line, count, shell } = editor;
  const { text, cursor } = line;
  const isWord = wordTest(shell);
  const start = wordToTranspose(line, isWord);
  if (start === undefined) return FAILED;
  const end = line.skipForward(start, isWord);
  let [otherStart, otherEnd] = [start, start];
  for (let left = Math.abs(count); left > 0; left--) {
    otherEnd = line.skipBackward(otherStart, not(isWord));
    if (otherEnd === 0) return FAILED;
    otherStart = line.skipBackward(otherEnd, isWord);
  }
  line.overwrite(
    otherStart,
    end,
    text.slice(start, end) + text.slice(otherEnd, start) + text.slice(otherStart, otherEnd),
  );
  line.cursor = count < 0 ? cursor : end;
}

function copyPreviousWord(editor: LineEditor): number | void {
  const { line, count, shell } = editor;
  const isWord = wordTest(shell);
  if (count <= 0) return FAILED;
  let [start, next] = [line.cursor, line.cursor];
  for (let left = count; left > 0; left--) {
    next = start;
    const end = line.skipBackward(start, not(isWord));
    if (end === 0) return FAILED;
    start = line.skipBackward(end, isWord);
  }
  line.insert(line.text.slice(start, next));
}

function copyPreviousShellWord({ line, count, shell }: LineEditor): number | void {
  if (count <= 0) return FAILED;
  const word = shell.editing
    .tokens(line.text)
    .filter(({ start }) => start < line.cursor)
    .at(-count);
  if (word) line.insert(word.text);
}

export const wordWidgets: WidgetGroup = {
  'forward-word': moving(nextStart, previousStart),
  'backward-word': moving(previousStart, nextStart),
  'emacs-forward-word': moving(nextEnd, previousStart),
  'emacs-backward-word': moving(previousStart, nextEnd),
  'delete-word': { keepsSuffix: true, run: removing(1, 'delete') },
  'backward-delete-word': { keepsSuffix: true, run: removing(-1, 'delete') },
  'kill-word': { keepsSuffix: true, kills: true, run: removing(1, 'kill') },
  'backward-kill-word': { keepsSuffix: true, kills: true, run: removing(-1, 'kill') },
  'up-case-word': changingCase(sys.toUpperCase),
  'down-case-word': changingCase(sys.toLowerCase),
  'capitalize-word': changingCase(capitalize),
  'transpose-words': transposeWords,
  'copy-prev-word': { keepsSuffix: true, run: copyPreviousWord },
  'copy-prev-shell-word': { keepsSuffix: true, run: copyPreviousShellWord },
};
