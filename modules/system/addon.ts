import { loadAddon } from 'tzsh/module';

export type OpenFlag =
  | 'write'
  | 'readWrite'
  | 'append'
  | 'create'
  | 'exclusive'
  | 'noAccessTime'
  | 'noFollow'
  | 'nonBlocking'
  | 'sync'
  | 'truncate';

/** A failure is a negative errno. */
interface Calls {
  readonly openFlags: Readonly<Record<OpenFlag, number>>;
  /** The descriptor is close-on-exec. */
  open(path: string, flags: number, mode: number): number;
  /** One write, which may be short, and does not wait for a descriptor that does not block. */
  write(descriptor: number, data: string): number;
  /** The name of error `n` is at index `n - 1`, and is empty if it has none. */
  errorNames(): string[];
}

export const calls = loadAddon<Calls>('system');
