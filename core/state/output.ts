import * as sys from '../sys/index.ts';
import type { Shell } from './shell.ts';

/** The one way in which the shell itself writes to the user's descriptors. */
export class Output {
  /** What a command substitution that has no process of its own has printed so far. */
  captured: string | undefined = undefined;

  constructor(private readonly shell: Shell) {}

  /** Writes all of `text`. Returns a negative errno on failure. */
  write(descriptor: number, text: string): number {
    if (descriptor === 1 && this.captured !== undefined) {
      this.captured += text;
      return text.length;
    }
    const result = sys.write(descriptor, text);
    if (result === -sys.errno.EPIPE) this.shell.interpreter.handleSignals();
    return result;
  }
}
