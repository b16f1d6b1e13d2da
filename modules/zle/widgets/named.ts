// Widgets about widgets: running one by name, and finding out what keys do.
import { defineState } from 'tzsh/module';
import { listInColumns } from '../display/columns.ts';
import type { LineEditor } from '../editor.ts';
import { UNDEFINED_KEY } from '../keys/keymap.ts';
import { describeBinding, quoteKeys } from '../keys/notation.ts';
import { FAILED, HARMLESS, statusOf, TRANSPARENT, type WidgetGroup } from './definition.ts';
import { inInsertMode, prompt, redraws, typedBy, withoutLast } from './minibuffer.ts';

const MOST_KEYS_SHOWN = 4;
const lastNamedOf = defineState(() => ({ name: '' }));

function candidates({ widgets }: LineEditor, start: string): string[] {
  return [...widgets.names()].filter((name) => name.startsWith(start));
}

/** As much of a name as `start` decides. If that is no more, the candidates are listed. */
function completeName(editor: LineEditor, start: string): string {
  const names = candidates(editor, start);
  let common = names.at(0) ?? start;
  for (const name of names) while (!name.startsWith(common)) common = common.slice(0, -1);
  if (common !== start || names.length === 1) return common;
  if (names.length === 0 || editor.shell.options.current.listBeep) editor.display.beep();
  if (names.length > 0 && editor.shell.options.current.autoList) listInColumns(editor, names);
  return start;
}

function readWidgetName(editor: LineEditor, title: string): string | undefined {
  const { display, widgets } = editor;
  display.clearListing();
  for (let text = ''; ;) {
    const command = prompt(editor, title + text, 'command');
    if (command === undefined || command.name === 'send-break') return undefined;
    const { name, keys } = command;
    if (name === 'accept-line' || name === 'vi-cmd-mode') {
      if (widgets.get(text)) return text;
      text = completeName(editor, text);
      if (candidates(editor, text).length === 1) return text;
    } else if (name.endsWith('backward-delete-char')) text = withoutLast(text);
    else if (name.endsWith('backward-kill-word') || name === 'kill-region') text = text.replace(/[^-]*-?$/, '');
    else if (['kill-whole-line', 'vi-kill-line', 'backward-kill-line'].includes(name)) text = '';
    else if (name === 'list-choices' || name === 'delete-char-or-list') listInColumns(editor, candidates(editor, text));
    else if (/^(?:complete-word|expand-or-complete)/.test(name) || keys === ' ' || keys === '\t')
      text = completeName(editor, text);
    else if (!redraws(editor, name)) {
      const typed = typedBy(editor, name);
      if (typed === undefined) display.beep();
      text += typed ?? '';
    }
  }
}

function askForWidget(editor: LineEditor, title: string): string | undefined {
  const name = inInsertMode(editor, () => readWidgetName(editor, title));
  editor.shell.editing.resume();
  editor.display.clearListing();
  return name;
}

function executeNamed(editor: LineEditor): number {
  const name = askForWidget(editor, 'execute: ');
  if (name === undefined) return FAILED;
  if (!name.endsWith('execute-last-named-cmd')) lastNamedOf(editor.shell).name = name;
  editor.display.catchUp();
  return editor.runner.runAs(name);
}

function executeLastNamed(editor: LineEditor): number {
  const { name } = lastNamedOf(editor.shell);
  return name === '' ? FAILED : editor.runner.runAs(name);
}

function whereIs(editor: LineEditor): number | void {
  const name = askForWidget(editor, 'Where is: ');
  if (name === undefined) return FAILED;
  const bound = editor.keymaps.current.entries().filter(([, binding]) => binding === name);
  const shown = bound.slice(0, MOST_KEYS_SHOWN).map(([keys]) => quoteKeys(keys));
  const places = `on ${shown.join(' ')}${bound.length > shown.length ? ' et al' : ''}`;
  editor.display.showMessage(`${name} is ${bound.length === 0 ? 'not bound to any key' : places}`);
}

function describeKey({ display, keyboard, keymaps, line, vi, shell }: LineEditor): number | void {
  display.clearListing();
  display.status = 'Describe key briefly: _';
  display.refresh();
  const sequence = keyboard.readSequence(
    vi.inCommandMode && line.selection !== 'none' ? keymaps.get('visual') : undefined,
  );
  display.status = undefined;
  if (sequence === undefined) return FAILED;
  display.showMessage(`${quoteKeys(sequence.keys)} is ${describeBinding(shell, sequence.binding)}`);
}

function readCommand({ keyboard, shell }: LineEditor): number {
  const command = keyboard.readCommand();
  if (command) shell.parameters.set('REPLY', command.name);
  return statusOf(command !== undefined);
}

export const namedWidgets: WidgetGroup = {
  'execute-named-cmd': { ...TRANSPARENT, keepsLastName: true, run: executeNamed },
  'execute-last-named-cmd': { ...TRANSPARENT, keepsLastName: true, run: executeLastNamed },
  'where-is': { ...HARMLESS, run: whereIs },
  'describe-key-briefly': { ...HARMLESS, run: describeKey },
  'read-command': { ...TRANSPARENT, run: readCommand },
  [UNDEFINED_KEY]: () => FAILED,
};
