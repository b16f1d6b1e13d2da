import { type Shell, ShellError, type Trap, trapName, trapNumber, Traps } from '../state/index.ts';
import { type List, printFunction, printList } from '../syntax/index.ts';
import { quote } from '../syntax/quote.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';

/** A signal given by number, or by name with or without `SIG`. */
function findSignal(word: string): { signal: number; name: string } | undefined {
  const name = /^\d+$/.test(word) ? trapName(Number(word)) : word.replace(/^SIG/, '');
  const signal = name === undefined ? undefined : trapNumber(name);
  return name === undefined || signal === undefined ? undefined : { signal, name };
}

function describe(traps: Traps, trap: Trap): string {
  const fn = traps.functionOf(trap);
  if (trap.code) return `trap -- ${quote(printList(trap.code))} ${trap.name}\n`;
  return fn?.body ? `${printFunction(fn.name, fn.body, fn.redirections ?? [])}\n` : '';
}

function parse(shell: Shell, text: string): List | undefined {
  const { line } = shell;
  try {
    return shell.interpreter.parse(text);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    shell.diagnostics.warn(error.message);
    return undefined;
  } finally {
    shell.line = line;
  }
}

function forEachSignal(call: BuiltinCall, words: string[], action: (signal: number, name: string) => void): number {
  for (const word of words) {
    const found = findSignal(word);
    if (!found) return warn(call, `undefined signal: ${word}`);
    action(found.signal, found.name);
  }
  return 0;
}

export const trap = builtin({ special: true }, (call) => {
  const { shell, operands, out } = call;
  const traps = shell.service(Traps);
  if (operands.length === 0) {
    for (const [, set] of traps.list()) out.write(describe(traps, set));
    return 0;
  }
  const [first, ...rest] = operands;
  if (first === '-' && rest.length === 0) {
    for (const [signal] of traps.list()) traps.remove(signal);
    return 0;
  }
  if (first === '-' || findSignal(first)) {
    return forEachSignal(call, first === '-' ? rest : operands, (signal) => traps.remove(signal));
  }
  const code = parse(shell, first);
  if (!code) return warn(call, "couldn't parse trap command");
  return forEachSignal(call, rest, (signal, name) => traps.set(signal, name, code));
});
