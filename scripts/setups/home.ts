// A scratch HOME in which `zsh` is one shell or the other. Both get the same path, since prompts show it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const MAKE_PROJECT = `git init -qb trunk project && cd project && echo one >notes && git add notes &&
  git -c user.name=user -c user.email=user@example.invalid commit -qm First && echo two >>notes`;

/** Makes `home` afresh, and gives the environment for a shell in it. */
export function makeHome(home: string, shell: string, checkouts: string): NodeJS.ProcessEnv {
  const programs = path.join(home, '.bin');
  fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  fs.mkdirSync(programs, { recursive: true });
  fs.symlinkSync(shell, path.join(programs, 'zsh'));
  const environment = {
    HOME: home,
    PATH: `${programs}:${path.dirname(process.execPath)}:/usr/bin:/bin`,
    SHELL: '/bin/sh',
    LANG: 'C.UTF-8',
    TERM: 'xterm-256color',
    CHECKOUTS: checkouts,
    GIT_ALLOW_PROTOCOL: 'file',
    GIT_COMMITTER_DATE: '2020-01-01T00:00:00Z',
    GIT_AUTHOR_DATE: '2020-01-01T00:00:00Z',
  };
  execFileSync('sh', ['-c', MAKE_PROJECT], { cwd: home, env: environment });
  return environment;
}
