// The parameters that show and change whom the shell runs as.
import * as sys from '../../../sys/index.ts';
import { ShellError } from '../../errors.ts';
import type { Shell } from '../../shell.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { integerIn } from './cell.ts';

function idParameter(shell: Shell, what: string, get: () => number, change: (id: number) => number): SpecialDefinition {
  function set(id: number): void {
    shell.journal.leaveProcess();
    const result = change(id);
    if (result < 0) throw new ShellError(`failed to change ${what} ID: ${sys.errorText(result)}`);
  }
  return { keepsValue: true, ...integerIn({ get, set }) };
}

function becomeUser(shell: Shell, name: string): void {
  const user = sys.findUser(name);
  if (user === undefined || user.uid === sys.getuid()) return;
  shell.journal.leaveProcess();
  sys.initgroups(name, user.gid);
  const groupResult = sys.setgid(user.gid);
  const result = groupResult < 0 ? groupResult : sys.setuid(user.uid);
  if (result >= 0) return;
  shell.diagnostics.warn(`failed to change ${groupResult < 0 ? 'group' : 'user'} ID: ${sys.errorText(result)}`);
}

/** `UID`, `EUID`, `GID`, `EGID` and `USERNAME`. */
export function identityParameters(shell: Shell): Record<string, SpecialDefinition> {
  let known: sys.User | undefined;
  function userName(): string {
    const uid = sys.getuid();
    if (known?.uid !== uid) known = sys.findUser(uid);
    return known?.name ?? '';
  }
  return {
    UID: idParameter(shell, 'user', sys.getuid, sys.setuid),
    EUID: idParameter(shell, 'effective user', sys.geteuid, sys.seteuid),
    GID: idParameter(shell, 'group', sys.getgid, sys.setgid),
    EGID: idParameter(shell, 'effective group', sys.getegid, sys.setegid),
    USERNAME: { type: 'scalar', get: userName, set: (name) => becomeUser(shell, String(name)) },
  };
}
