import { FatalError, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Reads one line, with its newline, and nothing past it. Traps run while it waits. Undefined at the end. */
export function readInputLine(shell: Shell, descriptor: number): string | undefined {
  let line = '';
  for (;;) {
    const { text, ending } = sys.readLine(descriptor);
    if (ending === -sys.errno.ENOMEM) throw new FatalError('line too long');
    line += text;
    if (ending === 'delimiter') return `${line}\n`;
    if (ending === 'end') return line === '' ? undefined : line;
    // The start of a command may mean something quite different from the whole.
    if (ending !== -sys.errno.EINTR && line !== '') throw new FatalError(`read error: ${sys.errorText(ending)}`);
    if (ending !== -sys.errno.EINTR) return undefined;
    shell.checkInterrupt();
  }
}
