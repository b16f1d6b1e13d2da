// The elements of a file's status, and how each is shown.
import { formatTime, loadAddon, sys } from 'tzsh/module';

/** Each fills `fields`, or gives a negative errno. */
interface Calls {
  stat(path: string, fields: BigInt64Array): number;
  lstat(path: string, fields: BigInt64Array): number;
  fstat(descriptor: number, fields: BigInt64Array): number;
}

const calls = loadAddon<Calls>('stat');

/** Where the addon puts each number. A time's nanoseconds follow it. */
const PLACES = {
  device: 0,
  inode: 1,
  mode: 2,
  nlink: 3,
  uid: 4,
  gid: 5,
  rdev: 6,
  size: 7,
  atime: 8,
  mtime: 10,
  ctime: 12,
  blksize: 14,
  blocks: 15,
} as const;
const FIELD_COUNT = 16;

export const elements = [
  'device',
  'inode',
  'mode',
  'nlink',
  'uid',
  'gid',
  'rdev',
  'size',
  'atime',
  'mtime',
  'ctime',
  'blksize',
  'blocks',
  'link',
] as const;

export type Element = (typeof elements)[number];

/** How to show the elements that have a form in words: the mode, the owners and the times. */
export interface Style {
  form: 'number' | 'words' | 'both';
  octal: boolean;
  timeFormat: string;
  zone: 'local' | 'utc';
}

const TYPE_LETTERS = '?pc?d?b?-?l?s???';

/** A mode as `ls -l` shows it. */
function modeInWords(mode: number): string {
  let words = TYPE_LETTERS[mode >> 12];
  for (const [shift, specialBit, special] of [
    [6, 0o4000, 'Ss'],
    [3, 0o2000, 'Ss'],
    [0, 0o1000, 'Tt'],
  ] as const) {
    const bits = mode >> shift;
    words += (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + (mode & specialBit ? special : '-x')[bits & 1];
  }
  return words;
}

/** The status of the file that was last looked at. */
export class Status {
  private readonly fields = new BigInt64Array(FIELD_COUNT);
  /** The file's path, if it could be a link. */
  private linkPath: string | undefined = undefined;

  /** Looks at a file, given by path or descriptor. Gives 0 or a negative errno. */
  read(file: string | number, links: 'follow' | 'keep'): number {
    this.linkPath = undefined;
    if (typeof file === 'number') return sys.isOpen(file) ? calls.fstat(file, this.fields) : -sys.errno.EBADF;
    if (links === 'follow') return calls.stat(file, this.fields);
    this.linkPath = file;
    return calls.lstat(file, this.fields);
  }

  show(element: Element, style: Style): string {
    if (element === 'link') return this.linkTarget();
    const value = this.fields[PLACES[element]];
    const words = style.form === 'number' ? undefined : this.inWords(element, style);
    if (words !== undefined && style.form === 'words') return words;
    const exact = element === 'inode' ? BigInt.asUintN(64, value) : value;
    const number = element === 'mode' && style.octal ? `0${value.toString(8)}` : `${exact}`;
    return words === undefined ? number : `${number} (${words})`;
  }

  private linkTarget(): string {
    const target = this.linkPath === undefined ? '' : sys.readlink(this.linkPath);
    return typeof target === 'string' ? target : '';
  }

  private inWords(element: keyof typeof PLACES, style: Style): string | undefined {
    const place = PLACES[element];
    const value = Number(this.fields[place]);
    if (element === 'mode') return modeInWords(value);
    if (element === 'uid') return sys.findUser(value)?.name ?? `${value}`;
    if (element === 'gid') return sys.findGroup(value)?.name ?? `${value}`;
    if (!element.endsWith('time')) return undefined;
    return formatTime(style.timeFormat, value, Number(this.fields[place + 1]), style.zone) ?? '';
  }
}
