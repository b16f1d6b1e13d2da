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

const HERE = '[[ /proc/self -ef /proc/$$ ]] && print here';

for (const [what, code, expected] of [
  ['at the head', `{ sh -c 'echo one'; ${HERE}; x=1; exit 3 } | cat`, 'one\nhere\n3 0'],
  ['in the middle', `seq 2 | { while read x; do print $x; done; ${HERE}; false } | cat | cat`, '1\n2\nhere\n0 1 0 0'],
  ['at the end', `seq 2 | ( cat; x=1; ${HERE}; exit 2 )`, '1\n2\nhere\n0 2'],
  ['within other such code', `{ { (${HERE}) 2>&1 } | cat; print $pipestatus } | cat`, 'here\n0 0\n0 0'],
  ['with more than a pipe holds', `{ print -l {1..50000}; ${HERE} } | tail -2`, '50000\nhere\n0 0'],
  ['before a program that a parameter names', `tool='cat'; { : $(true); ${HERE} } | $tool | cat`, 'here\n0 0 0'],
  ['before a process substitution', `{ : $(true); ${HERE} } | cat - <(seq 3 | tail -1) | cat`, 'here\n3\n0 0 0'],
]) {
  test(`shell code among programs needs no process ${what}`, prints, `${code}; print $pipestatus $x`, `${expected}\n`);
}

test(
  'such code keeps its place in $pipestatus when it forks after all',
  prints,
  'seq 1 | { cat; trap "print bye" EXIT; exit 4 } | sh -c "cat; exit 5"; print $pipestatus',
  '1\nbye\n0 4 5\n',
);

test(
  'shell code starts before a later command that writes to a file',
  prints,
  '{ [[ -e file ]]; print $? } | cat >file; cat file',
  '1\n',
);

test(
  'a little output meets no SIGPIPE, however soon its reader ends',
  prints,
  'f() { repeat 20 print }; repeat 20 { f | /bin/true | /bin/true | /bin/true; print -n $pipestatus[1] }',
  '0'.repeat(20),
);

test(
  'SIGPIPE ends such code on the spot, or runs the trap that it has kept',
  prints,
  `{ { while :; do print y; done } always { print always >&2 } } | head -1; print $pipestatus
  trap 'exit 7' PIPE; { while :; do print y; done } | head -1; print $pipestatus`,
  'y\n141 0\ny\n7 0\n',
);

test(
  'a substitution is emptied while shell code feeds it through a program',
  prints,
  'f() { /bin/true; print -l {1..100000} }; x=$(f | cat); y=$(seq 100000 | { while read l; do print $l; done } | cat); print $#x $#y',
  '588894 588894\n',
);

test(
  "the words of a pipeline's last program are expanded in this shell",
  prints,
  `RANDOM=1; first=$RANDOM; RANDOM=1; : | cat \${x::=/dev/null}; : | head -$((++n)); : | /bin/true $RANDOM
  cat \${y::=/dev/null} | cat; print $_ $x $n $+y $((RANDOM == first))`,
  'cat /dev/null 1 0 0\n',
);

test(
  'an error in those words is an error of this shell',
  prints,
  '(setopt nounset; : | cat $absent; print after) 2>/dev/null; print $?; (: | cat ${absent?}; print after) 2>/dev/null; print $?',
  '1\n1\n',
);

test(
  'a subshell needs no process for a pipeline that ends in shell code',
  prints,
  `print $(seq 2 | while read x; do print $x; done; ${HERE}; print $pipestatus); (print a | read x; ${HERE}); print $+x`,
  '1 2 here 0\nhere\n0\n',
);

test(
  'a subshell that forks in such code still learns how the other commands ended',
  prints,
  `print $(sh -c 'cat; exit 3' <<<a | { sh -c 'exit 4' | { trap : USR1; false }; print $pipestatus; cat }; print $pipestatus)`,
  '4 1 a 3 0\n',
);

test(
  'a subshell that exits in such code does not wait for them',
  prints,
  `mkfifo fifo; x=$(sh -c 'echo ready; cat fifo' 2>/dev/null | while read x; do print $x; exit 3; done); print $? $x; : >fifo`,
  '3 ready\n',
);

for (const [what, code] of Object.entries({
  'a pipeline': '{ seq 100000 >&2 } | read x',
  'a pipeline of programs': "sh -c 'seq 100000 >&2' | read x",
  'a process substitution': "read x < <(sh -c 'seq 100000 >&2')",
  "an argument's substitution": 'seq 100000 | tee >(cat) | read -d "" x',
})) {
  test(`a substitution is emptied while it waits for ${what}`, prints, `x=$({ ${code} } 2>&1); print $#x`, '588894\n');
}

test(
  'a builtin may print more than a pipe holds, time and again',
  prints,
  'repeat 3 { print -l {1..20000} | tail -1; print $pipestatus }',
  '20000\n0 0\n'.repeat(3),
);

test('a temporary file lasts while its program runs', prints, 'cat =((print a)) | cat; : | cat =((print b))', 'a\nb\n');

test(
  'a function or a group that ends with a pipeline leaves its statuses',
  prints,
  `f() { true | false }; g() { (( 0 )) }
  for code in f 'f >/dev/null' '{ f }' '() { f }' 'f; g' 'if true; then f; fi' 'eval f'; eval $code'; print $pipestatus'`,
  '0 1\n0 1\n0 1\n0 1\n1\n1\n1\n',
);

test(
  'a function or group that ends with a program needs no process but that',
  prints,
  `parent() { local x=1; sh -c "cat; echo \\$((\\$PPID == $$)); exit $1" }
  print $(parent 3 </dev/null | parent 4 | { print a; parent 5 } | cat; print $pipestatus) $(cat <(: a; sh -c 'echo $PPID') | grep -cx $$)`,
  'a 1 1 0 3 4 5 0 1\n',
);

test(
  'a function that calls itself does not end at its last command',
  prints,
  'f() { (( $1 )) && f $(($1 - 1)); sh -c "echo $1; exit $1" }; f 2 | { cat }; print $pipestatus',
  '0\n1\n2\n2 0\n',
);
