import { native, results } from './addon.ts';
import { errno } from './errors.ts';

const nativeFork: () => number = native('fork');

/** `-EINTR` while the optimiser is at work. It may be waiting for a collection, which V8 makes as a function starts. */
const tryToFork = (): number => nativeFork();

/** Copies the shell: 0 in the child, which has no pending signals and must leave by `exit`. */
export function fork(): number {
  for (;;) {
    const pid = tryToFork();
    if (pid !== -errno.EINTR) return pid;
  }
}

/** Makes `to` an inherited copy of `from`, or closes `to` if `from` is negative. */
export interface DescriptorAction {
  readonly from: number;
  readonly to: number;
}

/** A program to run. Caught signals go back to their default; ignored ones stay ignored. */
export interface Program {
  readonly path: string;
  readonly argv: readonly string[];
  /** Entries of the form `NAME=value`. The same array is not read twice in a row, so never change one. */
  readonly environment: readonly string[];
  /** One more entry, for what differs from one program to the next. */
  readonly lastVariable?: string;
  /** Carried out in order, after the terminal is taken. */
  readonly descriptors?: readonly DescriptorAction[];
  /** The process group to join; 0 starts a new one. */
  readonly processGroup?: number;
  /** A terminal on which that group becomes the foreground one. */
  readonly foregroundTerminal?: number;
  readonly defaultSignals?: readonly number[];
  readonly ignoredSignals?: readonly number[];
  /** Added to the niceness. */
  readonly nice?: number;
}

/** Starts a program by vfork. Returns its process id, or exec's error with the child already reaped. */
export const spawn: (program: Program) => number = native('spawn');

/** Replaces the shell with a program. Returns only an error. */
export const exec: (program: Program) => number = native('exec');

/** Ends the process at once. */
export const exit: (status: number) => never = native('exit');

/** What a process has used. Times are in seconds and sizes in kilobytes. */
export interface ResourceUsage {
  readonly userTime: number;
  readonly systemTime: number;
  readonly maximumResident: number;
  readonly minorFaults: number;
  readonly majorFaults: number;
  readonly swaps: number;
  readonly blocksIn: number;
  readonly blocksOut: number;
  readonly messagesSent: number;
  readonly messagesReceived: number;
  readonly signals: number;
  readonly voluntarySwitches: number;
  readonly involuntarySwitches: number;
}

function collectUsage(): ResourceUsage {
  return {
    userTime: results[0],
    systemTime: results[1],
    maximumResident: results[2],
    minorFaults: results[3],
    majorFaults: results[4],
    swaps: results[5],
    blocksIn: results[6],
    blocksOut: results[7],
    messagesSent: results[8],
    messagesReceived: results[9],
    signals: results[10],
    voluntarySwitches: results[11],
    involuntarySwitches: results[12],
  };
}

const nativeUsage: (children: boolean) => void = native('resourceUsage');

/** What the shell, or all the children that it has waited for, have used. */
export function resourceUsage(who: 'self' | 'children'): ResourceUsage {
  nativeUsage(who === 'children');
  return collectUsage();
}

/** A change in a child's state. */
export interface ChildEvent {
  readonly pid: number;
  readonly state: 'exited' | 'signalled' | 'stopped' | 'continued';
  /** The exit status, or the number of the signal. */
  readonly code: number;
  readonly coreDumped: boolean;
  readonly usage: ResourceUsage;
}

/** What `wait` reports besides ended children, and whether it blocks. */
export interface WaitFlags {
  readonly noHang?: boolean;
  readonly untraced?: boolean;
  readonly continued?: boolean;
}

const nativeWait: (pid: number, noHang: boolean, untraced: boolean, continued: boolean) => number = native('wait');
const childStates = ['exited', 'signalled', 'stopped', 'continued'] as const;

/**
 * Waits for the child `pid` (-1: any). Gives 0 under `noHang` when there is no news, and otherwise
 * `-EINTR` when there is none and a caught signal is pending or arrives.
 */
export function wait(pid: number, flags: WaitFlags = {}): ChildEvent | number {
  const child = nativeWait(pid, flags.noHang === true, flags.untraced === true, flags.continued === true);
  if (child <= 0) return child;
  return {
    pid: child,
    state: childStates[results[13]],
    code: results[14],
    coreDumped: results[15] !== 0,
    usage: collectUsage(),
  };
}

/** Sends a signal; a negative `pid` names a group. One sent to this process is pending on return. */
export const kill: (pid: number, signal: number) => number = native('kill');

/** Sends a signal with a value attached. */
export const sigqueue: (pid: number, signal: number, value: number) => number = native('sigqueue');

/** This process's id, which differs in a forked child. */
export const getpid: () => number = native('getpid');

/** The parent's id. */
export const getppid: () => number = native('getppid');

/** The group of a process; 0 means this one. */
export const getpgid: (pid: number) => number = native('getpgid');

/** Moves a process into a group; 0 means this process, and a group of its own. */
export const setpgid: (pid: number, group: number) => number = native('setpgid');

/** Starts a new session. */
export const setsid: () => number = native('setsid');

/** Adds to this process's niceness. Returns 0 or an error. */
export const nice: (increment: number) => number = native('nice');

/** The names of the machine and its system. */
export const uname: () => { system: string; host: string; release: string; machine: string } = native('uname');

/** The host's name. */
export function hostname(): string {
  return uname().host;
}

/** libc's next random number, so that a seed gives the sequence that it gives in zsh. */
export const rand: () => number = native('rand');

/** Seeds `rand`. */
export const srand: (seed: number) => void = native('srand');
