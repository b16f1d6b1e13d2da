import { defineState } from 'tzsh/module';
import { LineEditor } from './editor.ts';

/** The editor of the shell that this module is loaded into. */
export const lineEditorOf = defineState((shell) => new LineEditor(shell));
