// Finding the directory that an argument of `cd` means, and moving there.
import { BuiltinError, Directories, type Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** How to treat symbolic links. */
export interface LinkSettings {
  /** `-P` or CHASE_LINKS: the new directory is known by its physical path. */
  readonly resolves: boolean;
  /** `-s`: a path through a link is refused. */
  readonly refuses?: boolean;
}

/** A path that the argument may mean. */
interface Candidate {
  readonly path: string;
  /** Whether the user could not tell from the argument where it leads, so that `cd` says so. */
  readonly surprising: boolean;
}

const STARTS_WITH_DOTS = /^\.\.?(\/|$)/;

function* candidatesFor(shell: Shell, argument: string): Generator<Candidate> {
  const here = { path: argument, surprising: false };
  if (argument.startsWith('/') || STARTS_WITH_DOTS.test(argument)) return yield here;
  const { posixCd, cdableVars } = shell.options;
  const cdpath = shell.parameters.specialArray('cdpath');
  const listsHere = cdpath.some((folder) => folder === '' || folder === '.');
  if (!listsHere && !posixCd) yield here;
  for (const folder of cdpath) {
    const surprising = folder !== '' && (posixCd || folder !== '.');
    yield { path: folder === '' ? argument : `${folder}/${argument}`, surprising };
  }
  if (posixCd) yield here;
  if (!cdableVars) return;
  const [name] = argument.split('/', 1);
  const directory = shell.service(Directories).lookUp(name);
  if (directory !== undefined) yield { path: directory + argument.slice(name.length), surprising: true };
}

/** `path` with `.` and `..` worked out from its text. Undefined where only the system can tell what `..` means. */
function logicalPath(shell: Shell, path: string, { resolves }: LinkSettings): string | undefined {
  const base = path.startsWith('/') ? '' : shell.service(Directories).logical;
  if (base !== '' && !base.startsWith('/')) return undefined;
  const names: string[] = [];
  for (const name of `${base}/${path}`.split('/')) {
    if (name === '' || name === '.') continue;
    if (name !== '..') names.push(name);
    else if (resolves || shell.options.chaseDots || sys.fileType(`/${names.join('/')}`) !== 'directory')
      return undefined;
    else names.pop();
  }
  return `/${names.join('/')}`;
}

function passesThroughLink(path: string): boolean {
  return path.split('/').some((_, index, names) => {
    const status = sys.lstat(names.slice(0, index + 1).join('/'));
    return typeof status !== 'number' && status.type === 'symlink';
  });
}

/** Moves to `path`. Gives the path by which to know it, or a negative errno. */
function enter(shell: Shell, path: string, links: LinkSettings): string | number {
  if (links.refuses && passesThroughLink(path)) return -sys.errno.ENOTDIR;
  const directories = shell.service(Directories);
  const logical = logicalPath(shell, path, links);
  if (logical !== undefined && directories.enter(logical) === 0)
    return links.resolves ? directories.physical() : logical;
  // The working directory may have been renamed, or lie beneath one that cannot be searched.
  const outcome = directories.enter(path === '' ? '.' : path);
  if (outcome < 0) return outcome;
  const physical = sys.getcwd();
  return typeof physical === 'string' ? physical : (logical ?? '.');
}

/** Moves the process to the directory that `argument` means. Throws a `BuiltinError` if there is none. */
export function enterDirectory(shell: Shell, argument: string, links: LinkSettings): Candidate {
  let error = -sys.errno.ENOENT;
  for (const { path, surprising } of candidatesFor(shell, argument)) {
    const entered = enter(shell, path, links);
    if (typeof entered === 'string') return { path: entered, surprising };
    if (entered !== -sys.errno.ENOENT) error = entered;
  }
  throw new BuiltinError(`${sys.errorText(error)}: ${argument}`);
}

/** For AUTO_CD: the argument to give `cd`, if the command `word` names a directory that can be entered. */
export function autoCdTarget(shell: Shell, word: string): string | undefined {
  if (word === '') return undefined;
  for (const { path } of candidatesFor(shell, word)) {
    const paths = [logicalPath(shell, path, { resolves: shell.options.chaseLinks }) ?? path, path];
    if (paths.some((each) => sys.fileType(each) === 'directory' && sys.access(each, 'execute') === 0)) return word;
  }
  return undefined;
}
