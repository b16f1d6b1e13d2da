// The bundled modules: their index, their bundles and their code caches.
import fs from 'node:fs';
import path from 'node:path';
import { wrapModuleCode } from '../../core/registry/loader/script.ts';
import { type BundledModule, parsePackage } from '../../core/registry/manifest.ts';
import { bundle } from './bundles.ts';
import { holds, publish } from './outputs.ts';
import { flagsRecipe, runStaged } from './stage.ts';

function manifestIn(folder: string): BundledModule {
  try {
    return { ...parsePackage(fs.readFileSync(`modules/${folder}/package.json`, 'utf8')).manifest, folder };
  } catch (error) {
    throw new Error(`modules/${folder}: ${error instanceof Error ? error.message : error}`);
  }
}

/** The manifest of each package under modules/, for the shell to carry so that it need not look for them. */
export function indexModules(): BundledModule[] {
  const packages = fs.readdirSync('modules', { recursive: true, encoding: 'utf8' });
  const folders = packages.filter((file) => path.basename(file) === 'package.json').map(path.dirname);
  return folders.sort().map(manifestIn);
}

/** Bundles each module's index.ts by itself, as dist/index.cjs in its folder. */
export async function bundleModules(modules: readonly BundledModule[]): Promise<void> {
  const bundleModule = async ({ folder }: BundledModule): Promise<void> => {
    const code = wrapModuleCode(await bundle(`modules/${folder}/index.ts`, { external: ['tzsh/*'] }));
    const output = `modules/${folder}/dist/index`;
    // V8 would take an old cache for new code of the same length.
    if (!holds(`${output}.cjs`, code)) fs.rmSync(`${output}.cache`, { force: true });
    publish(`${output}.cjs`, code);
  };
  await Promise.all(modules.map(bundleModule));
}

/** Writes index.cache beside each bundle. */
export async function buildModuleCaches(modules: readonly BundledModule[]): Promise<void> {
  const recipe = flagsRecipe();
  const isCurrent = holds('build/module-caches.stamp', recipe);
  const bundles = modules
    .map(({ folder }) => path.resolve(`modules/${folder}/dist/index`))
    .filter((output) => !isCurrent || !fs.existsSync(`${output}.cache`));
  if (bundles.length === 0) return;
  const compiler = await bundle('scripts/build/module-compiler.ts', { define: { BUNDLES: JSON.stringify(bundles) } });
  runStaged(compiler, [], (_stage, succeeded) => {
    if (succeeded) publish('build/module-caches.stamp', recipe);
    else console.warn('tzsh: the modules were not compiled, so they will load without a code cache');
  });
}
