import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

/** Compiles `core.cjs` in a folder. V8 ignores a cache that another version or other flags made. */
export function compileBundle(folder: string, cachedData?: Buffer): Script {
  const filename = `${folder}/core.cjs`;
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData });
}

/** Runs the shell. The bundle is one function expression, which returns what core/main.ts exports. */
export function runBundle(bundle: Script, folder: string): void {
  bundle.runInThisContext()(require, folder).main();
}
