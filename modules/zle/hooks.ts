import type { Editor, EditorEvent } from './api.ts';
import type { LineEditor } from './editor.ts';

type Listener = (editor: Editor) => void;

const WIDGETS: Readonly<Record<EditorEvent, string>> = {
  'line-init': 'zle-line-init',
  'line-finish': 'zle-line-finish',
  'line-pre-redraw': 'zle-line-pre-redraw',
  'history-line-set': 'zle-history-line-set',
  'keymap-select': 'zle-keymap-select',
  'isearch-update': 'zle-isearch-update',
  'isearch-exit': 'zle-isearch-exit',
};

/** The special widgets, and the modules that listen for the same moments. */
export class Hooks {
  private readonly listeners = new Map<EditorEvent, readonly Listener[]>();

  constructor(private readonly editor: LineEditor) {}

  /** Adds a listener, and gives the way to remove it. */
  listen(event: EditorEvent, listener: Listener): () => void {
    const current = (): readonly Listener[] => this.listeners.get(event) ?? [];
    this.listeners.set(event, [...current(), listener]);
    return () =>
      this.listeners.set(
        event,
        current().filter((other) => other !== listener),
      );
  }

  /** Whether `call` would run anything. */
  has(event: EditorEvent): boolean {
    return this.listeners.has(event) || this.editor.widgets.get(WIDGETS[event]) !== undefined;
  }

  /** Runs the listeners, and then the widget `name`. Says whether there were any. */
  call(event: EditorEvent, args: readonly string[] = [], name: string = WIDGETS[event]): boolean {
    const { editor } = this;
    if (!editor.active) return false;
    const listeners = this.listeners.get(event);
    if (listeners) for (const listener of listeners) editor.shell.code.attempt(() => listener(editor));
    if (editor.widgets.get(name) === undefined) return listeners !== undefined;
    editor.runner.runHook(name, args, event === 'line-pre-redraw' ? 'unnoticed' : 'noticed');
    return true;
  }
}
