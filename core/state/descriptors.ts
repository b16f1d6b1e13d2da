import * as sys from '../sys/index.ts';
import { ShellError } from './errors.ts';

/** Descriptors below this belong to the script. */
export const FIRST_SHELL_DESCRIPTOR = 10;

/** A copy of `descriptor` above the script's; negative if it is closed. Throws a `Failure` if there is no room. */
export function copyForShell(descriptor: number, Failure: typeof ShellError = ShellError): number {
  const copy = sys.dupAbove(descriptor, FIRST_SHELL_DESCRIPTOR);
  if (copy >= 0 || copy === -sys.errno.EBADF) return copy;
  throw new Failure(`cannot duplicate fd ${descriptor}: ${sys.errorText(copy)}`);
}

/** What the shell knows about the descriptors above the script's. */
export class Descriptors {
  /** The pipes to and from the coprocess, or -1. */
  coprocess = { input: -1, output: -1 };
  /** Counts the descriptors held so far, so that a subshell can tell its own from its parent's. */
  serial = 0;
  /** Those that `{name}>file` or a module has opened for the script. */
  readonly allocated = new Set<number>();
  /** Those of them that a subshell has opened in its parent's process, with its epoch in the journal. */
  readonly borrowed = new Map<number, number>();
  private readonly held = new Map<number, number>();
  private readonly reserved = new Set<number>();

  /** Notes a descriptor that the shell holds for a while. Subshells that start later close it. */
  hold(descriptor: number, serial: number = ++this.serial): number {
    if (descriptor >= 0) this.held.set(descriptor, serial);
    return descriptor;
  }

  /** Notes a descriptor that is the shell's own and stays open in subshells. */
  reserve(descriptor: number): number {
    this.held.delete(descriptor);
    this.reserved.add(descriptor);
    return descriptor;
  }

  /** Closes a descriptor that is held or reserved. */
  release(descriptor: number): void {
    if (this.held.delete(descriptor) || this.reserved.delete(descriptor)) sys.close(descriptor);
  }

  /** Whether scripts are to keep their hands off `descriptor`. */
  isInternal(descriptor: number): boolean {
    return this.held.has(descriptor) || this.reserved.has(descriptor);
  }

  /** In a new child: closes what was held when its subshell began. */
  releaseUpTo(serial: number): void {
    for (const [descriptor, heldAt] of this.held) if (heldAt <= serial) this.release(descriptor);
  }
}
