// Local time follows the zone that `setTimeZone` sets, and names follow `LC_TIME`.
import { native, results } from './addon.ts';
import { setLibcVariable } from './locale.ts';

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

/** The same in milliseconds. Node's `performance` takes two of those to load. */
export function monotonicMilliseconds(): number {
  return monotonicSeconds() * 1000;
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

// The zone that libc has, and the one that it should have. A change reads a file, so it is undone only when it matters.
const zones: { loaded?: string | undefined; wanted?: string | undefined } = {};

function loadZone(): void {
  if (zones.loaded !== zones.wanted) setLibcVariable('TZ', (zones.loaded = zones.wanted));
}

/** Sets the zone as `TZ` does; undefined is the system's. */
export function setTimeZone(zone: string | undefined): void {
  zones.wanted = zone;
  setLibcVariable('TZ', (zones.loaded = zone));
}

/** Runs `body` with local time in another zone. */
export function inTimeZone<Result>(zone: string | undefined, body: () => Result): Result {
  const { wanted } = zones;
  zones.wanted = zone;
  loadZone();
  try {
    return body();
  } finally {
    zones.wanted = wanted;
  }
}

const nativeLocaltime: (seconds: number) => LocalTime | undefined = native('localtime');
const nativeMktime: (time: CalendarTime) => number = native('mktime');
const nativeStrftime: (format: string, seconds: number, zone: string) => string | undefined = native('strftime');

/** Splits a time since 1970; undefined if its year is out of range. */
export function localtime(seconds: number): LocalTime | undefined {
  loadZone();
  return nativeLocaltime(seconds);
}

/** The time since 1970 of a local date. Fields out of range carry over. */
export function mktime(time: CalendarTime): number {
  loadZone();
  return nativeMktime(time);
}

/** libc's `strftime`, without zsh's extensions; undefined if the year is out of range. */
export function strftime(format: string, seconds: number, zone: 'local' | 'utc' = 'local'): string | undefined {
  loadZone();
  return nativeStrftime(format, seconds, zone);
}
