// `zpty -r` and `zpty -w`. Nothing is read ahead, since subshells, `zle -F` and `sysread` share the descriptor.
import { type BuiltinCall, BuiltinError, sys } from 'tzsh/module';
import type { PseudoTerminal } from './terminal.ts';

export const OPTIONS = {
  b: 'flag',
  d: 'flag',
  e: 'flag',
  L: 'flag',
  m: 'flag',
  n: 'flag',
  r: 'flag',
  t: 'flag',
  w: 'flag',
} as const;

export type Call = BuiltinCall<typeof OPTIONS>;

const FINISHED = 2;
const BLOCK_SIZE = 1 << 16;
const MOST_TO_MATCH = 1 << 20;
const FOR_EVER = -1;

function patience({ options }: Call, terminal: PseudoTerminal): number {
  return terminal.request.blocks && !options.t ? FOR_EVER : 0;
}

function copyOutput(call: Call, terminal: PseudoTerminal): number {
  let copied = false;
  for (;;) {
    const piece = terminal.read(BLOCK_SIZE, patience(call, terminal));
    if (!piece) return copied ? 0 : piece === '' ? FINISHED : 1;
    call.out.write(piece);
    call.out.flush();
    copied = true;
  }
}

/** Reads a byte at a time until `isComplete`, and says what stopped it. */
function readUntil(
  terminal: PseudoTerminal,
  milliseconds: number,
  isComplete: (text: string, byte: string) => boolean,
): { text: string; ending: 'complete' | 'finished' | 'idle' | 'full' } {
  let text = '';
  while (text.length < MOST_TO_MATCH) {
    const byte = terminal.read(1, milliseconds);
    if (!byte) return { text, ending: byte === '' ? 'finished' : 'idle' };
    text += byte;
    if (isComplete(text, byte)) return { text, ending: 'complete' };
  }
  return { text, ending: 'full' };
}

function readLine(call: Call, terminal: PseudoTerminal, name: string): number {
  const { text, ending } = readUntil(terminal, patience(call, terminal), (_, byte) => byte === '\n');
  call.shell.parameters.set(name, text);
  return text !== '' ? 0 : ending === 'finished' ? FINISHED : 1;
}

function readMatching({ shell, options }: Call, terminal: PseudoTerminal, name: string, source: string): number {
  const pattern = shell.patterns.compile(source);
  if (pattern === undefined) throw new BuiltinError(`bad pattern: ${source}`);
  const { text, ending } = readUntil(terminal, options.t ? 0 : FOR_EVER, (soFar) => pattern.test(soFar));
  shell.parameters.set(name, text);
  if (text === '') return ending === 'finished' ? FINISHED : 1;
  return ending === 'complete' || (ending !== 'full' && !options.m) ? 0 : 1;
}

export function read(call: Call, terminal: PseudoTerminal): number {
  const [, name, pattern] = call.operands;
  if (call.operands.length > 3) throw new BuiltinError('too many arguments');
  if (terminal.finished) return FINISHED;
  if (call.options.t && sys.waitForInput(terminal.master, 0) === 0) return 1;
  if (name === undefined) return copyOutput(call, terminal);
  return pattern === undefined ? readLine(call, terminal, name) : readMatching(call, terminal, name, pattern);
}

export function write({ shell, options, operands }: Call, terminal: PseudoTerminal): number {
  if (terminal.finished) return FINISHED;
  if (operands.length > 1) {
    const text = operands.slice(1).join(' ') + (options.n ? '' : '\n');
    return terminal.write(text) > 0 || text === '' ? 0 : 1;
  }
  for (;;) {
    const piece = shell.code.retryInterrupted(() => sys.read(0, BLOCK_SIZE));
    if (piece === '') return 0;
    if (typeof piece === 'number' || terminal.write(piece) < piece.length) return 1;
  }
}
