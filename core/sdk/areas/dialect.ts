import { attempt, Children, JobControl, Signals, waitInForeground, waitUntil } from '../../exec/index.ts';
import { openPipe } from '../../exec/pipes.ts';
import { RedirectionScope } from '../../exec/redirections/index.ts';
import { Subshells } from '../../exec/subshell.ts';
import { captureOutput } from '../../exec/substitution.ts';
import { Directories, Job, Process, type Shell, SignalActions, stopSignals } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import type { ModuleShell } from '../facade.ts';
import { Area } from './area.ts';
import { Wildcards } from './wildcards.ts';

/** How a shell was started in a dialect. Its strings are bytes. */
export interface DialectStart {
  /** The name that it was started under, with a login shell's hyphen, and then its arguments. */
  readonly argv: readonly string[];
  /** As it was inherited: each entry is `name=value`, whatever the name. */
  readonly environment: readonly string[];
  /** Makes the shell interactive: it survives Ctrl-C, and at a terminal it has job control and the line editor. */
  becomeInteractive(): void;
  /** Prompts for a line of the command that begins with `previousLines`. It has its newline; undefined at the end. */
  readLine(prompt: string, previousLines: string): string | undefined;
}

/** A language. It reads its own flags and start-up file, runs its input, and returns the shell's exit status. */
export type Dialect = (shell: ModuleShell, start: DialectStart) => number;

/** A program to start. */
export interface ProgramCall {
  readonly path: string;
  readonly argv: string[];
  readonly environment: string[];
}

/** How a process ended or stopped. `signal` is 0 if it exited, with `code`. */
export interface Ending {
  readonly code: number;
  readonly signal: number;
  readonly coreDumped: boolean;
}

/** Processes that run, stop and are waited for together. Each starts on the descriptors that the shell has then. */
export interface DialectJob {
  /** Starts a program, with no copy of the shell. Returns its process id, or a negative errno. */
  spawn(program: ProgramCall, describe: () => string): number;
  /** Runs `body` in a forked subshell, which exits with what it returns. Returns the process id. */
  fork(body: () => number, describe: () => string): number;
  /** Counts a member that needed no process. */
  addFinished(status: number, describe: () => string): void;
  /** Waits until a job in the foreground ends or is suspended. */
  wait(): Ending[];
  /** Puts a job in the background in the table of jobs. */
  enlist(): void;
  /** How each member has ended, or undefined while any has not. */
  endings(): Ending[] | undefined;
}

/** Changes to descriptors, and the way back. */
export interface Redirections {
  /** Points `descriptor` at what `source` is. */
  replace(descriptor: number, source: number): void;
  close(descriptor: number): void;
  /** Makes the changes last. */
  keep(): void;
  undo(): void;
}

class RunningJob implements DialectJob {
  constructor(
    private readonly shell: Shell,
    private readonly job: Job,
  ) {}

  spawn(program: ProgramCall, describe: () => string): number {
    const { shell, job } = this;
    const control = shell.service(JobControl);
    shell.output.makeReal();
    const pid = sys.spawn({ ...program, ...control.placement(job) });
    if (pid >= 0) {
      shell.service(Children).adopt(job, pid, describe);
      shell.service(Signals).passOnInterrupt(job, pid);
    } else if (job.processes.length === 0) {
      control.takeTerminal(job);
    }
    return pid;
  }

  fork(body: () => number, describe: () => string): number {
    const { shell, job } = this;
    const status = shell.service(Subshells).run({ body, job, describe, timing: 'beside' });
    if (status !== undefined) this.addFinished(status, describe);
    return job.processes[job.processes.length - 1].pid;
  }

  addFinished(status: number, describe: () => string): void {
    this.job.processes.push(Process.finished(status, describe));
  }

  wait(): Ending[] {
    waitInForeground(this.shell, this.job);
    return this.job.processes;
  }

  enlist(): void {
    this.shell.lastBackgroundPid = this.job.processes.at(-1)?.pid ?? 0;
    this.shell.service(JobControl).enlist(this.job);
  }

