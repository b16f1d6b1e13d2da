// The image from which the shell starts. Every other test runs from it too; these are about what could go wrong.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { executable, root, run, scratch } from '../support/shell.js';

// `timers` is there if the kernel has the options for checkpoints, which the build needs.
const canHaveImage = process.arch === 'x64' && ['/proc/self/pagemap', '/proc/self/timers'].every(fs.existsSync);
const withImage = canHaveImage ? test : test.skip;
const TELL = { TZSH_DEBUG_IMAGE: '1' };
const HEADER_BYTES = 128 << 10;

/** Runs `script` from the image. Now and then a process has its own memory in the way, and starts without. */
function resumed(t, script, { env, ...settings } = {}) {
  for (let tries = 0; ; tries++) {
    const result = run(t, script, { env: { ...TELL, ...env }, ...settings });
    if (tries === 5 || !result.stderr.includes('addresses are not free')) return result;
  }
}

withImage('the shell starts from the image', (t) => {
  const result = resumed(t, 'print -r -- ${${:-/proc/$$/exe}:A}');
  t.deepEqual(result, { stdout: `${executable}\n`, stderr: '', status: 0 });
});

// In Node 24 the build cannot say what to compile.
(parseInt(process.versions.node) < 24 ? withImage : test.skip)('a short script gives the optimiser no work', (t) => {
  t.deepEqual(resumed(t, 'set -- /proc/self/task/*; print $#'), { stdout: '1\n', stderr: '', status: 0 });
});

withImage('nothing of the rehearsals shows', (t) => {
  const cwd = scratch(t);
  const script = `
    zmodload zsh/complete zsh/computil zsh/zle zsh/zutil zsh/parameter zsh/datetime
    zmodload -L; zstyle -L; bindkey -L; zle -lL; setopt; alias; functions; hash; trap; ulimit -a; umask
    print -l \${\${(ko)parameters}:#TZSH_*} $TZ $LOGNAME $USERNAME \${#\${:-é}}; strftime %c 0; ls /proc/self/fd
    grep -E '^Sig(Blk|Ign)' /proc/self/status; env | grep -v ^TZSH_ | sort`;
  for (const env of [{ LANG: 'C' }, { LANG: 'C.UTF-8', TZ: 'Asia/Tokyo' }]) {
    const fresh = run(t, script, { cwd, env: { ...env, TZSH_NO_IMAGE: '1' } });
    t.like(fresh, { stderr: '', status: 0 });
    t.deepEqual(resumed(t, script, { cwd, env }), fresh);
  }
});

withImage('random numbers, the time and the process id are those of each process', (t) => {
  const files = {
    'draw.js': `import { randomBytes } from 'node:crypto';
      console.log(Math.random(), randomBytes(8).toString('hex'), process.pid, Date.now());
      export default {};`,
  };
  const draw = () => resumed(t, 'module_path=(.); zmodload draw; print $$ $RANDOM$RANDOM', { files });
  const before = Date.now();
  const [first, second] = [draw(), draw()].map(({ stdout }) => stdout.trim().split(/\s/));
  for (const index of [0, 1, 2, 5]) t.not(first[index], second[index]);
  t.is(first[2], first[4]);
  t.true(Number(first[3]) >= before && Number(first[3]) <= Date.now());
});

withImage('the heap grows and is collected, in the shell and in a copy', (t) => {
  const script = `fill() { local -A table; repeat 3 { table=(); for n in {1..200000}; table[k$n]=v$n }; print $#table }
    fill; { fill } & wait; text=\${(l:40000000::x:)}; print -r -- $text | wc -c`;
  t.deepEqual(resumed(t, script), { stdout: '200000\n200000\n40000001\n', stderr: '', status: 0 });
});

const tracingScope = '/proc/sys/kernel/yama/ptrace_scope';
const mayTrace =
  /^Seccomp:\s0/m.test(fs.readFileSync('/proc/self/status', 'utf8')) &&
  !(fs.existsSync(tracingScope) && Number(fs.readFileSync(tracingScope, 'utf8')) > 1);

