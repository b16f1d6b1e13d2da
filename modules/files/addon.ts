import { loadAddon } from 'tzsh/module';

/** A name within an open directory. */
type At = [directory: number, name: string];

/** The system calls. Each gives a negative errno on failure. */
interface Calls {
  /** Stands for the working directory, where an open directory is wanted. */
  readonly workingDirectory: number;
  /** Refuses a symbolic link. */
  openDirectory(...args: At): number;
  list(directory: number): string[] | number;
  /** The whole of `st_mode`, of a link itself. */
  mode(...args: At): number;
  changeMode(...args: [...At, mode: number, follow: boolean]): number;
  changeOwner(...args: [...At, uid: number, gid: number, follow: boolean]): number;
  isWritable(...args: At): boolean;
  unlink(...args: At): number;
  rmdir(...args: At): number;
  sync(): void;
}

/** The module's addon. */
export const calls = loadAddon<Calls>('files');

const TYPE_BITS = 0o170000;

/** Whether a mode is that of a directory. */
export function isDirectory(mode: number): boolean {
  return (mode & TYPE_BITS) === 0o040000;
}

/** Whether a mode is that of a symbolic link. */
export function isLink(mode: number): boolean {
  return (mode & TYPE_BITS) === 0o120000;
}
