// A program that the shell starts gets the process as the shell got it, with nothing of Node's added or taken away.
import { spawnSync } from 'node:child_process';
import test from 'ava';
import { preloading } from '../../support/preload.js';
import { executable, prints, scratch } from '../../support/shell.js';

/** Has /bin/sh run `script`, in which `$tzsh` is the executable, and gives all that it prints as bytes. */
function underSh(t, script, files) {
  const { stdout } = spawnSync('/bin/sh', ['-c', `tzsh=$0; exec 2>&1; ${script}`, executable], {
    cwd: scratch(t, files),
    env: { PATH: process.env.PATH },
    encoding: 'latin1',
    timeout: 60_000,
  });
  return stdout;
}

const gives = (t, script, output, files) => t.is(underSh(t, script, files), output);

/** After `prefix`, `probe` prints the same whether it is started directly, or by the shell in any of its ways. */
function passesThrough(t, prefix, probe, expected) {
  const direct = underSh(t, `${prefix} ${probe}`);
  t.regex(direct, expected);
  const ways = `${probe}; (trap : USR2; ${probe}; :); ${probe} | cat; print -r -- "$(${probe})"; exec ${probe}`;
  t.is(underSh(t, `${prefix} "$tzsh" -f script`, { script: ways }), direct.repeat(5));
}

const signalState = "grep '^Sig[BI]' /proc/self/status";

test(
  'no signal is ignored or blocked that was not',
  passesThrough,
  'env --default-signal',
  signalState,
  /Blk:\s0+\nSigIgn:\s0+\n/,
);

test(
  'ignored signals stay ignored',
  passesThrough,
  'env --default-signal --ignore-signal=HUP,PIPE,USR1,XFSZ',
  signalState,
  /Ign:\s0+1001201\n/,
);

test('blocked signals stay blocked', passesThrough, 'env --block-signal=USR1,TERM', signalState, /Blk:\s0+4200\n/);

test(
  'the shell survives a hang-up under nohup',
  gives,
  `nohup "$tzsh" -fc 'kill -HUP $$; print alive' </dev/null`,
  'alive\n',
);

// Node has long since reset the signals when it loads the shell's addon.
const signalAtStart = (t, signal) =>
  preloading(
    t,
    `void* dlopen(const char* path, int flags) {
      if (path && strstr(path, "/core.node")) kill(getpid(), ${signal});
      return NEXT(dlopen)(path, flags);
    }`,
  );

test('a hang-up while Node starts is ignored under nohup', (t) => {
  gives(t, `LD_PRELOAD=${signalAtStart(t, 'SIGHUP')} nohup "$tzsh" -fc 'print alive' </dev/null`, 'alive\n');
});

test('SIGUSR1 while Node starts ends the shell, and opens no debugger', (t) => {
  gives(t, `{ LD_PRELOAD=${signalAtStart(t, 'SIGUSR1')} "$tzsh" -fc 'print alive'; } 2>/dev/null; echo $?`, '138\n');
});

test('no library is preloaded into programs', passesThrough, '', `sh -c 'echo \${LD_PRELOAD-none}'`, /^none\n$/);

for (const value of ['', 'libm.so.6', 'libm.so.6 libdl.so.2:']) {
  test(`LD_PRELOAD='${value}' is unchanged`, passesThrough, `LD_PRELOAD='${value}'`, 'printenv LD_PRELOAD', /^.*\n$/);
}

test("the user's preloaded library acts on the shell too", (t) => {
  gives(t, `LD_PRELOAD=${preloading(t, 'pid_t getppid() { return 4242; }')} "$tzsh" -fc 'print $PPID'`, '4242\n');
});

test(
  "inherited descriptors pass through, and Node's never show",
  passesThrough,
  'exec 3</dev/null 9</dev/null;',
  'ls -m /proc/self/fd',
  /\b3,.* 9\b/s,
);

test('a descriptor passes through even where Node keeps its own', (t) => {
  const stdio = ['ignore', 'pipe', 'pipe', ...Array(257).fill('ignore'), 'pipe'];
  const { output } = spawnSync(
    executable,
    ['-fc', 'print -u 260 shell; env echo program >&260; env test -e /dev/fd/260 || print -u2 lost'],
    { stdio, encoding: 'utf8' },
  );
  t.deepEqual([output[2], output[260]], ['', 'shell\nprogram\n']);
});

test(
  'a closed descriptor stays closed',
  passesThrough,
  'exec <&-;',
  "sh -c '[ -e /dev/fd/0 ] || echo closed'",
  /^closed\n$/,
);

test(
  'limits are unchanged',
  passesThrough,
  'ulimit -Sn 100; ulimit -Ss 2048;',
  'cat /proc/self/limits',
  /stack size +2097152 .*open files +100 /s,
);

test(
  'the environment is byte-exact, with only what zsh adds',
  gives,
  `env -i "A=$(printf 'x\\377\\303')" 'odd.name=1' UV_THREADPOOL_SIZE=3 NODE_EXTRA_CA_CERTS=none "$tzsh" -fc '/usr/bin/env; :' | grep -av '^\\(_\\|HOME\\|LOGNAME\\|OLDPWD\\|PWD\\|SHLVL\\)='`,
  'A=x\xff\xc3\nodd.name=1\nUV_THREADPOOL_SIZE=3\nNODE_EXTRA_CA_CERTS=none\n',
);

test(
  'arguments are byte-exact',
  gives,
  `"$tzsh" -fc 'env printf "<%s>" "$@"' name "$(printf '\\377\\303')" '' --version`,
  '<\xff\xc3><><--version>',
);

test(
  'NODE_OPTIONS is passed on and not obeyed',
  gives,
  `NODE_OPTIONS='--require ./hook.cjs' "$tzsh" -fc 'printenv NODE_OPTIONS'`,
  '--require ./hook.cjs\n',
  { 'hook.cjs': "console.log('obeyed');" },
);

test(
  "descriptors 3 to 9 are the script's",
  prints,
  'for n in {3..9}; do [[ -e /dev/fd/$n ]] && print taken $n; eval "exec $n>f$n"; done; zmodload zsh/datetime; for n in {3..9}; do (trap : USR1; print -n $n >&$n); done; cat f<3-9>',
  '3456789',
);

test('SIGUSR1 can be trapped', prints, "trap 'print caught' USR1; kill -USR1 $$; print after", 'caught\nafter\n');

test(
  'SIGUSR1 ends the shell if it is not',
  gives,
  `{ "$tzsh" -fc 'kill -USR1 $$; print after'; } 2>/dev/null; echo $?`,
  '138\n',
);

test('a program that writes to a closed pipe ends', prints, 'yes | head -1; print $pipestatus', 'y\n141 0\n');

test(
  'a loop that writes to a closed pipe ends',
  prints,
  'while :; do print y; done | head -1; print $pipestatus',
  'y\n141 0\n',
);

const endings = {
  'a return': '() { { return } >f }',
  'a break': 'repeat 1 { { break } >f }',
  'an error': "eval '{ : $((1/0)) } >f 2>&1'",
  'a missing command': 'nonesuch >f 2>&1',
  'a later redirection that fails': '{ : >f 3<missing } 2>/dev/null',
  "a subshell's exit": '({ exit } >f)',
  'a trap that returns': 'trap return USR1; () { { kill -USR1 $$; sleep 1 } >f }',
};

for (const [ending, code] of Object.entries(endings)) {
  test(
    `a redirection is undone after ${ending}`,
    prints,
    `before=(/proc/$$/fd/*); ${code}; after=(/proc/$$/fd/*); print back $(( $#after - $#before ))`,
    'back 0\n',
  );
}
