import fs from 'node:fs';
import path from 'node:path';
import { bundle } from './bundles.ts';
import { holds, publish } from './outputs.ts';
import { flagsRecipe, runStaged } from './stage.ts';

const WARM_UP = 'scripts/build/warm-up.zsh';

/** Writes dist/core.cache: the bytecode of every function that warm-up.zsh calls. */
export async function buildCodeCache(): Promise<void> {
  const recipe = Buffer.concat([flagsRecipe(), fs.readFileSync(WARM_UP)]);
  if (fs.existsSync('dist/core.cache') && holds('build/code-cache.stamp', recipe)) return;
  runStaged(await bundle('scripts/build/recorder.ts'), ['-f', path.resolve(WARM_UP)], (stage) => {
    if (fs.existsSync(`${stage}/core.cache`)) fs.renameSync(`${stage}/core.cache`, 'dist/core.cache');
    else console.warn('tzsh: the warm-up did not finish, so the shell will start without a code cache');
    publish('build/code-cache.stamp', recipe);
  });
}
