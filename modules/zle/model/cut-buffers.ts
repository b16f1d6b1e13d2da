// Where killed and yanked text goes: the cut buffer, the kill ring behind it, and vi's registers.

/** Text that has been cut. */
export interface Clip {
  readonly text: string;
  /** It is whole lines, without the last newline. */
  readonly linewise: boolean;
}

/** How text is cut. */
export interface Cut {
  /** Where it joins the cut buffer, if it does. */
  readonly joins?: 'front' | 'back';
  /** It is copied by a vi yank, and so goes to register 0. */
  readonly yanked?: boolean;
  readonly register?: string;
}

export const EMPTY_CLIP: Clip = { text: '', linewise: false };
const RING_SIZE = 8;
const LAST_NUMBERED = 9;

/** The names of the registers that hold text, in the order of `$registers`. */
export const REGISTER_NAMES = 'abcdefghijklmnopqrstuvwxyz0123456789';

/** Whether there is nothing in it. An empty line is something. */
export function isEmpty(clip: Clip): boolean {
  return clip.text === '' && !clip.linewise;
}

/** All the cut text of one shell. */
export class CutBuffers {
  /** `$CUTBUFFER` */
  current = EMPTY_CLIP;
  /** `$killring`: the newest first. */
  ring: Clip[] = Array.from({ length: RING_SIZE }, () => EMPTY_CLIP);
  readonly registers = new Map<string, Clip>();
  /** How far `yank-pop` has gone round the ring from the clip that was put `first`, with the cursor at `origin`. */
  rotation: { readonly first?: Clip; index: number; readonly origin: number } = { index: -1, origin: 0 };

  store(clip: Clip, { joins, yanked, register }: Cut): void {
    if (isEmpty(clip) || register === '_') return;
    if (register !== undefined) this.setRegister(register, clip);
    else if (yanked) this.registers.set('0', clip);
    else this.queue(clip);
    const { current } = this;
    if (joins === undefined) {
      if (!isEmpty(current)) this.ring = [current, ...this.ring].slice(0, this.ring.length || RING_SIZE);
      this.current = clip;
    } else {
      this.current = { ...clip, text: joins === 'front' ? clip.text + current.text : current.text + clip.text };
    }
  }

  /** What a register holds, or the cut buffer if none is named. */
  fetch(register: string | undefined): Clip {
    return register === undefined ? this.current : (this.registers.get(register.toLowerCase()) ?? EMPTY_CLIP);
  }

  private setRegister(register: string, clip: Clip): void {
    const name = register.toLowerCase();
    const old = this.registers.get(name);
    if (name === register || old === undefined) return void this.registers.set(name, clip);
    const linewise = old.linewise || clip.linewise;
    this.registers.set(name, { text: old.text + (linewise ? '\n' : '') + clip.text, linewise });
  }

  private queue(clip: Clip): void {
    for (let number = LAST_NUMBERED; number > 1; number--) this.registers.set(`${number}`, this.fetch(`${number - 1}`));
    this.registers.set('1', clip);
  }
}
