import { Area } from './area.ts';

/**
 * The shell's process. To be quick, a subshell runs in its parent's process for as long as all that it does can be
 * undone. Only a feature marked `undoable` ever runs in that state, and has need of `separate` and `onUndo`.
 */
export class ProcessesArea extends Area {
  /** Gives the running subshell a process of its own, if it has none. Call it before what cannot be undone. */
  separate(): void {
    this.shell.journal.leaveProcess();
  }

  /** Says how to take back a change to the module's own state, should it be made in a subshell that has no process. */
  onUndo(undo: () => void): void {
    if (this.shell.journal.active) this.shell.journal.record(undo);
  }

  /** Runs the exit traps and hooks, and ends the shell or the subshell. */
  exit(status: number): never {
    this.separate();
    return this.shell.interpreter.exit(status);
  }
}
