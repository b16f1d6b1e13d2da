// The line editor: its parts, and the state that widgets share.
import type { ModuleShell, Release } from 'tzsh/module';
import type { Completer, Decorator, Editor, EditorEvent } from './api.ts';
import { Display } from './display/display.ts';
import { Hooks } from './hooks.ts';
import { Input } from './keys/input.ts';
import { Keyboard } from './keys/keyboard.ts';
import { Keymaps } from './keys/keymaps.ts';
import { Argument } from './model/argument.ts';
import { CutBuffers } from './model/cut-buffers.ts';
import { HistoryCursor } from './model/history-cursor.ts';
import { Line, type Range } from './model/line.ts';
import { Regions } from './model/regions.ts';
import { Suffix } from './model/suffix.ts';
import { UndoList } from './model/undo.ts';
import { ViState } from './model/vi-state.ts';
import { Runner } from './runner.ts';
import { Session } from './session.ts';
import { Device } from './terminal/device.ts';
import { Extensions } from './terminal/extensions.ts';
import { Queries } from './terminal/queries.ts';
import { kill } from './widgets/cutting.ts';
import { Widgets } from './widgets/table.ts';

/** The line editor of one shell. */
export class LineEditor implements Editor {
  readonly line: Line;
  readonly history: HistoryCursor;
  readonly undo: UndoList;
  readonly cuts = new CutBuffers();
  readonly regions: Regions;
  readonly suffix: Suffix;
  readonly vi: ViState;
  readonly widgets = new Widgets();
  readonly keymaps: Keymaps;
  readonly keyboard: Keyboard;
  readonly input: Input;
  readonly device: Device;
  readonly extensions: Extensions;
  readonly queries: Queries;
  readonly display: Display;
  readonly runner: Runner;
  readonly hooks: Hooks;
  readonly session: Session;

  argument = new Argument();
  /** Whether the line has been accepted. */
  done = false;
  overwriting = false;
  /** The column that a run of vertical movements aims for. */
  goalColumn: number | undefined = undefined;
  /** `$YANK_START` and `$YANK_END` */
  yanked: Range = { start: 0, end: 0 };
  isearchMatch: Range | undefined = undefined;
  /** `$LASTSEARCH` and `$LASTABORTEDSEARCH` */
  lastSearch = '';
  lastAbortedSearch = '';
  completer: Completer | undefined = undefined;
  completionFunction: string | undefined = undefined;

  constructor(readonly shell: ModuleShell) {
    this.line = new Line(shell, (start, end, text) => {
      this.regions.adjust(start, end, text);
      if (text !== '' && start < this.vi.insertStart) this.vi.insertStart = 0;
      this.line.selection = 'none';
    });
    this.history = new HistoryCursor(this);
    this.undo = new UndoList(this.line, this.history);
    this.regions = new Regions(this);
    this.suffix = new Suffix(this);
    this.vi = new ViState(this);
    this.keymaps = new Keymaps(shell);
    this.keyboard = new Keyboard(this);
    this.input = new Input(this);
    this.device = new Device(shell);
    this.extensions = new Extensions(this);
    this.queries = new Queries(this);
    this.display = new Display(this);
    this.runner = new Runner(this);
    this.hooks = new Hooks(this);
    this.session = new Session(this);
  }

  get active(): boolean {
    return this.session.isActive;
  }

  get context(): Editor['context'] {
    return this.session.request.context;
  }

  get previousLines(): string {
    return this.session.request.previousLines;
  }

  get editedParameter(): string | undefined {
    return this.session.request.parameter;
  }

  get widgetName(): string {
    return this.runner.name;
  }

  get lastWidgetName(): string {
    return this.runner.lastName;
  }

  get numeric(): number | undefined {
    return this.argument.value;
  }

  set numeric(value: number | undefined) {
    this.argument.value = value;
  }

  get count(): number {
    return this.argument.value ?? 1;
  }

  call(name: string, args: readonly string[] = []): number {
    return this.runner.run(name, args);
  }

  withParameters<Result>(body: () => Result): Result {
    return this.runner.completing(body);
  }

  announceRedraw(): void {
    this.hooks.call('line-pre-redraw');
  }

  splitUndo(): void {
    this.undo.split();
  }

  kill(start: number, end: number, direction: 'forward' | 'backward'): void {
    kill(this, start, end, direction);
  }

  /** Selects a keymap, and tells `zle-keymap-select`. False if there is none of that name. */
  selectKeymap(name: string): boolean {
    const { keymaps } = this;
    if (keymaps.get(name) === undefined) return false;
    const previous = keymaps.selected;
    keymaps.selected = name;
    if (name !== previous) this.hooks.call('keymap-select', [previous]);
    return true;
  }

  /** In vi's command mode the cursor is on a character, and never after the last of a line. */
  keepCursorOnCharacter(): void {
    const { line } = this;
    if (this.vi.inCommandMode && line.cursor === line.lineEnd() && line.cursor > line.lineStart()) {
      line.cursor = line.previous(line.cursor);
    }
  }

  /** Sets a parameter of the user's on the editor's own account, which no option warns of. */
  setParameter(name: string, value: string | readonly string[]): void {
    this.withoutWarnings(() => this.shell.parameters.set(name, value));
  }

  /** Runs `assign` with the options off that warn of assignments to globals. */
  withoutWarnings(assign: () => void): void {
    const { options } = this.shell;
    options.locally(() => {
      for (const warning of ['warncreateglobal', 'warnnestedvar']) options.set(warning, false);
      assign();
    });
  }

  setCompleter(owner: ModuleShell, completer: Completer): Release {
    const previous = this.completer;
    this.completer = completer;
    return owner.modules.onUnload(() => void (this.completer === completer && (this.completer = previous)));
  }

  on(owner: ModuleShell, event: EditorEvent, listener: (editor: Editor) => void): Release {
    return owner.modules.onUnload(this.hooks.listen(event, listener));
  }

  decorate(owner: ModuleShell, decorator: Decorator): Release {
    this.display.decorators.add(decorator);
    return owner.modules.onUnload(() => void this.display.decorators.delete(decorator));
  }

  watch(owner: ModuleShell, descriptor: number, handler: (editor: Editor) => void): Release {
    const { watchers } = this.input;
    const watcher = { kind: 'module', handler: () => handler(this) } as const;
    watchers.set(descriptor, watcher);
    return owner.modules.onUnload(() => void (watchers.get(descriptor) === watcher && watchers.delete(descriptor)));
  }
}
