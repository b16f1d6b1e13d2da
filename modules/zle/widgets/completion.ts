// The completion widgets, which hand their work to the module that completes.
import type { CompletionRequest } from '../api.ts';
import type { LineEditor } from '../editor.ts';
import { deleteCharacters } from './cutting.ts';
import { type Action, FAILED, HARMLESS, type Standard, statusOf, TRANSPARENT, type WidgetGroup } from './definition.ts';
import { expandHistory, expandWord } from './expansion.ts';
import { insertTyped } from './insertion.ts';

type Style = CompletionRequest['style'];

const NEVER_INSERTS_TAB: readonly Style[] = ['list-choices', 'delete-char-or-list', 'accept-and-menu-complete'];

function complete(editor: LineEditor, style: Style, args: readonly string[]): number {
  const { shell, line, keyboard, completionFunction: functionName } = editor;
  const isIndenting = keyboard.keys === '\t' && /^[ \t]*$/.test(line.text.slice(line.lineStart(), line.cursor));
  const wouldInsertTab = isIndenting && !NEVER_INSERTS_TAB.includes(style);
  if (wouldInsertTab && functionName === undefined) {
    insertTyped(editor, '\t');
    return 0;
  }
  if (!editor.completer?.inMenu && style !== 'accept-and-menu-complete') {
    if (expandHistory(editor)) return 0;
    if (style.includes('expand') && expandWord(editor, style.endsWith('prefix') ? 'prefix' : 'tentative')) return 0;
  }
  if (editor.completer === undefined) shell.modules.load('zsh/complete');
  if (functionName === undefined) shell.modules.load('zsh/compctl');
  return editor.completer?.complete({ style, functionName, args, wouldInsertTab }) ?? FAILED;
}

function completing(style: Style, run: Action = (editor, args) => complete(editor, style, args)): Standard {
  return { keepsMenu: true, keepsSuffix: true, completes: true, run };
}

function deleteOrList(editor: LineEditor, args: readonly string[]): number | void {
  if (editor.line.cursor === editor.line.length) return complete(editor, 'delete-char-or-list', args);
  editor.suffix.retain();
  editor.completer?.invalidate();
  return deleteCharacters(editor, editor.count);
}

export const completionWidgets: WidgetGroup = {
  'accept-and-menu-complete': completing('accept-and-menu-complete'),
  'complete-word': completing('complete-word'),
  'delete-char-or-list': completing('delete-char-or-list', deleteOrList),
  'expand-or-complete': completing('expand-or-complete'),
  'expand-or-complete-prefix': completing('expand-or-complete-prefix'),
  'list-choices': { ...HARMLESS, completes: true, run: (editor, args) => complete(editor, 'list-choices', args) },
  'menu-complete': completing('menu-complete'),
  'menu-expand-or-complete': completing('menu-expand-or-complete'),
  'reverse-menu-complete': completing('reverse-menu-complete'),
  'end-of-list': { ...HARMLESS, run: ({ display }) => statusOf(display.passListing()) },
  // As before any widget that does not keep them, the suffix is removed and the menu ends.
  'auto-suffix-remove': { transparent: true, run: () => 0 },
  'auto-suffix-retain': { ...TRANSPARENT, keepsMenu: false, run: () => 0 },
};
