import { cloneShell } from '../../exec/jobs/clone.ts';
import { Subshells } from '../../exec/subshell.ts';
import { lastSubstitutionPid } from '../../exec/piped-code.ts';
import { Job, Terminal, Unwind } from '../../state/index.ts';
import { getpid } from '../../sys/index.ts';
import { Area } from './area.ts';

/** A copy of the shell that a module has started. */
export interface ChildProcess {
  readonly pid: number;
  /** Whether it has yet to end. In a subshell, this is as it was when the subshell began. */
  isRunning(): boolean;
}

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

  /** The id of the last process that `<(...)` or `>(...)` started, or 0. */
  get lastSubstitutionPid(): number {
    return lastSubstitutionPid(this.shell);
  }

  /**
   * Runs `body` in a forked subshell, which ends with the status that it returns. The child is no job: nothing waits
   * for it, and the shell reaps it. It looks for its terminal afresh, so `body` may give it another.
   * Its `$$` is its own process id.
   */
  start(body: () => number): ChildProcess {
    const { shell } = this;
    this.separate();
    const job = new Job('foreground', 'shared-group');
    const inChild = (): number => {
      shell.service(Terminal).forget();
      shell.pid = getpid();
      shell.moduleSubshells++;
      return body();
    };
    shell.service(Subshells).run({ body: inChild, job, describe: () => this.owner.name, timing: 'beside' });
    if (job.processes.length === 0) throw new Unwind();
    const isRunning = (): boolean => {
      shell.checkInterrupt();
      return job.state !== 'done';
    };
    return { pid: job.processes[0].pid, isRunning };
  }

  /**
   * Forks a second shell, which is no subshell: both return from here. The new one first runs `attach`, to give itself
   * a terminal on descriptors 0 to 2. Returns its process id, or 0 in the new shell, and sets `$!` to that.
   */
  clone(attach: () => void): number {
    return cloneShell(this.shell, attach);
  }

  /** Runs the exit traps and hooks, and ends the shell or the subshell. */
  exit(status: number): never {
    this.separate();
    return this.shell.interpreter.exit(status);
  }
}
