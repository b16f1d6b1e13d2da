// From a frozen process's mappings to the fewest calls of mmap that will rebuild them.
import { type Mapping, mappingsOf, PAGE, readMemory, type Span, writtenPages } from './survey.ts';

/** As the launcher allows the stack, of which the kernel has mapped only the part in use. */
const STACK_BYTES = 256 << 20;
/** It is cheaper to store a gap of this size than to map around it. */
const LARGEST_GAP = 64 * PAGE;
const [READ, WRITE, EXECUTE] = [1, 2, 4];

/** Memory to map, and what fills it. */
export interface Region extends Span {
  readonly protection: number;
  readonly source: 'zeros' | { readonly path: string; readonly offset: number } | { readonly content: Buffer };
}

/** How to rebuild a process's memory. */
export interface Layout {
  /** The addresses that must be free. */
  readonly claims: readonly Span[];
  /** What goes on top of them, in order. */
  readonly regions: readonly Region[];
}

const endOf = ({ address, bytes }: Span): number => address + bytes;

/** Joins each span to the one before it if `fits` says so. */
function join<Part extends Span>(parts: readonly Part[], fits: (last: Part, next: Part) => boolean): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (last === undefined || !fits(last, part)) joined.push(part);
    else joined[joined.length - 1] = { ...last, bytes: endOf(part) - last.address };
  }
  return joined;
}

function protectionOf({ permissions }: Mapping): number {
  if (/w.s/.test(permissions)) throw new Error('the shell has memory that is shared');
  return [READ, WRITE, EXECUTE].reduce((sum, bit, index) => sum + (permissions[index] === '-' ? 0 : bit), 0);
}

/** What a mapping held before anything was written to it. */
function backgroundOf(mapping: Mapping): Region {
  const { address, bytes, name, offset } = mapping;
  const room = name === '[stack]' ? STACK_BYTES - bytes : 0;
  // The kernel's clock has gone with the vDSO, but its addresses stay taken.
  const protection = name.startsWith('[vvar') ? 0 : protectionOf(mapping);
  const source = name.startsWith('/') ? { path: name, offset } : 'zeros';
  return { address: address - room, bytes: bytes + room, protection, source };
}

/** V8 puts a header and guards around each block of compiled code. One region serves for a whole run of those. */
function continues(last: Region, next: Region): boolean {
  if (endOf(last) !== next.address || last.source !== 'zeros' || next.source !== 'zeros') return false;
  const holdsCode = last.protection === READ + WRITE + EXECUTE;
  return last.protection === next.protection || (holdsCode && next.bytes <= 2 * PAGE);
}

/** The written parts of `background`, as regions to store. */
function storedParts(pid: number, background: Region, written: readonly number[]): Region[] {
  const pages = written.filter((address) => address >= background.address && address < endOf(background));
  const spans = join(
    pages.map((address) => ({ address, bytes: PAGE })),
    (last, next) => next.address - endOf(last) <= LARGEST_GAP,
  );
  return spans.map((span) => ({ ...background, ...span, source: { content: readMemory(pid, span) } }));
}

export function layOut(pid: number): Layout {
  const mappings = mappingsOf(pid);
  const written = mappings.flatMap((mapping) => writtenPages(pid, mapping));
  const backgrounds = join(mappings.map(backgroundOf), continues);
  const regions = backgrounds.flatMap((background) => {
    const stored = storedParts(pid, background, written);
    const isClaim = background.source === 'zeros' && background.protection === 0;
    return isClaim || stored[0]?.bytes === background.bytes ? stored : [background, ...stored];
  });
  return { claims: join<Span>(backgrounds, (last, next) => endOf(last) === next.address), regions };
}
