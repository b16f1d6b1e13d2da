import { native } from './addon.ts';

type ErrorName =
  | 'E2BIG'
  | 'EACCES'
  | 'EAGAIN'
  | 'EBADF'
  | 'ECHILD'
  | 'EEXIST'
  | 'EILSEQ'
  | 'EINTR'
  | 'EINVAL'
  | 'EIO'
  | 'EISDIR'
  | 'ELOOP'
  | 'EMFILE'
  | 'ENAMETOOLONG'
  | 'ENOENT'
  | 'ENOEXEC'
  | 'ENOMEM'
  | 'ENOSPC'
  | 'ENOTDIR'
  | 'ENOTEMPTY'
  | 'ENOTTY'
  | 'ENXIO'
  | 'EPERM'
  | 'EPIPE'
  | 'ERANGE'
  | 'EROFS'
  | 'ESPIPE'
  | 'ESRCH'
  | 'EXDEV';

/** Error numbers, all positive. Calls return them negated: `result === -errno.ENOENT`. */
export const errno: Readonly<Record<ErrorName, number>> = { ...native<Record<ErrorName, number>>('errno') };

/** libc's own wording of a positive error number. */
export const strerror: (error: number) => string = native('strerror');

/** An error number of either sign, as zsh words it: "no such file or directory". */
export function errorText(error: number): string {
  const code = Math.abs(error);
  if (code === errno.EINTR) return 'interrupt';
  const text = strerror(code);
  return code === errno.EIO ? text : text.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
}

/** The number of the last failed call, for `$ERRNO`. */
export const lastError: () => number = native('lastError');

/** Replaces what `lastError` gives. */
export const setLastError: (error: number) => void = native('setLastError');
