// Finding a module by its name: among the bundled ones, in `module_path`, and among global npm packages.
import { apiVersion, toBytes, toText } from '../../sdk/host.ts';
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { bundledModules } from '../bundled.ts';
import { type Manifest, parsePackage } from '../manifest.ts';

/** A module that has been found. Its paths are absolute, and ordinary text. */
export interface ModuleSource {
  readonly origin: 'bundled' | 'package' | 'file';
  readonly manifest: Manifest;
  readonly folder: string;
  /** The file that holds its code. */
  readonly entry: string;
}

const EXTENSIONS = ['.ts', '.js', '.mjs', '.cjs'];

function existingFile(path: string): string | undefined {
  const real = sys.fileType(path) === 'file' ? sys.realpath(path) : undefined;
  return typeof real === 'string' ? toText(real) : undefined;
}

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/'));
}

function findPackage(path: string): ModuleSource | undefined {
  const file = existingFile(`${path}/package.json`);
  if (file === undefined) return undefined;
  const text = sys.readFile(`${path}/package.json`);
  if (typeof text === 'number') throw new Error(`package.json: ${sys.errorText(text)}`);
  const { manifest, main } = parsePackage(toText(text));
  if (manifest.api !== apiVersion) {
    throw new Error(
      `it was written for version ${manifest.api} of tzsh/module, and this shell has version ${apiVersion}`,
    );
  }
  const candidates = main === undefined ? EXTENSIONS.map((extension) => `index${extension}`) : [main];
  const entry = candidates.map((name) => existingFile(`${path}/${toBytes(name)}`)).find(Boolean);
  if (entry === undefined) throw new Error(`its package has no ${main ?? 'index.ts or index.js'}`);
  return { origin: 'package', manifest, folder: folderOf(file), entry };
}

function findFile(path: string, name: string): ModuleSource | undefined {
  const entry = EXTENSIONS.map((extension) => existingFile(path + extension)).find(Boolean);
  if (entry === undefined) return undefined;
  const manifest = { name, api: 1, dependencies: [], features: undefined, autoload: [], autoloadEmulated: [] };
  return { origin: 'file', manifest, folder: folderOf(entry), entry };
}

function prefixInNpmrc(home: string): string | undefined {
  const text = sys.readFile(`${home}/.npmrc`);
  const prefix = typeof text === 'string' ? /^\s*prefix\s*=\s*"?(.*?)"?\s*$/m.exec(text)?.[1] : undefined;
  return prefix?.replace(/^(?:~|\$\{HOME\})(?=\/)/, () => home);
}

/** Where `npm install -g` may have put packages: under the user's prefix, Node's own, and beside the shell itself. */
function globalFolders(shell: Shell): string[] {
  const { parameters } = shell;
  const prefixes = [
    parameters.getScalar('npm_config_prefix'),
    parameters.getScalar('NPM_CONFIG_PREFIX'),
    prefixInNpmrc(parameters.getScalar('HOME') ?? ''),
    toBytes(folderOf(folderOf(process.execPath))),
  ];
  const folders = prefixes.filter((prefix) => prefix?.startsWith('/')).map((prefix) => `${prefix}/lib/node_modules`);
  const neighbours = toBytes(folderOf(sys.installRoot));
  return neighbours.endsWith('/node_modules') ? [...folders, neighbours] : folders;
}

/** Finds the module `name`. Throws if what is there is malformed. */
export function locateModule(shell: Shell, name: string): ModuleSource | undefined {
  const bundled = bundledModules.find((manifest) => manifest.name === name);
  if (bundled !== undefined) {
    const folder = `${sys.installRoot}/modules/${bundled.folder}`;
    return { origin: 'bundled', manifest: bundled, folder, entry: `${folder}/dist/index.cjs` };
  }
  for (const folder of shell.parameters.specialArray('module_path')) {
    // An empty element is more often a slip than a wish to run code from the working directory.
    const found = folder === '' ? undefined : (findPackage(`${folder}/${name}`) ?? findFile(`${folder}/${name}`, name));
    if (found !== undefined) return found;
  }
  for (const folder of globalFolders(shell)) {
    const found = findPackage(`${folder}/${name}`);
    if (found !== undefined) return found;
  }
  return undefined;
}
