// The reading of one line, from its prompt to its acceptance.
import { isShellUnwinding, type ModuleShell } from 'tzsh/module';
import type { Command, Editor } from './api.ts';
import type { LineEditor } from './editor.ts';
import { Argument } from './model/argument.ts';

/** A line to be read. */
export interface LineRequest {
  readonly prompt: string;
  readonly rightPrompt: string;
  readonly context: Editor['context'];
  readonly previousLines: string;
  // The rest is for `vared`.
  readonly parameter?: string;
  readonly text?: string;
  readonly descriptor?: number;
  readonly withoutHistory?: boolean;
  readonly ignoresEndOfFile?: boolean;
  readonly initWidget?: string;
  readonly finishWidget?: string;
}

/** Where the editor is to start on the line at the top of the buffer stack. */
interface Resumption {
  readonly cursor?: number;
  readonly event?: number;
}

/** The names of the left and right prompts. A prompt's names share a value, but each is set or unset by itself. */
const PROMPT_PARAMETERS = {
  start: [
    ['PS1', 'PROMPT', 'prompt'],
    ['RPS1', 'RPROMPT'],
  ],
  cont: [
    ['PS2', 'PROMPT2'],
    ['RPS2', 'RPROMPT2'],
  ],
};
const MOST_IGNORED_ENDS = 10;

function firstValue(parameters: ModuleShell['parameters'], names: readonly string[]): string {
  for (const name of names) {
    const value = parameters.get(name);
    if (value) return value;
  }
  return '';
}

/** Reads lines. */
export class Session {
  request: LineRequest = { prompt: '', rightPrompt: '', context: 'start', previousLines: '' };
  /** `$?` as it was when the prompt appeared. */
  status = 0;
  /** `$ZLE_RECURSIVE` */
  recursion = 0;
  resumption: Resumption = {};
  /** The depth of the subshell that is reading a line. */
  private depth: number | undefined = undefined;
  private atEndOfFile = false;
  private ignoredEnds = 0;

  constructor(private readonly editor: LineEditor) {}

  get isActive(): boolean {
    return this.depth === this.editor.shell.editing.subshellDepth;
  }

  /** The left and right prompts as they are now, since a widget may have changed their parameters. */
  prompts(): string[] {
    const { context, prompt, rightPrompt } = this.request;
    if (context === 'select' || context === 'vared') return [prompt, rightPrompt];
    const { parameters } = this.editor.shell;
    const [left, right] = PROMPT_PARAMETERS[context];
    return [firstValue(parameters, left), firstValue(parameters, right)];
  }

  /** The accepted text, or undefined at the end of input. If the line is given up, so is the running command. */
  read(request: LineRequest): string | undefined {
    const { editor } = this;
    const { shell, line } = editor;
    this.request = request;
    this.depth = shell.editing.subshellDepth;
    this.status = shell.status;
    try {
      this.begin();
      this.edit();
      this.finish();
    } finally {
      this.close();
    }
    if (shell.editing.stopped) shell.editing.abandon();
    shell.status = this.status;
    return this.atEndOfFile || editor.input.ended ? undefined : line.text;
  }

  /** Runs commands until the line is accepted or given up. */
  edit(): void {
    const { editor } = this;
    const { shell, keyboard, display, line, vi } = editor;
    while (!editor.done && !shell.editing.stopped) {
      const command = keyboard.readCommand(line.selection !== 'none' && vi.inCommandMode ? 'visual' : undefined);
      if (command === undefined) return;
      if (command.name === 'self-insert' && !keyboard.isBehind && this.onlyInserts) display.anticipate(command.keys);
      const status = this.isEndOfFile(command) ? this.endInput() : this.perform(command.name);
      if (this.atEndOfFile) return;
      if (status !== 0) display.beep();
      display.status = undefined;
      if (!editor.argument.continues) vi.afterCommand(status);
      editor.argument = editor.argument.afterCommand();
      editor.keepCursorOnCharacter();
      editor.undo.split();
      if (shell.editing.stopped) return;
      editor.announceRedraw();
      if (!editor.done) display.refreshSoon();
    }
  }

  /** Whether `self-insert` is all but sure to add its character once, and to change no other text of the line. */
  private get onlyInserts(): boolean {
    const { widgets, argument, suffix, hooks } = this.editor;
    const isPlain = argument.value === undefined && suffix.length === 0;
    return isPlain && widgets.get('self-insert') === widgets.get('.self-insert') && !hooks.has('line-pre-redraw');
  }

