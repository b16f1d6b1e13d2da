import { FIRST_SHELL_DESCRIPTOR } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import type { Release } from '../owner.ts';
import { Area } from './area.ts';

/** The script's file descriptors. As with `sys`, a failure is a negative errno. */
export class DescriptorsArea extends Area {
  /** Writes all of `text`. Use this rather than `sys.write` for a descriptor of the script's, which may be captured. */
  write(descriptor: number, text: string): number {
    return this.shell.output.write(descriptor, this.codec.toShell(text));
  }

  /** Call this before handing descriptor 1 to `sys` or to an addon: in `${ ... }` it is not real until then. */
  makeReal(): void {
    this.shell.output.makeReal();
  }

  /** Reads one line, without its newline and without reading past it. Undefined at the end of the input. */
  readLine(descriptor: number): string | number | undefined {
    this.shell.journal.beforeWaiting();
    let text = '';
    for (;;) {
      const line = sys.readLine(descriptor);
      text += line.text;
      if (line.ending === -sys.errno.EINTR) this.shell.checkInterrupt();
      else if (typeof line.ending === 'number') return line.ending;
      else return line.ending === 'end' && text === '' ? undefined : this.codec.fromShell(text);
    }
  }

  /** Reads to the end of the input. */
  readAll(descriptor: number): string | number {
    this.shell.journal.beforeWaiting();
    let text = '';
    for (;;) {
      const piece = sys.read(descriptor, 1 << 16);
      if (piece === '') return this.codec.fromShell(text);
      if (typeof piece === 'string') text += piece;
      else if (piece === -sys.errno.EINTR) this.shell.checkInterrupt();
      else return piece;
    }
  }

  /**
   * Makes a descriptor the module's own. It moves clear of those that scripts use, programs do not get it, and it is
   * closed by `release` or at unloading.
   */
  keep(descriptor: number): { readonly descriptor: number; readonly release: Release } | number {
    const { journal, descriptors } = this.shell;
    journal.leaveProcess();
    const moved = sys.moveAbove(descriptor, FIRST_SHELL_DESCRIPTOR);
    if (moved < 0) return moved;
    return { descriptor: descriptors.reserve(moved), release: this.owner.own(() => descriptors.release(moved)) };
  }

  /** Hands a descriptor to the script, as `{name}>file` does, and gives its new number. The script closes it. */
  giveToScript(descriptor: number, inheritance: sys.Inheritance = 'inherit'): number {
    this.shell.journal.leaveProcess();
    const moved = sys.moveAbove(descriptor, FIRST_SHELL_DESCRIPTOR, inheritance);
    if (moved >= 0) this.shell.descriptors.allocated.add(moved);
    return moved;
  }

  /** The same, under the number `target` if there is one. On failure the descriptor is closed. */
  giveToScriptAs(descriptor: number, target: number | undefined, inheritance: sys.Inheritance = 'inherit'): number {
    if (target === undefined) return this.giveToScript(descriptor, inheritance);
    this.shell.journal.leaveProcess();
    const outcome = this.isInternal(target) ? -sys.errno.EBADF : sys.dup2(descriptor, target);
    if (descriptor !== target) sys.close(descriptor);
    if (outcome < 0) return outcome;
    if (target >= FIRST_SHELL_DESCRIPTOR) this.shell.descriptors.allocated.add(target);
    return target;
  }

  /** Closes a descriptor that was given to the script, unless the shell has since taken its number. */
  takeFromScript(descriptor: number): void {
    this.shell.journal.leaveProcess();
    this.shell.descriptors.allocated.delete(descriptor);
    if (!this.isInternal(descriptor)) sys.close(descriptor);
  }

  /** Whether a descriptor is the shell's or a module's own, so that scripts must not touch it. */
  isInternal(descriptor: number): boolean {
    return this.shell.descriptors.isInternal(descriptor);
  }
}
