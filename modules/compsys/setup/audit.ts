// Finds the folders and files of completions that another user could change.
import { type BuiltinOutput, type ModuleShell, sys } from 'tzsh/module';

const GROUP_WRITE = 0o020;
const OTHER_WRITE = 0o002;

/** The names of the completion functions in a folder. */
export function functionFiles(folder: string): string[] {
  const listing = sys.readDirectory(folder);
  return typeof listing === 'number'
    ? []
    : listing.names.filter((name) => name.startsWith('_') && !/[;|&\s]|~$|\.zwc$/.test(name)).sort();
}

function isInsecure(path: string, owners: ReadonlySet<number>): boolean {
  const status = sys.stat(path);
  if (typeof status === 'number') return false;
  if (!owners.has(status.uid) || (status.mode & OTHER_WRITE) !== 0) return true;
  // A group that is named for the user is taken to hold nobody else.
  return (status.mode & GROUP_WRITE) !== 0 && sys.findGroup(status.gid)?.name !== sys.findUser(sys.geteuid())?.name;
}

/** Those of `folders`, and of the functions in the others, that are insecure. Whoever installed the shell is trusted. */
export function findInsecure(shell: ModuleShell, folders: readonly string[]): string[] {
  const installation = sys.stat(shell.modules.ownFolder);
  const owners = new Set([0, sys.geteuid(), typeof installation === 'object' ? installation.uid : 0]);
  return folders.flatMap((folder) => {
    if (isInsecure(folder, owners) || isInsecure(`${folder}/..`, owners)) return folder;
    return functionFiles(folder)
      .map((name) => `${folder}/${name}`)
      .filter((path) => isInsecure(path, owners));
  });
}

export function compaudit(shell: ModuleShell, args: readonly string[], out: BuiltinOutput): boolean {
  const insecure = findInsecure(shell, args.length > 0 ? args : (shell.parameters.getArray('fpath') ?? []));
  for (const path of insecure) out.write(`${path}\n`);
  return insecure.length === 0;
}
