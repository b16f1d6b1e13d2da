// `fc`, and its short forms `history` and `r`.
import { formatTime } from '../../expand/prompt/index.ts';
import { HistoryFile, HistoryStack } from '../../history/index.ts';
import { BuiltinError, Editing, type HistoryEntry } from '../../state/index.ts';
import { visible } from '../../syntax/quote.ts';
import { builtin, type BuiltinCall, warn } from '../define.ts';
import { editAndRun } from './edit.ts';
import { chooseEvents } from './events.ts';

const DEFAULT_SIZE = 30;
const LONGEST_TIME = 256;

const choosing = { I: 'flag', L: 'flag', n: 'flag', r: 'flag' } as const;
const listing = { ...choosing, d: 'flag', D: 'flag', E: 'flag', f: 'flag', i: 'flag', m: 'flag', t: 'value' } as const;
const stacking = { a: 'flag', p: 'flag', P: 'flag' } as const;
const everything = {
  ...listing,
  ...stacking,
  A: 'flag',
  R: 'flag',
  W: 'flag',
  e: 'value',
  l: 'flag',
  s: 'flag',
} as const;

type Call = BuiltinCall<typeof everything>;

function sizeFrom(word: string | undefined, name: string): number | undefined {
  if (word !== undefined && !/^\s*[-+]?\d*$/.test(word)) throw new BuiltinError(`${name} must be an integer`);
  return word === undefined ? undefined : Number(word);
}

function push({ shell, options, operands }: Call): number {
  if (operands.length > 3) throw new BuiltinError('too many arguments');
  const stack = shell.service(HistoryStack);
  const file = operands.at(0);
  const size = sizeFrom(operands.at(1), 'HISTSIZE');
  const savedSize = sizeFrom(operands.at(2), 'SAVEHIST') ?? size;
  const defaults = file === undefined ? { size: DEFAULT_SIZE, savedSize: 0 } : stack.settings;
  const settings = { file: file || undefined, size: size ?? defaults.size, savedSize: savedSize ?? defaults.savedSize };
  stack.push(settings, options.a ? 'for-function' : 'until-popped');
  return 0;
}

function pop({ shell, operands }: Call): number {
  if (operands.length > 0) throw new BuiltinError('too many arguments');
  const stack = shell.service(HistoryStack);
  if (stack.depth === 0) return 1;
  stack.popTo(stack.depth - 1);
  return 0;
}

function transfer({ shell, options, operands }: Call): number {
  const file = shell.service(HistoryFile);
  const path = operands.at(0) ?? file.path;
  const selection = options.I ? 'new' : 'all';
  if (options.R) file.read(path, selection);
  else if (options.W) file.write(path, selection);
  else file.append(path, selection);
  return 0;
}

function timeFormat({ options }: Call): string | undefined {
  if (options.t !== undefined) return options.t;
  if (options.i) return '%Y-%m-%d %H:%M';
  if (options.E) return '%f.%-m.%Y %H:%M';
  if (options.f) return '%-m/%f/%Y %H:%M';
  return options.d ? '%H:%M' : undefined;
}

function list(call: Call, events: readonly HistoryEntry[]): void {
  const { options, out } = call;
  const format = timeFormat(call);
  for (const { number, origin, started, elapsed, text } of events) {
    if (!options.n) out.write(`${String(number).padStart(5)}${origin === 'foreign' ? '*' : ' '} `);
    const time = format === undefined ? undefined : formatTime(format, started);
    if (time !== undefined && time.length <= LONGEST_TIME) out.write(`${time}  `);
    if (options.D) out.write(`${Math.floor(elapsed / 60)}:${String(elapsed % 60).padStart(2, '0')}  `);
    out.write(`${visible(text)}\n`);
  }
}

function run(call: Call): number {
  const { shell, options, operands } = call;
  if (options.p) return push(call);
  if (options.P) return pop(call);
  if (options.R || options.W || options.A) return transfer(call);
  if (!options.l && shell.service(Editing).editor?.active) throw new BuiltinError('no interactive history within ZLE');
  const { events, unchanged } = chooseEvents(shell, {
    purpose: options.l ? 'list' : 'edit',
    operands,
    matching: options.m === true,
    origins: options.I ? ['internal'] : options.L ? ['internal', 'file'] : ['internal', 'file', 'foreign'],
    reversed: options.r === true,
  });
  if (options.l) list(call, events);
  if (unchanged) return warn(call, 'no substitutions performed');
  if (options.l) return 0;
  return editAndRun(shell, options.s ? '-' : options.e, events.map(({ text }) => `${text}\n`).join(''));
}

/** `history` and `r` report their errors as `fc`'s. */
function runAsFc(given: Call, implied: Call['options']): number {
  const call = { ...given, name: 'fc', options: { ...given.options, ...implied } };
  try {
    return run(call);
  } catch (error) {
    if (!(error instanceof BuiltinError)) throw error;
    return warn(call, error.message);
  }
}

export const fc = builtin({ options: everything }, run);

export const history = builtin({ options: { ...listing, ...stacking } }, (call) => runAsFc(call, { l: true }));

export const r = builtin({ options: { ...choosing, l: 'flag' } }, (call) => runAsFc(call, { s: true }));
