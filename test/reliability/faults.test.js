import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { preloading } from '../support/preload.js';
import { MODEST_MEMORY, fails, prints, run, start } from '../support/shell.js';
import { openTerminal } from '../support/terminal.js';

/** The script's last command fails, with a message of the shell's own. */
function reports(t, script, message) {
  const { stderr, status } = run(t, script);
  t.regex(stderr, message);
  t.notRegex(stderr, /internal error/);
  t.true(status > 0, `status ${status}`);
}

/** Waits for a process that is not our child to end. */
async function ended(pid) {
  const isAlive = () => {
    try {
      return !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'latin1'));
    } catch {
      return false;
    }
  };
  while (isAlive()) await setTimeout(20);
}

test('a full disk', reports, 'print text >/dev/full', /write error: no space left on device/);
test('a closed pipe', reports, "trap '' PIPE; exec 3> >(:); while print x >&3; do :; done; print x >&3", /broken pipe/);
test(
  'no descriptors for a redirection',
  reports,
  'ulimit -n 20; repeat 30 exec {fd}</dev/null',
  /too many open files|cannot move/,
);
test('no descriptors for a pipe', reports, 'ulimit -n 3; print a | cat', /too many open files/);
test('no descriptors for a pattern', reports, 'ulimit -n 3; print *(N)', /too many open files: \./);
test('no descriptors for source', reports, 'ulimit -n 3; source /dev/null', /too many open files: \/dev\/null/);
test('no descriptors for a module', reports, 'ulimit -n 3; zmodload zsh/example', /too many open files/);

for (const [command, output] of [
  ['print a | cat | cat', 'a'],
  ['x=$(print a; env echo b); print $x', 'a b'],
  ['x=${ print a }; print $x', 'a'],
  ['cat <(print a) =(print b) - <<<c', 'a b c'],
  ['print a >f >g >h; cat f g h', 'a a a'],
  ['cat <in <in', 'text text'],
  ['print a | cat - <(print b) | cat', 'a b'],
]) {
  test(`whichever descriptor is the last, all is done or an error says why not: ${command}`, (t) => {
    const script = `setopt pipefail; for n in {10..24}; do
      (ulimit -n $n; setopt errexit; ${command}) >out 2>errors
      if (( $? )); then [[ $(<errors) = *'too many open files'* ]] && print refused; else print $(<out) $(<errors); fi || print silent
    done | uniq`;
    prints(t, script, `refused\n${output}\n`, { files: { in: 'text\n' } });
  });
}

const NO_SPACE = 'zsh:1: write error: no space left on device\n';
for (const command of ['print a', 'env echo a', '{ print a }']) {
  test(`a full disk under one file of several: ${command}`, fails, `${command} >/dev/full >f || cat f`, NO_SPACE, {
    stdout: 'a\n',
    status: 0,
  });
}

