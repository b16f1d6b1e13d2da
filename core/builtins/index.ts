// The core's builtins, a file for each one or each close family. This is the list of them all.
import type { Builtin, Shell } from '../state/index.ts';
import { cd, popd, pushd } from './cd.ts';
import { dirs, pwd } from './dirs.ts';

export * from './define.ts';
export type * from './option-parser.ts';

function coreBuiltins(): Record<string, Builtin> {
  return {
    // In alphabetical order.
    cd,
    chdir: cd,
    dirs,
    popd,
    pushd,
    pwd,
  };
}

/** Gives `shell` the core's builtins. */
export function installBuiltins(shell: Shell): void {
  for (const [name, command] of Object.entries(coreBuiltins())) shell.builtins.set(name, command);
}
