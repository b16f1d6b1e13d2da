// Exit statuses: lists of numbers and names of signals.
import { type Ending, sys } from 'tzsh/module';
import type { List } from './nodes.ts';

export const TRUE: List = ['0'];
export const FALSE: List = ['1'];

/** The signals by the names of their handlers, such as `sigint`. */
export const signalNumbers: ReadonlyMap<string, number> = new Map(
  Object.entries(sys.signals).map(([name, number]) => [`sig${name.toLowerCase()}`, number]),
);

export function signalName(signal: number): string {
  return `sig${sys.signalName(signal)?.toLowerCase() ?? signal}`;
}

export function statusOf({ code, signal, coreDumped }: Ending): string {
  return signal === 0 ? String(code) : signalName(signal) + (coreDumped ? '+core' : '');
}

export function isStatus(text: string): boolean {
  return /^\d+$/.test(text) || signalNumbers.has(text.replace(/\+core$/, ''));
}

export function isTrue(status: List): boolean {
  return status === TRUE || (status !== FALSE && status.every((element) => element === '0'));
}

/** What a process exits with to pass `status` on. */
export function exitCode(status: List): number {
  if (isTrue(status)) return 0;
  return status.length === 1 && /^\d+$/.test(status[0]) ? Number(status[0]) & 0xff : 1;
}
