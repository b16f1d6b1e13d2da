// A signal that comes while the shell waits in a system call is acted on at once, and costs no data.
import test from 'ava';
import { prints, run } from '../../support/shell.js';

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
