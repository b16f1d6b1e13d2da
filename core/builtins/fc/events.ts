// Which events `fc` works on, and what its `old=new` operands make of them.
import { tryCompilePattern } from '../../pattern/index.ts';
import { BuiltinError, History, type HistoryEntry, type Shell } from '../../state/index.ts';

const LISTED_BY_DEFAULT = 16;

/** What `fc` was asked for. */
export interface EventRequest {
  readonly purpose: 'list' | 'edit';
  /** `[match] [old=new ...] [first [last]]` */
  readonly operands: readonly string[];
  readonly matching: boolean;
  readonly origins: readonly HistoryEntry['origin'][];
  readonly reversed: boolean;
}

/** The chosen events, in the order asked for and with the replacements made. */
export interface ChosenEvents {
  readonly events: readonly HistoryEntry[];
  /** Whether there were replacements to make, and none applied. */
  readonly unchanged: boolean;
}

function numberOf(history: History, word: string): number {
  const number = Number.parseInt(word, 10);
  if (number < 0) return Math.max(0, history.commandNumber + number);
  if (number > 0 || word.startsWith('0')) return number;
  const entry = history.search(history.commandNumber || history.nextNumber, 'older', word, ({ text }) =>
    text.startsWith(word),
  );
  if (!entry) throw new BuiltinError(`event not found: ${word}`);
  return entry.number;
}

function rangeOf(history: History, words: readonly string[], purpose: EventRequest['purpose']): [number, number] {
  if (words.length > 2) throw new BuiltinError('too many arguments');
  const { commandNumber, nextNumber } = history;
  const [given, givenLast] = words.map((word): number | undefined => numberOf(history, word));
  // The running command is listed only if it has added events of its own.
  const newest = nextNumber - 1 === commandNumber ? commandNumber - 1 : nextNumber - 1;
  const back = purpose === 'list' ? LISTED_BY_DEFAULT : 1;
  const first = given ?? Math.max(1, (commandNumber || nextNumber) - back);
  const last = givenLast ?? (purpose === 'list' ? Math.max(first, newest) : first);
  if (purpose === 'list' || commandNumber === 0 || Math.max(first, last) < commandNumber) return [first, last];
  if (first >= commandNumber) throw new BuiltinError('current history line would recurse endlessly, aborted');
  return [first, commandNumber - 1];
}

/** Finds the events that `request` names. Throws a `BuiltinError` if there are none. */
export function chooseEvents(shell: Shell, request: EventRequest): ChosenEvents {
  const history = shell.service(History);
  const words = [...request.operands];
  const source = request.matching ? words.shift() : undefined;
  const pattern = source === undefined ? undefined : tryCompilePattern(shell, source);
  if (source !== undefined && !pattern) throw new BuiltinError('invalid match pattern');
  const firstBound = words.findIndex((word) => word.indexOf('=') < 1);
  const replacements = words.splice(0, firstBound < 0 ? words.length : firstBound).map((word) => word.split(/=(.*)/s));

  history.trim();
  const [first, last] = rangeOf(history, words, request.purpose);
  const inRange = history.between(Math.min(first, last), Math.max(first, last));
  if (inRange.length === 0)
    throw new BuiltinError(first === last ? `no such event: ${first}` : 'no events in that range');
  const wanted = inRange.filter(
    ({ text, origin }) => request.origins.includes(origin) && (pattern?.test(text) ?? true),
  );
  if (wanted.length === 0) throw new BuiltinError('no matching events found');
  if (first > last !== request.reversed) wanted.reverse();
  if (replacements.length === 0) return { events: wanted, unchanged: false };

  const unchanged = !wanted.some(({ text }) => replacements.some(([old]) => text.includes(old)));
  const replaced = (text: string): string =>
    replacements.reduce((result, [old, fresh]) => result.replaceAll(old, () => fresh), text);
  return { events: wanted.map((entry) => ({ ...entry, text: replaced(entry.text) })), unchanged };
}
