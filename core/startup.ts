// The files that a shell reads as it starts, and as a login shell ends.
import { ExitDuties, recover } from './exec/index.ts';
import { expandText } from './expand/index.ts';
import { Registry } from './registry/index.ts';
import { Flow, type Shell } from './state/index.ts';
import * as sys from './sys/index.ts';

function read(shell: Shell, path: string): void {
  try {
    shell.interpreter.source(path);
  } catch (error) {
    recover(shell, error);
  }
  shell.flow = Flow.Normal;
}

/** Debian keeps the system's files in a folder of their own. */
function readGlobal(shell: Shell, name: string): void {
  read(shell, sys.fileType(`/etc/zsh/${name}`) ? `/etc/zsh/${name}` : `/etc/${name}`);
}

function readUsers(shell: Shell, name: string): void {
  const { options, parameters } = shell;
  const folder = parameters.getScalar('ZDOTDIR') ?? parameters.getScalar('HOME');
  if (options.rcs && !options.privileged && folder !== undefined) read(shell, `${folder}/.${name}`);
}

function readBoth(shell: Shell, name: string): void {
  if (shell.options.rcs && shell.options.globalRcs) readGlobal(shell, name);
  readUsers(shell, name);
}

function readAsPosixShell(shell: Shell): void {
  const { login, privileged, interactive } = shell.options;
  const { parameters } = shell;
  if (login) read(shell, '/etc/profile');
  if (privileged) return read(shell, '/etc/suid_profile');
  if (login) read(shell, `${parameters.getScalar('HOME') ?? ''}/.profile`);
  const file = parameters.getScalar('ENV');
  try {
    if (interactive && file) read(shell, expandText(shell, file));
  } catch (error) {
    recover(shell, error);
    shell.flow = Flow.Normal;
  }
}

/** Lets zsh/newuser offer a start-up file. Those who have a `.zshrc` are spared the time that it takes to load. */
function welcomeNewUser(shell: Shell): void {
  const { options, parameters } = shell;
  if (!options.rcs || options.privileged || !options.shinStdin || sys.geteuid() === 0) return;
  if (sys.fileType(`${parameters.getScalar('ZDOTDIR') ?? parameters.getScalar('HOME')}/.zshrc`)) return;
  const registry = shell.service(Registry);
  try {
    if (registry.loadQuietly('zsh/newuser')) registry.unload(registry.records.ensure('zsh/newuser'));
  } catch (error) {
    recover(shell, error);
  }
  shell.flow = Flow.Normal;
}

function readLogoutFiles(shell: Shell): void {
  if (!shell.options.login || !shell.options.interactive) return;
  readUsers(shell, 'zlogout');
  if (shell.options.rcs && shell.options.globalRcs) readGlobal(shell, 'zlogout');
}

/** Reads the start-up files in zsh's order, and arranges for the logout files to be read. */
export function readStartupFiles(shell: Shell): void {
  shell.service(ExitDuties).duties.push((cause) => {
    if (cause === 'exit') readLogoutFiles(shell);
  });
  if (shell.options.emulation === 'sh' || shell.options.emulation === 'ksh') return readAsPosixShell(shell);
  readGlobal(shell, 'zshenv');
  if (shell.options.interactive) welcomeNewUser(shell);
  readUsers(shell, 'zshenv');
  if (shell.options.login) readBoth(shell, 'zprofile');
  if (shell.options.interactive) readBoth(shell, 'zshrc');
  if (shell.options.login) readBoth(shell, 'zlogin');
}
