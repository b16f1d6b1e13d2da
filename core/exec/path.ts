// Finding programs: the search of `$path`, and the table that remembers what it found.
import type { Shell } from '../state/index.ts';
import * as sys from '../sys/index.ts';

/** Where a command is. It is `explicit` if `hash name=path` said so, and not a search. */
export interface HashedCommand {
  readonly path: string;
  readonly explicit: boolean;
}

/** `name` in a folder of a search path, where an empty one stands for the working directory. */
export function inFolder(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

/** Whether `path` is a regular file that the user may run. */
export function isProgram(path: string): boolean {
  return sys.access(path, 'execute') === 0 && sys.fileType(path) === 'file';
}

/** What is known of one value of `$path`. */
class Knowledge {
  readonly commands = new Map<string, HashedCommand>();
  /** How many folders, from the first, have been listed whole. */
  listed = 0;

  /** Each assignment to `$path` makes a new array, so this one tells whether the knowledge still holds. */
  constructor(readonly folders: readonly string[]) {}
}

/** The command hash table. It empties itself when `$path` is assigned. */
export class CommandTable {
  knowledge: Knowledge;

  constructor(private readonly shell: Shell) {
    this.knowledge = new Knowledge(shell.parameters.path);
  }

  /** The commands hashed so far. */
  get entries(): ReadonlyMap<string, HashedCommand> {
    return this.current().commands;
  }

  /** Makes `name` run `path`. */
  add(name: string, path: string): void {
    this.shell.journal.leaveProcess();
    this.current().commands.set(name, { path, explicit: true });
  }

  /** Forgets a command. Says whether it was known. */
  delete(name: string): boolean {
    this.shell.journal.leaveProcess();
    return this.current().commands.delete(name);
  }

  /** Forgets every command. */
  clear(): void {
    const { shell } = this;
    shell.journal.remember(this, 'knowledge');
    this.knowledge = new Knowledge(shell.parameters.path);
  }

  /** Hashes everything in the absolute folders of `$path`. */
  fill(): void {
    this.listFolders(this.current(), Infinity);
  }

  /** `$commands[name]`: where `name` is hashed, or else where it would be found. */
  lookUp(name: string): string | undefined {
    const { options } = this.shell;
    const hashed = this.entries.get(name);
    if (hashed !== undefined || name.includes('/')) return hashed?.path;
    if (!options.hashListAll)
      return options.hashCmds ? this.search(name)?.path : findInFolders(this.current().folders, name);
    this.fill();
    return this.entries.get(name)?.path;
  }

  /** Looks for `name` in the absolute folders of `$path`, and remembers where it is. */
  search(name: string): HashedCommand | undefined {
    const knowledge = this.current();
    const index = knowledge.folders.findIndex((folder) => folder[0] === '/' && isProgram(inFolder(folder, name)));
    if (index < 0) return undefined;
    const found = { path: inFolder(knowledge.folders[index], name), explicit: false };
    // What a subshell finds, its parent does not learn.
    if (this.shell.journal.active) this.shell.journal.record(() => knowledge.commands.delete(name));
    else if (this.shell.options.hashDirs) this.listFolders(knowledge, index + 1);
    knowledge.commands.set(name, found);
    return found;
  }

  private current(): Knowledge {
    if (this.knowledge.folders !== this.shell.parameters.path) this.clear();
    return this.knowledge;
  }

  private listFolders(knowledge: Knowledge, count: number): void {
    const { folders, commands } = knowledge;
    for (; knowledge.listed < Math.min(count, folders.length); knowledge.listed++) {
      const folder = folders[knowledge.listed];
      const listing = folder[0] === '/' ? sys.readDirectory(folder) : -sys.errno.ENOENT;
      if (typeof listing === 'number') continue;
      for (const name of listing.names) {
        if (commands.has(name)) continue;
        const path = inFolder(folder, name);
        if (!this.shell.options.hashExecutablesOnly || isProgram(path)) commands.set(name, { path, explicit: false });
      }
    }
  }
}

/** The first program called `name` in `folders`. */
export function findInFolders(folders: readonly string[], name: string): string | undefined {
  for (const folder of folders) {
    const path = inFolder(folder, name);
    if (isProgram(path)) return path;
  }
  return undefined;
}

/** Whether a name with a slash in it is looked for in `$path` too. */
export function searchesPathFor(shell: Shell, name: string): boolean {
  return shell.options.pathDirs && !/^\.{0,2}\//.test(name);
}

function findInRelativeFolders(folders: readonly string[], name: string): string | undefined {
  const relative = folders.filter((folder) => folder[0] !== '/');
  return findInFolders(relative, name);
}

/** A relative folder cannot be hashed, so any that come before the hashed one are searched each time. */
function findInEarlierRelativeFolder(folders: readonly string[], name: string, hashed: string): string | undefined {
  if (folders.every((folder) => folder[0] === '/')) return undefined;
  const end = folders.findIndex((folder) => inFolder(folder, name) === hashed);
  return findInRelativeFolders(folders.slice(0, end), name);
}

/**
 * The file to run for a command, or undefined if there is none. A name with a slash in it is its own answer, whether
 * or not it exists, unless PATH_DIRS finds it elsewhere.
 */
export function findExternal(shell: Shell, name: string): string | undefined {
  const table = shell.service(CommandTable);
  if (name.includes('/')) {
    if (!searchesPathFor(shell, name) || isProgram(name)) return name;
    return table.entries.get(name)?.path ?? findInFolders(shell.parameters.path, name) ?? name;
  }
  let hashed = table.entries.get(name);
  if (hashed !== undefined && !isProgram(hashed.path)) hashed = undefined;
  if (hashed === undefined && !shell.options.hashCmds) return findInFolders(shell.parameters.path, name);
  hashed ??= table.search(name);
  if (hashed === undefined) return findInRelativeFolders(shell.parameters.path, name);
  if (hashed.explicit) return hashed.path;
  return findInEarlierRelativeFolder(shell.parameters.path, name, hashed.path) ?? hashed.path;
}

/** Why `findExternal` found nothing: `EACCES` if the path holds a file of that name that cannot be run, else `ENOENT`. */
export function searchFailure(shell: Shell, name: string): number {
  const exists = shell.parameters.path.some((folder) => sys.access(inFolder(folder, name), 'exists') === 0);
  return exists ? sys.errno.EACCES : sys.errno.ENOENT;
}

/** The file that a script's name on the command line means. Under PATH_SCRIPT it may be in `$path`. */
export function findScript(shell: Shell, name: string): string {
  if (!shell.options.pathScript || name.includes('/')) return name;
  const paths = ['', ...shell.parameters.path].map((folder) => inFolder(folder, name));
  return paths.find((path) => sys.access(path, 'read') === 0 && sys.fileType(path) !== 'directory') ?? name;
}
