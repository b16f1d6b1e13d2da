// From a frozen process's mappings to the fewest calls of mmap that will rebuild them.
import { type Mapping, mappingsOf, PAGE, readMemory, type Span, writtenPages } from './survey.ts';

/** As the launcher allows the stack, of which the kernel has mapped only the part in use. */
const STACK_BYTES = 256 << 20;
/** It is cheaper to store a gap of this size than to go around it. */
const LARGEST_GAP = { mapped: 256 * PAGE, copied: 2 * PAGE };
/** A mapping up to this size is stored whole, so that it can share one with its neighbours. */
const SMALL_MAPPING = 2 << 20;
export const HEAP_PAGE = 256 << 10;
export const HUGE_PAGE = 2 << 20;
const FEW_PAGES = 8;
const MANY_PAGES = 0.7 * (HUGE_PAGE / PAGE);
const [READ, WRITE, EXECUTE] = [1, 2, 4];

/** How the launcher brings in pages of the image: mapped, mapped as huge pages, or copied. */
export type Storage = 'mapped' | 'huge' | 'copied';

/** Memory to map, and what fills it. */
export interface Region extends Span {
  readonly protection: number;
  readonly source:
    | 'zeros'
    | 'huge zeros'
    | { readonly path: string; readonly offset: number }
    | { readonly content: Buffer; readonly how: Storage };
}

/** How to rebuild a process's memory. */
export interface Layout {
  /** The addresses that must be free. */
  readonly claims: readonly Span[];
  /** What goes on top of them, in order. */
  readonly regions: readonly Region[];
  /** The files that it had mapped, whether or not a region still comes from them. */
  readonly files: readonly string[];
}

const endOf = ({ address, bytes }: Span): number => address + bytes;
const adjoins = (last: Span, next: Span): boolean => endOf(last) === next.address;
const holds = (span: Span, address: number): boolean => address >= span.address && address < endOf(span);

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
  if (!adjoins(last, next) || last.source !== 'zeros' || next.source !== 'zeros') return false;
  const holdsCode = last.protection === READ + WRITE + EXECUTE;
  return last.protection === next.protection || (holdsCode && next.bytes <= 2 * PAGE);
}

function store(pid: number, area: Region, span: Span, how: Storage): Region {
  return { ...area, ...span, source: { content: readMemory(pid, span), how } };
}

/** The written parts of `area`, as regions to store. */
function storedParts(pid: number, area: Region, written: readonly number[], how: 'mapped' | 'copied'): Region[] {
  const spans = join(
    written.filter((address) => holds(area, address)).map((address) => ({ address, bytes: PAGE })),
    (last, next) => next.address - endOf(last) <= LARGEST_GAP[how],
  );
  return spans.map((span) => store(pid, area, span, how));
}

/** Code stays in its file, where debuggers and profilers look for it. */
function isStoredWhole({ bytes, protection }: Region): boolean {
  return bytes <= SMALL_MAPPING && (protection === READ || protection === READ + WRITE);
}

function mappedContent({ source }: Region): Buffer | undefined {
  return typeof source === 'object' && 'how' in source && source.how === 'mapped' ? source.content : undefined;
}

/** Makes one region of each run of stored ones that are alike. Every start and every fork pays for each mapping. */
function merged(regions: readonly Region[]): Region[] {
  const result: Region[] = [];
  for (const next of regions) {
    const last = result.at(-1);
    const contents = [last && mappedContent(last), mappedContent(next)].filter((content) => content !== undefined);
    if (last && contents.length === 2 && adjoins(last, next) && last.protection === next.protection) {
      const source = { content: Buffer.concat(contents), how: 'mapped' } as const;
      result[result.length - 1] = { ...last, bytes: last.bytes + next.bytes, source };
    } else {
      result.push(next);
    }
  }
  return result;
}

/**
 * The first huge page in V8's young heap, which spares a new shell some hundreds of page faults. That heap is the
 * longest run of V8's pages that have a header and little else.
 */
function youngHeap(written: readonly number[]): Region | undefined {
  const counts = new Map(written.filter((address) => address % HEAP_PAGE === 0).map((address) => [address, 0]));
  for (const address of written) {
    const start = address - (address % HEAP_PAGE);
    counts.set(start, (counts.get(start) ?? Infinity) + 1);
  }
  const blank = [...counts].flatMap(([address, count]) => (count <= FEW_PAGES ? [{ address, bytes: HEAP_PAGE }] : []));
  const [run] = join(blank, adjoins).sort((one, other) => other.bytes - one.bytes);
  if (!run || run.bytes < 2 * HUGE_PAGE) return undefined;
  const address = Math.ceil(run.address / HUGE_PAGE) * HUGE_PAGE;
  return { address, bytes: HUGE_PAGE, protection: READ + WRITE, source: 'huge zeros' };
}

/** Whether a page has one word all through, as in the idle half of the young heap. */
function isFiller(pid: number, address: number): boolean {
  const content = readMemory(pid, { address, bytes: PAGE });
  return content.subarray(8).equals(content.subarray(0, -8));
}

/**
 * The huge pages of `area` that are mostly in use, as regions to store. They cost far fewer faults than small ones.
 * Each counts whole towards the shell's size, and so the others are not worth it.
 */
function denseParts(pid: number, area: Region, written: readonly number[]): Region[] {
  const counts = new Map<number, number>();
  for (const address of written.filter((page) => holds(area, page) && !isFiller(pid, page))) {
    const start = address - (address % HUGE_PAGE);
    counts.set(start, (counts.get(start) ?? 0) + 1);
  }
  const dense = [...counts].flatMap(([address, count]) =>
    count >= MANY_PAGES && holds(area, address) && holds(area, address + HUGE_PAGE - 1)
      ? [{ address, bytes: HUGE_PAGE }]
      : [],
  );
  return join(dense, adjoins).map((span) => store(pid, area, span, 'huge'));
}

/** Whether what lies at `address` comes from the image or another file, and so is the same in every shell. */
export function holdsFileData({ regions }: Layout, address: number): boolean {
  return typeof regions.findLast((region) => holds(region, address))?.source === 'object';
}

export function layOut(pid: number): Layout {
  const mappings = mappingsOf(pid);
  const written = mappings.flatMap((mapping) => writtenPages(pid, mapping));
  const backgrounds = join(mappings.map(backgroundOf), continues);
  const young = youngHeap(written);
  const mapped = written.filter((address) => !young || !holds(young, address));
  const regions = backgrounds.flatMap((background) => {
    if (isStoredWhole(background)) return [store(pid, background, background, 'mapped')];
    const dense = denseParts(pid, background, mapped);
    const rest = mapped.filter((address) => !dense.some((part) => holds(part, address)));
    const stored = [...dense, ...storedParts(pid, background, rest, 'mapped')];
    const isClaim = background.source === 'zeros' && background.protection === 0;
    return isClaim || stored[0]?.bytes === background.bytes ? stored : [background, ...stored];
  });
  if (young) regions.push(young, ...storedParts(pid, young, written, 'copied'));
  const files = mappings.map(({ name }) => name).filter((name) => name.startsWith('/'));
  return { claims: join<Span>(backgrounds, adjoins), regions: merged(regions), files };
}