// A limit on the size of files stands for a disk that fills.
const FILLING = "big=${(l:100000:):-}; trap '' XFSZ; ulimit -f 1";
test('a full disk under a here-string', reports, `${FILLING}; cat <<<$big`, /file too large/);
test('a full disk under =(<<<...)', reports, `${FILLING}; : =(<<<$big)`, /file too large/);
test('a full disk under zcompile', reports, `print ": \${(l:999::a:)}" >f; ${FILLING}; zcompile f`, /can't write/);

test(
  'a full disk leaves a file of mapfile as it was',
  fails,
  `zmodload zsh/mapfile; print old >f; (${FILLING}; mapfile[f]=$big) || cat f`,
  'zsh:1: cannot write f: file too large\n',
  { stdout: 'old\n', status: 0 },
);

test('a full disk that shows only when the history file is closed', (t) => {
  const LD_PRELOAD = preloading(
    t,
    `int close(int fd) {
      char link[32], path[4096] = "";
      sprintf(link, "/proc/self/fd/%d", fd);
      const int fails = readlink(link, path, sizeof path - 1) > 0 && strcmp(basename(path), "history") == 0;
      const int status = NEXT(close)(fd);
      if (fails) errno = ENOSPC;
      return fails ? -1 : status;
    }`,
  );
  const { stderr } = start(t, ['-fi'], { input: 'SAVEHIST=9\nfc -A history\n', env: { LD_PRELOAD } });
  t.regex(stderr, /failed to write history file history: no space left on device/);
});

test('too many arguments', reports, 'env ${(l:3000000::a:)}', /argument list too long: env/);

test(
  'a deleted working directory can be left',
  prints,
  'mkdir d; cd d; rmdir ../d; print -r x *(N); cd ..; [[ $PWD = ~ ]]',
  'x\n',
);

test(
  "signals lose no child's status",
  prints,
  "trap : USR1; repeat 20 { sh -c 'kill -USR1 $PPID $PPID $PPID; exit 7'; (( sum += $? )) }; print $sum",
  '140\n',
);

test(
  'mixed commands leave no descriptor or temporary file',
  prints,
  `mkdir tmp; TMPPREFIX=$PWD/tmp/z
  mixed() { x=$(print a | cat); read x <<<b; cat =(print c) <(print d) >/dev/null; print e >f >g }
  mixed; before=(/proc/$$/fd/*); repeat 5 mixed; after=(/proc/$$/fd/*)
  print $(( $#after - $#before )) tmp/*(N)`,
  '0\n',
);

test(
  'a deleted working directory is named when it is needed',
  reports,
  'mkdir d; cd d; rmdir ../d; print a >file',
  /no such file/,
);

// The limit does not bind root, which therefore becomes a user that has no other process.
const NO_FORKS = 'chmod 777 .; ulimit -u 1; (( UID )) || UID=54321';
const NO_FORK = 'zsh:1: fork failed: resource temporarily unavailable\n';

for (const command of [
  '/bin/true',
  '( trap : USR1 )',
  'print a | /bin/cat',
  'x=$(/bin/true)',
  'print $(/bin/true)',
  '( /bin/true; print inside )',
  '/bin/true | print last',
  '/bin/true &',
  '{ read x } &',
  'coproc /bin/cat',
  '/bin/cat <(/bin/true)',
  '/bin/true >a >b',
]) {
  test(`a failed fork ends the script: ${command}`, fails, `${NO_FORKS}; ${command}; print after`, NO_FORK);
}

test('a failed fork returns to the prompt', async (t) => {
  const terminal = await openTerminal(t, { rc: `zmodload zsh/zle; ${NO_FORKS}`, columns: 70, ready: />/ });
  terminal.type('/bin/true\r');
  await terminal.until(/fork failed.*\n>$/);
  terminal.type('print $(( $? > 0 ))\r');
  await terminal.until(/\n1\n>$/);
  t.notRegex(terminal.text, /internal/);
});

for (const [state, keys, ready] of [
  ['at the prompt', 'half a line', /half a line/],
  ['during a program', "sh -c 'echo run$1; exec cat' - ning\r", /running/],
  ['during read', 'print run${:-ning}; read\r', /running/],
  ['during a loop', 'print run${:-ning}; while :; do :; done\r', /running/],
]) {
  test(`a terminal that hangs up ${state} ends the shell, which saves its history`, async (t) => {
    const rc = 'HISTFILE=~/history SAVEHIST=9 HISTSIZE=9; print $$ >pid';
    const terminal = await openTerminal(t, { rc, columns: 70, ready: />/ });
    terminal.type('print kep${:-t}\r');
    await terminal.until(/kept\n>$/);
    terminal.type(keys);
    await terminal.until(ready);
    const pid = Number(fs.readFileSync(`${terminal.home}/pid`, 'utf8'));
    terminal.child.kill('SIGKILL');
    await ended(pid);
    t.regex(fs.readFileSync(`${terminal.home}/history`, 'utf8'), /^print kep/);
  });
}

test('a shell that ignores the hang-up ends when its terminal has gone', async (t) => {
  const terminal = await openTerminal(t, {
    rc: "trap '' HUP; setopt ignoreeof; print $$ >pid; zshexit() { : >ended }",
    ready: />/,
  });
  terminal.child.kill('SIGKILL');
  await ended(Number(fs.readFileSync(`${terminal.home}/pid`, 'utf8')));
  t.true(fs.existsSync(`${terminal.home}/ended`));
});

test('an internal error is one line, and the prompt returns', async (t) => {
  // The module breaks a method that the core uses.
  const files = {
    'faulty/package.json':
      '{"name":"faulty","type":"module","main":"index.js","tzsh":{"name":"faulty","api":1,"features":["b:sabotage"]}}',
    'faulty/index.js': `import { builtin, defineModule } from 'tzsh/module';
      const { toUpperCase } = String.prototype;
      function failing() { if (String(this) !== 'victim') return toUpperCase.call(this); throw new TypeError('broken\\n    at here'); }
      export default defineModule({ builtins: { sabotage: builtin({}, () => void (String.prototype.toUpperCase = failing)) } });`,
  };
  const terminal = await openTerminal(t, {
    files,
    rc: 'module_path+=(~); zmodload faulty; sabotage; x=victim',
    ready: />/,
  });
  terminal.type('print ${(U)x}\r');
  await terminal.until(/\n>$/);
  terminal.type('print $?\r');
  await terminal.shows('> print ${(U)x}', 'zsh: internal error: broken', '> print $?', '1', '>');
});

for (const [what, script] of [
  ['an association', 'typeset -A h; while :; do h[$((++n))]=${(l:100000::x:)n}; [[ $h[$n] = *y ]]; done'],
  ['one value', 'x=${(l:1000000::x:)}; repeat 8 x=$x$x; print -r $x'],
]) {
  test(
    `${what} that fills the memory gets one line`,
    fails,
    `prlimit ${MODEST_MEMORY} $ZSH_EXEPATH -fc '${script}'`,
    'tzsh: fatal error: out of memory\n',
  );
}

test('a crash that comes of a lack of memory gets the same line, and any other stays a crash', (t) => {
  const crashWith = (error) => ({
    LD_PRELOAD: preloading(t, `int chdir(const char* path) { errno = ${error}; return *(volatile int*)8; }`),
  });
  fails(t, 'cd /', 'tzsh: fatal error: out of memory\n', { env: crashWith('ENOMEM') });
  fails(t, 'ulimit -c 0; cd /', '', { env: crashWith('0'), status: 'SIGSEGV' });
  fails(t, 'ulimit -c 0; kill -SEGV $$; print after', '', { status: 'SIGSEGV' });
});
