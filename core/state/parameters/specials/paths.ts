// The search paths: each is an array tied to a scalar.
import * as sys from '../../../sys/index.ts';
import type { Shell } from '../../shell.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { type Cell, fieldCell, StoredCell, tiedPair } from './cell.ts';
import { defaultFunctionPath } from './function-path.ts';

const DEFAULT_PATH = ['/bin', '/usr/bin', '/usr/ucb', '/usr/local/bin'];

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
