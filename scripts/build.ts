// `npm run build`: brings the launcher, the addons, the bundles and the code cache up to date.
import fs from 'node:fs';
import { bundleTesting } from './build/bundles.ts';
import { buildCodeCache } from './build/code-cache.ts';
import { bundleCore } from './build/core.ts';
import { buildImage } from './build/image/index.ts';
import { buildModuleCaches, bundleModules, indexModules } from './build/modules.ts';
import { buildNative } from './build/native.ts';

async function build(): Promise<void> {
  buildNative();
  const modules = indexModules();
  await Promise.all([bundleCore(modules), bundleModules(modules), bundleTesting()]);
  await buildModuleCaches(modules);
  await buildCodeCache();
  await buildImage();
  // A login shell first tries out any part that is newer than this.
  fs.writeFileSync('build/finished.stamp', new Date().toISOString());
}

build().catch((error: unknown) => {
  console.error(`tzsh: the build failed: ${error instanceof Error ? error.message.split('\n')[0] : error}`);
  process.exitCode = 1;
});
