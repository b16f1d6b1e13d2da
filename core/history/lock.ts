// zsh's two ways to lock a history file: a symbolic link beside it, and `fcntl` under HIST_FCNTL_LOCK.
import { FIRST_SHELL_DESCRIPTOR, type Shell, ShellError } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** zsh breaks a lock of this age. One whose owner is known to be gone need only be a moment old. */
const STALE_SECONDS = 10;
const ORPHANED_SECONDS = 1;
const LONGEST_PAUSE_MILLISECONDS = 20;

function isOrphaned(owner: string): boolean {
  const [, pid, host] = /^\/pid-(\d+)\/host-(.*)$/s.exec(owner) ?? [];
  return host === sys.hostname() && sys.kill(Number(pid), 0) === -sys.errno.ESRCH;
}

/** Removes a lock that its owner has abandoned. Returns a negative errno if that is due and cannot be done. */
function breakIfStale(name: string): number {
  const owner = sys.readlink(name);
  const status = sys.lstat(name);
  if (typeof status === 'number') return 0;
  const age = Math.abs(Date.now() / 1000 - status.mtime - status.mtimeNanoseconds / 1e9);
  const limit = typeof owner === 'string' && isOrphaned(owner) ? ORPHANED_SECONDS : STALE_SECONDS;
  const outcome = age >= limit && sys.readlink(name) === owner ? sys.unlink(name) : 0;
  return outcome === -sys.errno.ENOENT ? 0 : outcome;
}

function createLockFile(name: string): number {
  const outcome = sys.symlink(`/pid-${sys.getpid()}/host-${sys.hostname()}`, name);
  if (outcome !== -sys.errno.EPERM) return outcome;
  // The file system has no symbolic links.
  const descriptor = sys.open(name, { write: true, create: true, exclusive: true, closeOnExec: true });
  return descriptor < 0 ? descriptor : sys.close(descriptor);
}

/** The locks that this shell holds. */
export class HistoryLocks {
  private readonly held = new Set<string>();

  constructor(private readonly shell: Shell) {}

  /** Runs `action` with the file at `path` locked. Throws a `ShellError` if it cannot be. */
  holding<Result>(path: string, action: () => Result): Result {
    if (this.held.has(path) || (sys.fileType(path) ?? 'file') !== 'file') return action();
    const name = `${path}.LOCK`;
    const failure = this.retry(() => {
      const outcome = createLockFile(name);
      return outcome === -sys.errno.EEXIST ? breakIfStale(name) || -sys.errno.EAGAIN : outcome;
    });
    if (failure < 0) throw new ShellError(`locking failed for ${path}: ${sys.errorText(failure)}`);
    this.held.add(path);
    const descriptor = this.shell.options.histFcntlLock ? this.lockByFcntl(path) : -1;
    try {
      return action();
    } finally {
      if (descriptor >= 0) sys.close(descriptor);
      this.held.delete(path);
      sys.unlink(name);
    }
  }

  /** The link is still held, so a file that cannot be locked this way is not left unguarded. */
  private lockByFcntl(path: string): number {
    const descriptor = sys.moveAbove(sys.open(path, { read: true, write: true }), FIRST_SHELL_DESCRIPTOR);
    if (descriptor >= 0) this.retry(() => sys.lock(descriptor, 'write', {}));
    return descriptor;
  }

  /** Repeats `attempt` while it gives `-EAGAIN`. No trap runs meanwhile, but Ctrl-C ends the wait. */
  private retry(attempt: () => number): number {
    for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS)) {
      const outcome = attempt();
      if (outcome !== -sys.errno.EAGAIN) return outcome;
      if (sys.signalFlags[sys.signals.INT] !== 0) return -sys.errno.EINTR;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}
