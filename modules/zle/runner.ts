// Runs widgets, and keeps track of which is running and which ran last.
import { sys } from 'tzsh/module';
import type { Widget, WidgetDefinition } from './api.ts';
import type { LineEditor } from './editor.ts';
import { WidgetParameters } from './parameters.ts';

/** What a widget has done that the next one may build on. `zle -f` says it for a user's widget. */
export interface Deeds {
  kill?: boolean;
  /** It has put text in the line, which `yank-pop` may replace. */
  yank?: 'before' | 'after';
}

const NO_DEEDS: Deeds = Object.freeze({});

/** Runs widgets. */
export class Runner {
  /** `$WIDGET` and `$LASTWIDGET` */
  name = '';
  lastName = '';
  last = NO_DEEDS;
  /** What the running widget has done; undefined outside one. */
  deeds: Deeds | undefined = undefined;
  /** Whether a completion function is running, which may not call widgets. */
  inCompletion = false;
  readonly parameters: WidgetParameters;
  private depth = 0;

  constructor(private readonly editor: LineEditor) {
    this.parameters = new WidgetParameters(editor);
  }

  /** Runs a widget with `$WIDGET` set to its name. */
  runAs(name: string, args: readonly string[] = []): number {
    const outer = this.name;
    this.name = name;
    try {
      const run = (): number => this.run(name, args);
      for (const decorator of this.editor.display.decorators) {
        const status = decorator.intercept?.(this.editor, name, run);
        if (status !== undefined) return status;
      }
      return run();
    } finally {
      this.name = outer;
    }
  }

  /** Runs a widget, and gives its status. */
  run(name: string, args: readonly string[] = []): number {
    const { editor } = this;
    const widget = editor.widgets.get(name);
    if (widget === undefined) return this.complain(`No such widget \`${name}'`);
    const outer = this.deeds;
    const deeds: Deeds = (this.deeds = {});
    try {
      const status = this.perform(widget, args);
      const traits = widget.kind === 'builtin' ? widget.definition : undefined;
      if (traits?.kills) deeds.kill = true;
      if (!traits?.transparent) this.last = deeds;
      if (!traits?.keepsLastName) this.lastName = name;
      return status;
    } finally {
      this.deeds = outer;
      editor.line.cursor = editor.line.align(editor.line.cursor);
    }
  }

  /** Runs a special widget. An error in it goes no further, and an `unnoticed` one does not count as the last widget. */
  runHook(name: string, args: readonly string[], notice: 'noticed' | 'unnoticed' = 'noticed'): void {
    const { editor, last, lastName } = this;
    const { argument } = editor;
    const { continues } = argument;
    this.aside(() => this.runAs(name, args));
    argument.continues = continues;
    if (notice === 'unnoticed') [this.last, this.lastName] = [last, lastName];
  }

  /** Runs shell code that is no part of editing: `$?` is kept, and an error in it does not end the line. */
  aside(body: () => void): void {
    const { shell, device } = this.editor;
    const { status } = shell;
    device.flush();
    body();
    if (shell.editing.stopped === 'error') shell.editing.resume();
    if (!shell.editing.stopped) shell.status = status;
  }

  /** Calls a shell function that may change the line through `$BUFFER` and its kin. Undefined if there is none. */
  callFunction(name: string, args: readonly string[]): number | undefined {
    const { shell } = this.editor;
    const { status: before } = shell;
    const status = this.withoutInput(() => this.parameters.writable(() => shell.functions.call(name, args)));
    if (shell.editing.stopped !== 'exit') shell.status = before;
    return status;
  }

  /** Runs `body` as a completion function runs. */
  completing<Result>(body: () => Result): Result {
    const { shell, display } = this.editor;
    const { inCompletion } = this;
    const { status } = shell;
    display.catchUp();
    this.inCompletion = true;
    try {
      return this.withoutInput(() => this.parameters.readOnly(body));
    } finally {
      this.inCompletion = inCompletion;
      shell.status = status;
    }
  }

  private withoutInput<Result>(body: () => Result): Result {
    const { shell, device } = this.editor;
    device.flush();
    this.depth++;
    try {
      // A widget that another calls has no input already, unless that one has given it the terminal.
      return this.depth > 1 && !sys.isatty(0) ? body() : shell.editing.withoutInput(body);
    } finally {
      this.depth--;
    }
  }

  private perform(widget: Widget, args: readonly string[]): number {
    const { editor } = this;
    if (widget.kind === 'user') {
      const { functionName } = widget;
      return this.callFunction(functionName, args) ?? this.complain(`No such shell function \`${functionName}'`);
    }
    const outer = editor.completionFunction;
    editor.completionFunction = widget.kind === 'completion' ? widget.functionName : undefined;
    try {
      return this.performBuiltin(widget.kind === 'completion' ? widget.base : widget.definition, args);
    } finally {
      editor.completionFunction = outer;
    }
  }

  private performBuiltin(definition: WidgetDefinition, args: readonly string[]): number {
    const { editor } = this;
    if (!definition.keepsSuffix) editor.suffix.remove();
    if (!definition.keepsMenu) {
      editor.suffix.retain();
      editor.completer?.invalidate();
    }
    if (definition.linewise && editor.vi.pending) editor.vi.pending.linewise = true;
    if (!definition.keepsColumn) editor.goalColumn = undefined;
    return definition.run(editor, args) ?? 0;
  }

  private complain(message: string): number {
    this.editor.display.showMessage(message);
    return 1;
  }
}
