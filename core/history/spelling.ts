// Guesses at what a misspelt command name or path should have been.
import { CommandTable, findExternal } from '../exec/path.ts';
import { tryCompilePattern } from '../pattern/index.ts';
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { distance } from './distance.ts';

interface Guess {
  readonly name: string;
  readonly cost: number;
}

/** The nearest of `names`, the last where several are as near. The parameter `ignoring` holds a pattern to pass over. */
function nearest(shell: Shell, typed: string, names: Iterable<string>, ignoring: string): Guess | undefined {
  const text = shell.parameters.getScalar(ignoring);
  const ignored = text ? tryCompilePattern(shell, text) : undefined;
  const slips = (typed.length >> 2) + 1;
  let best: Guess | undefined;
  for (const name of names) {
    const cost = distance(name, typed, slips, shell.options.dvorak ? 'dvorak' : 'qwerty');
    if (cost === Infinity || cost > (best?.cost ?? cost) || ignored?.matchRange(name, 0, name.length)) continue;
    best = { name, cost };
  }
  return best;
}

function namesIn(folder: string): string[] {
  const listing = sys.readDirectory(folder || '.');
  return typeof listing === 'number' ? [] : listing.names;
}

/** Corrects a path one component at a time. A last part with nothing near it is kept, as it may be a new file. */
export function suggestPath(shell: Shell, path: string): string | undefined {
  const home = /^~(?=\/)/.test(path) ? (shell.parameters.getScalar('HOME') ?? '') : undefined;
  const onDisk = (text: string): string => (home === undefined ? text : home + text.slice(1));
  let corrected = '';
  for (const [, part, slashes] of path.matchAll(/([^/]*)(\/+|$)/g)) {
    let name = part;
    if (part !== '' && typeof sys.lstat(onDisk(corrected + part)) === 'number') {
      const guess = nearest(shell, part, namesIn(onDisk(corrected)), 'CORRECT_IGNORE_FILE');
      if (guess && guess.cost < Math.max(3, (part.length >> 2) + 1)) name = guess.name;
    }
    corrected += name + slashes;
  }
  return corrected === path ? undefined : corrected;
}

/** Corrects the name of a parameter. */
export function suggestParameter(shell: Shell, name: string): string | undefined {
  const { parameters } = shell;
  return parameters.find(name)
    ? undefined
    : nearest(
        shell,
        name,
        parameters.all().map((parameter) => parameter.name),
        'CORRECT_IGNORE',
      )?.name;
}

/** Corrects a word in command position. */
export function suggestCommand(shell: Shell, word: string): string | undefined {
  if (word.includes('/')) return suggestPath(shell, word);
  const tables = [shell.reservedWords, shell.aliases, shell.functions, shell.builtins];
  if (word.length < 2 || tables.some((table) => table.get(word) !== undefined)) return undefined;
  if (findExternal(shell, word) !== undefined || sys.fileType(word) !== undefined) return undefined;
  const commands = shell.service(CommandTable);
  if (shell.options.hashListAll) commands.fill();
  const searched = shell.options.autoCd ? ['', ...(shell.parameters.getArray('cdpath') ?? [])] : [];
  const folders = searched.flatMap((folder) =>
    namesIn(folder).filter((name) => sys.fileType(`${folder || '.'}/${name}`) === 'directory'),
  );
  if (folders.includes(word)) return undefined;
  const names = [...folders, ...tables.flatMap((table) => [...table.enabled.keys()]), ...commands.entries.keys()];
  return nearest(shell, word, names, 'CORRECT_IGNORE')?.name;
}
