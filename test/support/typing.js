// Runs an interactive shell that has no terminal, and reads its commands from a pipe.
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { executable, scratch } from './shell.js';

// A session of its own keeps it away from the terminal on which the tests run.
const settingsFor = (home) => ({
  argv0: 'zsh',
  cwd: home,
  detached: true,
  env: { PATH: process.env.PATH, HOME: home, LANG: 'C.UTF-8', PS1: '', PS2: '' },
});

/** A scratch HOME whose `.zshrc` keeps the history in the file `history`, and then runs `rc`. */
export const homeWith = (t, rc = '', files = {}) =>
  scratch(t, { '.zshrc': `HISTFILE=history HISTSIZE=1000 SAVEHIST=1000\n${rc}\n`, ...files });

/** The bytes of a file in `home`, one character for each. */
export const contentOf = (home, name = 'history') => fs.readFileSync(path.join(home, name), 'latin1');

/** Types `lines` and then the end of input. */
export function typeLines(home, lines) {
  const input = lines.map((line) => `${line}\n`).join('');
  const limits = { timeout: 60_000, killSignal: 'SIGKILL' };
  const { stdout, stderr } = spawnSync(executable, ['-dis'], {
    ...settingsFor(home),
    ...limits,
    input,
    encoding: 'utf8',
  });
  return { stdout, stderr };
}

/** A shell that stays. `ask` types a line and gives the first output that follows, and `end` waits for it to exit. */
export function openShell(t, home) {
  const child = spawn(executable, ['-dis'], settingsFor(home));
  const closed = new Promise((resolve) => child.on('close', resolve));
  t.teardown(() => void child.kill('SIGKILL'));
  return {
    child,
    closed,
    ask(line) {
      child.stdin.write(`${line}\n`);
      return new Promise((resolve) => child.stdout.once('data', (data) => resolve(String(data))));
    },
    end(lines = []) {
      child.stdin.end(lines.map((line) => `${line}\n`).join(''));
      return closed;
    },
  };
}
