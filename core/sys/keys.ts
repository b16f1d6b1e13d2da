import { native, results } from './addon.ts';

/** What has been typed. `bytes` is empty at the end of input. */
export interface Keys {
  readonly bytes: string;
  /** Whether more of the line is waiting. That is not asked after a newline. */
  readonly isInBurst: boolean;
}

const nativeReadKeys: (fd: number, limit: number) => string | number = native('readKeys');

/**
 * Reads up to `limit` bytes for a line editor, and gives EINTR rather than wait while a signal is pending. At a newline
 * it has the processor fetch the memory that the shell needs until the next prompt.
 */
export function readKeys(fd: number, limit: number): Keys | number {
  const bytes = nativeReadKeys(fd, limit);
  return typeof bytes === 'number' ? bytes : { bytes, isInBurst: results[0] === 1 };
}
