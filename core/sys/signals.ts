import { native } from './addon.ts';

/** The numbers of the classic signals, by their names without `SIG`. */
export const signals = {
  HUP: 1,
  INT: 2,
  QUIT: 3,
  ILL: 4,
  TRAP: 5,
  ABRT: 6,
  BUS: 7,
  FPE: 8,
  KILL: 9,
  USR1: 10,
  SEGV: 11,
  USR2: 12,
  PIPE: 13,
  ALRM: 14,
  TERM: 15,
  STKFLT: 16,
  CHLD: 17,
  CONT: 18,
  STOP: 19,
  TSTP: 20,
  TTIN: 21,
  TTOU: 22,
  URG: 23,
  XCPU: 24,
  XFSZ: 25,
  VTALRM: 26,
  PROF: 27,
  WINCH: 28,
  POLL: 29,
  PWR: 30,
  SYS: 31,
} as const;

/** The classic signals' names in order: signal `n` is at index `n - 1`. */
export const signalNames: readonly string[] = Object.keys(signals);

const otherNames: ReadonlyMap<string, number> = new Map([
  ['IOT', signals.ABRT],
  ['CLD', signals.CHLD],
  ['IO', signals.POLL],
]);

/** The range of the real-time signals. No signal has a higher number than `last`. */
export const realTimeSignals: { readonly first: number; readonly last: number } = native('realTimeSignals');

/** A signal's name without `SIG`, such as `INT` or `RTMIN+2`. */
export function signalName(signal: number): string | undefined {
  const { first, last } = realTimeSignals;
  if (signal < first || signal > last) return signalNames[signal - 1];
  if (signal === first) return 'RTMIN';
  if (signal === last) return 'RTMAX';
  return signal - first <= last - signal ? `RTMIN+${signal - first}` : `RTMAX-${last - signal}`;
}

/** The number for an upper-case name without `SIG`. */
export function signalNumber(name: string): number | undefined {
  const index = signalNames.indexOf(name);
  if (index >= 0) return index + 1;
  const realTime = /^RT(?:MIN(\+\d+)?|MAX(-\d+)?)$/.exec(name);
  if (!realTime) return otherNames.get(name);
  const { first, last } = realTimeSignals;
  const signal = (name.startsWith('RTMIN') ? first : last) + Number(realTime[1] ?? realTime[2] ?? 0);
  return signal >= first && signal <= last ? signal : undefined;
}

/** What a signal does. A caught one sets its flag, and interrupts a call that is waiting. */
export type SignalAction = 'default' | 'ignore' | 'catch';

/** Chooses what a signal does. Children can still be waited for when SIGCHLD is ignored. */
export const setSignalAction: (signal: number, action: SignalAction) => number = native('setSignalAction');

/** Chooses whether news of a child ends a blocking read with `-EINTR`. At first it does not. */
export const letChildrenInterrupt: (interrupts: boolean) => void = native('letChildrenInterrupt');

/** What a signal does now. */
export const signalAction: (signal: number) => SignalAction = native('signalAction');

/** Shared with the handler: element 0 is nonzero when any signal is pending, element `n` when `n` is. */
export const signalFlags: Int32Array = native('signalFlags');

/** The caught signals that have arrived, in order of arrival. Clears their flags. */
export const takePendingSignals: () => number[] = native('takePendingSignals');

/** Whether the last SIGINT that was caught came from the terminal, and not from a process. */
export const interruptWasTyped: () => boolean = native('interruptWasTyped');

/** Holds signals back until they are unblocked. Programs that the shell starts are not affected. */
export const blockSignals: (signals: readonly number[]) => void = native('blockSignals');

/** Lets signals through again. */
export const unblockSignals: (signals: readonly number[]) => void = native('unblockSignals');

/** Asks for SIGALRM in so many seconds (0 cancels), and returns what was left of the last request. */
export const alarm: (seconds: number) => number = native('alarm');

/** Sleeps until a caught signal is pending; returns at once if one already is. */
export const suspendUntilSignal: () => void = native('suspendUntilSignal');
