import { native, results } from './addon.ts';

/** The kinds of file. Only a directory entry can be 'unknown': `lstat` it then. */
export type FileType = 'file' | 'directory' | 'symlink' | 'fifo' | 'socket' | 'character' | 'block' | 'unknown';

// Indexed by the top four bits of a mode, which are also a directory entry's type.
const fileTypes: readonly FileType[] = [
  'unknown',
  'fifo',
  'character',
  'unknown',
  'directory',
  'unknown',
  'block',
  'unknown',
  'file',
  'unknown',
  'symlink',
  'unknown',
  'socket',
  'unknown',
  'unknown',
  'unknown',
];

/** A file's status. Times are whole seconds since 1970, with their nanoseconds beside them. */
export interface FileStatus {
  readonly type: FileType;
  /** The whole of `st_mode`; `mode & 0o7777` is the permissions. */
  readonly mode: number;
  readonly device: number;
  /** A `bigint` only past 2^53, where overlay file systems put some. */
  readonly inode: number | bigint;
  readonly links: number;
  readonly uid: number;
  readonly gid: number;
  readonly rdev: number;
  readonly size: number;
  readonly blockSize: number;
  readonly blocks: number;
  readonly atime: number;
  readonly atimeNanoseconds: number;
  readonly mtime: number;
  readonly mtimeNanoseconds: number;
  readonly ctime: number;
  readonly ctimeNanoseconds: number;
}

function collectStatus(outcome: number): FileStatus | number {
  if (outcome < 0) return outcome;
  return {
    type: fileTypes[results[0] >> 12],
    mode: results[0],
    device: results[1],
    inode: Number.isSafeInteger(results[2]) ? results[2] : (BigInt(results[16]) << 32n) + BigInt(results[17]),
    links: results[3],
    uid: results[4],
    gid: results[5],
    rdev: results[6],
    size: results[7],
    blockSize: results[8],
    blocks: results[9],
    atime: results[10],
    atimeNanoseconds: results[11],
    mtime: results[12],
    mtimeNanoseconds: results[13],
    ctime: results[14],
    ctimeNanoseconds: results[15],
  };
}

const nativeStat: (path: string) => number = native('stat');
const nativeLstat: (path: string) => number = native('lstat');
const nativeFstat: (fd: number) => number = native('fstat');

/** The status of a file, following symbolic links. */
export function stat(path: string): FileStatus | number {
  return collectStatus(nativeStat(path));
}

/** The status of a file, or of the symbolic link itself. */
export function lstat(path: string): FileStatus | number {
  return collectStatus(nativeLstat(path));
}

/** The status of an open file. */
export function fstat(fd: number): FileStatus | number {
  return collectStatus(nativeFstat(fd));
}

/** The kind of file that a path leads to, following links; undefined if there is none. */
export function fileType(path: string): FileType | undefined {
  return nativeStat(path) < 0 ? undefined : fileTypes[results[0] >> 12];
}

const nativeAccess: (path: string, mode: number) => number = native('access');
const accessModes = { exists: 0, execute: 1, write: 2, read: 4 } as const;

/** 0 if the user may use a file in that way. */
export function access(path: string, use: keyof typeof accessModes): number {
  return nativeAccess(path, accessModes[use]);
}

/** A directory's entries without `.` and `..`, unsorted; `types[i]` belongs to `names[i]`. */
export interface DirectoryListing {
  readonly names: string[];
  readonly types: FileType[];
}

const nativeReadDirectory: (path: string) => [names: string, types: string] | number = native('readDirectory');

/** Lists a directory. */
export function readDirectory(path: string): DirectoryListing | number {
  const packed = nativeReadDirectory(path);
  if (typeof packed === 'number') return packed;
  const [names, codes] = packed;
  const types: FileType[] = [];
  for (let index = 0; index < codes.length; index++) types.push(fileTypes[codes.charCodeAt(index)]);
  return { names: names === '' ? [] : names.split('/'), types };
}

/** The target of a symbolic link. */
export const readlink: (path: string) => string | number = native('readlink');

/** The absolute path of an existing file, with every link resolved. */
export const realpath: (path: string) => string | number = native('realpath');

/** Changes the working directory, by a path of any length. */
export const chdir: (path: string) => number = native('chdir');

/** Changes to an open directory. */
export const fchdir: (fd: number) => number = native('fchdir');

/** The physical working directory. */
export const getcwd: () => string | number = native('getcwd');

/** Returns the file creation mask, and replaces it if given another. */
export const umask: (mask?: number) => number = native('umask');

/** Removes a name. */
export const unlink: (path: string) => number = native('unlink');

/** Renames a file, replacing `to`. */
export const rename: (from: string, to: string) => number = native('rename');

/** Makes `path` a hard link to `target`. */
export const link: (target: string, path: string) => number = native('link');

/** Makes `path` a symbolic link to `target`. */
export const symlink: (target: string, path: string) => number = native('symlink');

/** Makes a directory. */
export const mkdir: (path: string, mode: number) => number = native('mkdir');

/** Removes an empty directory. */
export const rmdir: (path: string) => number = native('rmdir');

/** Makes a named pipe. */
export const mkfifo: (path: string, mode: number) => number = native('mkfifo');

/** Sets the length of an open file. */
export const truncate: (fd: number, length: number) => number = native('truncate');

/** Waits until an open file is on disk. */
export const fsync: (fd: number) => number = native('fsync');

/** Sets the permissions of a file, given by path or descriptor. */
export const chmod: (file: string | number, mode: number) => number = native('chmod');

/** Sets the owner and group of a file, given by path or descriptor; -1 keeps either. */
export const chown: (file: string | number, uid: number, gid: number) => number = native('chown');

/** Takes or releases an `fcntl` lock on a whole file. Without `wait`, a held lock gives `-EAGAIN`. */
export const lock: (fd: number, kind: 'read' | 'write' | 'unlock', settings: { readonly wait?: boolean }) => number =
  native('lock');
