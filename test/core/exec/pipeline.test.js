import test from 'ava';
import { prints } from '../../support/shell.js';

test('every status is kept', prints, 'true | false | (exit 3); print $? $pipestatus', '3 0 1 3\n');

test('PIPE_FAIL gives the last failure', prints, 'setopt pipefail; (exit 2) | false | true; print $?', '1\n');

test('negation inverts the status only', prints, '! true | false; print $? $pipestatus', '0 0 1\n');

test('the last command runs in this shell', prints, 'print a b | read x y; print $y $x', 'b a\n');

test('earlier commands do not change this shell', prints, 'x=1; x=2 | :; { x=3 } | cat; print $x', '1\n');

test('standard error can join the pipe', prints, '{ print e >&2 } |& tr e E', 'E\n');

test(
  'an endless writer ends with its reader',
  prints,
  'yes | head -1; while :; do print y; done | head -1; print $pipestatus',
  'y\ny\n141 0\n',
);

test(
  'a large text passes through builtins',
  prints,
  'print -l {1..30000} | { n=0; while read x; do (( n++ )); done; print $n }',
  '30000\n',
);

test('a background job can be waited for', prints, '(exit 4) & wait $!; print $?', '4\n');

test('a disowned job leaves the table', prints, 'sleep 0 &! jobs; print done', 'done\n');

test(
  'a coprocess is written to and read from',
  prints,
  'coproc cat; print -p hello; read -p x; print $x; print again >&p; read y <&p; print $y',
  'hello\nagain\n',
);

test('and and or have equal precedence', prints, 'true || print a && print b; false && print c || print d', 'b\nd\n');

test(
  'builtins that need no process keep their statuses and leave the function running',
  prints,
  'f() { return 2 | false | print a | read line; print $pipestatus $line }; f',
  '2 1 0 0 a\n',
);

test(
  'shell code that prints a little runs ahead of its pipeline, with no process',
  prints,
  'f() { local n; for n in 1 2; do x=$n; print $n; done; [[ /proc/self -ef /proc/$$ ]] }; f | cat; print $pipestatus $+x',
  '1\n2\n0 0 0\n',
);

for (const [what, code] of Object.entries({
  'a loop': 'until [[ -e flag ]]; do :; done',
  'an arithmetic loop': 'for ((;;)) { [[ -e flag ]] && break }',
  'a program': 'cat fifo',
  'a substitution': ': $(cat fifo)',
  'a subshell': '(cat fifo)',
  'a redirection': ': <fifo',
  'a file substitution': ': $(<fifo)',
  source: 'source ./fifo',
  read: 'read -u3',
})) {
  test(
    `${what} may wait for a later command of its pipeline`,
    prints,
    `mkfifo fifo lines; exec 3<>lines; first() { ${code}; print ended }
    first | { : >flag; print >&3; [[ $functions[first] != *fifo* ]] || : >fifo; cat }`,
    'ended\n',
  );
}

test(
  'shell code may print more than a pipe holds, or without end',
  prints,
  'f() { repeat 3 print ${(l:99999:):-}; print $n }; n=last; f | tail -1; while :; do print y; done | head -1',
  'last\ny\n',
);