  endings(): Ending[] | undefined {
    return this.job.state === 'done' ? this.job.processes : undefined;
  }
}

/** What another language needs of the shell. As with `sys`, its strings are always bytes. */
export class DialectArea extends Area {
  /** Its first element is not 0 when a signal has come. Look at it between commands, and then call `takeSignals`. */
  get signalFlags(): Int32Array {
    return sys.signalFlags;
  }

  /** The language's patterns, in which `negation` at the start of `[...]` inverts it. Keep the result: it has a cache. */
  wildcards(negation: string): Wildcards {
    return new Wildcards(this.shell, negation);
  }

  /** A job with no members yet. A `helper` is never given the terminal, and need not be waited for. */
  job(kind: 'foreground' | 'background' | 'helper'): DialectJob {
    const { shell } = this;
    shell.journal.leaveProcess();
    const job = kind === 'helper' ? new Job('foreground', 'shared-group') : shell.service(JobControl).create(kind);
    return new RunningJob(shell, job);
  }

  /** Sleeps until `job` has ended. Undefined if a signal for `takeSignals` came first. */
  waitFor(job: DialectJob): Ending[] | undefined {
    const signals = this.shell.service(Signals);
    waitUntil(this.shell, () => job.endings() !== undefined || signals.interrupts);
    return job.endings();
  }

  /** Replaces the shell by a program. It returns only on failure, with a negative errno. */
  exec(program: ProgramCall): number {
    const { shell } = this;
    shell.journal.leaveProcess();
    shell.service(JobControl).release();
    return sys.exec({ ...program, defaultSignals: shell.options.monitor ? [...stopSignals] : [] });
  }

  /** All that `body` prints in a forked subshell, and the status that it returns. */
  capture(body: () => number): { text: string; status: number } {
    const forked = (): number => {
      this.shell.journal.leaveProcess();
      return body();
    };
    return captureOutput(this.shell, forked, undefined);
  }

  /** Begins a set of redirections. */
  redirections(): Redirections {
    return new RedirectionScope(this.shell);
  }

  /** A pipe whose ends are held. */
  pipe(): [reader: number, writer: number] {
    const [reader, writer] = openPipe();
    return [this.hold(reader), this.hold(writer)];
  }

  /** Moves a descriptor clear of the script's, and gives its new number. Neither programs nor subshells get it. */
  hold(descriptor: number): number {
    return this.shell.descriptors.hold(descriptor);
  }

  /** Closes a held descriptor. */
  release(descriptor: number): void {
    this.shell.descriptors.release(descriptor);
  }

  /** Says what a signal does. One that is caught is given by `takeSignals`, until the shell forks.
   * A `fatal` one does what it would to any program, though the shell would shrug it off by `default`. */
  trap(signal: number, action: 'catch' | 'ignore' | 'default' | 'fatal'): void {
    const { claimed } = this.shell.service(Signals);
    if (action === 'catch') claimed.add(signal);
    else claimed.delete(signal);
    this.shell
      .service(SignalActions)
      .trap(signal, action === 'default' ? undefined : action === 'fatal' ? 'default' : action);
  }

  /** The caught signals that have come; call it after each wait too. It throws on a Ctrl-C that is not caught. */
  takeSignals(): number[] {
    this.shell.checkInterrupt();
    return this.shell.service(Signals).takeClaimed();
  }

  /** Runs one command of a prompt loop. Whatever stops it, Ctrl-C too, is reported and goes no further. */
  attempt(body: () => void): boolean {
    return attempt(this.shell, body);
  }

  /** Changes the working directory. Returns a negative errno on failure. */
  changeDirectory(path: string): number {
    this.shell.journal.leaveProcess();
    const directories = this.shell.service(Directories);
    const outcome = directories.enter(path);
    if (outcome >= 0) directories.arrive(directories.physical());
    return outcome;
  }

  /** Runs one of the shell's own builtins, such as `fg`. Undefined if there is none of that name. */
  runBuiltin(name: string, args: readonly string[]): number | undefined {
    return this.shell.builtins.find(name)?.run(this.shell, name, [...args]);
  }
}
