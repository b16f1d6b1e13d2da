// A signal that comes while the shell waits in a system call is acted on at once, and costs no data.
import test from 'ava';
import { preloading } from '../../support/preload.js';
import { prints, run } from '../../support/shell.js';
import { openTerminal } from '../../support/terminal.js';

// Signals the main shell once it is asleep, which in these scripts is only in the call under test.
const setUp = `mkfifo pipe handled; when_asleep() { until [[ $(</proc/$$/stat) == *') S '* ]]; do :; done; kill -$1 $$ }; `;

test(
  'a trap runs during a write to a full pipe, and the write goes on',
  prints,
  `${setUp}trap ': >handled' USR1; { when_asleep USR1; : <handled; head -c 1000000 | wc -c >count } <>pipe & print -n \${(l:1000000:):-} 1<>pipe; wait; cat count`,
  '1000000\n',
);

test('a hang-up ends a shell that is stuck in a write', (t) => {
  t.like(run(t, `${setUp}when_asleep HUP & print -n \${(l:1000000:):-} 1<>pipe; print after`), {
    stdout: '',
    status: 1,
  });
});

test(
  'a trap runs while $(<file) waits to open',
  prints,
  `${setUp}trap ': >handled' USR1; { when_asleep USR1; : <handled; print text >pipe } & print $(<pipe)`,
  'text\n',
);

test(
  'a trap runs while $(<file) waits to read, and the read goes on',
  prints,
  `${setUp}trap ': >handled' USR1; { { print one; when_asleep USR1; : <handled; print two } >pipe } & print $(<pipe)`,
  'one two\n',
);

// `signal()` leaves SIGUSR1 pending in the middle of a command, whose wait only the trap can end.
const signalling = {
  'early.js': `import { defineModule, mathFunction, sys } from 'tzsh/module';
    const signal = mathFunction({ operands: [0, 0] }, () => sys.kill(sys.getpid(), sys.signals.USR1));
    export default defineModule({ mathFunctions: { signal } });`,
};

for (const [wait, command] of Object.entries({
  'for a line': 'read x$((signal())) <&3',
  'for a character': 'read -k1 -u0 x$((signal())) <&3',
  'to open a FIFO': ': <lonely$((signal()))',
  'to source a FIFO': 'source ./lonely$((signal()))',
  'in sysread': 'sysread x$((signal())) <&3',
  'in sysopen': 'sysopen -u 4 lonely$((signal()))',
  'in zselect': 'zselect -a x$((signal())) 3',
  'to write': 'print -n ${(l:65536:):-} >&3; print $((signal())) >&3',
})) {
  test(
    `a signal that comes just before a wait ${wait} is not put off`,
    prints,
    `module_path+=(~); zmodload early zsh/system zsh/zselect; mkfifo pipe lonely0; exec 3<>pipe 5>&1
    trap 'print -u5 caught; exit 0' USR1; ${command}; print after`,
    'caught\n',
    { files: signalling },
  );
}

const signalBeforeExec = (t, signal) =>
  preloading(
    t,
    `int execve(const char* path, char* const* arguments, char* const* environment) {
      if (strstr(path, "/sleep")) kill(getpid(), ${signal});
      return NEXT(execve)(path, arguments, environment);
    }`,
  );

test('a signal between vfork and exec reaches the program, and not the trap', (t) => {
  const env = { LD_PRELOAD: signalBeforeExec(t, 'SIGTERM') };
  prints(t, "trap 'print caught' TERM; sleep 50; print $?", '143\n', { env });
});

test('a stop between vfork and exec stops the program, and not the shell', async (t) => {
  const env = { LD_PRELOAD: signalBeforeExec(t, 'SIGTSTP') };
  const terminal = await openTerminal(t, { env, ready: />/ });
  terminal.type('sleep 50\r');
  await terminal.shows('> sleep 50', '', 'zsh: suspended  sleep 50', '>');
});
