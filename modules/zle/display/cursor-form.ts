// The shape and colour of the cursor, by `zle_cursorform`.
import type { LineEditor } from '../editor.ts';
import { operatingSystemCommand } from '../terminal/extensions.ts';

const DEFAULTS: Readonly<Record<string, string>> = { insert: 'bar', pending: 'underline' };
/** The codes of the steady shapes. That of the blinking one is one less. */
const SHAPES: Readonly<Record<string, number>> = { block: 2, underline: 4, bar: 6 };

/** Follows what the editor is doing with the cursor's form. */
export class CursorForm {
  /** Whether a widget is waiting for one more key. */
  awaitingKey = false;
  private form = '';
  private shape = 0;
  private hidden = false;
  private colour: string | undefined = undefined;

  constructor(private readonly editor: LineEditor) {}

  update(): void {
    const context = this.context();
    const fields = this.editor.shell.parameters.getArray('zle_cursorform');
    const family = context.startsWith('region') ? 'region:' : `${context}:`;
    const own = fields?.findLast((field) => field.startsWith(`${context}:`) || field.startsWith(family));
    const field = own ?? (context in DEFAULTS ? undefined : fields?.findLast((other) => other.startsWith('edit:')));
    this.apply(field?.slice(field.indexOf(':') + 1) ?? DEFAULTS[context] ?? '');
  }

  /** Gives the cursor the terminal's own form. */
  reset(): void {
    this.apply('');
  }

  private context(): string {
    const { vi, line, overwriting, keymaps } = this.editor;
    if (this.awaitingKey || vi.pending) return 'pending';
    if (line.selection !== 'none')
      return vi.inCommandMode ? 'visual' : line.cursor < line.mark ? 'regionstart' : 'regionend';
    if (vi.inCommandMode) return 'command';
    if (overwriting) return 'overwrite';
    return keymaps.current === keymaps.get('viins') ? 'insert' : 'edit';
  }

  private apply(form: string): void {
    if (form === this.form) return;
    this.form = form;
    const { device, extensions, shell } = this.editor;
    const words = form.split(',');
    if (extensions.has('cursor-shape')) {
      const named = words.findLast((word) => Object.hasOwn(SHAPES, word));
      const blinks = words.includes('blink');
      const shape = named || blinks || words.includes('steady') ? SHAPES[named ?? 'block'] - Number(blinks) : 0;
      const hidden = words.includes('hidden');
      if (shape !== this.shape) device.write(`\x1b[${shape} q`);
      if (hidden !== this.hidden) device.write(hidden ? '\x1b[?25l' : '\x1b[?25h');
      [this.shape, this.hidden] = [shape, hidden];
    }
    const colour = /color=(#[\da-f]+)/i.exec(form)?.[1];
    if (colour === this.colour || !extensions.has('cursor-color')) return;
    const shown = colour ?? shell.parameters.get('.term.cursor');
    device.write(operatingSystemCommand(shown === undefined ? '112' : `12;${shown}`));
    this.colour = colour;
  }
}
