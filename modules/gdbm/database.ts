import { BuiltinError, loadAddon, type ModuleShell, type Release, ShellError, sys } from 'tzsh/module';

/** libgdbm's own record of an open database. */
type Handle = object;

interface Calls {
  /** Opens libgdbm, and says whether the system has it. */
  load(): boolean;
  open(descriptor: number, path: string, writable: boolean): Handle | undefined;
  /** Closes the descriptor too. */
  close(handle: Handle): void;
  fetch(handle: Handle, key: string): string | undefined;
  store(handle: Handle, key: string, value: string): boolean;
  /** A key that is absent is no failure. */
  remove(handle: Handle, key: string): boolean;
  keys(handle: Handle): string[];
  lastError(): string;
}

const calls = loadAddon<Calls>('gdbm');

/** Throws if the system lacks libgdbm. */
export function loadLibrary(): void {
  if (!calls.load()) throw new Error('libgdbm is missing: install the package libgdbm6');
}

/** An open GDBM file. Every change is written at once. Once it is closed, it reads as empty. */
export class Database {
  /** Absolute. */
  readonly path: string;
  private handle: Handle | undefined;
  private readonly releaseDescriptor: Release;

  /** Creates the file if it is to be written. Throws a `BuiltinError` if it cannot be opened. */
  constructor(shell: ModuleShell, path: string, access: 'read' | 'write') {
    const failure = (reason: string): BuiltinError =>
      new BuiltinError(`error opening database file ${path} (${reason})`);
    const writable = access === 'write';
    // Left to itself, libgdbm would take a descriptor that belongs to the script.
    const kept = shell.descriptors.keep(
      sys.open(path, { read: true, write: writable, create: writable, closeOnExec: true }),
    );
    if (typeof kept === 'number') throw failure('File open error');
    this.releaseDescriptor = kept.release;
    this.handle = calls.open(kept.descriptor, path, writable);
    if (this.handle === undefined) {
      kept.release();
      throw failure(calls.lastError());
    }
    const absolute = sys.realpath(path);
    this.path = typeof absolute === 'string' ? absolute : path;
  }

  get(key: string): string | undefined {
    return this.handle && calls.fetch(this.handle, key);
  }

  keys(): string[] {
    return this.handle ? calls.keys(this.handle) : [];
  }

  set(key: string, value: string): void {
    if (this.handle && !calls.store(this.handle, key, value)) this.failWriting();
  }

  delete(key: string): void {
    if (this.handle && !calls.remove(this.handle, key)) this.failWriting();
  }

  close(): void {
    if (this.handle) calls.close(this.handle);
    this.handle = undefined;
    this.releaseDescriptor();
  }

  private failWriting(): never {
    throw new ShellError(`error writing database file ${this.path} (${calls.lastError()})`);
  }
}
