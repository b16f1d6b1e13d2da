// The steps of `_path_files` that would be slow as shell code.
import { BuiltinError, type ModuleShell, sys } from 'tzsh/module';
import type { Completion } from 'tzsh/zsh/complete';
import { type Query, queryBuiltin } from './queries.ts';
import { indexOfUnescaped, unescape } from './scanner.ts';

const TRUE = new Set(['true', 'yes', 'on', '1']);
/** A star, with at most some glob qualifiers. */
const ANY_NAME = /^\*(?:\([^|~()]*\))*$/;
const PLAIN_START = /^[\w.,+@%\x80-\xff-]*/;

function arrayNamed(shell: ModuleShell, name: string): readonly string[] {
  const elements = shell.parameters.getArray(name);
  if (elements === undefined) throw new BuiltinError(`unknown parameter: ${name}`);
  return elements;
}

function escapePath(path: string): string {
  return path.replace(/^=|[\\<>(|)^#~[\]*?]/g, '\\$&');
}

/** Whether two paths lead to one file. An empty path is the working directory. */
export function isSameFile(left: string, right: string): boolean {
  const [one, other] = [sys.stat(left || '.'), sys.stat(right || '.')];
  return (
    typeof one === 'object' && typeof other === 'object' && one.inode === other.inode && one.device === other.device
  );
}

/** The paths that the word names as it stands, if the `accept-exact` style says to look no further. */
function exactPaths(
  shell: ModuleShell,
  folders: readonly string[],
  word: string,
  accepted: readonly string[],
): string[] {
  if (word === '' || accepted.length === 0) return [];
  const isAccepted = (path: string): boolean =>
    accepted.some((value) => TRUE.has(value) || shell.patterns.compile(value)?.matches(path));
  const found = folders
    .map((folder) => folder + unescape(word))
    .filter((path) => typeof sys.stat(path) === 'object' && isAccepted(path));
  // Backslashes are removed only from a word that is a pattern.
  return found.map((path) => (escapePath(path) === path ? path : `${escapePath(path)}(N)`));
}

/** What every matching name must start with. It only saves work, so it is empty wherever that is hard to tell. */
function certainStart({ prefix, patternMatch }: Completion, matcher: string): string {
  const start = PLAIN_START.exec(prefix)?.[0] ?? '';
  return matcher.trim() !== '' || (patternMatch !== '' && start !== prefix) ? '' : start;
}

function namePatterns(patterns: readonly string[], start: string, prefix: string): string[] {
  return patterns.flatMap((pattern) => {
    if (start !== '' && ANY_NAME.test(pattern)) return start + pattern;
    return prefix.startsWith('.') && !pattern.startsWith('.') ? [pattern, `.${pattern}`] : pattern;
  });
}

/** The names that the `fake-files` style gives a folder. */
function fakeNames(shell: ModuleShell, folder: string, fakes: readonly string[]): string[] {
  return fakes.flatMap((fake) => {
    const colon = indexOfUnescaped(fake, ':');
    const place = fake.slice(0, colon);
    const applies = shell.patterns.compile(place)?.matches(folder) || isSameFile(unescape(place), folder);
    return applies ? (fake.slice(colon + 1).match(/(?:\\[^]|[^\s\\])+/g) ?? []).map(unescape) : [];
  });
}

/** Replaces each path of an array with the patterns for its next component. */
function patternsQuery(kind: 'files' | 'folders', matching: 'exact' | 'approximate'): Query {
  return {
    operands: kind === 'files' ? [7, Infinity] : [6, 6],
    run(shell, [name, acceptedName, skipped, matcher, specialFolders, fakesName, ...given], completion) {
      const { prefix, suffix } = completion;
      const paths = arrayNamed(shell, name);
      const folders = paths.map((path) => path + skipped);
      const exact = exactPaths(shell, folders, prefix + suffix, shell.parameters.getArray(acceptedName) ?? []);
      const start = matching === 'exact' ? certainStart(completion, matcher) : '';
      const patterns = namePatterns(kind === 'files' ? given : ['*(-/)'], start, prefix);
      const found =
        exact.length > 0 ? exact : folders.flatMap((folder) => patterns.map((pattern) => escapePath(folder) + pattern));

      const showsDots = prefix.startsWith('.') || shell.options.current.globDots;
      const dots = TRUE.has(specialFolders) ? ['..', '.'] : specialFolders === '..' ? ['..'] : [];
      const fakes = shell.parameters.getArray(fakesName) ?? [];
      for (const path of paths) {
        for (const extra of [...(showsDots ? dots : []), ...fakeNames(shell, path, fakes)])
          found.push(path + skipped + extra);
      }
      shell.parameters.set(name, found);
    },
  };
}

/** Whether a folder is one of those that lead to it, beyond the first `known` characters. */
function isOwnAncestor(path: string, known: number): boolean {
  for (let end = path.lastIndexOf('/'); end > known; end = path.lastIndexOf('/', end - 1)) {
    if (isSameFile(path.slice(0, end), path)) return true;
  }
  return false;
}

export const compfiles = queryBuiltin({
  '-p': patternsQuery('files', 'exact'),
  '-p-': patternsQuery('files', 'approximate'),
  '-P': patternsQuery('folders', 'exact'),
  '-P-': patternsQuery('folders', 'approximate'),
  '-i': {
    operands: [4, 4],
    run(shell, [name, ignoredName, style, known]) {
      const isIgnored = (path: string): boolean =>
        (style.includes('pwd') && isSameFile(path, '.')) ||
        (style.includes('parent') && isOwnAncestor(path, known.length));
      const ignored = arrayNamed(shell, name).filter(isIgnored).map(escapePath);
      shell.parameters.set(ignoredName, [...(shell.parameters.getArray(ignoredName) ?? []), ...ignored]);
    },
  },
  '-r': {
    operands: [2, 2],
    run(shell, [name, typed]) {
      const paths = arrayNamed(shell, name);
      const head = (path: string): string => path.slice(0, path.indexOf('/') + 1);
      const exact = typed.includes('/') ? paths.filter((path) => head(path) === head(typed)) : [];
      if (exact.length > 0) return shell.parameters.set(name, exact);
      const first = paths[0]?.split('/', 1)[0];
      return paths.every((path) => path.split('/', 1)[0] === first);
    },
  },
});
