// Local time follows libc's `TZ`, which `setLibcVariable` sets, and names follow `LC_TIME`.
import { native, results } from './addon.ts';

/** A moment, split so that no precision is lost. */
export interface Instant {
  readonly seconds: number;
  readonly nanoseconds: number;
}

const readClock: (monotonic: boolean) => void = native('readClock');

/** The time since 1970. */
export function now(): Instant {
  readClock(false);
  return { seconds: results[0], nanoseconds: results[1] };
}

/** Seconds, with their fraction, on a clock that never jumps. */
export function monotonicSeconds(): number {
  readClock(true);
  return results[0] + results[1] / 1e9;
}

/** A date and time of day. `month` and `day` count from 1, and `year` is in full. */
export interface CalendarTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** A moment in the local zone. `weekday` counts from Sunday as 0, and `yearDay` from 0. */
export interface LocalTime extends CalendarTime {
  readonly weekday: number;
  readonly yearDay: number;
}

/** Splits a time since 1970; undefined if its year is out of range. */
export const localtime: (seconds: number) => LocalTime | undefined = native('localtime');

/** The time since 1970 of a local date. Fields out of range carry over. */
export const mktime: (time: CalendarTime) => number = native('mktime');

/** libc's `strftime`, without zsh's extensions; undefined if the year is out of range. */
export const strftime: (format: string, seconds: number, zone?: 'local' | 'utc') => string | undefined =
  native('strftime');
