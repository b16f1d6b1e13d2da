import { builtin, type BuiltinCall, BuiltinError, warn } from 'tzsh/module';
import type { Widget } from '../api.ts';
import { listInColumns } from '../display/columns.ts';
import type { LineEditor } from '../editor.ts';
import { lineEditorOf } from '../instance.ts';
import { callWidget } from './call-widget.ts';
import { chosenOperation, type Operation } from './operations.ts';

const OPTIONS = {
  l: 'flag',
  D: 'flag',
  A: 'flag',
  N: 'flag',
  C: 'flag',
  R: 'flag',
  M: 'flag',
  U: 'flag',
  K: 'flag',
  I: 'flag',
  f: 'flag',
  F: 'flag',
  T: 'flag',
  L: 'flag',
  a: 'flag',
  c: 'flag',
  r: 'flag',
  w: 'flag',
} as const;

interface Call extends BuiltinCall<typeof OPTIONS> {
  readonly editor: LineEditor;
}

function describeWidget(
  { shell: { quoting }, options }: Call,
  name: string,
  widget: Exclude<Widget, { kind: 'builtin' }>,
): string {
  const details =
    widget.kind === 'completion'
      ? [widget.style, widget.functionName]
      : widget.functionName === name
        ? []
        : [widget.functionName];
  if (options.L) {
    const words = [name, ...details].map((word) => quoting.quote(word));
    return `zle -${widget.kind === 'user' ? 'N' : 'C'} ${name.startsWith('-') ? '-- ' : ''}${words.join(' ')}`;
  }
  return quoting.visible(
    name + (widget.kind === 'completion' ? ` -C ${details.join(' ')}` : details.map((word) => ` (${word})`).join('')),
  );
}

function listWidgets(call: Call): number {
  const { editor, operands, options, out } = call;
  let status = 0;
  for (const name of operands.length > 0 ? operands : [...editor.widgets.names()].sort()) {
    const widget = editor.widgets.get(name);
    if (widget === undefined || (widget.kind === 'builtin' && !options.a)) status = Number(operands.length > 0);
    else if (operands.length > 0 && (options.a || !options.L)) continue;
    else out.write(`${options.a || widget.kind === 'builtin' ? name : describeWidget(call, name, widget)}\n`);
  }
  return status;
}

function define({ editor }: Call, name: string, widget: Widget): void {
  if (editor.widgets.isProtected(name)) throw new BuiltinError(`widget name \`${name}' is protected`);
  editor.widgets.set(name, widget);
}

function deleteWidgets(call: Call): number {
  const { widgets } = call.editor;
  let status = 0;
  for (const name of call.operands) {
    if (widgets.get(name) === undefined) status = warn(call, `no such widget \`${name}'`);
    else if (widgets.isProtected(name)) status = warn(call, `widget name \`${name}' is protected`);
    else widgets.delete(name);
  }
  return status;
}

function aliasWidget(call: Call): void {
  const [old, name] = call.operands;
  const widget = call.editor.widgets.get(old);
  if (widget === undefined) throw new BuiltinError(`no such widget \`${old}'`);
  define(call, name, widget);
}

function defineCompletion(call: Call): void {
  const [name, style, functionName] = call.operands;
  if (!call.shell.modules.load('zsh/complete')) throw new BuiltinError("can't load complete module");
  const base = call.editor.widgets.get(style.startsWith('.') ? style : `.${style}`);
  if (base?.kind !== 'builtin' || !base.definition.completes) throw new BuiltinError(`invalid widget \`${style}'`);
  define(call, name, { kind: 'completion', style, functionName, base: base.definition });
}

function redisplay({ editor, operands, options }: Call): number | void {
  const { display } = editor;
  if (!editor.active) return 1;
  const [status, ...words] = operands;
  display.status = status || undefined;
  if (words.length > 0) listInColumns(editor, words);
  else if (options.c) display.clearListing();
  display.refresh();
  display.status = undefined;
}

