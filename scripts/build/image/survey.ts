// What /proc says of a frozen process: its mappings, the pages that it has written to, and its descriptors.
import fs from 'node:fs';

export const PAGE = 4096;

/** A stretch of addresses. */
export interface Span {
  readonly address: number;
  readonly bytes: number;
}

/** One line of `maps`. `name` is a path, a label such as `[stack]`, or empty. */
export interface Mapping extends Span {
  readonly permissions: string;
  readonly offset: number;
  readonly name: string;
}

/** A descriptor of Node's own. */
export type Channel =
  | { readonly kind: 'poller' | 'counter'; readonly descriptor: number }
  | {
      readonly kind: 'pipe';
      readonly descriptor: number;
      readonly writer: number;
      readonly flags: number;
      readonly unread: number;
    };

function readAt(path: string, position: number, bytes: number): Buffer {
  const content = Buffer.alloc(bytes);
  const descriptor = fs.openSync(path, 'r');
  try {
    if (fs.readSync(descriptor, content, 0, bytes, position) !== bytes) throw new Error(`cannot read ${path}`);
  } finally {
    fs.closeSync(descriptor);
  }
  return content;
}

/** The mappings in order of address, but for the kernel's own. */
export function mappingsOf(pid: number | 'self'): Mapping[] {
  const lines = fs.readFileSync(`/proc/${pid}/maps`, 'utf8').matchAll(/^(\w+)-(\w+) (\S+) (\w+) \S+ \d+ *(.*)$/gm);
  return Array.from(lines, ([, start, end, permissions, offset, name]) => {
    const address = parseInt(start, 16);
    return { address, bytes: parseInt(end, 16) - address, permissions, offset: parseInt(offset, 16), name };
  }).filter(({ name }) => name !== '[vsyscall]');
}

export function readMemory(pid: number, { address, bytes }: Span): Buffer {
  return readAt(`/proc/${pid}/mem`, address, bytes);
}

/** The addresses of the pages that mapping the same thing again would not bring back. */
export function writtenPages(pid: number, { address, bytes, name }: Mapping): number[] {
  const [PRESENT, SWAPPED, OF_A_FILE] = [0x80, 0x40, 0x20];
  const entries = readAt(`/proc/${pid}/pagemap`, (address / PAGE) * 8, (bytes / PAGE) * 8);
  const pages: number[] = [];
  for (let index = 0; index < bytes / PAGE; index++) {
    const flags = entries[index * 8 + 7];
    if (flags & (PRESENT | SWAPPED) && !(flags & OF_A_FILE)) pages.push(address + index * PAGE);
  }
  const zeros = Buffer.alloc(PAGE);
  return pages.filter((page) => name.startsWith('/') || !readMemory(pid, { address: page, bytes: PAGE }).equals(zeros));
}

function emptyPipe(path: string): number {
  const descriptor = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  try {
    return fs.readSync(descriptor, Buffer.alloc(PAGE));
  } catch {
    return 0;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Every descriptor but `report`. It empties the pipes. */
export function channelsOf(pid: number, report: number): Channel[] {
  const folder = `/proc/${pid}/fd`;
  const numbers = fs.readdirSync(folder).map(Number);
  const targetOf = (descriptor: number): string => fs.readlinkSync(`${folder}/${descriptor}`);
  return numbers.flatMap((descriptor): Channel[] => {
    const target = targetOf(descriptor);
    if (descriptor === report) return [];
    if (target === 'anon_inode:[eventpoll]') return [{ kind: 'poller', descriptor }];
    if (target === 'anon_inode:[eventfd]') return [{ kind: 'counter', descriptor }];
    const writer = numbers.find((other) => other !== descriptor && targetOf(other) === target);
    if (!target.startsWith('pipe:') || writer === undefined) throw new Error(`the shell has ${target} open`);
    const flags = parseInt(fs.readFileSync(`${folder}info/${descriptor}`, 'utf8').split(/^flags:/m)[1], 8);
    if (flags & fs.constants.O_WRONLY) return [];
    const unread = emptyPipe(`${folder}/${descriptor}`);
    return [{ kind: 'pipe', descriptor, writer, flags: flags & fs.constants.O_NONBLOCK, unread }];
  });
}
