// The state in which V8's heap goes into the image: small, with all its compiled code, and with room to start in.
import v8 from 'node:v8';
import { runInNewContext } from 'node:vm';

/** native/core/rehearsal.cc has the contracts. */
export interface HeapCalls {
  keepCode(vault: unknown[]): void;
  optimiserIsIdle(): boolean;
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
  addon.keepCode(vault);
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

/** All but fills the half of the young heap that is in use with `filler`, and turns to the other. */
function fillYoungHalf(filler: number): void {
  const young = v8.getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  const length = Math.floor((young?.space_available_size ?? 0) / (HALF_PAGE_WORDS * 8)) - 1;
  Array.from({ length }, () => Array<number>(HALF_PAGE_WORDS).fill(filler));
  collect({ type: 'minor' });
}

/** Leaves the young heap empty. layout.ts knows the half that a shell starts in by its zeros. */
function blankYoungHeap(): void {
  emptyYoungHeap();
  fillYoungHalf(0);
  fillYoungHalf(1);
}

/** The last step before the freeze. */
export function packHeap(): void {
  compactOldHeap();
  blankYoungHeap();
}
