// The core's builtins, a file for each one or each close family. This is the list of them all.
import type { Builtin, Shell } from '../state/index.ts';
import { autoCdTarget, cd, popd, pushd } from './cd.ts';
import { deferred } from './define.ts';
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
import { alias } from './alias.ts';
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
import { exportBuiltin, float, integer, local, readonly, typeset } from './typeset/index.ts';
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
    '.': deferred(() => source),
    ':': control.colon,
    '[': deferred(() => test),
    alias: deferred(() => alias),
    autoload: deferred(() => autoload),
    bg: deferred(() => bg),
    break: control.breakBuiltin,
    builtin: control.modifier,
    bye: control.exit,
    cd: deferred(() => cd),
    chdir: deferred(() => cd),
    command: deferred(() => command),
    continue: control.continueBuiltin,
    declare: deferred(() => typeset),
    dirs: deferred(() => dirs),
    disable: deferred(() => disable),
    disown: deferred(() => disown),
    echo: deferred(() => echo),
    emulate: deferred(() => emulate),
    enable: deferred(() => enable),
    eval: control.evalBuiltin,
    exec: control.modifier,
    exit: control.exit,
    export: deferred(() => exportBuiltin),
    false: control.falseBuiltin,
    fc: deferred(() => fc),
    fg: deferred(() => fg),
    float: deferred(() => float),
    functions: deferred(() => functions),
    getln: deferred(() => getln),
    getopts: deferred(() => getopts),
    hash: deferred(() => hash),
    history: deferred(() => history),
    integer: deferred(() => integer),
    jobs: deferred(() => jobs),
    kill: deferred(() => kill),
    let: deferred(() => letBuiltin),
    local: deferred(() => local),
    logout: control.logout,
    noglob: control.modifier,
    popd: deferred(() => popd),
    print: deferred(() => print),
    printf: deferred(() => printf),
    pushd: deferred(() => pushd),
    pushln: deferred(() => pushln),
    pwd: deferred(() => pwd),
    r: deferred(() => r),
    read: deferred(() => read),
    readonly: deferred(() => readonly),
    rehash: deferred(() => rehash),
    return: control.returnBuiltin,
    set: deferred(() => set),
    setopt: deferred(() => setopt),
    shift: deferred(() => shift),
    source: deferred(() => source),
    suspend: deferred(() => suspend),
    test: deferred(() => test),
    times: deferred(() => times),
    trap: deferred(() => trap),
    true: control.trueBuiltin,
    ttyctl: deferred(() => ttyctl),
    type: deferred(() => type),
    typeset: deferred(() => typeset),
    umask: deferred(() => umask),
    unalias: deferred(() => unalias),
    unfunction: deferred(() => unfunction),
    unhash: deferred(() => unhash),
    unset: deferred(() => unset),
    unsetopt: deferred(() => unsetopt),
    wait: deferred(() => wait),
    whence: deferred(() => whence),
    where: deferred(() => where),
    which: deferred(() => which),
    zcompile: deferred(() => zcompile),
  };
}

/** Gives `shell` the core's builtins, and the aliases that it starts with. */
export function installBuiltins(shell: Shell): void {
  for (const [name, command] of Object.entries(coreBuiltins())) shell.builtins.set(name, command);
  shell.aliases.set('run-help', { text: 'man', global: false });
  shell.aliases.set('which-command', { text: 'whence', global: false });
  shell.service(Runtime).autoCdTarget = (word) => autoCdTarget(shell, word);
}
