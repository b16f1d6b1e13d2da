import fs from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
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
export async function bundleCore(): Promise<void> {
  const core = await bundle('core/main.ts', {
    banner: { js: '(function (require, __dirname) { "use strict"; const module = {};' },
    footer: { js: 'return module.exports; })' },
  });
  // V8 would take an old cache for new code of the same length.
  if (!holds('dist/core.cjs', core)) fs.rmSync('dist/core.cache', { force: true });
  publish('dist/core.cjs', core);
  publish('dist/boot.cjs', await bundle('core/boot/index.ts'));
}

/** Bundles each modules/NAME/index.ts by itself, as modules/NAME/dist/index.cjs. */
export async function bundleModules(): Promise<void> {
  const folders = fs.existsSync('modules') ? fs.readdirSync('modules').map((name) => `modules/${name}`) : [];
  const bundleModule = async (folder: string): Promise<void> => {
    publish(`${folder}/dist/index.cjs`, await bundle(`${folder}/index.ts`, { external: ['tzsh/*'] }));
  };
  await Promise.all(folders.filter((folder) => fs.existsSync(`${folder}/index.ts`)).map(bundleModule));
}
