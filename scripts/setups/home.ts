// A scratch HOME in which `zsh` is one shell or the other. Both get the same path, since prompts show it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const TZSH = path.resolve('bin/tzsh');
export const ZSH = execFileSync('sh', ['-c', 'command -v zsh'], { encoding: 'utf8' }).trim();

const MAKE_PROJECT = `git init -qb trunk project && cd project && echo one >notes && git add notes &&
  git -c user.name=user -c user.email=user@example.invalid commit -qm First && echo two >>notes`;

/** Makes `home` afresh, and gives the environment for a shell in it. */
export function makeHome(home: string, shell: string, checkouts = ''): NodeJS.ProcessEnv {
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

/** Calls `work` with the environment of a new HOME that holds `files`, and removes it afterwards. */
export async function inHome<Result>(
  shell: string,
  files: Readonly<Record<string, string>>,
  work: (environment: NodeJS.ProcessEnv) => Promise<Result>,
): Promise<Result> {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-home-')));
  try {
    const environment = makeHome(home, shell);
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true });
      fs.writeFileSync(path.join(home, name), content);
    }
    return await work(environment);
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
