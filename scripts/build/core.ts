import fs from 'node:fs';
import type { BundledModule } from '../../core/registry/manifest.ts';
import { bundle } from './bundles.ts';
import { holds, joinParts, publish } from './outputs.ts';
import { bundleParts } from './parts.ts';

/** Writes dist/boot.cjs, and dist/core.cjs in the form that it expects. */
export async function bundleCore(modules: readonly BundledModule[]): Promise<void> {
  const parts = await bundleParts({ BUNDLED_MODULES: JSON.stringify(JSON.stringify(modules)) });
  const core = joinParts(parts.map((code) => Buffer.from(code)));
  // V8 would take an old cache for new code of the same length.
  if (!holds('dist/core.cjs', core)) fs.rmSync('dist/core.cache', { force: true });
  publish('dist/core.cjs', core);
  publish('dist/boot.cjs', await bundle('core/boot/index.ts'));
}
