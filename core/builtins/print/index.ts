// `print`, `printf`, `echo` and `pushln`.
import { sortWords } from '../../expand/index.ts';
import { expandPrompt } from '../../expand/prompt/index.ts';
import { tryCompilePattern } from '../../pattern/index.ts';
import { abbreviateDirectory, BuiltinError, Editing, History, type Shell } from '../../state/index.ts';
import { EscapeReader, type EscapeStyle } from '../../syntax/quote.ts';
import * as sys from '../../sys/index.ts';
import { builtin, type BuiltinCall, type BuiltinOutput } from '../define.ts';
import { type GivenOptions, OptionParser } from '../option-parser.ts';
import { failEscape, Formats, Formatter } from './formatter.ts';
import { inColumns, TabExpander } from './layout.ts';

// prettier-ignore
const OPTIONS = {
  a: 'flag', b: 'flag', c: 'flag', C: 'value', D: 'flag', f: 'value', i: 'flag', l: 'flag', m: 'flag', n: 'flag',
  N: 'flag', o: 'flag', O: 'flag', p: 'flag', P: 'flag', r: 'flag', R: 'flag', s: 'flag', S: 'flag', u: 'value',
  v: 'value', x: 'value', X: 'value', z: 'flag',
} as const;

type Options = GivenOptions<typeof OPTIONS>;
type Call = BuiltinCall<typeof OPTIONS>;

/** Decodes the escapes of `words` in place. At a `\c` it drops the rest, and says so. */
function decodeWords(words: string[], style: EscapeStyle): 'whole' | 'cut' {
  for (let index = 0; index < words.length; index++) {
    if (style !== 'bindkey' && !words[index].includes('\\')) continue;
    const reader = new EscapeReader(words[index], style, failEscape);
    words[index] = reader.readAll();
    if (!reader.stopped) continue;
    words.length = index + 1;
    return 'cut';
  }
  return 'whole';
}

/** How escapes are read, if they are. After `-R` this takes the options of BSD's `echo`. */
function escapeStyle({ options, operands }: Call): EscapeStyle | undefined {
  if (options.f !== undefined) return undefined;
  if (!options.R) return options.r ? undefined : options.b ? 'bindkey' : 'print';
  const more = new OptionParser({ options: { e: 'flag', n: 'flag' }, unknown: 'operand', keeps: '--' }).take(operands);
  options.n ||= more.n === true;
  return more.e ? 'echo' : undefined;
}

function selectMatching({ shell, operands }: Call): string[] {
  if (operands.length === 0) throw new BuiltinError('no pattern specified');
  const pattern = tryCompilePattern(shell, operands[0]);
  if (pattern === undefined) throw new BuiltinError(`bad pattern: ${operands[0]}`);
  return operands.slice(1).filter((word) => pattern.test(word));
}

function prepareWords(call: Call): string[] {
  const { shell, options } = call;
  const style = escapeStyle(call);
  let words = options.m ? selectMatching(call) : call.operands;
  if (style !== undefined && decodeWords(words, style) === 'cut') options.n = true;
  if (options.P) words = words.map((word) => expandPrompt(shell, word));
  if (options.D) words = words.map((word) => abbreviateDirectory(shell, word));
  if (options.o || options.O) words = sortWords(words, { ignoreCase: options.i === true, reverse: options.O === true });
  return words;
}

function checkDestinations(options: Options): void {
  const count = [options.s, options.S, options.v !== undefined, options.z].filter(Boolean).length;
  if (count > 1) throw new BuiltinError('only one of -s, -S, -v, or -z allowed');
  if ((options.s || options.S || options.z) && (options.c || options.C !== undefined)) {
    throw new BuiltinError('-c or -C not allowed with -s, -S, or -z');
  }
  if (options.p || options.u !== undefined) throw new BuiltinError('-p or -u not allowed with -s, -S, -v, or -z');
}

function chooseDescriptor(shell: Shell, given: string): number {
  if (given === 'p') {
    if (shell.descriptors.coprocess.output < 0) throw new BuiltinError('-p: no coprocess');
    return shell.descriptors.coprocess.output;
  }
  if (!/^-?\d*$/.test(given)) throw new BuiltinError(`number expected after -u: ${given}`);
  const descriptor = Number(given);
  if (descriptor === 1) shell.output.makeReal();
  const mode = sys.accessMode(descriptor);
  if (typeof mode === 'number') throw new BuiltinError(`bad file number: ${descriptor}`);
  if (!mode.write) throw new BuiltinError(`bad mode on fd ${descriptor}`);
  return descriptor;
}

