import { builtin, type BuiltinCall, BuiltinError, isShellUnwinding, type ModuleShell, sys, warn } from 'tzsh/module';
import type { LineEditor } from '../editor.ts';
import { lineEditorOf } from '../instance.ts';

const OPTIONS = {
  A: 'flag',
  a: 'flag',
  c: 'flag',
  g: 'flag',
  h: 'flag',
  e: 'flag',
  p: 'value',
  r: 'value',
  M: 'value',
  m: 'value',
  i: 'value',
  f: 'value',
  t: 'value',
} as const;

type Call = BuiltinCall<typeof OPTIONS>;
type Shape = 'scalar' | 'array' | 'association';

function separators({ parameters }: ModuleShell): string {
  return parameters.get('IFS') ?? ' \t\n\0';
}

/** Words as one text, with a backslash before each separator and backslash in them. */
function joinWords(shell: ModuleShell, words: readonly string[]): string {
  const special = `\\${separators(shell)}`;
  const escape = (word: string): string =>
    Array.from(word, (byte) => (special.includes(byte) ? `\\${byte}` : byte)).join('');
  return words.map(escape).join(separators(shell).slice(0, 1));
}

function splitWords(shell: ModuleShell, text: string): string[] {
  const between = separators(shell);
  const words: string[] = [];
  let word: string | undefined;
  let afterSeparator = true;
  for (let index = 0; index < text.length; index++) {
    const isQuoted = text[index] === '\\' && index + 1 < text.length && `\\${between}`.includes(text[index + 1]);
    const byte = text[isQuoted ? ++index : index];
    if (isQuoted || !between.includes(byte)) {
      [word, afterSeparator] = [(word ?? '') + byte, false];
      continue;
    }
    // Only a separator that is not white space can delimit an empty word.
    const isWhite = ' \t\n'.includes(byte);
    if (word !== undefined || (afterSeparator && !isWhite)) words.push(word ?? '');
    word = undefined;
    afterSeparator ||= !isWhite;
  }
  return word === undefined ? words : [...words, word];
}

function currentShape({ parameters }: ModuleShell, name: string): Shape | undefined {
  const [base, subscript] = name.split(/\[(.*)\]$/s);
  const type = parameters.typeOf(base);
  if (subscript !== undefined) return type === 'array' && /[,@*]/.test(subscript) ? 'array' : type && 'scalar';
  return type === 'array' || type === 'association' ? type : type && 'scalar';
}

function textOf(shell: ModuleShell, name: string, shape: Shape | undefined): string {
  const { parameters } = shell;
  if (shape === 'association') return joinWords(shell, [...(parameters.getAssociation(name) ?? [])].flat());
  const elements = shape === 'array' ? parameters.getElements(name) : undefined;
  return elements ? joinWords(shell, elements) : (parameters.get(name) ?? '');
}

function assign(shell: ModuleShell, name: string, shape: Shape, text: string): void {
  if (shape === 'scalar') return shell.parameters.set(name, text);
  const words = splitWords(shell, text);
  if (shape === 'array') return shell.parameters.set(name, words);
  if (words.length % 2 !== 0) throw new BuiltinError('bad set of key/value pairs for associative array');
  shell.parameters.setAssociation(
    name,
    words.flatMap((key, index) => (index % 2 === 0 ? [[key, words[index + 1]] as const] : [])),
  );
}

/** Runs `body` with `name` linked to the keymap `other`, if one is given. */
function withKeymap<Result>(
  call: Call,
  editor: LineEditor,
  name: string,
  other: string | undefined,
  body: () => Result,
): Result {
  const { keymaps } = editor;
  const [old, keymap] = [keymaps.get(name), other === undefined ? undefined : keymaps.get(other)];
  if (other !== undefined && keymap === undefined) warn(call, `no such keymap: ${other}`);
  if (keymap) keymaps.link(name, keymap);
  try {
    return body();
  } finally {
    if (keymap && old) keymaps.link(name, old);
  }
}

function withTerminal<Result>({ shell, options }: Call, body: (descriptor: number) => Result): Result {
  if (options.t === undefined) {
    if (shell.screen.descriptor < 0) throw new BuiltinError("can't access terminal");
    return body(shell.screen.descriptor);
  }
  const opened = sys.open(options.t, { read: true, write: true, closeOnExec: true });
  const kept = opened < 0 ? opened : shell.descriptors.keep(opened);
  if (typeof kept === 'number') throw new BuiltinError("can't access terminal");
  try {
    if (!sys.isatty(kept.descriptor)) throw new BuiltinError(`${options.t}: not a terminal`);
    return body(kept.descriptor);
  } finally {
    kept.release();
  }
}

function edit(call: Call, editor: LineEditor, text: string): string | undefined {
  const { options, operands } = call;
  const read = (descriptor: number): string | undefined =>
    editor.session.read({
      prompt: options.p ?? '',
      rightPrompt: options.r ?? '',
      context: 'vared',
      previousLines: '',
      parameter: operands[0],
      text,
      descriptor,
      withoutHistory: !options.h,
      ignoresEndOfFile: !options.e,
      initWidget: options.i,
      finishWidget: options.f,
    });
  try {
    return withKeymap(call, editor, 'main', options.M, () =>
      withKeymap(call, editor, 'vicmd', options.m, () => withTerminal(call, read)),
    );
  } catch (thrown) {
    // `send-break` fails `vared` alone, whereas Ctrl-C ends what called it too.
    const { editing, status } = call.shell;
    if (!isShellUnwinding(thrown) || editing.stopped !== 'interrupt' || status === 128 + sys.signals.INT) throw thrown;
    editing.resume();
    return undefined;
  }
}

/** Edits a parameter with the line editor. */
export const vared = builtin({ options: OPTIONS, operands: [1, 1] }, (call) => {
  const { shell, options } = call;
  const [name] = call.operands;
  const editor = lineEditorOf(shell);
  if (editor.active) throw new BuiltinError('ZLE cannot be used recursively (yet)');
  if (options.a && options.A) throw new BuiltinError('specify only one of -a and -A');
  if ((options.a || options.A) && !options.c) warn(call, `-${options.a ? 'a' : 'A'} ignored`);
  if (!shell.parameters.isName(name)) throw new BuiltinError(`invalid parameter name: ${name}`);
  const current = currentShape(shell, name);
  if (current === undefined && !options.c) throw new BuiltinError(`no such variable: ${name}`);
  const text = edit(call, editor, textOf(shell, name, current));
  if (text === undefined) return 1;
  const created = options.a ? 'array' : options.A ? 'association' : 'scalar';
  const shape = options.c && !name.endsWith(']') ? created : (current ?? 'scalar');
  if (current !== undefined && shape !== current) shell.parameters.unset(name);
  const store = (): void => assign(shell, name, shape, text);
  return options.g ? editor.withoutWarnings(store) : store();
});
