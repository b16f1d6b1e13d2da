// What the launcher has Node run, as dist/boot.cjs: it starts the core bundle from V8's code cache.
import { readFileSync } from 'node:fs';
import { compileBundle, runBundle } from './bundle.ts';

function readCodeCache(): Buffer | undefined {
  try {
    return readFileSync(`${__dirname}/core.cache`);
  } catch {
    return undefined;
  }
}

runBundle(compileBundle(__dirname, readCodeCache()), __dirname);
