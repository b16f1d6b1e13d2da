import { JobControl } from '../exec/index.ts';
import { BuiltinError, Flow, trapName } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';
import { findJob } from './job-specification.ts';

const { CONT, KILL, STOP, TERM, TSTP, TTIN, TTOU } = sys.signals;
const NEEDS_NO_WAKING: readonly number[] = [KILL, CONT, STOP, TSTP, TTIN, TTOU, 0];

function bareName(word: string): string {
  return word.toUpperCase().replace(/^SIG/, '');
}

function signalNamed(call: BuiltinCall, word: string): number {
  const name = bareName(word);
  const signal = name === 'EXIT' ? 0 : /^\d+$/.test(name) ? Number(name) : sys.signalNumber(name);
  if (signal !== undefined) return signal;
  warn(call, `unknown signal: SIG${name}`);
  throw new BuiltinError('type kill -L for a list of signals');
}

/** `kill -l`: names for numbers and statuses, and numbers for names. */
function translate(call: BuiltinCall, words: readonly string[]): number {
  if (words.length === 0) call.out.write(`${sys.signalNames.join(' ')}\n`);
  let status = 0;
  for (const word of words) {
    const number = /^\d+$/.test(word) ? Number(word) : undefined;
    const answer =
      number === undefined
        ? sys.signalNumber(bareName(word))
        : (trapName(number > 128 ? number - 128 : number) ?? word);
    if (answer === undefined) status = warn(call, `unknown signal: SIG${bareName(word)}`);
    else call.out.write(`${answer}\n`);
  }
  return status;
}

/** `kill -L` */
function tabulate({ shell, out }: BuiltinCall): number {
  const perLine = Math.min(6, Math.max(1, Math.floor((shell.parameters.specialInteger('COLUMNS') || 80) / 15)));
  const signals = Array.from({ length: sys.realTimeSignals.last }, (_, index) => index + 1);
  const cells = signals.flatMap((signal) => {
    const name = sys.signalName(signal);
    return name === undefined ? [] : [`${String(signal).padStart(2)} ${name.padEnd(10)}`];
  });
  for (let start = 0; start < cells.length; start += perLine)
    out.write(`${cells.slice(start, start + perLine).join(' ')}\n`);
  return 0;
}

function readNumber(option: string, word: string): number {
  if (/^-?\d+$/.test(word)) return Number(word);
  throw new BuiltinError(option === '-n' ? `invalid signal number: ${word}` : `invalid number: ${word}`);
}

/** Takes the options off the operands. */
function readRequest(call: BuiltinCall): { signal: number; value?: number } {
  const { operands } = call;
  let signal: number | undefined;
  let value: number | undefined;
  while (operands.length > 0 && operands[0].startsWith('-') && (signal === undefined || /^-[q-]$/.test(operands[0]))) {
    const option = operands.shift() ?? '';
    if (option === '--') break;
    if (!/^-[snq]$/.test(option)) {
      signal = signalNamed(call, option.slice(1));
      continue;
    }
    const word = operands.shift();
    if (word === undefined) throw new BuiltinError(`${option}: argument expected`);
    if (option === '-q') value = readNumber(option, word);
    else signal = option === '-n' ? readNumber(option, word) : signalNamed(call, word);
  }
  return { signal: signal ?? TERM, value };
}

function send({ shell }: BuiltinCall, word: string, signal: number, value: number | undefined): void {
  let result: number;
  if (word.startsWith('%')) {
    const job = findJob(shell, word);
    const control = shell.service(JobControl);
    result = control.signal(job, signal);
    if (job.state === 'suspended' && !NEEDS_NO_WAKING.includes(signal)) control.signal(job, CONT);
  } else {
    if (!/^-?\d{1,9}$/.test(word)) throw new BuiltinError(`invalid pid: ${word}`);
    result = value === undefined ? sys.kill(Number(word), signal) : sys.sigqueue(Number(word), signal, value);
  }
  if (result < 0) throw new BuiltinError(`kill ${word} failed: ${sys.errorText(result)}`);
}

export const kill = builtin({ keeps: 'both' }, (call) => {
  const { operands } = call;
  if (operands[0] === '-l') return translate(call, operands.slice(1));
  if (operands[0] === '-L') return tabulate(call);
  const { signal, value } = readRequest(call);
  if (operands.length === 0) throw new BuiltinError('not enough arguments');
  let failures = 0;
  for (const word of operands) {
    try {
      send(call, word, signal, value);
    } catch (error) {
      if (!(error instanceof BuiltinError)) throw error;
      failures += warn(call, error.message);
    }
  }
  // A signal to the shell itself is trapped before `kill` ends, and so before it sets the status.
  if (sys.signalFlags[0] !== 0) call.shell.interpreter.handleSignals();
  if (call.shell.flow !== Flow.Normal && call.shell.flow !== Flow.Return) return call.shell.status;
  return Math.min(failures, 126);
});
