import type { LineEditor } from '../editor.ts';
import { type Look, PLAIN } from './looks.ts';

/** The termcap codes, which `zle -T tc` is told, of the capabilities that the display uses. */
const TERMCAP_CODES = {
  clear: 'cl',
  cub: 'LE',
  cub1: 'le',
  cuf: 'RI',
  cuf1: 'nd',
  cuu: 'UP',
  cuu1: 'up',
  ed: 'cd',
  el: 'ce',
};

/** One of those, by its terminfo name. */
export type Capability = keyof typeof TERMCAP_CODES;

const MOST_SINGLE_STEPS = 3;

/** Writes text in a look, and capabilities. */
export class Pen {
  /** The look that the terminal is in. */
  look = PLAIN;
  /** The function of `zle -T tc`. */
  transformation: string | undefined = undefined;
  private readonly sequences = new Map<string, string>();

  constructor(private readonly editor: LineEditor) {}

  /** Call it when the terminal's type may have changed. */
  forget(): void {
    this.sequences.clear();
  }

  has(capability: Capability): boolean {
    return this.sequence(capability) !== '';
  }

  write(bytes: string): void {
    this.editor.device.write(bytes);
  }

  use(look: Look): void {
    if (look === this.look) return;
    this.write(this.editor.display.looks.transition(this.look, look));
    this.look = look;
  }

  send(capability: Capability, count?: number): void {
    const { shell, device } = this.editor;
    const { transformation } = this;
    if (transformation === undefined) return this.write(this.sequence(capability, count));
    device.flush();
    const { status } = shell;
    const args = [TERMCAP_CODES[capability], ...(count === undefined ? [] : [String(count)])];
    shell.functions.call(transformation, args, () => this.write(shell.parameters.get('REPLY') ?? ''));
    shell.status = status;
  }

  /** Moves the cursor up, left or right. */
  move(direction: 'cuu' | 'cub' | 'cuf', count: number): void {
    const step = `${direction}1` as const;
    const isShort = count * this.sequence(step).length <= MOST_SINGLE_STEPS && this.has(step);
    if (!isShort && this.sequence(direction, count) !== '') this.send(direction, count);
    else for (let left = count; left > 0; left--) this.send(step);
  }

  private sequence(capability: Capability, count?: number): string {
    const key = count === undefined ? capability : capability + ' ' + count;
    let sequence = this.sequences.get(key);
    if (sequence === undefined)
      this.sequences.set(key, (sequence = this.editor.shell.screen.sequence(capability, count)));
    return sequence;
  }
}
