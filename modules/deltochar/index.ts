// zsh/deltochar: widgets that kill up to a character.
import { defineModule } from 'tzsh/module';
import { type Editor, editorOf } from 'tzsh/zsh/zle';

/** Where the `count`th `character` after the cursor is, or before it if that is negative; -1 if there are too few. */
function locate({ line: { text, cursor }, count }: Editor, character: string): number {
  let position = count < 0 ? cursor : cursor - 1;
  for (let left = Math.abs(count); left > 0; left--) {
    if (count < 0 && position === 0) return -1;
    position = count < 0 ? text.lastIndexOf(character, position - 1) : text.indexOf(character, position + 1);
    if (position < 0) break;
  }
  return position;
}

function killTo(editor: Editor, reach: 'including' | 'excluding'): number {
  const character = editor.keyboard.readCharacter();
  const position = character === undefined || editor.count === 0 ? -1 : locate(editor, character);
  if (character === undefined || position < 0) return 1;
  const { cursor } = editor.line;
  const after = position + character.length;
  if (editor.count > 0) editor.kill(cursor, reach === 'including' ? after : position, 'forward');
  else editor.kill(reach === 'including' ? position : after, cursor, 'backward');
  return 0;
}

export default defineModule({
  strings: 'bytes',
  setUp(shell) {
    const { widgets } = editorOf(shell);
    const traits = { kills: true, keepsSuffix: true };
    widgets.add(shell, 'delete-to-char', { ...traits, run: (editor) => killTo(editor, 'including') });
    widgets.add(shell, 'zap-to-char', { ...traits, run: (editor) => killTo(editor, 'excluding') });
  },
});
