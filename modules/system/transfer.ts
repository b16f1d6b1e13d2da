// Reading, writing and seeking.
import { builtin, BuiltinError, mathFunction, type ModuleShell, ShellError, sys, toDouble } from 'tzsh/module';
import { calls } from './addon.ts';
import { checkName, wholeNumber } from './arguments.ts';

const USUAL_READ_SIZE = 8192;
const Outcome = { systemError: 2, copyFailed: 3, timedOut: 4, endOfFile: 5 } as const;

/** Writes until all is written or an error stops it, and gives how much went. `$ERRNO` has the error. */
function writeAll(shell: ModuleShell, descriptor: number, data: string): number {
  let done = 0;
  shell.descriptors.makeReal();
  while (done < data.length) {
    const write = (): number => (sys.isOpen(descriptor) ? calls.write(descriptor, data.slice(done)) : -sys.errno.EBADF);
    const count = shell.code.retryInterrupted(write);
    if (count < 0) {
      sys.setLastError(-count);
      break;
    }
    done += count;
  }
  return done;
}

/** As `sys.waitForInput`, through any signals. */
function awaitInput(shell: ModuleShell, descriptor: number, seconds: number): number {
  const deadline = sys.monotonicSeconds() + seconds;
  const left = (): number => Math.max(0, deadline - sys.monotonicSeconds()) * 1000;
  return shell.code.retryInterrupted(() => sys.waitForInput(descriptor, seconds < 0 ? -1 : left()));
}

export const sysread = builtin(
  { options: { c: 'value', i: 'value', o: 'value', s: 'value', t: 'value' }, operands: [0, 1] },
  ({ shell, options, operands }) => {
    const input = wholeNumber(options.i, 0);
    const output = wholeNumber(options.o, -1);
    const size = wholeNumber(options.s, USUAL_READ_SIZE);
    const name = operands.at(0);
    checkName(shell, options.c);
    checkName(shell, name);
    const reportCount = (count: number): void => {
      if (options.c !== undefined) shell.parameters.setNumber(options.c, count);
    };

    if (options.t !== undefined) {
      const ready = awaitInput(shell, input, toDouble(shell.arithmetic.evaluate(options.t)));
      if (ready <= 0) return ready === 0 ? Outcome.timedOut : Outcome.systemError;
    }
    const data = shell.code.retryInterrupted(() => sys.read(input, size));
    reportCount(typeof data === 'number' ? -1 : data.length);
    if (typeof data === 'number') return Outcome.systemError;
    if (output < 0) shell.parameters.set(name ?? 'REPLY', data);
    if (data === '') return Outcome.endOfFile;

    const unwritten = output < 0 ? '' : data.slice(writeAll(shell, output, data));
    if (unwritten === '') return 0;
    if (name !== undefined) shell.parameters.set(name, unwritten);
    reportCount(unwritten.length);
    return Outcome.copyFailed;
  },
);

export const syswrite = builtin(
  { options: { c: 'value', o: 'value' }, operands: [1, 1] },
  ({ shell, options, operands: [data] }) => {
    const output = wholeNumber(options.o, 1);
    checkName(shell, options.c);
    const count = writeAll(shell, output, data);
    if (options.c !== undefined) shell.parameters.setNumber(options.c, count);
    return count === data.length ? 0 : Outcome.systemError;
  },
);

export const sysseek = builtin(
  { options: { u: 'value', w: 'value' }, operands: [1, 1] },
  ({ shell, options, operands }) => {
    const descriptor = wholeNumber(options.u, 0);
    const word = options.w?.toLowerCase() ?? 'start';
    const origin = (['start', 'current', 'end'] as const).find((name, number) => word === name || word === `${number}`);
    if (origin === undefined) throw new BuiltinError(`unknown argument to -w: ${options.w}`);
    return sys.seek(descriptor, shell.arithmetic.integer(operands[0]), origin) < 0 ? Outcome.systemError : 0;
  },
);

export const systell = mathFunction({ operands: [1, 1], undoable: true }, ({ operands }) => {
  const descriptor = Math.trunc(toDouble(operands[0]));
  if (descriptor < 0) throw new ShellError('file descriptor out of range');
  return Math.max(-1, sys.seek(descriptor, 0, 'current'));
});
