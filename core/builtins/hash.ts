// `hash` and `rehash`, for commands and for named directories.
import { CommandTable } from '../exec/path.ts';
import { BuiltinError, Directories, type Shell } from '../state/index.ts';
import { quote } from '../syntax/quote.ts';
import * as sys from '../sys/index.ts';
import { builtin, type BuiltinCall, warn } from './define.ts';
import { forEachMatch, forEachOperand, sortedEntries, splitAssignment } from './listing.ts';

const OPTIONS = { d: 'flag', f: 'flag', m: 'flag', r: 'flag', v: 'flag', L: 'flag' } as const;
type HashCall = BuiltinCall<typeof OPTIONS>;

/** One of the two tables, as names and paths. */
interface PathTable {
  /** What an entry is called in messages. */
  readonly noun: string;
  entries(): ReadonlyMap<string, string>;
  /** The path of `name`, which is looked up and added if need be. */
  find(name: string): string | undefined;
  add(name: string, path: string): void;
  clear(): void;
  fill(): void;
}

function commandPaths(shell: Shell): PathTable {
  const table = shell.service(CommandTable);
  return {
    noun: 'command',
    entries: () => new Map([...table.entries].map(([name, { path }]) => [name, path])),
    find: (name) => (table.entries.get(name) ?? (/^\.{0,2}\//.test(name) ? undefined : table.search(name)))?.path,
    add: (name, path) => table.add(name, path),
    clear: () => table.clear(),
    fill: () => table.fill(),
  };
}

function directoryPaths(shell: Shell): PathTable {
  const directories = shell.service(Directories);
  const { named } = directories;
  return {
    noun: 'directory name',
    entries: () => named.enabled,
    find(name) {
      const value = shell.parameters.getScalar(name);
      const path = named.get(name) ?? (value?.startsWith('/') ? value : sys.findUser(name)?.home);
      if (path !== undefined) named.set(name, path);
      return path;
    },
    add: (name, path) => named.set(name, path),
    clear: () => named.clear(),
    fill: () => directories.nameAllUsers(),
  };
}

function print({ shell, options, out }: HashCall, name: string, path: string): void {
  if (options.L) out.write(`hash ${options.d ? '-d ' : ''}${name.startsWith('-') ? '-- ' : ''}`);
  out.write(`${quote(name, 'readable', shell.options)}=${quote(path, 'readable', shell.options)}\n`);
}

function hashOne(call: HashCall, table: PathTable, operand: string): number {
  const [name, value] = splitAssignment(operand);
  if (value !== undefined) {
    if (call.options.d && /[^\w.\x80-\xff-]/.test(name))
      return warn(call, `invalid character in directory name: ${name}`);
    table.add(name, value);
  }
  const path = value ?? table.find(name);
  if (path === undefined) return warn(call, `no such ${table.noun}: ${name}`);
  if (call.options.v) print(call, name, path);
  return 0;
}

function run(call: HashCall): number {
  const { shell, options, operands } = call;
  const table = options.d ? directoryPaths(shell) : commandPaths(shell);
  if (options.r || options.f) {
    if (operands.length > 0) throw new BuiltinError('too many arguments');
    if (options.r) table.clear();
    if (options.f) table.fill();
    return 0;
  }
  if (operands.length === 0) for (const [name, path] of sortedEntries(table.entries())) print(call, name, path);
  if (options.m) return forEachMatch(call, operands, table.entries(), (name, path) => print(call, name, path));
  return forEachOperand(operands, (operand) => hashOne(call, table, operand));
}

/** `hash` */
export const hash = builtin({ options: OPTIONS, assigns: true, undoable: true }, run);

/** `rehash` */
export const rehash = builtin({ options: { d: 'flag', f: 'flag' }, undoable: true }, (call) =>
  run({ ...call, options: { ...call.options, r: true } }),
);
