// Running a module's code, afresh for each load.
import { Script } from 'node:vm';
import { toBytes } from '../../sdk/host.ts';
import * as sdk from '../../sdk/index.ts';
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import type { ModuleSource } from './locate.ts';
import { NodeEnvironment, refusedGlobals, restrictNodeModule } from './node-environment.ts';
import { wrapModuleCode } from './script.ts';
import { transpile } from './transpile.ts';

/** What a module's code exports. */
export type ModuleExports = Readonly<Record<string, unknown>>;

/** What is worth keeping from one load to the next. */
class LoaderCache {
  /** Plain properties, since the bundler's getters would cost a call at each use. */
  readonly api = { ...sdk, sys: { ...sdk.sys } };
  readonly bundledScripts = new Map<string, Script>();
  readonly addons = new Map<string, unknown>();
}

function compileBundled(cache: LoaderCache, { entry }: ModuleSource): Script {
  let script = cache.bundledScripts.get(entry);
  if (script === undefined) {
    const code = sys.mapText(entry);
    if (code === undefined) throw new Error(`cannot read ${entry}: ${sys.errorText(sys.lastError())}`);
    script = new Script(code, { filename: entry, cachedData: sys.mapBytes(entry.replace(/cjs$/, 'cache')) });
    cache.bundledScripts.set(entry, script);
  }
  return script;
}

function loadAddon(cache: LoaderCache, source: ModuleSource, name: string): unknown {
  const path = `${source.origin === 'bundled' ? sys.installRoot : source.folder}/build/Release/${name}.node`;
  if (!cache.addons.has(path)) {
    if (sys.fileType(toBytes(path)) !== 'file') throw new Error(`its addon is not built: there is no ${path}`);
    const addon = { exports: {} };
    process.dlopen(addon, path);
    cache.addons.set(path, addon.exports);
  }
  return cache.addons.get(path);
}

function requireLibrary(shell: Shell, source: ModuleSource, specifier: string): unknown {
  // Only a module that uses libraries pays for Node's own loader.
  const nodeRequire = process.getBuiltinModule('node:module').createRequire(source.entry);
  if (!specifier.startsWith('node:')) shell.service(NodeEnvironment);
  if (source.origin === 'bundled') return nodeRequire(specifier);
  return restrictNodeModule(specifier, () => nodeRequire(specifier));
}

/** The module that an import names, if it names one: `tzsh/zsh/zle`, `tzsh/ffi`, or a dependency by its own name. */
function importedModule(source: ModuleSource, specifier: string): string | undefined {
  if (specifier.startsWith('tzsh/')) return specifier.replace(/^tzsh\/(?=zsh\/)/, '');
  return source.manifest.dependencies.includes(specifier) ? specifier : undefined;
}

/** Runs the code of a module, and gives its exports. `importModule` supplies those of the modules that it imports. */
export function evaluateModule(
  shell: Shell,
  source: ModuleSource,
  importModule: (name: string) => ModuleExports,
): ModuleExports {
  const cache = shell.service(LoaderCache);
  const api = { ...cache.api, loadAddon: (name: string) => loadAddon(cache, source, name) };
  function require(specifier: string): unknown {
    if (specifier === 'tzsh/module') return api;
    const name = importedModule(source, specifier);
    return name === undefined ? requireLibrary(shell, source, specifier) : importModule(name);
  }

  const module: { exports: ModuleExports } = { exports: {} };
  const scope = [module, module.exports, require, source.entry, source.entry.slice(0, source.entry.lastIndexOf('/'))];
  if (source.origin === 'bundled') {
    compileBundled(cache, source).runInThisContext()(...scope);
    return module.exports;
  }
  shell.service(NodeEnvironment);
  const refused = refusedGlobals();
  const script = new Script(wrapModuleCode(transpile(shell, source.entry), [...refused.keys()]), {
    filename: source.entry,
  });
  script.runInThisContext()(...scope, ...refused.values());
  const isCommonJs = module.exports?.__esModule !== true;
  return isCommonJs ? { default: module.exports, ...module.exports } : module.exports;
}
