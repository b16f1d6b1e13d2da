// `_path_files`: file names, where every component of the word may be abbreviated.
import { sys } from 'tzsh/module';
import { isSameFile } from 'tzsh/zsh/computil';
import { headingOptions } from '../control/heading.ts';
import { Options, PASSED_ON } from '../options.ts';
import { isTrue, type Run, type Utility } from '../run.ts';
import { expandArray, splitWords } from '../shell-code.ts';
import { findFolders, type Folder, namesIn, namesMatching } from './folders.ts';

export const FILE_OPTIONS = `${PASSED_ON}f/g:W:`;
export const ALL_FILES = '*';
export const FOLDERS = '*(-/)';

const SORT_KEYS: readonly (readonly [RegExp, (status: sys.FileStatus) => number])[] = [
  [/size/, ({ size }) => size],
  [/links/, ({ links }) => links],
  [/time|date|modi/, ({ mtime, mtimeNanoseconds }) => -mtime - mtimeNanoseconds / 1e9],
  [/access/, ({ atime }) => -atime],
  [/inode|change/, ({ ctime }) => -ctime],
];

/** The patterns that `-f`, `-/` and `-g` ask for. */
export function patternsOf(run: Run, options: Options): string[] {
  const globs = options
    .values('g')
    .flatMap(splitPatterns)
    .flatMap((pattern) => run.shell.expansion.braces(pattern));
  const patterns = [...(options.has('/') ? [FOLDERS] : []), ...globs];
  return patterns.length === 0 ? [ALL_FILES] : patterns;
}

/** Splits at the blanks that are outside parentheses. */
export function splitPatterns(text: string): string[] {
  const patterns: string[] = [];
  let depth = 0;
  for (const word of splitWords(text)) {
    patterns.push(depth > 0 ? `${patterns.pop()} ${word}` : word);
    depth += (word.match(/(?<!\\)\(/g)?.length ?? 0) - (word.match(/(?<!\\)\)/g)?.length ?? 0);
  }
  return patterns;
}