/** An operation that needs a line to be being edited. */
function whileEditing(run: (editor: LineEditor, operand: string) => number | void): Operation<Call> {
  return {
    operands: [1, 1],
    run({ editor, operands }) {
      if (!editor.active) throw new BuiltinError('can only be called from widget function');
      return run(editor, operands[0]);
    },
  };
}

function invalidate({ editor }: Call): number {
  editor.display.invalidate();
  return Number(!editor.active);
}

function setFlags(call: Call): number {
  const { editor } = call;
  const { deeds } = editor.runner;
  if (!editor.active || deeds === undefined) throw new BuiltinError('can only set flags from a widget');
  let status = 0;
  for (const flag of call.operands) {
    if (flag === 'kill') deeds.kill = true;
    else if (flag === 'yank' || flag === 'yankbefore') deeds.yank = flag === 'yank' ? 'after' : 'before';
    else if (flag !== 'vichange') status = warn(call, `invalid flag \`${flag}' given to zle -f`);
    else if (editor.vi.inCommandMode) editor.vi.beginChange('compound');
  }
  return status;
}

function watch({ editor, operands, options, out }: Call): number | void {
  const { watchers } = editor.input;
  const [number, name] = operands;
  if (operands.length > 0 && !/^\d+$/.test(number))
    throw new BuiltinError(`Bad file descriptor number for -F: ${number}`);
  if (options.L || operands.length === 0) {
    if (operands.length > 1) throw new BuiltinError('too many arguments for -FL');
    for (const [descriptor, watcher] of watchers) {
      if (watcher.kind === 'module' || (operands.length > 0 && descriptor !== Number(number))) continue;
      out.write(`zle -F ${watcher.kind === 'widget' ? '-w ' : ''}${descriptor} ${watcher.name}\n`);
    }
    return Number(operands.length > 0 && !watchers.has(Number(number)));
  }
  if (operands.length > 1) watchers.set(Number(number), { kind: options.w ? 'widget' : 'function', name });
  else if (!watchers.delete(Number(number))) throw new BuiltinError(`No handler installed for fd ${number}`);
}

function transform({ editor, operands, options, out }: Call): void {
  const { pen } = editor.display;
  const expected = options.L ? operands.length : options.r ? 1 : 2;
  if (operands.length !== expected)
    throw new BuiltinError(`too ${operands.length < expected ? 'few' : 'many'} arguments for option -T`);
  if (operands.length > 0 && operands[0] !== 'tc')
    throw new BuiltinError(`-T: no such transformation '${operands[0]}'`);
  if (!options.L) pen.transformation = operands.at(1);
  else if (pen.transformation !== undefined) out.write(`zle -T tc ${pen.transformation}\n`);
}

const OPERATIONS: Readonly<Record<string, Operation<Call>>> = {
  l: { operands: [0, Infinity], run: listWidgets },
  D: { operands: [1, Infinity], run: deleteWidgets },
  A: { operands: [2, 2], run: aliasWidget },
  N: {
    operands: [1, 2],
    run: (call) => define(call, call.operands[0], { kind: 'user', functionName: call.operands[1] ?? call.operands[0] }),
  },
  C: { operands: [3, 3], run: defineCompletion },
  R: { operands: [0, Infinity], run: redisplay },
  M: whileEditing(({ display }, text) => display.showMessage(text)),
  U: whileEditing(({ keyboard }, keys) => keyboard.unread(keys)),
  K: whileEditing((editor, name) => {
    if (editor.selectKeymap(name)) return 0;
    editor.display.showMessage(`No such keymap \`${name}'`);
    return 1;
  }),
  I: { operands: [0, 0], run: invalidate },
  f: { operands: [1, Infinity], run: setFlags },
  F: { operands: [0, 2], run: watch },
  T: { operands: [0, 2], run: transform },
};

/** Makes, lists and calls widgets, and controls the display. */
export const zle = builtin({ options: OPTIONS }, (given) => {
  const editor = lineEditorOf(given.shell);
  const operation = chosenOperation(given, OPERATIONS)?.[1];
  return operation ? operation.run({ editor, ...given }) : callWidget(editor, given.operands);
});
