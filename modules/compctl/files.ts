// File names in the folder that the word leads to.
import { type ModuleShell, sys } from 'tzsh/module';
import { addMatches, type AddSettings, type Completion, resolveFolder } from 'tzsh/zsh/complete';

/** Which files are wanted: those of a kind, or those that patterns find. */
export type FileChoice = 'all' | 'folders' | 'programs' | { readonly patterns: readonly string[] };

function leniently<Result>(shell: ModuleShell, body: () => Result): Result {
  return shell.options.locally(() => {
    shell.options.set('nomatch', false);
    shell.options.set('nullglob', true);
    return body();
  });
}

function listFolder(folder: string, choice: 'all' | 'folders' | 'programs'): readonly string[] {
  const listing = sys.readDirectory(folder || '.');
  if (typeof listing === 'number') return [];
  if (choice === 'all') return listing.names;
  return listing.names.filter((name, index) => {
    if (listing.types[index] === 'directory' || sys.fileType(folder + name) === 'directory') return true;
    return choice === 'programs' && sys.access(folder + name, 'execute') === 0;
  });
}

function globFolder(shell: ModuleShell, folder: string, patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const isAbsolute = /^[/~]/.test(pattern);
    const source = isAbsolute
      ? pattern.replace(/^~[^/]*/, (home) => shell.patterns.escape(shell.expansion.filename(home)))
      : shell.patterns.escape(folder) + pattern;
    const found = leniently(shell, () => shell.expansion.glob(source));
    return found.map((path) => (!isAbsolute && path.startsWith(folder) ? path.slice(folder.length) : path));
  });
}

/** Adds the chosen files below each of `roots`, or below the working directory. */
export function addFiles(
  shell: ModuleShell,
  completion: Completion,
  choice: FileChoice,
  roots: readonly string[],
  settings: AddSettings,
): void {
  const word = completion.prefix.slice(
    completion.prefix.startsWith(settings.prefix ?? '') ? settings.prefix?.length : 0,
  );
  const typed = word.slice(0, word.lastIndexOf('/') + 1);
  const resolved = resolveFolder(completion, typed);
  const showsHidden = word[typed.length] === '.' || shell.options.current.globDots;
  const ignoredPatterns = (shell.parameters.getArray('fignore') ?? []).map(
    (suffix) => `?*${shell.patterns.escape(suffix)}`,
  );
  for (const root of roots.length === 0 || resolved.startsWith('/') ? [''] : roots) {
    const folder = root === '' ? resolved : `${root.replace(/\/$/, '')}/${resolved}`;
    const names =
      typeof choice === 'string'
        ? listFolder(folder, choice).filter((name) => showsHidden || !name.startsWith('.'))
        : globFolder(shell, folder, choice.patterns);
    const quoted = settings.verbatim ? names : names.map((name) => completion.quote(name));
    const asFiles = { ...settings, files: true, verbatim: true, hiddenPrefix: typed, filePrefix: folder };
    const filtered = typeof choice === 'string' && ignoredPatterns.length > 0;
    // Names that `$fignore` hides are offered when there are no others.
    if (!filtered || !addMatches(completion, quoted, { ...asFiles, ignoredPatterns }))
      addMatches(completion, quoted, asFiles);
  }
}
