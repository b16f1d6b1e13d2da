// `zsystem flock`
import { type BuiltinCall, BuiltinError, defineState, type ModuleShell, sys, toDouble } from 'tzsh/module';

const TIMED_OUT = 2;
const LONGEST_TIMEOUT = 2 ** 30 - 1;
const LONGEST_INTERVAL = (0.999 * 2 ** 63) / 1e6;

const VALUE_NAMES: Readonly<Record<string, string>> = {
  f: 'a variable name',
  t: 'a numeric timeout',
  i: 'a numeric retry interval',
};

/** The descriptors that were opened for locks. */
const locksOf = defineState(() => new Set<number>());

function missingValue(letter: string): BuiltinError {
  return new BuiltinError(`flock: option ${letter} requires ${VALUE_NAMES[letter]}`);
}

/** Takes the options off the front of `words`. A flag's value is empty. */
function takeOptions(words: string[]): Partial<Record<string, string>> {
  const options: Partial<Record<string, string>> = {};
  while (words.at(0)?.startsWith('-')) {
    const [word] = words.splice(0, 1);
    if (word === '-' || word === '--') break;
    for (let at = 1; at < word.length; at++) {
      const letter = word[at];
      if (!'erufti'.includes(letter)) throw new BuiltinError(`flock: unknown option: ${letter}`);
      options[letter] = letter in VALUE_NAMES ? word.slice(at + 1) || words.shift() : '';
      if (options[letter] === undefined) throw missingValue(letter);
      if (letter in VALUE_NAMES) break;
    }
  }
  return options;
}

/** How long to try, for ever if negative, and how long to pause between tries. Both are in seconds. */
function readTimes(shell: ModuleShell, timeoutText: string = '-1', intervalText: string = '1'): [number, number] {
  const [timeout, interval] = [timeoutText, intervalText].map((text) => toDouble(shell.arithmetic.evaluate(text)));
  if (!(timeout <= LONGEST_TIMEOUT)) throw new BuiltinError(`flock: invalid timeout value: '${timeoutText}'`);
  if (!(interval > 0 && interval <= LONGEST_INTERVAL)) {
    throw new BuiltinError(`flock: invalid interval value: '${intervalText}'`);
  }
  return [timeout, interval];
}

function sleepUntil(shell: ModuleShell, moment: number): void {
  shell.code.retryInterrupted(() => sys.poll([], Math.max(0, moment - sys.monotonicSeconds()) * 1000));
}

function acquire(
  shell: ModuleShell,
  descriptor: number,
  kind: 'read' | 'write',
  [timeout, interval]: [number, number],
): number {
  const deadline = sys.monotonicSeconds() + timeout;
  for (;;) {
    const outcome = shell.code.retryInterrupted(() => sys.lock(descriptor, kind, { wait: timeout < 0 }));
    const now = sys.monotonicSeconds();
    if (outcome !== -sys.errno.EAGAIN || now >= deadline) return outcome;
    sleepUntil(shell, Math.min(now + interval, deadline));
  }
}

function unlock(shell: ModuleShell, expression: string): number {
  const descriptor = shell.arithmetic.integer(expression);
  if (!locksOf(shell).delete(descriptor) || !sys.isOpen(descriptor)) {
    throw new BuiltinError(`flock: file descriptor ${descriptor} not in use for locking`);
  }
  shell.descriptors.takeFromScript(descriptor);
  return 0;
}

export function flock({ shell }: BuiltinCall, words: string[]): number {
  const options = takeOptions(words);
  if (options.f !== undefined && !shell.parameters.isName(options.f)) throw missingValue('f');
  const times = readTimes(shell, options.t, options.i);
  if (words.length !== 1) throw new BuiltinError(`flock: ${words.length === 0 ? 'not enough' : 'too many'} arguments`);
  const [path] = words;
  if ('u' in options) return unlock(shell, path);

  const kind = 'r' in options ? 'read' : 'write';
  const opened = sys.open(path, { read: true, write: kind === 'write', closeOnExec: true });
  const descriptor = shell.descriptors.giveToScript(opened, 'e' in options ? 'inherit' : 'closeOnExec');
  if (descriptor < 0) throw new BuiltinError(`failed to open ${path} for writing: ${sys.errorText(descriptor)}`);
  let outcome = -sys.errno.EINTR;
  try {
    outcome = acquire(shell, descriptor, kind, times);
  } finally {
    if (outcome < 0) shell.descriptors.takeFromScript(descriptor);
  }
  if (outcome === -sys.errno.EAGAIN && times[0] > 0) return TIMED_OUT;
  if (outcome < 0) throw new BuiltinError(`failed to lock file ${path}: ${sys.errorText(outcome)}`);
  locksOf(shell).add(descriptor);
  if (options.f !== undefined) shell.parameters.setNumber(options.f, descriptor);
  return 0;
}
