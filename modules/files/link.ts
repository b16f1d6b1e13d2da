// `ln` and `mv`, which both give files new names.
import { builtin, type BuiltinCall, BuiltinError, sys, warn } from 'tzsh/module';
import { calls } from './addon.ts';
import { type Caution, cautionFor, confirm } from './confirm.ts';

/** How new names are made. */
interface Naming {
  readonly create: (source: string, destination: string) => number;
  /** Whether the source is only text, as that of a symbolic link is. */
  readonly symbolic?: boolean;
  readonly refusesDirectories?: boolean;
  /** Absent where an existing file is never replaced. */
  readonly caution: Caution | undefined;
  /** Whether `create` cannot replace a file by itself. */
  readonly removesFirst?: boolean;
}

type Caller = Pick<BuiltinCall, 'shell' | 'name' | 'out' | 'operands'>;

function lastName(path: string): string {
  return /([^/]*)\/*$/.exec(path)?.[1] ?? path;
}

/** Whether two paths are the same entry of the same directory, so that removing one would lose the other. */
function isSameEntry(left: string, right: string): boolean {
  const folderOf = (path: string): string | number => sys.realpath(path.replace(/[^/]*\/*$/, '') || '.');
  return lastName(left) === lastName(right) && folderOf(left) === folderOf(right);
}

function giveName(call: Caller, source: string, destination: string, naming: Naming): number {
  if (naming.refusesDirectories) {
    const status = sys.lstat(source);
    if (typeof status === 'number') return warn(call, `${source}: ${sys.errorText(status)}`);
    if (status.type === 'directory') return warn(call, `${source}: ${sys.errorText(sys.errno.EISDIR)}`);
  }
  const existing = sys.lstat(destination);
  if (typeof existing !== 'number') {
    if (existing.type === 'directory') return warn(call, `${destination}: cannot overwrite directory`);
    const entry = { path: destination, directory: calls.workingDirectory, name: destination, mode: existing.mode };
    if (naming.caution !== undefined && !confirm(call, 'replace', entry, naming.caution)) return 0;
    const replaces = naming.removesFirst && naming.caution !== undefined;
    if (replaces && (naming.symbolic || !isSameEntry(source, destination))) sys.unlink(destination);
  }
  const outcome = naming.create(source, destination);
  if (outcome === 0) return 0;
  const lacksFolder = outcome === -sys.errno.ENOENT && (naming.symbolic || typeof sys.lstat(source) !== 'number');
  return warn(call, `\`${lacksFolder ? destination : source}': ${sys.errorText(outcome)}`);
}

function giveNames(call: Caller, naming: Naming, isFolder: boolean): number {
  const sources = call.operands.slice(0, -1);
  const last = call.operands[sources.length];
  if (sources.length === 0) return giveName(call, last, lastName(last), naming);
  if (!isFolder) {
    if (sources.length > 1) throw new BuiltinError('last of many arguments must be a directory');
    return giveName(call, sources[0], last, naming);
  }
  return sources.reduce((status, source) => giveName(call, source, `${last}/${lastName(source)}`, naming) || status, 0);
}

/** Makes hard or symbolic links. */
export const ln = builtin(
  { options: { d: 'flag', f: 'flag', h: 'flag', i: 'flag', n: 'flag', s: 'flag' }, operands: [1, Infinity] },
  (call) => {
    const { options, operands } = call;
    const last = operands[operands.length - 1];
    const leadsToFolder = operands.length > 1 && sys.fileType(last) === 'directory';
    const keepsLink = leadsToFolder && (options.h || options.n) === true && typeof sys.readlink(last) === 'string';
    const caution = options.f || options.i ? cautionFor(options) : undefined;
    if (keepsLink && operands.length > 2) throw new BuiltinError(`${last}: ${sys.errorText(sys.errno.ENOTDIR)}`);
    if (keepsLink && caution === undefined) throw new BuiltinError(`${last}: ${sys.errorText(sys.errno.EEXIST)}`);
    const naming = {
      create: options.s ? sys.symlink : sys.link,
      symbolic: options.s,
      refusesDirectories: !options.s && !options.d,
      caution,
      removesFirst: true,
    };
    return giveNames(call, naming, leadsToFolder && !keepsLink);
  },
);

/** Renames files, within one file system. */
export const mv = builtin({ options: { f: 'flag', i: 'flag' }, operands: [2, Infinity] }, (call) => {
  const isFolder = sys.fileType(call.operands[call.operands.length - 1]) === 'directory';
  return giveNames(call, { create: sys.rename, caution: cautionFor(call.options) }, isFolder);
});
