// Node's own descriptors lie far above a script's, and every call here treats them as closed.
import { native, results } from './addon.ts';
import { errno } from './errors.ts';
import { fileType } from './files.ts';
import { signalFlags } from './signals.ts';

/** How to open a file. With neither `write` nor `append` it is opened for reading. */
export interface OpenFlags {
  readonly read?: boolean;
  readonly write?: boolean;
  readonly append?: boolean;
  readonly create?: boolean;
  readonly exclusive?: boolean;
  readonly truncate?: boolean;
  readonly closeOnExec?: boolean;
  readonly nonBlocking?: boolean;
  readonly noFollow?: boolean;
  readonly directory?: boolean;
  /** Permissions of a new file, before the umask; 0o666 if absent. */
  readonly mode?: number;
}

/** Opens a file on the lowest free descriptor. A terminal never becomes the controlling one. */
export const open: (path: string, flags: OpenFlags) => number = native('open');

/** Closes a descriptor. */
export const close: (fd: number) => number = native('close');

/** Makes `to` a copy of `from` that programs inherit, even when the two are the same. */
export const dup2: (from: number, to: number) => number = native('dup2');

/** Whether the programs that the shell starts get a descriptor. */
export type Inheritance = 'closeOnExec' | 'inherit';

const nativeDupAbove: (fd: number, minimum: number, closeOnExec: boolean) => number = native('dupAbove');

/** Copies a descriptor to the lowest free one that is at least `minimum`. */
export function dupAbove(fd: number, minimum: number, inheritance: Inheritance = 'closeOnExec'): number {
  return nativeDupAbove(fd, minimum, inheritance === 'closeOnExec');
}

/** As `dupAbove`, and closes the original whatever happens. A negative `fd` is handed back. */
export function moveAbove(fd: number, minimum: number, inheritance: Inheritance = 'closeOnExec'): number {
  if (fd < 0) return fd;
  if (fd >= minimum) {
    setInheritance(fd, inheritance);
    return fd;
  }
  const moved = dupAbove(fd, minimum, inheritance);
  close(fd);
  return moved;
}

const nativePipe: () => number = native('pipe');

/** Makes a pipe. Both ends are close-on-exec and at 10 or above, clear of a script's descriptors. */
export function pipe(): [read: number, write: number] | number {
  const status = nativePipe();
  return status < 0 ? status : [results[0], results[1]];
}

/** A nameless file that holds `content`, positioned at its start, close-on-exec and at 10 or above. */
export const memfd: (content: string) => number = native('memfd');

/** Creates a private file named `prefix` plus six random letters; `fd` is close-on-exec, 10 or above. */
export const temporaryFile: (prefix: string) => { fd: number; path: string } | number = native('temporaryFile');

/** One read of at most `limit` bytes: '' at the end, `-EINTR` in place of a wait with a caught signal pending. */
export const read: (fd: number, limit: number) => string | number = native('read');

const nativeReadAll: (fd: number, heedsSignals: boolean) => string = native('readAll');

/** Reads to the end of the input, through any signals. `onSignal` runs when one comes while it waits, and may throw. */
export function readAll(fd: number, onSignal?: () => void): string | number {
  for (let content = ''; ; onSignal?.()) {
    content += nativeReadAll(fd, onSignal !== undefined);
    const status = results[0];
    if (status !== -errno.EINTR) return status < 0 ? status : content;
  }
}

/** The whole content of a file. `onSignal` is as for `readAll`. */
export function readFile(path: string, onSignal?: () => void): string | number {
  // A signal that has already come would not end the wait for a FIFO's other end.
  if (signalFlags[0] !== 0 && fileType(path) === 'fifo') onSignal?.();
  let fd: number;
  while ((fd = open(path, { closeOnExec: true })) === -errno.EINTR) onSignal?.();
  if (fd < 0) return fd;
  try {
    return readAll(fd, onSignal);
  } finally {
    close(fd);
  }
}

