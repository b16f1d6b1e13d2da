// Tells V8's optimiser what to compile for the image.
import { runInThisContext } from 'node:vm';
import type { Engine } from '../../../core/boot/bundle.ts';

/** native/core/compiled.cc has the contracts. */
export interface OptimiserCalls extends Engine {
  canOptimise(): boolean;
  findWarmFunctions(example: unknown, list: unknown[]): number;
  optimise(each: unknown): void;
}

const MOST_FUNCTIONS = 20_000;
/** A bit of a function's status. */
const OPTIMISED = 1 << 4;

/** One of the calls that V8 has for its own tests. */
function intrinsic(engine: Engine, name: string): (each: unknown) => number {
  engine.setEngineFlags('--allow-natives-syntax');
  const call = runInThisContext(`(function (each) { return %${name}(each) })`);
  engine.setEngineFlags('--no-allow-natives-syntax');
  return call;
}

export function keepUnoptimised(engine: Engine, functions: readonly unknown[]): void {
  functions.forEach(intrinsic(engine, 'NeverOptimizeFunction'));
}

/**
 * Compiles each function that has run and has no optimised code. Left to itself, V8 would pass over those that it has
 * always inlined, and would leave out the branches that no rehearsal took, so that a shell which took one lost the code.
 */
export function optimiseWhatRan(addon: OptimiserCalls): void {
  const statusOf = intrinsic(addon, 'GetOptimizationStatus');
  const warm = [() => {}, class {}].flatMap((example) => {
    const found = Array<unknown>(MOST_FUNCTIONS).fill(undefined);
    return found.slice(0, addon.findWarmFunctions(example, found));
  });
  // The second flag is the only way to keep those branches.
  addon.setEngineFlags('--opt --always-turbofan');
  for (const each of warm) if ((statusOf(each) & OPTIMISED) === 0) addon.optimise(each);
  addon.setEngineFlags('--no-always-turbofan --no-opt');
}
