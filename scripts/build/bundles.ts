import fs from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import type { BundledModule } from '../../core/registry/manifest.ts';
import { holds, publish } from './outputs.ts';

/** Bundles one entry point for Node, as CommonJS unless told otherwise. */
export async function bundle(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`./${entry}`],
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    packages: 'external',
    logLevel: 'warning',
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** Writes dist/boot.cjs, and dist/core.cjs in the form that it expects. */
export async function bundleCore(modules: readonly BundledModule[]): Promise<void> {
  const core = await bundle('core/main.ts', {
    define: { BUNDLED_MODULES: JSON.stringify(modules) },
    banner: { js: '(function (require, __dirname, CORE_ADDON) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
  });
  // V8 would take an old cache for new code of the same length.
  if (!holds('dist/core.cjs', core)) fs.rmSync('dist/core.cache', { force: true });
  publish('dist/core.cjs', core);
  publish('dist/boot.cjs', await bundle('core/boot/index.ts'));
}

/** Writes dist/testing.js, which is `tzsh/testing`. */
export async function bundleTesting(): Promise<void> {
  publish('dist/testing.js', await bundle('core/testing/index.ts', { format: 'esm' }));
}
