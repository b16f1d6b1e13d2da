// The boot file that writes the modules' code caches. It compiles every function in each bundle, and runs none.
import fs from 'node:fs';
import v8 from 'node:v8';
import { compileModuleCode } from '../../core/registry/loader/script.ts';
import { publish } from './outputs.ts';

declare const BUNDLES: readonly string[];

for (const output of BUNDLES) {
  v8.setFlagsFromString('--no-lazy');
  const script = compileModuleCode(fs.readFileSync(`${output}.cjs`, 'utf8'), `${output}.cjs`);
  // A cache is stamped with the flags in force when it is written.
  v8.setFlagsFromString('--lazy');
  publish(`${output}.cache`, script.createCachedData());
}
