import * as sys from '../../sys/index.ts';
import type { Shell } from '../shell.ts';

function refuse(shell: Shell, message: string): false {
  shell.diagnostics.warn(message, 'unsetopt');
  return false;
}

/** Only root may change the supplementary groups. Says whether they are now the real user's own. */
function resetGroups(shell: Shell): boolean | 'stop' {
  const user = sys.getuid();
  if (sys.geteuid() !== 0) {
    if (user === 0) return true;
    const reason = `due to lack of permissions: EUID=${sys.geteuid()}`;
    return refuse(shell, `PRIVILEGED: supplementary group list not changed ${reason}`);
  }
  const entry = sys.findUser(user);
  const result = entry === undefined ? -sys.errno.ENOENT : sys.initgroups(entry.name, sys.getgid());
  if (result === 0) return true;
  const step = entry === undefined ? `get user information for uid ${user}` : 'set supplementary group list';
  refuse(shell, `can't drop privileges; failed to ${step}: ${sys.errorText(result)}`);
  return 'stop';
}

/** What turning PRIVILEGED off does: takes on the real user and group for good. Says whether all of it worked. */
export function dropPrivileges(shell: Shell): boolean {
  const user = sys.getuid();
  const group = sys.getgid();
  if (user === sys.geteuid() && group === sys.getegid()) return true;
  shell.journal.leaveProcess();
  const groupResult = sys.setresgid(group, group, group);
  if (groupResult < 0) {
    return refuse(shell, `PRIVILEGED: can't drop privileges; failed to change group ID: ${sys.errorText(groupResult)}`);
  }
  const groups = resetGroups(shell);
  if (groups === 'stop') return false;
  const userResult = sys.setresuid(user, user, user);
  if (userResult === 0) return groups;
  return refuse(shell, `PRIVILEGED: can't drop privileges; failed to change user ID: ${sys.errorText(userResult)}`);
}
