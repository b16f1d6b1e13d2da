// The boot file that writes the modules' code caches. It compiles every function in each bundle, and runs none.
import fs from 'node:fs';
import { Script } from 'node:vm';
import { loadCoreAddon } from '../../core/boot/bundle.ts';
import { cacheInFull } from './full-cache.ts';
import { publish } from './outputs.ts';

declare const BUNDLES: readonly string[];

// This sets the last of V8's flags.
loadCoreAddon(__dirname);

for (const output of BUNDLES) {
  publish(
    `${output}.cache`,
    cacheInFull(() => new Script(fs.readFileSync(`${output}.cjs`, 'latin1'), { filename: `${output}.cjs` })),
  );
}
