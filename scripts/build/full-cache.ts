import v8 from 'node:v8';
import type { Script } from 'node:vm';

/** A code cache with the bytecode of every function in the script that `compile` makes. */
export function cacheInFull(compile: () => Script): Buffer {
  v8.setFlagsFromString('--no-lazy');
  const script = compile();
  // A cache is stamped with the flags in force when it is written.
  v8.setFlagsFromString('--lazy');
  return script.createCachedData();
}
