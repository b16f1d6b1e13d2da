// The state in which V8's heap goes into the image: small, with all its compiled code, and with room to start in.
import v8 from 'node:v8';
import { runInNewContext } from 'node:vm';
import { HEAP_PAGE, HUGE_PAGE } from './layout.ts';

/** native/core/compiled.cc, rehearsal.cc and young.cc have the contracts. */
export interface HeapCalls {
  keepCode(vault: unknown[]): number;
  optimiserIsIdle(): boolean;
  nextAddress(): number;
  planMove(half: number, address: number): void;
  startMoving(): void;
}

/** Two arrays of this length fill one of V8's pages. */
const HALF_PAGE_WORDS = 16_000;

/**
 * V8 drops the code that it has compiled for a kind of object, or for a kind of closure, if none is alive at a full
 * collection. That would include the whole parser. This holds on to all of it, in the rehearsals and in every shell.
 */
const vault = Array<unknown>(100_000).fill(undefined);

function findCollector(): (options?: { type: 'minor' | 'major'; flavor?: 'last-resort' }) => void {
  v8.setFlagsFromString('--expose-gc');
  const collector = runInNewContext('gc');
  v8.setFlagsFromString('--no-expose-gc');
  return collector;
}

const collect = findCollector();

/** The young heap has two halves, which each minor collection exchanges. */
function emptyYoungHeap(): void {
  collect({ type: 'minor' });
  collect({ type: 'minor' });
}

/** Lets the optimiser finish, and collects what a rehearsal has left. */
export function clearStage(addon: HeapCalls): void {
  const never = new Int32Array(new SharedArrayBuffer(4));
  do Atomics.wait(never, 0, 0, 2);
  while (!addon.optimiserIsIdle());
  vault.fill(undefined, addon.keepCode(vault));
  // A full collection would take whole pages from a young heap that was in use, and so scatter it.
  emptyYoungHeap();
  collect();
}

function compactOldHeap(): void {
  v8.setFlagsFromString('--compact-on-every-full-gc');
  collect();
  collect();
  // Only in this flavour does Node 24 give back the pages that it frees. Node 20 takes it for a minor collection.
  collect({ type: 'major', flavor: 'last-resort' });
  v8.setFlagsFromString('--no-compact-on-every-full-gc');
  // This finishes any sweeping, which each resumed process would otherwise do.
  v8.getHeapCodeStatistics();
}

/** Allocates half of one of V8's pages, and gives the start of the page in use. */
function allocate(addon: HeapCalls, filler: number): number {
  Array<number>(HALF_PAGE_WORDS).fill(filler);
  const address = addon.nextAddress();
  return address - (address % HEAP_PAGE);
}

/** All but fills the half of the young heap that is in use with its number, and turns to the other. Gives its pages. */
function fillYoungHalf(addon: HeapCalls, half: number): number[] {
  const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  const pageCount = (young?.space_size ?? 0) / 2 / HEAP_PAGE;
  const pages = Array.from({ length: 2 * pageCount - 1 }, () => allocate(addon, half));
  collect({ type: 'minor' });
  return [...new Set(pages)];
}

/** The huge pages that hold nothing but `pages`. A shell can tell which are still blank only if it fills them in order. */
function hugePagesOf(pages: readonly number[]): number[] {
  if (pages.some((page, index) => page < pages[index - 1])) return [];
  const countIn = (start: number): number => pages.filter((page) => page >= start && page < start + HUGE_PAGE).length;
  return pages.filter((page) => page % HUGE_PAGE === 0 && countIn(page) === HUGE_PAGE / HEAP_PAGE);
}

/**
 * Leaves the young heap empty, and used up to the start of a huge page. layout.ts knows the half that a shell starts in
 * by its zeros, and has the launcher supply that page. The shell moves to the others.
 */
function blankYoungHeap(addon: HeapCalls): void {
  emptyYoungHeap();
  const halves = [0, 1].map((half) => fillYoungHalf(addon, half));
  const [[first, ...rest], others] = halves.map(hugePagesOf);
  for (const address of rest) addon.planMove(0, address);
  for (const address of others) addon.planMove(1, address);
  const skipped = halves[0].slice(0, Math.max(halves[0].indexOf(first), 0));
  while (skipped.includes(allocate(addon, 0)));
  addon.startMoving();
}

/** The last step before the freeze. */
export function packHeap(addon: HeapCalls): void {
  compactOldHeap();
  blankYoungHeap(addon);
}
