// Going between vi's modes.
import { sys } from 'tzsh/module';
import type { LineEditor } from '../../editor.ts';
import { isBlank } from '../../model/characters.ts';
import { type Action, FAILED, HARMLESS, TRANSPARENT, type WidgetGroup } from '../definition.ts';

/** A widget that enters insert mode, once `prepare` has placed the cursor. */
function inserting(prepare: (editor: LineEditor) => void, mode: 'insert' | 'overwrite' = 'insert'): Action {
  return (editor) => {
    editor.vi.beginChange();
    prepare(editor);
    editor.vi.beginInsertion(mode);
  };
}

function commandMode(editor: LineEditor): number | void {
  const { vi, line } = editor;
  if (vi.inCommandMode || editor.keymaps.get('vicmd') === undefined) return FAILED;
  editor.selectKeymap('vicmd');
  vi.joinInsertion('leaving');
  editor.overwriting = editor.shell.options.current.overstrike;
  if (line.cursor > line.lineStart()) line.cursor = line.previous(line.cursor);
}

function selecting(extent: 'characters' | 'lines'): Action {
  return ({ line, vi, argument }) => {
    if (vi.pending) return void Object.assign(argument, { extent, continues: true });
    if (line.selection === 'none') line.mark = line.cursor;
    line.selection = line.selection === extent ? 'none' : extent;
  };
}

function setRegister({ argument, keyboard }: LineEditor, args: readonly string[]): number | void {
  const name = args[0] ?? keyboard.readCharacter() ?? '';
  if (!/^[\w*+]$/.test(name)) return FAILED;
  argument.register = name;
  argument.continues = true;
}

function capsLockPanic({ display, keyboard }: LineEditor): void {
  display.clearListing();
  display.beep();
  display.status = 'press a lowercase key to continue';
  display.refresh();
  for (let key = keyboard.readCharacter(); key !== undefined; key = keyboard.readCharacter()) {
    if (sys.isInClass(sys.decodeCharacter(key, 0).code, 'lower')) break;
  }
  display.status = undefined;
}

export const viModeWidgets: WidgetGroup = {
  'vi-cmd-mode': commandMode,
  'vi-insert': inserting(() => {}),
  'vi-replace': inserting(() => {}, 'overwrite'),
  'vi-add-next': inserting(({ line }) => (line.cursor = line.step(line.cursor, 1, line.lineEnd()))),
  'vi-add-eol': inserting(({ line }) => (line.cursor = line.lineEnd())),
  'vi-insert-bol': inserting(({ line }) => (line.cursor = line.skipForward(line.lineStart(), isBlank))),
  'vi-open-line-below': inserting(({ line, display }) => {
    line.cursor = line.lineEnd();
    line.insert('\n');
    display.clearListing();
  }),
  'vi-open-line-above': inserting(({ line, display }) => {
    line.cursor = line.lineStart();
    line.replace(line.cursor, line.cursor, '\n');
    display.clearListing();
  }),
  'visual-mode': { keepsMenu: true, keepsColumn: true, run: selecting('characters') },
  'visual-line-mode': { keepsMenu: true, keepsColumn: true, run: selecting('lines') },
  'vi-set-buffer': { ...TRANSPARENT, run: setRegister },
  'vi-caps-lock-panic': { ...HARMLESS, run: capsLockPanic },
};
