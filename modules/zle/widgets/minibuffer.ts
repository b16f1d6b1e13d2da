// What the widgets that read text below the line have in common.
import { sys } from 'tzsh/module';
import type { Command } from '../api.ts';
import type { LineEditor } from '../editor.ts';
import { withoutMeta } from './insertion.ts';

/** Runs `body` with the bindings of insert mode, whatever mode the editor is in. */
export function inInsertMode<Result>(editor: LineEditor, body: () => Result): Result {
  const previous = editor.keymaps.selected;
  editor.selectKeymap('main');
  try {
    return body();
  } finally {
    editor.display.status = undefined;
    editor.selectKeymap(previous);
  }
}

/** Shows `status` with a cursor after it, and reads a command. Its name has no dot. */
export function prompt(editor: LineEditor, status: string, localKeymap?: string): Command | undefined {
  editor.display.status = `${status}_`;
  editor.display.refreshSoon();
  const command = editor.keyboard.readCommand(localKeymap);
  return command && { ...command, name: command.name.replace(/^\./, '') };
}

/** The text that a widget adds to a minibuffer; undefined if it is not one that does. */
export function typedBy(editor: LineEditor, name: string): string | undefined {
  const { display, keyboard } = editor;
  if (name === 'self-insert') return keyboard.wholeCharacter();
  if (name === 'self-insert-unmeta') return withoutMeta(editor);
  if (name === 'magic-space') return ' ';
  if (name === 'vi-quoted-insert') {
    display.status = display.status?.replace(/_$/, '^');
    display.refresh();
  }
  return name.endsWith('quoted-insert') ? keyboard.readCharacter() : undefined;
}

/** Does the work of a widget that only draws, and says whether it was one. */
export function redraws({ display }: LineEditor, name: string): boolean {
  if (name === 'clear-screen') display.clearScreen();
  else if (name === 'redisplay') display.redraw();
  else return false;
  return true;
}

/** Text without its last character. */
export function withoutLast(text: string): string {
  return text.slice(0, Math.max(0, sys.previousCharacterStart(text, text.length)));
}