function rootsOf({ shell, completion }: Run, source: string | undefined): string[] {
  if (source === undefined || /^(?:\.{0,2}\/|~|\$)/.test(completion.prefix)) return [''];
  const listed =
    /^[(\w]/.test(source) && (source.startsWith('(') || /^\w+$/.test(source)) ? expandArray(shell, source) : [];
  return (listed.length > 0 ? listed : [source]).map((root) => (root === '' ? '' : root.replace(/\/?$/, '/')));
}

class FileCompleter {
  /** The components before the last slash, and what follows it. */
  private readonly components: string[];
  private readonly typed: string;
  private readonly matchers: string[];
  private readonly listings = new Map<string, string[]>();

  constructor(
    private readonly run: Run,
    private readonly patterns: readonly string[],
    private readonly options: Options,
  ) {
    this.components = run.completion.prefix.split('/');
    this.typed = this.components.pop() ?? '';
    const ignoresCase = !options.has('M') && !run.shell.options.current.caseGlob;
    this.matchers = ignoresCase ? ['-M', 'm:{a-zA-Z}={A-Za-z}'] : options.words('M');
  }

  completeBelow(root: string): void {
    const { run, components, matchers } = this;
    const start: Folder = { written: [], path: root };
    if (components.length === 0) return this.addNames(start);
    const isFruitful = (path: string): boolean =>
      this.typed === '' || namesMatching(run, this.typed, this.namesOf(path), matchers).length > 0;
    const folders = findFolders(run, start, components, matchers, isFruitful);
    const fork = components.findIndex((_, index) =>
      folders.some(({ written }) => written[index] !== folders[0].written[index]),
    );
    if (fork >= 0) this.addFork(root, folders, fork);
    else if (folders.length > 0) this.addNames(folders[0]);
  }

  private namesOf(path: string): string[] {
    const names = this.listings.get(path) ?? [
      ...new Set([...this.patterns.flatMap((pattern) => this.glob(path, pattern)), ...this.specialNames()]),
    ];
    this.listings.set(path, names);
    return names;
  }

  private glob(path: string, pattern: string): string[] {
    const { shell } = this.run;
    if (pattern === ALL_FILES || pattern === FOLDERS)
      return namesIn(this.run, path, this.typed, pattern === FOLDERS ? 'folders' : 'all');
    return shell.options.locally(() => {
      for (const option of ['extendedglob', 'bareglobqual', 'nullglob']) shell.options.set(option, true);
      if (this.typed.startsWith('.')) shell.options.set('globdots', true);
      return shell.expansion
        .glob(shell.patterns.escape(path) + pattern)
        .map((found) => (found.startsWith(path) ? found.slice(path.length) : found));
    });
  }

  private specialNames(): string[] {
    const style = this.run.text('paths', 'special-dirs');
    const wantsFolders = this.patterns.includes(ALL_FILES) || this.patterns.includes(FOLDERS);
    if (!wantsFolders || !this.typed.startsWith('.')) return [];
    return isTrue(style) ? ['.', '..'] : style === '..' ? ['..'] : [];
  }

  /** The order that the `file-sort` style asks for; undefined for the usual one. */
  private sorted(path: string, names: readonly string[]): string[] | undefined {
    const style = this.run.text('', 'file-sort') ?? '';
    const keyOf = SORT_KEYS.find(([name]) => name.test(style))?.[1];
    if (keyOf === undefined && !style.includes('rev')) return undefined;
    const keyed = names.map((name) => {
      const status = style.includes('follow') ? sys.stat(path + name) : sys.lstat(path + name);
      return { name, key: typeof status === 'object' ? (keyOf?.(status) ?? 0) : 0 };
    });
    const ordered = keyed
      .sort((left, right) => left.key - right.key || sys.collate(left.name, right.name))
      .map(({ name }) => name);
    return style.includes('rev') ? ordered.reverse() : ordered;
  }

  /** Leaves out the names that `-F`, `$fignore` and the `ignore-parents` style rule out, for `_ignored` to bring back. */
  private withoutIgnored({ path, written }: Folder, names: readonly string[]): readonly string[] {
    const { run } = this;
    const { parameters, patterns } = run.shell;
    const given = this.options
      .values('F')
      .flatMap((source) =>
        source.startsWith('(') ? splitWords(source.slice(1, -1)) : (parameters.getList(source) ?? []),
      );
    const suffixes = this.patterns.includes(ALL_FILES) ? (parameters.getArray('fignore') ?? []) : [];
    const unwanted = [...given, ...suffixes.map((suffix) => `?*${patterns.escape(suffix)}`)].map((source) =>
      patterns.compile(source),
    );
    const parents = run.text('', 'ignore-parents') ?? '';
    const applies =
      (!parents.includes('..') || path.includes('../')) &&
      (!parents.includes('dir') || this.patterns.join() === FOLDERS);
    const visited = written.map((_, index) =>
      path
        .split('/')
        .slice(0, -1 - index)
        .join('/'),
    );
    const places = applies
      ? [...(parents.includes('pwd') ? ['.'] : []), ...(parents.includes('parent') ? visited : [])]
      : [];
    if (!run.ignores || unwanted.length + places.length === 0) return names;
    const isIgnored = (name: string): boolean =>
      unwanted.some((pattern) => pattern?.matches(written.join('') + name)) ||
      places.some((place) => isSameFile(place, path + name));
    const kept = names.filter((name) => !isIgnored(name));
    run.completion.matches.ignored += names.length - kept.length;
    return kept;
  }

  /** Adds names as if the user had typed `before` in full. */
  private add(before: string, path: string, names: readonly string[], options: readonly string[]): void {
    const { run } = this;
    const quoted = names.map((name) => run.completion.quote(name));
    run.add(
      [...options, ...this.options.words('JVXxPSrRo12nq'), ...this.matchers, '-Qf', '-p', before, '-W', path],
      quoted,
    );
  }

  private addNames(folder: Folder): void {
    const { run } = this;
    const before = folder.written.join('');
    const names = this.withoutIgnored(folder, this.namesOf(folder.path));
    const sorted = this.sorted(folder.path, names);
    run.adds(() => {
      run.completion.prefix = before + this.typed;
      this.add(before, folder.path, sorted ?? names, sorted === undefined ? [] : ['-o', 'nosort']);
    });
  }

  /** Offers the choices for the first component that is ambiguous, and keeps what was typed after it. */
  private addFork(root: string, folders: readonly Folder[], fork: number): void {
    const { run, components } = this;
    const { completion } = run;
    const before = folders[0].written.slice(0, fork).join('');
    const after = `/${[...components.slice(fork + 1), this.typed].join('/')}${completion.suffix}`;
    const path = folders[0].path
      .split('/')
      .slice(0, -1 - components.length + fork)
      .join('/');
    const names = new Set(folders.map(({ written }) => completion.unquote(written[fork].slice(0, -1))));
    run.adds(() => {
      [completion.prefix, completion.suffix] = [before + components[fork], after];
      this.add(before, fork === 0 ? root : `${path}/`, [...names], ['-s', after, '-S', '']);
    });
  }
}

/** Adds the files that match any of `patterns`. `args` are the other options of `_path_files`. */
export function addFiles(run: Run, patterns: readonly string[], args: readonly string[]): boolean {
  return run.adds(() => {
    const words = [...args];
    const given = new Options([...args], FILE_OPTIONS);
    const added = given.value('P');
    const isTyped = added !== undefined && run.completion.prefix.startsWith(added);
    if (isTyped) run.ignoreStart(added.length);
    const options = new Options(isTyped ? given.words('JVXxMFSrRo12nqW') : words, FILE_OPTIONS);
    const completer = new FileCompleter(run, patterns, options);
    for (const root of rootsOf(run, options.value('W'))) completer.completeBelow(root);
  });
}

export const pathFiles: Utility = (run, args) => {
  const options = new Options(args, FILE_OPTIONS);
  const patterns = patternsOf(run, options);
  const [tag, description] = patterns.join() === FOLDERS ? ['directories', 'directory'] : ['files', 'file'];
  const heading =
    options.has('J') || options.has('V') || options.has('X') ? [] : headingOptions(run, tag, { description });
  return addFiles(run, patterns, [...options.words('JVXxMFPSrRo12nqW'), ...heading]);
};