  private perform(name: string): number {
    const { editor } = this;
    const { runner, shell } = editor;
    if (editor.widgets.get(name)?.kind !== 'builtin') editor.display.catchUp();
    editor.undo.noteCursor();
    try {
      return runner.runAs(name);
    } catch (thrown) {
      if (isShellUnwinding(thrown) && shell.editing.stopped) return 1;
      // A fault in a module's widget is reported, and costs the user nothing that has been typed.
      return (
        shell.code.attempt((): number => {
          throw thrown;
        }) ?? 1
      );
    }
  }

  /** Whether the key is the end-of-file character on an empty first line. Under IGNORE_EOF a user's widget may take it. */
  private isEndOfFile(command: Command): boolean {
    const { line, device, shell, context } = this.editor;
    if (command.keys !== device.endOfFile || line.length > 0 || context === 'cont') return false;
    if (this.request.ignoresEndOfFile) return false;
    const isIgnored = context === 'start' && shell.options.current.ignoreEof;
    return !isIgnored || this.editor.widgets.get(command.name)?.kind !== 'user';
  }

  private endInput(): number {
    const { shell, context, display } = this.editor;
    const { ignoreEof, login } = shell.options.current;
    this.atEndOfFile = context !== 'start' || !ignoreEof || ++this.ignoredEnds >= MOST_IGNORED_ENDS;
    if (!this.atEndOfFile) display.showMessage(`zsh: use ${login ? "'logout' to logout" : "'exit' to exit"}.`);
    return 1;
  }

  private begin(): void {
    const { editor, request } = this;
    const { shell, line, history, device, display, hooks } = editor;
    device.descriptor = request.descriptor ?? shell.screen.descriptor;
    this.atEndOfFile = editor.done = editor.input.ended = false;
    this.ignoredEnds = 0;
    editor.overwriting = shell.options.current.overstrike;
    editor.argument = new Argument();
    editor.keymaps.followOptions();
    editor.keymaps.selected = editor.keymaps.get('main') ? 'main' : '.safe';
    editor.regions.clear();
    editor.runner.last = {};
    history.available = request.withoutHistory !== true;
    history.reset();
    line.mark = 0;
    line.selection = 'none';
    this.loadLine();
    editor.undo.reset();
    editor.vi.reset();

    device.take();
    editor.queries.ask();
    if (request.context === 'start') editor.extensions.beforeCommandLine();
    // Code in a prompt can tell the first expansion from a redrawing: the editor is not yet active.
    this.depth = undefined;
    display.begin();
    this.depth = shell.editing.subshellDepth;
    display.refresh('unflushed');
    editor.extensions.beginEditing();
    device.flush();
    const initialised = hooks.call('line-init', [], request.initWidget);
    if ((line.length > 0 && hooks.call('line-pre-redraw')) || initialised) display.refresh();
  }

  private loadLine(): void {
    const { shell, line, history } = this.editor;
    line.set('');
    const text = this.request.text ?? shell.editing.popBuffer();
    if (text === undefined) return;
    const { cursor, event } = this.resumption;
    this.resumption = {};
    if (event !== undefined) history.resumeAt(event);
    line.set(text, cursor);
  }

  private finish(): void {
    const { editor } = this;
    const { shell, line, context } = editor;
    editor.display.status = undefined;
    editor.completer?.invalidate();
    editor.suffix.retain();
    if (editor.done && !shell.editing.stopped) editor.hooks.call('line-finish', [], this.request.finishWidget);
    const { stopped } = shell.editing;
    if (stopped === undefined || stopped === 'exit') return;
    if (stopped === 'error' || shell.status === 0) shell.status = 1;
    const { status } = shell;
    shell.editing.resume();
    shell.code.attempt(() =>
      editor.setParameter(context === 'vared' ? 'ZLE_VARED_ABORTED' : 'ZLE_LINE_ABORTED', line.text),
    );
    this.leaveScreen('given up');
    shell.status = status;
    shell.editing.interrupt();
  }

  private leaveScreen(line: 'accepted' | 'given up'): void {
    const { editor } = this;
    editor.done = true;
    editor.display.invalidate(line === 'accepted');
    this.depth = undefined;
  }

  private close(): void {
    try {
      if (this.isActive) this.leaveScreen('accepted');
    } finally {
      this.editor.device.release();
      this.depth = undefined;
    }
  }
}