(mayTrace ? withImage : test.skip)(
  'the route from Enter to the prompt lies in the code and data of each shell',
  (t) => {
    const lines = new BigUint64Array(new Uint8Array(fs.readFileSync(path.join(root, 'build/image.route'))).buffer);
    const { stdout } = resumed(t, 'print -r -- "$(</proc/$$/maps)"');
    const mappings = Array.from(stdout.matchAll(/^(\w+)-(\w+) (...)/gm), ([, start, end, access]) => ({
      start: BigInt(`0x${start}`),
      end: BigInt(`0x${end}`),
      access,
    }));
    const accesses = Array.from(
      lines.filter((line) => line !== 0n),
      (line) => mappings.find(({ start, end }) => line >= start && line < end)?.access,
    );
    t.is(accesses.length, lines.length - 1, 'one null divides the two legs');
    t.true(accesses.every((access) => access?.startsWith('r')));
    t.true(accesses.filter((access) => access.endsWith('x')).length > 1000);
    t.true(accesses.filter((access) => access === 'rw-').length > 500);
  },
);

function startsWithout(t, command, reason) {
  const script = `${command} $SHELL_UNDER_TEST -fc 'print \${(U):-ok}'`;
  const env = { SHELL_UNDER_TEST: executable };
  const { stdout, stderr } = run(t, `export TZSH_DEBUG_IMAGE=1; ${script}`, { env });
  t.is(stdout, 'OK\n');
  t.regex(stderr, reason);
}

withImage('no image: by request', startsWithout, 'TZSH_NO_IMAGE=1', /the environment has TZSH_NO_IMAGE/);
withImage('no image: with settings for the loader', startsWithout, 'LD_LIBRARY_PATH=/none', /has LD_LIBRARY_PATH/);
withImage('no image: under a limit on memory', startsWithout, 'prlimit --as=4000000000', /memory is limited/);

withImage("no image: when one of Node's descriptors is taken", (t) => {
  const stdio = ['ignore', 'pipe', 'pipe', ...Array(254).fill('ignore'), 'pipe'];
  const { output } = spawnSync(executable, ['-fc', 'print -u 257 kept'], { env: TELL, stdio, encoding: 'utf8' });
  t.regex(output[2], /(descriptors|addresses) are not free/);
  t.is(output[257], 'kept\n');
});

/** A second installation, whose image is the real one as `change` leaves it. Gives what starting it prints. */
function startWithChangedImage(t, change) {
  const folder = scratch(t);
  for (const name of ['bin', 'build']) fs.mkdirSync(path.join(folder, name));
  fs.copyFileSync(executable, path.join(folder, 'bin/tzsh'));
  for (const name of ['dist', 'build/Release', 'build/node'])
    fs.symlinkSync(path.join(root, name), path.join(folder, name));
  const image = fs.readFileSync(path.join(root, 'build/image'));
  fs.writeFileSync(path.join(folder, 'build/image'), change(image, folder));
  const { stdout, stderr } = spawnSync(path.join(folder, 'bin/tzsh'), ['-fc', 'print ok'], {
    env: TELL,
    encoding: 'utf8',
  });
  t.is(stdout, 'ok\n');
  return stderr;
}

/** Has the image name `folder` as its own. The offset of that name is the second number in its header. */
function rehome(image, folder) {
  image.writeBigUInt64LE(BigInt((HEADER_BYTES / 4) * 3), 24);
  image.write(`${folder}\0`, (HEADER_BYTES / 4) * 3);
  return image;
}

withImage('no image: when it was made elsewhere', (t) => {
  t.regex(
    startWithChangedImage(t, (image) => image),
    /another folder/,
  );
});

withImage('no image: when it is cut short', (t) => {
  t.regex(
    startWithChangedImage(t, (image, folder) => rehome(image, folder).subarray(0, -4096)),
    /damaged/,
  );
});

withImage('no image: when it was made on another processor', (t) => {
  const MODEL = 72;
  t.regex(
    startWithChangedImage(t, (image, folder) => rehome(image, folder).fill(0, MODEL, MODEL + 4)),
    /another processor/,
  );
});

withImage('no image: when a file that it maps has changed', (t) => {
  const swap = (image, folder) => {
    image.write('boot.cjs', image.indexOf('/dist/core.cjs\0') + '/dist/'.length);
    return rehome(image, folder);
  };
  t.regex(startWithChangedImage(t, swap), /boot.cjs has changed/);
});
