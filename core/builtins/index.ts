// The core's builtins, a file for each one or each close family. This is the list of them all.
import type { Builtin, Shell } from '../state/index.ts';
import { cd, popd, pushd } from './cd.ts';
import { dirs, pwd } from './dirs.ts';
import { alias, installAliases } from './alias.ts';
import { autoload } from './autoload.ts';
import { emulate } from './emulate.ts';
import { disable, enable } from './enable.ts';
import { functions } from './functions.ts';
import { hash, rehash } from './hash.ts';
import { set } from './set.ts';
import { setopt, unsetopt } from './setopt.ts';
import { test } from './test.ts';
import { typesetFamily } from './typeset/index.ts';
import { shift } from './shift.ts';
import { unset } from './unset.ts';
import { umask } from './umask.ts';
import { unalias, unfunction, unhash } from './unhash.ts';
import { type, whence, where, which } from './whence/index.ts';
import { zcompile } from './zcompile.ts';

export * from './define.ts';
export type * from './option-parser.ts';

function coreBuiltins(): Record<string, Builtin> {
  return {
    // In alphabetical order.
    '[': test,
    alias,
    autoload,
    cd,
    chdir: cd,
    dirs,
    disable,
    emulate,
    enable,
    functions,
    hash,
    popd,
    pushd,
    pwd,
    rehash,
    set,
    setopt,
    shift,
    test,
    type,
    ...typesetFamily(),
    umask,
    unalias,
    unfunction,
    unhash,
    unset,
    unsetopt,
    whence,
    where,
    which,
    zcompile,
  };
}

/** Gives `shell` the core's builtins, and the aliases that it starts with. */
export function installBuiltins(shell: Shell): void {
  for (const [name, command] of Object.entries(coreBuiltins())) shell.builtins.set(name, command);
  installAliases(shell);
}
