// tzsh/suggest: shows how the newest history event that starts like the line goes on.
import { defineModule, type HistoryEvent, type ModuleShell } from 'tzsh/module';
import { type Editor, editorOf } from 'tzsh/zsh/zle';
import { lookUpStyle } from 'tzsh/zsh/zutil';

const ACCEPT_WIDGETS = ['forward-char', 'end-of-line', 'vi-forward-char', 'vi-end-of-line'];
const ACCEPT_WORD_WIDGETS = ['forward-word', 'emacs-forward-word', 'vi-forward-word', 'vi-forward-blank-word'];

class Suggester {
  /** The last search. Nothing newer than its event can match a line that starts with its text. */
  private last: { readonly text: string; readonly event: HistoryEvent | undefined } | undefined;

  constructor(private readonly shell: ModuleShell) {}

  forget(): void {
    this.last = undefined;
  }

  trailer(editor: Editor): { text: string; style: string } | undefined {
    const text = this.rest(editor);
    if (text === '') return undefined;
    const usual = this.shell.parameters.get('NO_COLOR') ? 'faint' : 'fg=8';
    return { text, style: this.style('highlight')?.join(',') ?? usual };
  }

  intercept(editor: Editor, name: string, run: () => number): number | undefined {
    if (!this.canAccept(editor)) return undefined;
    if ((this.style('accept-widgets') ?? ACCEPT_WIDGETS).includes(name)) return this.accept(editor);
    if ((this.style('accept-word-widgets') ?? ACCEPT_WORD_WIDGETS).includes(name)) return this.acceptPart(editor, run);
    return undefined;
  }

  accept(editor: Editor): number {
    return this.acceptPart(editor, () => {
      editor.line.cursor = editor.line.text.length;
      return 0;
    });
  }

  /** Accepts as much of the suggestion as `move` takes the cursor over. */
  acceptPart(editor: Editor, move: () => number): number {
    const { line } = editor;
    const rest = this.rest(editor);
    if (rest === '') return 1;
    const typed = line.text.length;
    editor.suffix.retain();
    line.replace(typed, typed, rest);
    line.cursor = typed;
    const status = move();
    if (line.text.length > typed) line.replace(Math.max(line.cursor, typed), line.text.length, '');
    return status;
  }

  private canAccept(editor: Editor): boolean {
    return editor.line.cursor === editor.line.text.length && this.rest(editor) !== '';
  }

  /** What is suggested after the line. There is nothing while a search or another question shows below it. */
  private rest({ line: { text }, context, display }: Editor): string {
    if (text === '' || context !== 'start' || display.status !== undefined) return '';
    if (this.last?.text !== text) this.last = { text, event: this.search(text) };
    return this.last.event?.text.slice(text.length) ?? '';
  }

  private search(text: string): HistoryEvent | undefined {
    const { history, patterns } = this.shell;
    let from = history.nextNumber;
    if (this.last && text.startsWith(this.last.text)) {
      if (this.last.event === undefined) return undefined;
      from = this.last.event.number + 1;
    }
    const ignored = (this.style('ignored-patterns') ?? []).map((source) => patterns.compile(source));
    for (;;) {
      const event = history.search(from, 'older', text, 'start');
      if (!event || (event.text !== text && !ignored.some((pattern) => pattern?.test(event.text)))) return event;
      from = event.number;
    }
  }

  private style(name: string): readonly string[] | undefined {
    return lookUpStyle(this.shell, ':tzsh:suggest', name);
  }
}

export default defineModule({
  strings: 'bytes',
  setUp(shell) {
    const editor = editorOf(shell);
    const suggester = new Suggester(shell);
    editor.decorate(shell, suggester);
    editor.on(shell, 'line-init', () => suggester.forget());
    editor.widgets.add(shell, 'accept-suggestion', { run: () => suggester.accept(editor) });
    editor.widgets.add(shell, 'accept-suggested-word', {
      run: () => suggester.acceptPart(editor, () => editor.call('.forward-word')),
    });
  },
});
