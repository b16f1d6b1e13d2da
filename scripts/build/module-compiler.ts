// The boot file that writes the modules' code caches. It compiles every function in each bundle, and runs none.
import fs from 'node:fs';
import { Script } from 'node:vm';
import { cacheInFull } from './full-cache.ts';
import { publish } from './outputs.ts';

declare const BUNDLES: readonly string[];

for (const output of BUNDLES) {
  publish(
    `${output}.cache`,
    cacheInFull(() => new Script(fs.readFileSync(`${output}.cjs`, 'latin1'), { filename: `${output}.cjs` })),
  );
}
