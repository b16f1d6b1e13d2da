// The parameters that exist only in a widget.
import {
  arrayParameter,
  associationParameter,
  integerParameter,
  type ParameterFeature,
  scalarParameter,
  type Scope,
  ShellError,
  sys,
} from 'tzsh/module';
import type { LineEditor } from './editor.ts';
import { REGISTER_NAMES } from './model/cut-buffers.ts';

const SELECTIONS = ['none', 'characters', 'lines'] as const;

/** Makes the parameters. Reading one changes nothing, and so costs a subshell no process. */
class Maker {
  constructor(
    private readonly editor: LineEditor,
    private readonly access: 'writable' | 'readOnly',
  ) {}

  text(get: () => string, set?: (value: string) => void): ParameterFeature {
    return scalarParameter({ undoable: true, get, set: this.setter(set) });
  }

  number(get: () => number, set?: (value: number) => void): ParameterFeature {
    return integerParameter({ undoable: true, get, set: this.setter(set && ((value) => set(Number(value)))) });
  }

  list(get: () => readonly string[], set: (value: string[]) => void): ParameterFeature {
    return arrayParameter({
      undoable: true,
      get,
      set: this.setter(set),
      unset: () => this.setter(set)?.(undefined, []),
    });
  }

  setter<Value>(set: ((value: Value) => void) | undefined): ((shell: unknown, value: Value) => void) | undefined {
    if (set === undefined || this.access === 'readOnly') return undefined;
    return (_, value) => {
      this.editor.shell.processes.separate();
      set(value);
    };
  }
}

function lineParameters(editor: LineEditor, make: Maker): Record<string, ParameterFeature> {
  const { line, display, regions } = editor;
  const change = (start: number, end: number, text: string, cursor: number): void => {
    line.overwrite(start, end, text);
    line.cursor = cursor;
    editor.suffix.retain();
    display.showDueListing();
    editor.completer?.invalidate();
  };
  const setBuffer = (text: string): void => {
    const offset = line.toCharacters(line.cursor);
    change(0, line.length, text, sys.needsDecoding(text) ? sys.skipCharacters(text, 0, offset) : offset);
    editor.vi.insertStart = 0;
    editor.keepCursorOnCharacter();
  };
  const setCursor = (offset: number): void => {
    const cursor = line.fromCharacters(offset);
    if (cursor !== line.cursor) change(cursor, cursor, '', cursor);
  };
  return {
    BUFFER: make.text(() => line.text, setBuffer),
    LBUFFER: make.text(
      () => line.text.slice(0, line.cursor),
      (text) => change(0, line.cursor, text, text.length),
    ),
    RBUFFER: make.text(
      () => line.text.slice(line.cursor),
      (text) => change(line.cursor, line.length, text, line.cursor),
    ),
    CURSOR: make.number(() => line.toCharacters(line.cursor), setCursor),
    MARK: make.number(
      () => (line.mark < 0 ? -1 : line.toCharacters(line.mark)),
      (offset) => (line.mark = line.fromCharacters(offset)),
    ),
    REGION_ACTIVE: make.number(
      () => SELECTIONS.indexOf(line.selection),
      (value) => (line.selection = SELECTIONS[value] ?? 'characters'),
    ),
    PREBUFFER: make.text(() => editor.previousLines),
    PREDISPLAY: make.text(
      () => display.predisplay,
      (text) => (display.predisplay = text),
    ),
    POSTDISPLAY: make.text(
      () => display.postdisplay,
      (text) => (display.postdisplay = text),
    ),
    BUFFERLINES: make.number(() => display.bufferRows),
    region_highlight: make.list(
      () => regions.elements,
      (elements) => (regions.elements = elements),
    ),
    SUFFIX_ACTIVE: make.number(() => editor.suffix.length),
    SUFFIX_START: make.number(() => line.toCharacters(line.cursor - editor.suffix.length)),
    SUFFIX_END: make.number(() => line.toCharacters(line.cursor)),
    UNDO_CHANGE_NO: make.number(() => editor.undo.changeNumber),
    UNDO_LIMIT_NO: make.number(
      () => editor.undo.limit,
      (limit) => (editor.undo.limit = limit),
    ),
  };
}

