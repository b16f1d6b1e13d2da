// Reports of time and resources, in the form that `TIMEFMT` gives.
import type { Job, Shell } from '../state/index.ts';
import type * as sys from '../sys/index.ts';

const DEFAULT_FORMAT = '%J  %U user %S system %P cpu %*E total';

type Usage = Partial<sys.ResourceUsage>;

const counters: Readonly<Partial<Record<string, keyof Usage>>> = {
  W: 'swaps',
  M: 'maximumResident',
  F: 'majorFaults',
  R: 'minorFaults',
  I: 'blocksIn',
  O: 'blocksOut',
  r: 'messagesReceived',
  s: 'messagesSent',
  k: 'signals',
  w: 'voluntarySwitches',
  c: 'involuntarySwitches',
};

/** `1.234`, `1:01.23` or `1:01:01.23`. */
function clockTime(seconds: number): string {
  if (seconds < 60) return seconds.toFixed(3);
  const rest = (seconds % 60).toFixed(2).padStart(5, '0');
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  return hours > 0 ? `${hours}:${String(minutes).padStart(2, '0')}:${rest}` : `${minutes}:${rest}`;
}

function formatSeconds(seconds: number, unit: string): string {
  if (unit === '*') return clockTime(seconds);
  if (unit === '') return `${seconds.toFixed(2)}s`;
  return `${(seconds * (unit === 'm' ? 1e3 : unit === 'u' ? 1e6 : 1e9)).toFixed(0)}${unit}s`;
}

/** Prints one report. `milliseconds` is the time on the clock. */
export function reportUsage(shell: Shell, name: string, milliseconds: number, usage: Usage): void {
  const { userTime = 0, systemTime = 0 } = usage;
  const elapsed = milliseconds / 1000;
  const times: Partial<Record<string, number>> = { E: elapsed, U: userTime, S: systemTime };
  const format = shell.parameters.getScalar('TIMEFMT') ?? DEFAULT_FORMAT;
  const text = format.replace(/%(?:([*mun]?)([EUS])|(.))/gs, (whole, unit: string, time?: string, letter = '') => {
    if (time) return formatSeconds(times[time] ?? 0, unit);
    const counter = counters[letter];
    if (counter) return String(usage[counter] ?? 0);
    if (letter === 'P') return `${elapsed > 0 ? Math.floor((100 * (userTime + systemTime)) / elapsed) : 0}%`;
    // Linux does not measure the average sizes of text, data and both.
    if ('XDK'.includes(letter)) return '0';
    if (letter === 'J') return name;
    return letter === '%' ? '%' : whole;
  });
  shell.output.write(2, `${text}\n`);
}

/** What was used between two readings. The peak size is no running total, and stays as it is. */
export function usageSince(before: sys.ResourceUsage, after: sys.ResourceUsage): Usage {
  const usage: { -readonly [Key in keyof Usage]: number } = {};
  for (const key of ['userTime', 'systemTime', ...Object.values(counters)] as const) {
    if (key) usage[key] = after[key] - before[key];
  }
  return { ...usage, maximumResident: after.maximumResident };
}

/** Prints a report for each process of a job that is done. */
export function reportTimes(shell: Shell, job: Job): void {
  for (const process of job.listed) {
    reportUsage(shell, process.describe(), Math.max(0, process.ended - process.started), process.usage ?? {});
  }
}

/** Reports a job that has gone over `REPORTTIME` or `REPORTMEMORY`, or that `time` did not see to its end. */
export function reportIfDue(shell: Shell, job: Job): void {
  const limit = (name: string): number => Number(shell.parameters.getScalar(name) || -1);
  const usages = job.processes.flatMap((process) => process.usage ?? []);
  const seconds = usages.reduce((sum, usage) => sum + usage.userTime + usage.systemTime, 0);
  const slow = limit('REPORTTIME') >= 0 && seconds >= limit('REPORTTIME');
  const large = limit('REPORTMEMORY') >= 0 && usages.some((usage) => usage.maximumResident > limit('REPORTMEMORY'));
  if (usages.length > 0 && (slow || large || job.owesTimes)) reportTimes(shell, job);
}
