import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { MODEST_MEMORY, executable, root, run, scratch } from '../support/shell.js';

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

test('a login shell whose Node is there but does not run takes another', (t) => {
  const folder = install(t, ['dist', 'build/Release'], { broken: '#!/bin/sh\necho no library >&2; exit 127\n' });
  fs.chmodSync(path.join(folder, 'broken'), 0o755);
  fs.rmSync(path.join(folder, 'build/node'));
  fs.symlinkSync('../broken', path.join(folder, 'build/node'));
  const result = launch(folder, '-tzsh', ['-fc', 'print $options[login]'], path.dirname(process.execPath));
  t.like(result, { stdout: 'on\n', stderr: '', status: 0 });
});

test("a version manager's script leads to the Node behind it", (t) => {
  const files = { 'shims/node': `#!/bin/sh\nexec env -i SHIM=1 '${process.execPath}' "$@"\n` };
  const folder = install(t, ['dist', 'build/Release'], files);
  fs.chmodSync(path.join(folder, 'shims/node'), 0o755);
  const result = launch(folder, 'tzsh', ['-fc', 'print $+SHIM'], `${folder}/shims`);
  t.like(result, { stdout: '0\n', stderr: '', status: 0 });
});

for (const part of ['dist/boot.cjs', 'dist/core.cjs', 'build/Release/core.node']) {
  test(`a login shell whose ${part} has been emptied becomes /bin/sh`, (t) => {
    const folder = install(t, []);
    for (const name of ['dist/boot.cjs', 'dist/core.cjs', 'build/Release/core.node']) {
      fs.cpSync(path.join(root, name), path.join(folder, name), { preserveTimestamps: true });
    }
    fs.cpSync(path.join(root, 'build/finished.stamp'), path.join(folder, 'build/finished.stamp'), {
      preserveTimestamps: true,
    });
    fs.truncateSync(path.join(folder, part));
    const result = launch(folder, '-tzsh', ['-c', 'echo "$0"']);
    t.is(result.stdout, '-sh\n');
    t.regex(result.stderr, /^tzsh: cannot start: .* is damaged: to repair this, install tzsh again\n/);
  });
}

test('the shell works without preload.so', (t) => {
  const folder = install(t, []);
  for (const name of ['dist', 'build/Release/core.node']) {
    fs.cpSync(path.join(root, name), path.join(folder, name), { recursive: true });
  }
  const script = `print -l \${(M)\${(f)"$(</proc/$$/maps)"}:#*/preload.so} $+LD_PRELOAD
    trap 'print caught' USR1; kill -USR1 $$; (trap : USR2; a=({1..200000}); print $#a) | cat`;
  t.like(launch(folder, 'tzsh', ['-fc', script]), { stdout: '0\ncaught\n200000\n', stderr: '', status: 0 });
});

test('a missing addon gets one line, and a login shell becomes /bin/sh', (t) => {
  const folder = install(t, []);
  fs.cpSync(path.join(root, 'dist'), path.join(folder, 'dist'), { recursive: true });
  const result = launch(folder, 'tzsh', ['-c', 'echo ran']);
  t.like(result, { stdout: '', status: 127 });
  t.regex(result.stderr, /^tzsh: cannot start: .*core\.node.*to repair this, install tzsh again\n$/);
  t.is(launch(folder, '-tzsh', ['-c', 'echo "$0"']).stdout, '-sh\n');
});

const NO_MEMORY = 'tzsh: cannot start: not enough memory (see `ulimit -d` and `ulimit -v`)\n';

const limited = (t, limit, ...command) =>
  spawnSync('prlimit', [limit, ...command], { env: { PATH: process.env.PATH, HOME: scratch(t) }, encoding: 'utf8' });

test('it starts under a modest limit on memory', (t) => {
  t.like(limited(t, MODEST_MEMORY, executable, '-fc', 'print ran'), { stdout: 'ran\n', stderr: '', status: 0 });
});

test('too little memory to start gets one line', (t) => {
  for (const limit of ['--data=5000000', '--as=40000000']) {
    t.like(limited(t, limit, executable, '-fc', 'print ran'), { stdout: '', stderr: NO_MEMORY, status: 127 });
  }
});

test('too few processes to start gets one line, and a login shell becomes /bin/sh', (t) => {
  // The limit does not bind root, which becomes a user that can reach only this copy of the launcher.
  const folder = install(t, [], { 'dist/boot.cjs': '', 'dist/core.cjs': '' });
  fs.mkdirSync(path.join(folder, 'build/Release'));
  fs.writeFileSync(path.join(folder, 'build/Release/core.node'), '');
  const script = `chmod -R a+rX .; (( UID )) || UID=54322; ulimit -u 2; exec -a -tzsh bin/tzsh -c 'echo "$0"'`;
  const { stdout, stderr } = run(t, `zmodload zsh/rlimits; ${script}`, { cwd: folder });
  t.is(stdout, '-sh\n');
  t.regex(stderr, /^tzsh: cannot start: too many processes \(see `ulimit -u`\)\ntzsh: starting \/bin\/sh instead\n/);
});

test('a missing compiler gets a message that says what to install', (t) => {
  const folder = scratch(t, { 'binding.gyp': '', 'native/any.cc': '' });
  const result = spawnSync(process.execPath, [path.join(root, 'dist/build.cjs')], {
    cwd: folder,
    env: { PATH: folder },
    encoding: 'utf8',
  });
  t.regex(
    result.stderr,
    /^tzsh: the build failed: .* needs g\+\+, make, python3: try `apt install g\+\+ make python3`.*\n$/,
  );
  t.is(result.status, 1);
});

test('the package has a manual page, which lists the options of the command line', (t) => {
  const [page] = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8')).man;
  t.regex(fs.readFileSync(path.join(root, page), 'utf8'), /^\.TH TZSH 1[^]*^\.SH SYNOPSIS[^]*help/m);
});