function cutParameters(editor: LineEditor, make: Maker): Record<string, ParameterFeature> {
  const { cuts, line } = editor;
  const setRegister = make.setter(([name, text]: string[]) => {
    if (name.length !== 1 || !REGISTER_NAMES.includes(name)) throw new ShellError(`invalid zle register: ${name}`);
    cuts.registers.set(name, { text, linewise: false });
  });
  const yankEnd = (end: 'start' | 'end'): ParameterFeature =>
    make.number(
      () => line.toCharacters(editor.yanked[end]),
      (offset) => (editor.yanked = { ...editor.yanked, [end]: line.fromCharacters(offset) }),
    );
  return {
    CUTBUFFER: make.text(
      () => cuts.current.text,
      (text) => (cuts.current = { text, linewise: false }),
    ),
    killring: make.list(
      () => cuts.ring.map((clip) => clip.text),
      (texts) => (cuts.ring = texts.map((text) => ({ text, linewise: false }))),
    ),
    registers: associationParameter({
      undoable: true,
      keys: () => REGISTER_NAMES,
      get: (_, name) => (name.length === 1 && REGISTER_NAMES.includes(name) ? cuts.fetch(name).text : undefined),
      set: setRegister && ((shell, name, text) => setRegister(shell, [name, text])),
      delete: setRegister && ((shell, name) => setRegister(shell, [name, ''])),
    }),
    YANK_ACTIVE: make.number(() => Number(editor.runner.last.yank !== undefined)),
    YANK_START: yankEnd('start'),
    YANK_END: yankEnd('end'),
  };
}

function historyParameters(editor: LineEditor, make: Maker): Record<string, ParameterFeature> {
  const { history, line } = editor;
  return {
    HISTNO: make.number(
      () => history.number,
      (number) => history.goTo(number),
    ),
    ISEARCHMATCH_ACTIVE: make.number(() => Number(editor.isearchMatch !== undefined)),
    ISEARCHMATCH_START: make.number(() => line.toCharacters(editor.isearchMatch?.start ?? 0)),
    ISEARCHMATCH_END: make.number(() => line.toCharacters(editor.isearchMatch?.end ?? 0)),
    LASTSEARCH: make.text(() => editor.lastSearch),
    LASTABORTEDSEARCH: make.text(() => editor.lastAbortedSearch),
  };
}

function commandParameters(editor: LineEditor, make: Maker): Record<string, ParameterFeature> {
  const { keyboard, runner, widgets } = editor;
  const setNumeric = make.setter(
    (value: number | bigint | undefined) => (editor.numeric = value === undefined ? value : Number(value)),
  );
  return {
    CONTEXT: make.text(() => editor.context),
    KEYMAP: make.text(() => editor.keymaps.selected),
    KEYS: make.text(() => keyboard.keys),
    KEYS_QUEUED_COUNT: make.number(() => keyboard.queued),
    PENDING: make.number(() => editor.input.pending),
    NUMERIC: integerParameter({
      undoable: true,
      get: () => editor.count,
      set: setNumeric,
      isSet: () => editor.numeric !== undefined,
      unset: (shell) => setNumeric?.(shell, undefined),
      save() {
        const { numeric } = editor;
        return () => (editor.numeric = numeric);
      },
    }),
    LASTWIDGET: make.text(() => runner.lastName),
    WIDGET: make.text(() => runner.name),
    WIDGETFUNC: make.text(() => {
      const widget = widgets.get(runner.name);
      return widget === undefined || widget.kind === 'builtin' ? '.internal' : widget.functionName;
    }),
    WIDGETSTYLE: make.text(() => {
      const widget = widgets.get(runner.name);
      return widget?.kind === 'completion' ? widget.style : widget?.kind === 'builtin' ? '.internal' : '';
    }),
    ZLE_RECURSIVE: make.number(() => editor.session.recursion),
    ZLE_STATE: make.text(() =>
      [editor.history.localOnly ? 'localhistory' : 'globalhistory', editor.overwriting ? 'overwrite' : 'insert']
        .sort()
        .join(' '),
    ),
  };
}

/** The scopes in which `$BUFFER` and its kin exist. */
export class WidgetParameters {
  private readonly scopes: { writable?: Scope; readOnly?: Scope } = {};

  constructor(private readonly editor: LineEditor) {}

  writable<Result>(body: () => Result): Result {
    return this.scope('writable')(body);
  }

  readOnly<Result>(body: () => Result): Result {
    return this.scope('readOnly')(body);
  }

  private scope(access: 'writable' | 'readOnly'): Scope {
    return (this.scopes[access] ??= this.define(access));
  }

  private define(access: 'writable' | 'readOnly'): Scope {
    const { editor } = this;
    const make = new Maker(editor, access);
    const groups = [lineParameters, cutParameters, historyParameters, commandParameters];
    const features = groups.flatMap((group) => Object.entries(group(editor, make)));
    return editor.shell.parameters.defineLocals(Object.fromEntries(features));
  }
}
