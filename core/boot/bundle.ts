import { Script } from 'node:vm';

/** The part of the core addon that finds the shell's code. Each gives undefined for a file that cannot be read. */
export interface CodeMapper {
  mapText(path: string): string | undefined;
  mapBytes(path: string): Uint8Array | undefined;
}

/** Loads the core addon of the package that has `folder` as its `dist`. */
export function loadCoreAddon(folder: string): CodeMapper {
  const addon = { exports: { mapText: () => undefined, mapBytes: () => undefined } };
  process.dlopen(addon, `${folder}/../build/Release/core.node`);
  return addon.exports;
}

/** Compiles `STEM.cjs`, which is ASCII, from `STEM.cache`. V8 ignores a cache that another version or other flags made. */
export function compileBundle(mapper: CodeMapper, stem: string): Script {
  const filename = `${stem}.cjs`;
  const code = mapper.mapText(filename);
  if (code === undefined) throw new Error(`cannot read ${filename}`);
  return new Script(code, { filename, cachedData: mapper.mapBytes(`${stem}.cache`) });
}

/** Runs the shell. The bundle is one function expression, which returns what core/main.ts exports. */
export function runBundle(bundle: Script, folder: string, addon: CodeMapper): void {
  bundle.runInThisContext()(require, folder, addon).main();
}
