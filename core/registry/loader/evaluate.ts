// Running a module's code.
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

/** The code of a bundled module, which has run. */
interface Evaluated {
  readonly exports: ModuleExports;
  readonly imports: readonly string[];
  /** Each forgets what one `defineState` has made. */
  readonly resets: readonly (() => void)[];
}

/** Plain properties, since the bundler's getters would cost a call at each use. */
const plainApi = { ...sdk, sys: { ...sdk.sys } };

// Code belongs to the process, and not to a shell: the image keeps what V8 has compiled for its rehearsals.
const addons = new Map<string, unknown>();
const evaluated = new Map<string, Evaluated>();

function loadAddon(source: ModuleSource, name: string): unknown {
  const path = `${source.origin === 'bundled' ? sys.installRoot : source.folder}/build/Release/${name}.node`;
  if (!addons.has(path)) {
    if (sys.fileType(toBytes(path)) !== 'file') throw new Error(`its addon is not built: there is no ${path}`);
    const addon = { exports: {} };
    process.dlopen(addon, path);
    addons.set(path, addon.exports);
  }
  return addons.get(path);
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

/** Supplies the exports of the module that another imports. */
type ModuleImporter = (name: string) => ModuleExports;

/** Runs `script` as a CommonJS file. `replacements` stand in for parts of `tzsh/module`, and `globals` for globals. */
function runScript(
  shell: Shell,
  source: ModuleSource,
  script: Script,
  { importModule, replacements, globals }: { importModule: ModuleImporter; replacements?: object; globals?: unknown[] },
): ModuleExports {
  const api = { ...plainApi, loadAddon: (name: string) => loadAddon(source, name), ...replacements };
  function require(specifier: string): unknown {
    if (specifier === 'tzsh/module') return api;
    const name = importedModule(source, specifier);
    return name === undefined ? requireLibrary(shell, source, specifier) : importModule(name);
  }
  const module: { exports: ModuleExports } = { exports: {} };
  const folder = source.entry.slice(0, source.entry.lastIndexOf('/'));
  script.runInThisContext()(module, module.exports, require, source.entry, folder, ...(globals ?? []));
  return module.exports;
}

function runBundled(shell: Shell, source: ModuleSource, importer: ModuleImporter): Evaluated {
  const { entry } = source;
  const code = sys.mapText(entry);
  if (code === undefined) throw new Error(`cannot read ${entry}: ${sys.errorText(sys.lastError())}`);
  const script = new Script(code, { filename: entry, cachedData: sys.mapBytes(entry.replace(/cjs$/, 'cache')) });
  const imports: string[] = [];
  const resets: (() => void)[] = [];
  const importModule: ModuleImporter = (name) => {
    imports.push(name);
    return importer(name);
  };
  const defineState: typeof sdk.defineState = (create) => {
    let state = sdk.defineState(create);
    resets.push(() => (state = sdk.defineState(create)));
    return (facade) => state(facade);
  };
  return {
    exports: runScript(shell, source, script, { importModule, replacements: { defineState } }),
    imports,
    resets,
  };
}

/** A bundled module keeps all its state with `defineState`, so its code need run only once. */
function evaluateBundled(shell: Shell, source: ModuleSource, importModule: ModuleImporter): ModuleExports {
  const module = evaluated.get(source.entry) ?? runBundled(shell, source, importModule);
  evaluated.set(source.entry, module);
  for (const name of module.imports) importModule(name);
  for (const reset of module.resets) reset();
  return module.exports;
}

/** Gives the exports of a module, with none of the state of an earlier load. */
export function evaluateModule(shell: Shell, source: ModuleSource, importModule: ModuleImporter): ModuleExports {
  if (source.origin === 'bundled') return evaluateBundled(shell, source, importModule);
  shell.service(NodeEnvironment);
  const refused = refusedGlobals();
  const script = new Script(wrapModuleCode(transpile(shell, source.entry), [...refused.keys()]), {
    filename: source.entry,
  });
  const exports = runScript(shell, source, script, { importModule, globals: [...refused.values()] });
  return exports?.__esModule === true ? exports : { default: exports, ...exports };
}
