// The programs that start a user's shell for them. The (U) flag shows that it was not another shell that ran.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { executable, scratch } from '../support/shell.js';
import { openTerminal } from '../support/terminal.js';

const has = (program) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status === 0;
const when = (condition) => (condition ? test : test.skip);

function host(cwd, program, ...args) {
  const env = { PATH: process.env.PATH, HOME: cwd, SHELL: executable };
  return spawnSync(program, args, { cwd, env, encoding: 'utf8' });
}

test("make's SHELL", (t) => {
  const result = host(
    scratch(t, { Makefile: `SHELL = ${executable}\nall:\n\t@print $\${(U):-made}\n\t@exit 3\n` }),
    'make',
  );
  t.is(result.stdout, 'MADE\n');
  t.regex(result.stderr, /Error 3/);
});

when(has('vim'))('vim filters, calls and expands through it', (t) => {
  const folder = scratch(t, { text: 'one two\n' });
  const commands = [
    '%!print ${(U)$(cat)}',
    "$put =system('print ${(U):-called}; exit 3') . v:shell_error",
    "$put =glob('`print ${(L):-TEXT}`')",
    'wq',
  ];
  host(folder, 'vim', '-esNu', 'NONE', '-i', 'NONE', ...commands.map((command) => `+${command}`), 'text');
  t.is(fs.readFileSync(path.join(folder, 'text'), 'utf8'), 'ONE TWO\nCALLED\n3\ntext\n');
});

// Only root is asked for no password.
when(process.getuid() === 0 && has('su'))('su -c', (t) => {
  const result = host(scratch(t), 'su', '--preserve-environment', '-c', 'print ${(U):-ran}; exit 3');
  t.like(result, { stdout: 'RAN\n', status: 3 });
});

when(has('tmux'))('tmux starts it as a login shell', async (t) => {
  const terminal = await openTerminal(t, {
    args: ['-fc', `SHELL=$ZSH_EXEPATH tmux -S ~/socket -f tmux.conf`],
    files: { 'tmux.conf': 'set -g status off\nset -g destroy-unattached on\n', '.zshenv': 'unsetopt globalrcs\n' },
    ready: /^>/,
  });
  terminal.type('print $options[login] $+TMUX\r');
  await terminal.shows('> print $options[login] $+TMUX', 'on 1', '>');
  terminal.type('exit\r');
  t.is(await terminal.exited(), 0);
});
