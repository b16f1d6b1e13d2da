import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { executable, root, scratch } from '../support/shell.js';

/** A copy of the launcher whose recorded Node has gone. `shared` are the parts of the package that it still has. */
function install(t, shared, files) {
  const folder = scratch(t, files);
  for (const name of ['bin', 'build']) fs.mkdirSync(path.join(folder, name));
  fs.copyFileSync(executable, path.join(folder, 'bin/tzsh'));
  fs.symlinkSync('/gone/node', path.join(folder, 'build/node'));
  for (const name of shared) fs.symlinkSync(path.join(root, name), path.join(folder, name));
  return folder;
}

function launch(folder, argv0, args, PATH = process.env.PATH) {
  const settings = { argv0, cwd: folder, env: { PATH, HOME: folder }, encoding: 'utf8' };
  return spawnSync(path.join(folder, 'bin/tzsh'), args, settings);
}

test('another Node is found, past one that is too old and one in the working directory', (t) => {
  const files = { 'old/node': '#!/bin/sh\necho v18.20.0\n', node: '#!/bin/sh\necho v24.0.0\n' };
  const folder = install(t, ['dist', 'build/Release'], files);
  for (const name of Object.keys(files)) fs.chmodSync(path.join(folder, name), 0o755);
  const PATH = `.::${folder}/old:${path.dirname(process.execPath)}`;
  t.like(launch(folder, 'tzsh', ['-fc', 'print ${(U):-ok}'], PATH), { stdout: 'OK\n', stderr: '', status: 0 });
});

test('a login shell that cannot start becomes /bin/sh, with its descriptors free', (t) => {
  const result = launch(install(t, []), '-tzsh', ['-c', 'echo "$0"; test ! -e /proc/$$/fd/50']);
  t.like(result, { stdout: '-sh\n', status: 0 });
  t.regex(result.stderr, /to repair this.*\ntzsh: starting \/bin\/sh instead\n/);
});

test('any other shell that cannot start says how to repair it, and runs nothing', (t) => {
  const result = launch(install(t, []), 'tzsh', ['-c', 'echo ran']);
  t.like(result, { stdout: '', status: 127 });
  t.regex(result.stderr, /to repair this/);
});

test('it runs a script that starts with #!/usr/bin/env tzsh', (t) => {
  const folder = scratch(t, { script: '#!/usr/bin/env tzsh\nprint -r -- ${(U)1} $#\n' });
  fs.chmodSync(path.join(folder, 'script'), 0o755);
  const env = { PATH: path.dirname(executable), HOME: folder };
  t.is(spawnSync('./script', ['a b', '--version'], { cwd: folder, env, encoding: 'utf8' }).stdout, 'A B 2\n');
});

test("it serves as make's SHELL", (t) => {
  const folder = scratch(t, { Makefile: `SHELL = ${executable}\nall:\n\t@print $\${(U):-made}\n\t@exit 3\n` });
  const env = { PATH: process.env.PATH, HOME: folder };
  const result = spawnSync('make', { cwd: folder, env, encoding: 'utf8' });
  t.is(result.stdout, 'MADE\n');
  t.regex(result.stderr, /Error 3/);
});
