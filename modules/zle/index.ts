// zsh/zle: the line editor.
// model/ holds what is edited, keys/ reads the keyboard, widgets/ act on the one for the other, and display/ shows it.
// session.ts is the loop that joins them, and api.ts is what other modules see.
import { defineModule, type ModuleShell } from 'tzsh/module';
import type { Editor } from './api.ts';
import { bindkey } from './builtins/bindkey.ts';
import { vared } from './builtins/vared.ts';
import { zle } from './builtins/zle.ts';
import { lineEditorOf } from './instance.ts';

export type * from './api.ts';

/** The shell's line editor. */
export const editorOf: (shell: ModuleShell) => Editor = lineEditorOf;

function setUp(shell: ModuleShell): void {
  const editor = lineEditorOf(shell);
  const { display, session, keyboard, extensions } = editor;
  editor.setParameter('zle_bracketed_paste', ['\x1b[?2004h', '\x1b[?2004l']);
  shell.editing.install({
    get active() {
      return editor.active;
    },
    readLine: (request) => session.read(request)?.concat('\n'),
    readByte: (milliseconds) => keyboard.readByte(milliseconds),
    beforeCommand: () => extensions.beforeOutput(),
  });
  shell.screen.listen({
    beforeMessage: () => display.invalidate(),
    resized: () => editor.active && display.resetPrompt(),
  });
}

export default defineModule({
  strings: 'bytes',
  builtins: { bindkey, vared, zle },
  setUp,
  cleanUp(shell) {
    if (lineEditorOf(shell).active) throw new Error("can't unload the zle module while zle is active");
  },
});