/** What `readLine` got. */
export interface Line {
  /** The bytes read, without the delimiter. */
  readonly text: string;
  /** Why reading stopped. After `-EINTR`, call again for the rest of the line. */
  readonly ending: 'delimiter' | 'end' | number;
}

const nativeReadLine: (fd: number, delimiter: number) => string = native('readLine');

/** Reads up to the byte `delimiter` (a newline if absent), and never consumes anything past it. */
export function readLine(fd: number, delimiter: number = 10): Line {
  const text = nativeReadLine(fd, delimiter);
  const status = results[0];
  return { text, ending: status > 0 ? 'delimiter' : status === 0 ? 'end' : status };
}

/** Writes all of `data`, waiting if need be, and returns its length. Only a caught SIGINT cuts it short. */
export const write: (fd: number, data: string) => number = native('write');

/** As `write`, but if a caught signal arrives while it waits, it stops and returns how much it has written. */
export const writeUntilSignal: (fd: number, data: string) => number = native('writeUntilSignal');

const nativeSeek: (fd: number, offset: number, origin: number) => number = native('seek');
const origins = { start: 0, current: 1, end: 2 } as const;

/** Moves the file position and returns the new one. */
export function seek(fd: number, offset: number, origin: keyof typeof origins): number {
  return nativeSeek(fd, offset, origins[origin]);
}

/** A descriptor to wait for. It is watched for reading unless `write` is set. */
export interface PollRequest {
  readonly fd: number;
  readonly write?: boolean;
}

/** What became of one request; `ready` means that the read or write would not block. */
export interface PollResult {
  readonly ready: boolean;
  readonly hangUp: boolean;
  readonly error: boolean;
  readonly invalid: boolean;
}

const [POLL_ERROR, POLL_HANG_UP, POLL_INVALID] = [8, 16, 32];
const nativePoll: (descriptors: number[], uses: string, milliseconds: number) => string | number = native('poll');

function pollResult(bits: number): PollResult {
  return {
    ready: bits !== 0,
    hangUp: (bits & POLL_HANG_UP) !== 0,
    error: (bits & POLL_ERROR) !== 0,
    invalid: (bits & POLL_INVALID) !== 0,
  };
}

/**
 * Waits for descriptors, for ever if `milliseconds` is negative, and answers each request in order.
 * Gives `-EINTR` if a caught signal is pending or arrives.
 */
export function poll(requests: readonly PollRequest[], milliseconds: number): PollResult[] | number {
  const uses = requests.reduce((letters, { write }) => letters + (write ? 'w' : 'r'), '');
  const answers = nativePoll(
    requests.map(({ fd }) => fd),
    uses,
    milliseconds,
  );
  return typeof answers === 'number' ? answers : requests.map((_, index) => pollResult(answers.charCodeAt(index)));
}

/** `poll` for one descriptor: 1 when a read would not block, 0 when the time is up, or an error. */
export const waitForInput: (fd: number, milliseconds: number) => number = native('waitForInput');

const descriptorFlag: (fd: number) => number = native('closeOnExec');
const setDescriptorFlag: (fd: number, closeOnExec: boolean) => number = native('setCloseOnExec');

/** Whether a descriptor is open. */
export function isOpen(fd: number): boolean {
  return descriptorFlag(fd) >= 0;
}

/** Whether a descriptor is open and hidden from programs. */
export function isCloseOnExec(fd: number): boolean {
  return descriptorFlag(fd) > 0;
}

/** Chooses whether programs get a descriptor. */
export function setInheritance(fd: number, inheritance: Inheritance): number {
  return setDescriptorFlag(fd, inheritance === 'closeOnExec');
}

/** How an open descriptor may be used. */
export const accessMode: (fd: number) => { read: boolean; write: boolean; nonBlocking: boolean } | number =
  native('accessMode');

const nativeSetNonBlocking: (fd: number, nonBlocking: boolean) => number = native('setNonBlocking');

/** Chooses whether reads and writes wait. */
export function setBlocking(fd: number, mode: 'blocking' | 'nonBlocking'): number {
  return nativeSetNonBlocking(fd, mode === 'nonBlocking');
}
