// `unhash`, and its special cases `unalias` and `unfunction`.
import { replaceFunction } from '../exec/autoload.ts';
import { CommandTable } from '../exec/path.ts';
import { BuiltinError, Directories, type Shell, type Table } from '../state/index.ts';
import { builtin, type BuiltinCall } from './define.ts';
import { applyToEntries, type Entries } from './listing.ts';

function removalFrom<Entry>(table: Table<Entry>): Entries {
  return { names: () => [...table.enabled.keys(), ...table.disabled.keys()], apply: (name) => table.delete(name) };
}

function functionRemoval(shell: Shell): Entries {
  return {
    ...removalFrom(shell.functions),
    apply(name) {
      if (shell.functions.find(name) === undefined) return false;
      replaceFunction(shell, name, undefined);
      return true;
    },
  };
}

function commandRemoval(shell: Shell): Entries {
  const table = shell.service(CommandTable);
  return { names: () => table.entries.keys(), apply: (name) => table.delete(name) };
}

function remove(call: BuiltinCall<{ m: 'flag' }>, entries: Entries): number {
  if (call.operands.length === 0) throw new BuiltinError('not enough arguments');
  return applyToEntries(call, entries);
}

/** `unhash` */
export const unhash = builtin(
  { options: { a: 'flag', d: 'flag', f: 'flag', m: 'flag', s: 'flag' }, undoable: true },
  (call) => {
    const { shell, options } = call;
    if (options.d) return remove(call, removalFrom(shell.service(Directories).named));
    if (options.f) return remove(call, functionRemoval(shell));
    if (options.s) return remove(call, removalFrom(shell.suffixAliases));
    return remove(call, options.a ? removalFrom(shell.aliases) : commandRemoval(shell));
  },
);

/** `unset -f` */
export function unsetFunctions(call: BuiltinCall<{ m: 'flag' }>): number {
  return remove(call, functionRemoval(call.shell));
}

/** `unfunction` */
export const unfunction = builtin({ options: { m: 'flag' }, undoable: true }, unsetFunctions);

/** `unalias` */
export const unalias = builtin({ options: { a: 'flag', m: 'flag', s: 'flag' }, undoable: true }, (call) => {
  const { shell, options, operands } = call;
  const table = options.s ? shell.suffixAliases : shell.aliases;
  if (!options.a) return remove(call, removalFrom(table));
  if (operands.length > 0) throw new BuiltinError('-a: too many arguments');
  table.clear();
  return 0;
});
