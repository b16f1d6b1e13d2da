// `read` and `getln`.
import { evaluateArithmetic } from '../../arith/index.ts';
import { JobControl } from '../../exec/index.ts';
import { FieldSeparators } from '../../expand/index.ts';
import { BuiltinError, Editing, type Shell, Terminal, toDouble } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { builtin, type BuiltinCall } from '../define.ts';
import { readCooked, splitLine } from './line.ts';
import { bufferSource, DescriptorSource, keySource, namedSource, readCharacters, type Source } from './source.ts';

const LINE_OPTIONS = { A: 'flag', c: 'flag', e: 'flag', E: 'flag', l: 'flag', n: 'flag' } as const;
// prettier-ignore
const OPTIONS = {
  ...LINE_OPTIONS, d: 'value', k: 'number', p: 'flag', q: 'flag', r: 'flag', s: 'flag', t: 'number', u: 'value', z: 'flag',
} as const;

type Call = BuiltinCall<typeof OPTIONS>;

/** Takes any `?prompt` off the first name, and supplies the name where none is given. */
function takePrompt({ operands, options }: Call): string | undefined {
  const mark = operands.length === 0 ? -1 : operands[0].indexOf('?');
  const prompt = mark < 0 ? undefined : operands[0].slice(mark + 1);
  if (mark === 0) operands.shift();
  else if (mark > 0) operands[0] = operands[0].slice(0, mark);
  if (operands.length === 0) operands.push(options.A ? 'reply' : 'REPLY');
  return prompt;
}

function showPrompt(shell: Shell, prompt: string): void {
  const terminal = shell.options.interactive ? shell.service(Terminal).descriptor : -1;
  shell.output.write(terminal < 0 ? 2 : terminal, prompt);
}

/** Assigns one value to each name, or all of them to an array, and echoes them if asked. */
function deliver({ shell, options, operands, out }: Call, values: string[], ending: string): void {
  if (options.e || options.E) for (const value of values) out.write(value + ending);
  if (options.e) return;
  if (options.A && ending !== '') shell.parameters.set(operands[0], values);
  else for (let index = 0; index < values.length; index++) shell.parameters.set(operands[index], values[index]);
}

function firstCharacter(shell: Shell, text: string): string {
  return text.slice(0, shell.options.multibyte ? sys.characterLength(text, 0) : 1);
}

function readFields(call: Call, source: Source): number {
  const { shell, options, operands } = call;
  const delimiter = options.d === undefined ? '\n' : firstCharacter(shell, options.d || '\0');
  const line = options.r ? source.readUpTo(delimiter) : readCooked(source, delimiter);
  const separators = shell.service(FieldSeparators).current;
  deliver(call, splitLine(line, separators, options.A ? undefined : operands.length), '\n');
  if (!line.complete && source.descriptor === shell.descriptors.coprocess.input) closeCoprocess(shell);
  return line.complete || (options.z && line.text !== '') ? 0 : 1;
}

function closeCoprocess({ descriptors, journal }: Shell): void {
  if (journal.active) return;
  descriptors.release(descriptors.coprocess.input);
  descriptors.release(descriptors.coprocess.output);
  descriptors.coprocess = { input: -1, output: -1 };
}

function readKeys(call: Call, source: Source): number {
  const { shell, options } = call;
  const { text, complete } = readCharacters(shell, source, options.q || !options.k ? 1 : Number(options.k));
  const agreed = text === 'y' || text === 'Y';
  deliver(call, [options.q ? (agreed ? 'y' : 'n') : text], '');
  if (!options.q) return complete ? 0 : 1;
  return complete ? Number(!agreed) : 2;
}

/** `-c`, `-l` and `-n`: the command line that a `compctl` function is completing. */
function readCompletion(call: Call): number {
  const { shell, options, operands } = call;
  const { completedLine } = shell.service(Editing);
  if (completedLine === undefined) throw new BuiltinError('option valid only in functions called for completion');
  const { text, cursor, words, currentWord } = completedLine;
  if (options.n || options.l) {
    options.A = false;
    deliver(call, [options.n ? `${(options.l ? cursor : currentWord) + 1}` : text], '\n');
    return 0;
  }
  const last = operands.length - 1;
  const fields = operands.map((_, index) => (index < last ? (words[index] ?? '') : words.slice(last).join(' ')));
  deliver(call, options.A ? [...words] : fields, '\n');
  return 0;
}

function readWhenReady(call: Call, source: Source): number {
  const { shell, options } = call;
  if (options.t !== undefined && !options.z) {
    const seconds = toDouble(evaluateArithmetic(shell, options.t));
    if (!source.isReady(Math.max(0, seconds * 1000))) return options.q ? 2 : 1;
  }
  return options.q || options.k !== undefined ? readKeys(call, source) : readFields(call, source);
}

/** On a terminal, `-s` turns echoing off, and keys and delimiters must not wait for the end of a line. */
function readInModes(call: Call, source: Source, prompt: string | undefined, unit: 'keys' | 'lines'): number {
  const { shell, options } = call;
  const { descriptor = -1 } = source;
  const modes = options.s || unit === 'keys' ? sys.getTerminalModes(descriptor) : -1;
  if (typeof modes !== 'number') {
    const byKeys = unit === 'keys' ? { ICANON: false, VMIN: 1, VTIME: 0 } : {};
    sys.setTerminalModes(descriptor, { ...modes, ...byKeys, ECHO: modes.ECHO && !options.s });
  }
  try {
    if (prompt !== undefined) showPrompt(shell, prompt);
    return readWhenReady(call, source);
  } finally {
    if (typeof modes !== 'number') sys.setTerminalModes(descriptor, modes);
  }
}

function run(call: Call): number {
  const { shell, options, operands } = call;
  if (options.k && !/^\d+$/.test(options.k)) throw new BuiltinError(`number expected after -k: ${options.k}`);
  shell.journal.beforeWaiting();
  const prompt = takePrompt(call);
  if (options.A && operands.length > 1) throw new BuiltinError('only one array argument allowed');
  if (options.c || options.l) return readCompletion(call);
  const wantsKeys = options.q || options.k !== undefined;
  const named = options.p ? 'p' : options.u;
  if (wantsKeys && named === undefined) {
    const keyboard = keySource(shell);
    shell.service(JobControl).takeKeyboard();
    if (keyboard !== undefined) return readInModes(call, keyboard, prompt, 'keys');
    shell.output.write(2, "not interactive and can't open terminal\n");
    return 1;
  }
  if (options.z && !wantsKeys) return readFields(call, bufferSource(shell));
  const source = named === undefined ? new DescriptorSource(shell, 0) : namedSource(shell, named);
  const shown = prompt !== undefined && sys.isatty(0) ? prompt : undefined;
  return readInModes(call, source, shown, options.d === undefined ? 'lines' : 'keys');
}

export const read = builtin({ options: OPTIONS, undoable: true }, run);

export const getln = builtin({ options: LINE_OPTIONS, undoable: true }, (call) =>
  run({ ...call, options: { ...call.options, z: true, r: true } }),
);
