// The search paths: each is an array tied to a scalar.
import * as sys from '../../../sys/index.ts';
import type { Shell } from '../../shell.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { type Cell, fieldCell, StoredCell, tiedPair } from './cell.ts';

const DEFAULT_PATH = ['/bin', '/usr/bin', '/usr/ucb', '/usr/local/bin'];
const SITE_FUNCTIONS = '/usr/local/share/zsh/site-functions';
const VENDOR_FUNCTIONS = ['/usr/share/zsh/site-functions', '/usr/share/zsh/vendor-functions', '/usr/share/zsh/vendor-completions'];
const ZSH_FUNCTIONS = '/usr/share/zsh/functions';

/** `folder` and every folder below it; nothing if it does not exist. */
function foldersFrom(folder: string): string[] {
  const listing = sys.readDirectory(folder);
  if (typeof listing === 'number') return [];
  const children = listing.names.filter((_, index) => listing.types[index] === 'directory').sort();
  return [folder, ...children.flatMap((name) => foldersFrom(`${folder}/${name}`))];
}

/** Functions that other packages install come first, then ours, then those of any zsh on the system. */
function defaultFunctionPath(): string[] {
  return [
    SITE_FUNCTIONS,
    ...VENDOR_FUNCTIONS.filter((folder) => sys.fileType(folder) === 'directory'),
    ...foldersFrom(`${sys.textToBytes(sys.installRoot)}/functions`),
    ...foldersFrom(ZSH_FUNCTIONS),
  ];
}

/** `path` and `PATH`, `fpath` and `FPATH`, and the other tied pairs. */
export function pathParameters({ journal, parameters }: Shell): Record<string, SpecialDefinition> {
  const stored = (initial: string[] | (() => string[])): Cell<string[]> => new StoredCell(journal, initial);
  parameters.settings.path = DEFAULT_PATH;
  const cells: Record<string, Cell<string[]>> = {
    cdpath: stored([]),
    fignore: stored([]),
    fpath: stored(defaultFunctionPath),
    mailpath: stored([]),
    manpath: stored([]),
    module_path: stored(() => [`${sys.textToBytes(sys.installRoot)}/modules`]),
    path: fieldCell(journal, parameters.settings, 'path'),
    psvar: stored([]),
  };
  const definitions: Record<string, SpecialDefinition> = {};
  for (const array in cells) {
    const scalar = array.toUpperCase();
    ({ scalar: definitions[scalar], array: definitions[array] } = tiedPair(cells[array], { scalar, array }, ':'));
  }
  return definitions;
}
