// From the folders that a word names, perhaps in part, to those on disk.
import { sys } from 'tzsh/module';
import { resolveFolder } from 'tzsh/zsh/complete';
import type { Run } from '../run.ts';

/** A folder that the word may lead to. */
export interface Folder {
  /** Its components as they are to stand on the line, each with its slash. */
  readonly written: readonly string[];
  /** Where it is: empty, or ending in a slash. */
  readonly path: string;
}

/** The names in a folder; those that start with a dot only if `typed` does, or under GLOB_DOTS. */
export function namesIn({ shell }: Run, path: string, typed: string, kind: 'all' | 'folders'): string[] {
  const listing = sys.readDirectory(path || '.');
  if (typeof listing === 'number') return [];
  const showsHidden = typed.startsWith('.') || shell.options.current.globDots;
  return listing.names.filter((name, index) => {
    if (name.startsWith('.') && !showsHidden) return false;
    const type = listing.types[index];
    return kind === 'all' || type === 'directory' || (type !== 'file' && sys.fileType(path + name) === 'directory');
  });
}

/** Those of `names` that `typed` is the start of, under the match specifications in `options`. */
export function namesMatching(run: Run, typed: string, names: readonly string[], options: readonly string[]): string[] {
  const { completion } = run;
  let found: string[] = [];
  run.adds(() => {
    [completion.prefix, completion.suffix] = [typed, ''];
    found = run.matching(options, names, (name) => name);
  });
  return found;
}

/**
 * The folders below `start` that the typed components lead to, and that `isFruitful`. A component that names a folder
 * as it stands is taken so, unless that leads nowhere; then it is taken as the start of a name.
 */
export function findFolders(
  run: Run,
  start: Folder,
  components: readonly string[],
  options: readonly string[],
  isFruitful: (path: string) => boolean,
): Folder[] {
  if (components.length === 0) return isFruitful(start.path) ? [start] : [];
  run.shell.code.checkInterrupt();
  const [typed, ...rest] = components;
  const descend = (written: string, path: string): Folder[] =>
    findFolders(
      run,
      { written: [...start.written, `${written}/`], path: start.path + path },
      rest,
      options,
      isFruitful,
    );
  const literal = resolveFolder(run.completion, start.written.length === 0 ? `${typed}/` : `./${typed}/`).replace(
    start.written.length === 0 ? '' : './',
    '',
  );
  const exists = sys.fileType(start.path + literal) === 'directory';
  const exact = exists ? descend(typed, literal) : [];
  const isSettled = exists && (/^(?:\.{0,2}|~.*)$/.test(typed) || run.flag('paths', 'accept-exact-dirs') === true);
  if (exact.length > 0 || isSettled || run.flag('paths', 'path-completion') === false) return exact;
  const names = namesMatching(run, typed, namesIn(run, start.path, typed, 'folders'), options);
  return names
    .filter((name) => `${name}/` !== literal)
    .flatMap((name) => descend(run.completion.quote(name), `${name}/`));
}
