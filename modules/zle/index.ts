// zsh/zle: the line editor.
import { defineModule, type ModuleShell, ShellError } from 'tzsh/module';
import type { Editor } from './api.ts';

export type * from './api.ts';

/** The shell's line editor. */
export function editorOf(_shell: ModuleShell): Editor {
  throw new ShellError('the line editor is not available');
}

export default defineModule({ strings: 'bytes' });
