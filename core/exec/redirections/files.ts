// Opening the file that a redirection names.
import { FIRST_SHELL_DESCRIPTOR, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import type { RedirectionOperator } from '../../syntax/index.ts';
import { Subshells } from '../subshell.ts';
import { RedirectionError } from './scope.ts';

function open(shell: Shell, path: string, flags: sys.OpenFlags): number {
  // A signal that has already come would not end the wait for a FIFO's other end.
  if (sys.signalFlags[0] !== 0 && sys.fileType(path) === 'fifo') shell.checkInterrupt();
  for (;;) {
    const descriptor = sys.open(path, flags);
    if (descriptor !== -sys.errno.EINTR) return descriptor;
    shell.checkInterrupt();
  }
}

/** NO_CLOBBER protects regular files only, and not even those when they are empty and CLOBBER_EMPTY is set. */
function openUnclobbered(shell: Shell, path: string): number {
  const created = open(shell, path, { write: true, create: true, exclusive: true });
  if (created !== -sys.errno.EEXIST) return created;
  const existing = open(shell, path, { write: true });
  const status = sys.fstat(existing);
  if (typeof status === 'number') return created;
  if (status.type !== 'file' || (status.size === 0 && shell.options.clobberEmpty)) return existing;
  sys.close(existing);
  return created;
}

function openFor(shell: Shell, operator: RedirectionOperator, path: string): number {
  if (operator === '<') return open(shell, path, { read: true });
  if (operator === '<>') return open(shell, path, { read: true, write: true, create: true });
  const clobbers = shell.options.clobber || operator.endsWith('|');
  if (operator.includes('>>'))
    return open(shell, path, { append: true, create: clobbers || shell.options.appendCreate });
  return clobbers ? open(shell, path, { write: true, create: true, truncate: true }) : openUnclobbered(shell, path);
}

/** Opening a FIFO waits for its other end, which only a process of the command's own can afford beside its parent. */
function avoidBlockingParent(shell: Shell, path: string): void {
  if (shell.service(Subshells).current?.plan.timing === 'awaited') return;
  const status = sys.stat(path);
  if (typeof status !== 'number' && status.type === 'fifo') shell.journal.leaveProcess();
}

/** Opens `path` as `operator` asks, on a descriptor above the script's. */
export function openTarget(shell: Shell, operator: RedirectionOperator, path: string): number {
  if (shell.journal.active) avoidBlockingParent(shell, path);
  const descriptor = sys.moveAbove(openFor(shell, operator, path), FIRST_SHELL_DESCRIPTOR);
  if (descriptor < 0) throw new RedirectionError(`${sys.errorText(descriptor)}: ${path}`);
  return descriptor;
}

/** A descriptor from which `text` can be read. No file is left behind, whatever happens. */
export function openText(text: string): number {
  const descriptor = sys.memfd(text);
  if (descriptor >= 0) return descriptor;
  throw new RedirectionError(`can't create temp file for here document: ${sys.errorText(descriptor)}`);
}