function columnCount(given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  if (!/^[-+]?\d*$/.test(given)) throw new BuiltinError(`number expected after -C: ${given}`);
  if (Number(given) > 0) return Number(given);
  throw new BuiltinError(`invalid number of columns: ${given}`);
}

function tabExpander(shell: Shell, options: Options): TabExpander | undefined {
  const given = options.X ?? options.x;
  if (given === undefined) return undefined;
  const letter = options.X === undefined ? 'x' : 'X';
  if (!/^0*[1-9]\d*$/.test(given)) throw new BuiltinError(`positive integer expected after -${letter}: ${given}`);
  return new TabExpander(shell, Number(given), letter === 'x' ? 'leading' : 'all');
}

function setOut({ shell, options }: Call, words: readonly string[]): string {
  const terminator = options.N ? '\0' : '\n';
  if (options.c || options.C !== undefined) {
    return inColumns(shell, words, { count: columnCount(options.C), across: options.a === true, terminator });
  }
  const separator = options.l ? '\n' : options.N ? '\0' : ' ';
  const text =
    tabExpander(shell, options)?.join(words, separator) ?? (words.length === 1 ? words[0] : words.join(separator));
  return options.n || (options.v !== undefined && !options.l) ? text : text + terminator;
}

function pushBuffer(shell: Shell, text: string): void {
  const { bufferStack } = shell.service(Editing);
  bufferStack.push(text);
  if (shell.journal.active) shell.journal.record(() => bufferStack.pop());
}

function history(shell: Shell): History {
  shell.journal.leaveProcess();
  return shell.service(History);
}

function writeFormatted(formatter: Formatter, out: BuiltinOutput, passes: 'one' | 'all'): number {
  try {
    while (formatter.pass() && passes === 'all') out.write(formatter.text);
  } finally {
    out.write(formatter.text);
  }
  return formatter.status;
}

function printFormatted(call: Pick<Call, 'shell' | 'options' | 'out'>, format: string, words: string[]): number {
  const { shell, options } = call;
  const formatter = new Formatter(shell, shell.service(Formats).get(format), words);
  const stored = options.v !== undefined || options.z || options.s || options.S;
  if (!stored) return writeFormatted(formatter, call.out, options.r ? 'one' : 'all');
  const passes: string[] = [];
  while (formatter.pass() && !options.r) passes.push(formatter.text);
  passes.push(formatter.text);
  if (options.v !== undefined) {
    const spread = passes.length > 1 && shell.parameters.find(options.v)?.type === 'array';
    shell.parameters.set(options.v, spread ? passes : passes.join(''));
  } else if (options.z) pushBuffer(shell, passes.join(''));
  else history(shell).add(passes.join(''));
  return formatter.status;
}

export const print = builtin({ options: OPTIONS, last: 'R', undoable: true }, (call) => {
  const { shell, options, out } = call;
  if (options.v !== undefined || options.z || options.s || options.S) checkDestinations(options);
  else if (options.p || options.u !== undefined)
    out.descriptor = chooseDescriptor(shell, options.p ? 'p' : `${options.u}`);
  const words = prepareWords(call);
  if (options.f !== undefined) {
    return words.length === 0 && (options.m || options.o || options.O) ? 0 : printFormatted(call, options.f, words);
  }
  if (options.z) pushBuffer(shell, words.join(' '));
  else if (options.s) history(shell).addWords(words);
  else if (options.S && words.length > 1) throw new BuiltinError('option -S takes a single argument');
  else if (options.S) history(shell).add(words[0] ?? '');
  else if (options.v === undefined) out.write(setOut(call, words));
  else shell.parameters.set(options.v, setOut(call, words));
  return 0;
});

export const printf = builtin(
  { options: { v: 'value' }, unknown: 'operand', keeps: '-', operands: [1, Infinity], undoable: true },
  (call) => printFormatted(call, call.operands[0], call.operands.slice(1)),
);

export const echo = builtin(
  { options: { n: 'flag', e: 'flag', E: 'flag' }, unknown: 'operand', keeps: '--', undoable: true },
  ({ shell, options, operands, out }) => {
    const escapes = options.e || !(options.E || shell.options.bsdEcho);
    const cut = escapes && decodeWords(operands, 'echo') === 'cut';
    const text = operands.length === 1 ? operands[0] : operands.join(' ');
    out.write(cut || options.n ? text : `${text}\n`);
    return 0;
  },
);

export const pushln = builtin({ undoable: true }, ({ shell, operands }) => {
  decodeWords(operands, 'print');
  pushBuffer(shell, operands.join(' '));
  return 0;
});
