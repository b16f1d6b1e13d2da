// The tests that look at files.
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

type FileTest = (shell: Shell, path: string) => number;
type FileComparison = (shell: Shell, left: string, right: string) => number;

const DESCRIPTOR_PATH = /^\/dev\/fd\/(\d{1,9})$/;
const SET_USER_ID = 0o4000;
const SET_GROUP_ID = 0o2000;
const STICKY = 0o1000;
const ANY_EXECUTE = 0o111;

function statusOf(shell: Shell, path: string): sys.FileStatus | number {
  if (!path.startsWith('/dev/')) return sys.stat(path);
  if (path === '/dev/stdout' || path === '/dev/fd/1') shell.output.makeReal();
  const descriptor = DESCRIPTOR_PATH.exec(path);
  return descriptor === null ? sys.stat(path) : sys.fstat(Number(descriptor[1]));
}

function whose(holds: (file: sys.FileStatus) => boolean): FileTest {
  return (shell, path) => {
    const file = statusOf(shell, path);
    return typeof file !== 'number' && holds(file) ? 0 : 1;
  };
}

function ofType(type: sys.FileType): FileTest {
  const byStatus = whose((file) => file.type === type);
  return (shell, path) => (path.startsWith('/dev/') ? byStatus(shell, path) : Number(sys.fileType(path) !== type));
}

function withModeBit(bit: number): FileTest {
  return whose((file) => (file.mode & bit) !== 0);
}

function allows(use: 'read' | 'write'): FileTest {
  return (_, path) => (sys.access(path, use) === 0 ? 0 : 1);
}

function isLink(_: Shell, path: string): number {
  const file = sys.lstat(path);
  return typeof file !== 'number' && file.type === 'symlink' ? 0 : 1;
}

const exists = whose(() => true);
const executableByRoot = whose((file) => file.type === 'directory' || (file.mode & ANY_EXECUTE) !== 0);

function isExecutable(shell: Shell, path: string): number {
  if (sys.geteuid() === 0) return executableByRoot(shell, path);
  return sys.access(path, 'execute') === 0 ? 0 : 1;
}

function isUnreadSinceChanged(file: sys.FileStatus): boolean {
  return (file.atime - file.mtime || file.atimeNanoseconds - file.mtimeNanoseconds) <= 0;
}

/** The tests of one file, by operator. */
export const fileTests: readonly [string, FileTest][] = [
  ['-a', exists],
  ['-b', ofType('block')],
  ['-c', ofType('character')],
  ['-d', ofType('directory')],
  ['-e', exists],
  ['-f', ofType('file')],
  ['-g', withModeBit(SET_GROUP_ID)],
  ['-h', isLink],
  ['-k', withModeBit(STICKY)],
  ['-p', ofType('fifo')],
  ['-r', allows('read')],
  ['-s', whose((file) => file.size > 0)],
  ['-u', withModeBit(SET_USER_ID)],
  ['-w', allows('write')],
  ['-x', isExecutable],
  ['-G', whose((file) => file.gid === sys.getegid())],
  ['-L', isLink],
  ['-N', whose(isUnreadSinceChanged)],
  ['-O', whose((file) => file.uid === sys.geteuid())],
  ['-S', ofType('socket')],
];

function between(holds: (left: sys.FileStatus, right: sys.FileStatus) => boolean): FileComparison {
  return (shell, leftPath, rightPath) => {
    const left = statusOf(shell, leftPath);
    const right = statusOf(shell, rightPath);
    return typeof left !== 'number' && typeof right !== 'number' && holds(left, right) ? 0 : 1;
  };
}

function isNewer(left: sys.FileStatus, right: sys.FileStatus): boolean {
  return (left.mtime - right.mtime || left.mtimeNanoseconds - right.mtimeNanoseconds) > 0;
}

/** The tests of two files, by operator. Each is false if either file is missing. */
export const fileComparisons: readonly [string, FileComparison][] = [
  ['-nt', between(isNewer)],
  ['-ot', between((left, right) => isNewer(right, left))],
  ['-ef', between((left, right) => left.device === right.device && left.inode === right.inode)],
];
