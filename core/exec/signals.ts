import { fatalSignals, Flow, type Job, type Shell, SignalActions, Terminal, Traps } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { exitShell } from './exit.ts';
import { Children } from './jobs/children.ts';
import { JobControl } from './jobs/control.ts';
import { Suspension } from './jobs/suspension.ts';
import { Runtime } from './runtime.ts';
import { Subshells } from './subshell.ts';
import { runTrap } from './traps.ts';

const { ALRM, CHLD, HUP, INT, PIPE, WINCH } = sys.signals;

/** What the shell does about the signals that it has caught. */
export class Signals {
  /** What to do on SIGALRM, after any trap. */
  onAlarm: ((trap: 'trapped' | 'untrapped') => void) | undefined = undefined;
  /** The signals that a dialect handles for itself. */
  readonly claimed = new Set<number>();
  private arrived: number[] = [];
  private queue: number[] = [];
  private readonly running = new Set<number>();

  constructor(private readonly shell: Shell) {}

  /** Does all that is due. Call it between commands, and after `EINTR`. */
  handle(): void {
    this.collect();
    this.shell.service(Suspension).attendToFeeder();
    this.dispatch();
  }

  /** Notes what has become of children, and queues the other signals. It runs no shell code. */
  collect(): void {
    while (sys.signalFlags[0] !== 0) {
      for (const signal of sys.takePendingSignals()) {
        if (signal === CHLD) this.reap();
        if (this.claimed.has(signal)) this.arrived.push(signal);
        else if (signal === CHLD) continue;
        else if (signal === HUP && !this.shell.service(Traps).get(HUP)) this.hangUp();
        else if (!this.queue.includes(signal)) this.queue.push(signal);
      }
    }
  }

  /** Runs the traps of the queued signals, or does what the shell does without one. Returns the last that had one. */
  dispatch(): number | undefined {
    if (this.queue.length === 0 || this.shell.flow === Flow.Abandon) return undefined;
    if (this.shell.journal.active) return void this.dispatchInSubshell();
    let trapped: number | undefined;
    for (let signal = this.takeNext(); signal !== undefined; signal = this.takeNext()) {
      if (signal === WINCH) this.shell.service(Terminal).noteSize();
      const trap = this.shell.service(Traps).get(signal);
      if (!trap) this.actUntrapped(signal);
      else if (!trap.ignores) this.runExclusively((trapped = signal));
      if (signal === ALRM) this.onAlarm?.(trap ? 'trapped' : 'untrapped');
    }
    return trapped;
  }

  /** Whether a claimed signal or Ctrl-C is waiting to be acted on. */
  get interrupts(): boolean {
    return this.arrived.length > 0 || this.queue.includes(INT);
  }

  /** Passes on to a new process of `job` a Ctrl-C that came too late to prevent it, and too soon to reach it. */
  passOnInterrupt(job: Job, pid: number): void {
    if (job.place !== 'foreground' || this.running.has(INT)) return;
    const due = sys.signalFlags[INT] !== 0 || this.queue.includes(INT) || this.arrived.includes(INT);
    if (due && sys.interruptWasTyped()) sys.kill(pid, INT);
  }

  /** The claimed signals that have come since the last call. */
  takeClaimed(): number[] {
    return this.arrived.splice(0);
  }

  /** In a new child: the queued signals were sent to its parent. */
  enterSubshell(): void {
    this.queue = [];
    this.arrived = [];
    for (const signal of this.claimed) this.shell.service(SignalActions).trap(signal, undefined);
    this.claimed.clear();
    this.running.clear();
    this.shell.service(Suspension).enterSubshell();
  }

  private takeNext(): number | undefined {
    const index = this.queue.findIndex((signal) => !this.running.has(signal));
    return index < 0 ? undefined : this.queue.splice(index, 1)[0];
  }

  private runExclusively(signal: number): void {
    this.running.add(signal);
    try {
      runTrap(this.shell, signal);
    } finally {
      this.running.delete(signal);
    }
  }

  /** The subshell has no process of its own. It must neither run its parent's traps nor hold them up. */
  private dispatchInSubshell(): void {
    const { shell, queue } = this;
    if (queue.includes(PIPE)) {
      // The subshell's own write raised it, so it is for the subshell's own process.
      queue.splice(queue.indexOf(PIPE), 1);
      shell.journal.leaveProcess();
      this.queue.push(PIPE);
      return void this.dispatch();
    }
    // A command in a pipeline keeps a trap for Ctrl-C, which is passed on to its new process.
    const isTrapped = shell.service(Subshells).current?.kind === 'pipeline' && shell.service(Traps).get(INT);
    if (isTrapped || !queue.includes(INT)) return shell.journal.leaveProcess();
    shell.status = shell.service(Runtime).exitStatus = 128 + INT;
    shell.flow = Flow.Interrupt;
  }

  private reap(): void {
    const control = this.shell.service(JobControl);
    for (const change of this.shell.service(Children).reap()) {
      const reported = change.job.place === 'background' && change.job.number !== 0 && change.job.state === 'done';
      control.noteChange(change);
      if (reported && this.shell.service(Traps).get(CHLD)) this.queue.push(CHLD);
    }
  }

  private hangUp(): void {
    if (this.shell.service(Runtime).exiting) return;
    // It was sent to the shell itself, whatever subshell is borrowing its process.
    this.shell.journal.rollBack({ length: 0, outerEpoch: 0 });
    exitShell(this.shell, HUP, 'signal');
  }

  private actUntrapped(signal: number): void {
    const { shell } = this;
    if (signal === INT) {
      shell.flow = Flow.Interrupt;
      shell.status = 128 + INT;
    } else if (signal === PIPE) {
      const atTerminal = shell.options.interactive && sys.isatty(shell.service(Terminal).descriptor);
      if (!atTerminal || shell.subshellDepth > 0) dieBy(PIPE);
    } else if (fatalSignals.includes(signal)) {
      shell.service(Terminal).leave();
      dieBy(signal);
    }
  }
}

/** Ends the process as `signal` would have, had it not been caught. */
export function dieBy(signal: number): never {
  sys.setSignalAction(signal, 'default');
  sys.kill(sys.getpid(), signal);
  return sys.exit(128 + signal);
}
