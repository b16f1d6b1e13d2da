import { BuiltinError, sys } from 'tzsh/module';

const SPECIFIER = /^(\+?)(\d+)(?::(\d+)(?::(\d+))?)?(?:([aApP])[mM]?)?$/;

/** The seconds since 1970 that `+seconds`, `+hh:mm[:ss]`, `seconds` or `hh:mm[:ss][am|pm]` stands for. */
export function parseTime(word: string, now: number): number {
  const [, relative, first, minutes, seconds = '0', half] = SPECIFIER.exec(word) ?? [];
  const today = sys.localtime(now);
  const misplacedHalf = half !== undefined && (relative !== '' || minutes === undefined);
  if (first === undefined || misplacedHalf || !today) throw new BuiltinError('bad time specifier');
  if (minutes === undefined) return Number(first) + (relative ? now : 0);
  const hour = half === undefined ? Number(first) : (Number(first) % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const clock = { hour, minute: Number(minutes), second: Number(seconds) };
  if (relative) return now + hour * 3600 + clock.minute * 60 + clock.second;
  const time = sys.mktime({ ...today, ...clock });
  return time >= now ? time : sys.mktime({ ...today, ...clock, day: today.day + 1 });
}
