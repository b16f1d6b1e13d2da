// What a name would mean as a command.
import { CommandTable, findExternal, findInFolders, inFolder, isProgram } from '../../exec/path.ts';
import type { Alias, Shell, ShellFunction } from '../../state/index.ts';

/** One thing that a name stands for. */
export type Meaning = { readonly name: string } & (
  | { readonly kind: 'alias' | 'global alias' | 'suffix alias'; readonly alias: Alias }
  | { readonly kind: 'function'; readonly fn: ShellFunction }
  | { readonly kind: 'command' | 'hashed'; readonly path: string }
  | { readonly kind: 'reserved' | 'builtin' | 'none' }
);

/** What `name` means inside the shell, in the order that the shell looks. */
export function shellMeanings(shell: Shell, name: string): Meaning[] {
  const meanings: Meaning[] = [];
  const alias = shell.aliases.get(name);
  if (alias !== undefined) meanings.push({ name, kind: alias.global ? 'global alias' : 'alias', alias });
  const dot = name.lastIndexOf('.');
  const suffixAlias = dot > 0 ? shell.suffixAliases.get(name.slice(dot + 1)) : undefined;
  if (suffixAlias !== undefined) meanings.push({ name: name.slice(dot + 1), kind: 'suffix alias', alias: suffixAlias });
  if (shell.reservedWords.get(name) !== undefined) meanings.push({ name, kind: 'reserved' });
  const fn = shell.functions.get(name);
  if (fn !== undefined) meanings.push({ name, kind: 'function', fn });
  if (shell.builtins.get(name) !== undefined) meanings.push({ name, kind: 'builtin' });
  const hashed = shell.service(CommandTable).entries.get(name);
  if (hashed?.explicit) meanings.push({ name, kind: 'hashed', path: hashed.path });
  return meanings;
}

/** The program that `name` would run: by way of the hash table, or else in `folders` alone. */
export function firstProgram(shell: Shell, name: string, folders?: readonly string[]): Meaning[] {
  const path = folders === undefined || name.includes('/') ? findExternal(shell, name) : findInFolders(folders, name);
  // Only a name with a slash in it comes back unchecked.
  return path !== undefined && (!name.includes('/') || isProgram(path)) ? [{ name, kind: 'command', path }] : [];
}

/** Every program called `name` in `$path`. */
export function allPrograms(shell: Shell, name: string): Meaning[] {
  const paths = name.startsWith('/') ? [name] : shell.parameters.path.map((folder) => inFolder(folder, name));
  return paths.filter(isProgram).map((path) => ({ name, kind: 'command', path }));
}

/** The order in which `whence -m` goes through the shell's own tables. */
export const SHELL_TABLES = [
  { table: 'aliases', kinds: ['alias', 'global alias'] },
  { table: 'reservedWords', kinds: ['reserved'] },
  { table: 'functions', kinds: ['function'] },
  { table: 'builtins', kinds: ['builtin'] },
] as const;
