// Changing a history file so that no failure, at any point, harms what it already holds.
import { ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { closingFor } from './format.ts';

const PRIVATE = { write: true, create: true, closeOnExec: true, mode: 0o600 } as const;

function check(path: string, outcome: number): number {
  if (outcome < 0) throw new ShellError(`failed to write history file ${path}: ${sys.errorText(outcome)}`);
  return outcome;
}

/** A network file system may report a full disk only when the file is closed. */
function finishWriting(path: string, descriptor: number, written: number): void {
  const closed = sys.close(descriptor);
  check(path, written < 0 ? written : closed);
}

/** A file's content from `offset` on; undefined if it cannot be read. */
export function readFrom(path: string, offset: number): string | undefined {
  const descriptor = sys.open(path, { closeOnExec: true });
  if (descriptor < 0) return undefined;
  if (offset > 0) sys.seek(descriptor, offset, 'start');
  const content = sys.readAll(descriptor);
  sys.close(descriptor);
  return typeof content === 'string' ? content : undefined;
}

/** Adds records to the end of a file: all of them, or none. Returns the file's new size. */
export function appendRecords(path: string, records: string): number {
  const descriptor = check(path, sys.open(path, { read: true, append: true, ...PRIVATE }));
  const size = Math.max(0, sys.seek(descriptor, 0, 'end'));
  if (size > 0) sys.seek(descriptor, Math.max(0, size - 2), 'start');
  const tail = size > 0 ? sys.read(descriptor, 2) : '';
  const written = sys.write(descriptor, (typeof tail === 'string' ? closingFor(tail) : '') + records);
  if (written < 0) sys.truncate(descriptor, size);
  finishWriting(path, descriptor, written);
  return size + written;
}

/** Empties a file and writes it again. An interruption can lose its entries. */
export function overwrite(path: string, content: string): void {
  const descriptor = check(path, sys.open(path, { truncate: true, ...PRIVATE }));
  finishWriting(path, descriptor, sys.write(descriptor, content));
}

/** Writes a copy and renames it over the file, whose owner and permissions it keeps. A link to the file stays one. */
export function replaceByCopy(path: string, content: string): void {
  const old = sys.stat(path);
  if (typeof old !== 'number' && old.type !== 'file') return overwrite(path, content);
  if (typeof old !== 'number' && sys.geteuid() !== 0 && old.uid !== sys.geteuid()) {
    throw new ShellError(`rewriting ${path} would change its ownership -- skipped`);
  }
  const resolved = sys.realpath(path);
  const target = typeof resolved === 'string' ? resolved : path;
  const copy = `${target}.new`;
  sys.unlink(copy);
  const descriptor = check(`${path}.new`, sys.open(copy, { exclusive: true, ...PRIVATE }));
  try {
    if (typeof old !== 'number') {
      sys.chown(descriptor, old.uid, old.gid);
      sys.chmod(descriptor, old.mode & 0o7777);
    }
    check(`${path}.new`, sys.write(descriptor, content));
    check(`${path}.new`, sys.fsync(descriptor));
    check(path, sys.rename(copy, target));
  } catch (error) {
    sys.unlink(copy);
    throw error;
  } finally {
    sys.close(descriptor);
  }
}
