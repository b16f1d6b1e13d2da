import test from 'ava';
import { prints, run } from '../support/shell.js';

/** The script's last command fails, with a message of the shell's own. */
function reports(t, script, message) {
  const { stderr, status } = run(t, script);
  t.regex(stderr, message);
  t.notRegex(stderr, /internal error/);
  t.true(status > 0, `status ${status}`);
}

test('a full disk', reports, 'print text >/dev/full', /write error: no space left on device/);
test('a closed pipe', reports, "trap '' PIPE; exec 3> >(:); while print x >&3; do :; done; print x >&3", /broken pipe/);
test(
  'no descriptors for a redirection',
  reports,
  'ulimit -n 20; repeat 30 exec {fd}</dev/null',
  /too many open files|cannot move/,
);
test('no descriptors for a pipe', reports, 'ulimit -n 3; print a | cat', /too many open files|invalid argument/);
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
