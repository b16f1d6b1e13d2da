// The core's builtins, a file for each one or each close family. This is the list of them all.
import type { Builtin, Shell } from '../state/index.ts';
import { autoCdTarget, cd, popd, pushd } from './cd.ts';
import { dirs, pwd } from './dirs.ts';
import { command } from './command.ts';
import * as control from './control.ts';
import { bg, disown, fg, jobs, suspend } from './jobs.ts';
import { kill } from './kill.ts';
import { source } from './source.ts';
import { times } from './times.ts';
import { trap } from './trap.ts';
import { ttyctl } from './ttyctl.ts';
import { wait } from './wait.ts';
import { Runtime } from '../exec/index.ts';
import { alias, installAliases } from './alias.ts';
import { autoload } from './autoload.ts';
import { emulate } from './emulate.ts';
import { disable, enable } from './enable.ts';
import { fc, history, r } from './fc/index.ts';
import { functions } from './functions.ts';
import { hash, rehash } from './hash.ts';
import { getopts } from './getopts.ts';
import { getln, read } from './read/index.ts';
import { letBuiltin } from './let.ts';
import { echo, print, printf, pushln } from './print/index.ts';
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
    '-': control.modifier,
    '.': source,
    ':': control.colon,
    '[': test,
    ...typesetFamily(),
    alias,
    autoload,
    bg,
    break: control.breakBuiltin,
    builtin: control.modifier,
    bye: control.exit,
    cd,
    chdir: cd,
    command,
    continue: control.continueBuiltin,
    dirs,
    disable,
    disown,
    echo,
    emulate,
    enable,
    eval: control.evalBuiltin,
    exec: control.modifier,
    exit: control.exit,
    false: control.falseBuiltin,
    fc,
    fg,
    functions,
    getln,
    getopts,
    hash,
    history,
    jobs,
    kill,
    let: letBuiltin,
    logout: control.logout,
    noglob: control.modifier,
    popd,
    print,
    printf,
    pushd,
    pushln,
    pwd,
    r,
    read,
    rehash,
    return: control.returnBuiltin,
    set,
    setopt,
    shift,
    source,
    suspend,
    test,
    times,
    trap,
    true: control.trueBuiltin,
    ttyctl,
    type,
    umask,
    unalias,
    unfunction,
    unhash,
    unset,
    unsetopt,
    wait,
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
  shell.service(Runtime).autoCdTarget = (word) => autoCdTarget(shell, word);
}
