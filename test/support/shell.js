// Runs the real executable in a scratch folder, which is also its HOME.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const executable = path.join(root, 'bin/tzsh');

/** A new folder that holds `files` (path to content) and is removed when the test ends. */
export function scratch(t, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tzsh-test-')));
  t.teardown(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Starts the shell with `args`, under the name `zsh` so that its messages read as zsh's do. */
export function start(
  t,
  args,
  { files, cwd = scratch(t, files), env, input = '', name = 'zsh', encoding = 'utf8' } = {},
) {
  const { stdout, stderr, status, signal, error } = spawnSync(executable, args, {
    argv0: name,
    cwd,
    env: { PATH: process.env.PATH, HOME: cwd, LANG: 'C.UTF-8', ...env },
    input,
    encoding,
    timeout: 60_000,
    killSignal: 'SIGKILL',
    maxBuffer: 1 << 28,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { stdout, stderr, status: signal ?? status };
}

/** Runs `script` with `-fc`. */
export const run = (t, script, settings) => start(t, ['-fc', script], settings);

/** The script succeeds, prints `stdout` and reports nothing. */
export function prints(t, script, stdout, settings) {
  t.deepEqual(run(t, script, settings), { stdout, stderr: '', status: 0 });
}

/** The script reports `stderr` and ends with `status`. */
export function fails(t, script, stderr, { status = 1, stdout = '', ...settings } = {}) {
  t.deepEqual(run(t, script, settings), { stdout, stderr, status });
}

/** A limit for prlimit that leaves the shell 256 MB. Node 24 first sets aside 512 MiB for compiled code. */
export const MODEST_MEMORY = `--data=${256e6 + (parseInt(process.versions.node) >= 24 ? 2 ** 29 : 0)}`;
