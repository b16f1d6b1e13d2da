import test from 'ava';
import { prints, start } from '../../support/shell.js';

const es = (t, args, settings) => start(t, args, { name: 'es', ...settings });
const gives = (t, script, stdout) => t.deepEqual(es(t, ['-c', script]), { stdout, stderr: '', status: 0 });

test('lists multiply and take ranges', gives, 'x = a b c; echo $x(2 ...)^(1 2) $#x', 'b1 b2 c1 c2 3\n');
test(
  'let is lexical and local is dynamic',
  gives,
  'x = 0; let (x = 1) fn a {echo $x}; fn b {echo $x}; local (x = 2) {a; b}; b',
  '1\n2\n0\n',
);
test('a function returns a list', gives, 'fn f {return a b; echo no}; echo <=f', 'a b\n');
test('~~ gives what the wildcards matched', gives, 'echo <={~~ (one.c two.x six.h) *.[ch]}', 'one c six h\n');
test('a settor decides the value', gives, 'set-x = @ {result $0 $*}; x = 1; echo $x', 'x 1\n');
test('sugar is printed as hooks', gives, 'echo {a | b && ! c}', '{%and {%pipe {a} 1 0 {b}} {%not {c}}}\n');
test('a hook can be redefined', gives, 'fn %pipe {echo $#*}; a | b', '4\n');
test('a pipeline returns every status', gives, 'echo <={exit 3 | true}', '3 0\n');
test('output can stand for a file', gives, 'cat <{echo a} <{echo b}', 'a\nb\n');
test(
  'a here document works in a loop in the background',
  gives,
  'for (n = 1 2) {cat << E &\npass $n\nE\nwait}',
  'pass 1\npass 2\n',
);
test('an exception undoes a redirection', gives, 'catch @ e {echo $e} {throw oops > file}; cat file', 'oops\n');
test(
  'endless recursion is an error',
  gives,
  'fn f {f}; catch @ e {echo $e} f',
  'error es:eval max-eval-depth exceeded\n',
);
test(
  'a signal is an exception',
  gives,
  'signals = sigusr1; catch @ e {echo $e} {kill -USR1 $pid; forever {}}',
  'signal sigusr1\n',
);
test(
  'a closure that refers to itself survives printing',
  gives,
  'let (f = ) {f = @ n {echo $n; ~ $n xx || $f x$n}; g = $f}; text = $^g; $text x',
  'x\nxx\n',
);

test("options after the script's name are the script's", (t) => {
  t.is(es(t, ['script', '-x', '-c'], { files: { script: 'echo $0 $*' } }).stdout, 'script -x -c\n');
});

test('a syntax error names its line', (t) => {
  const result = es(t, ['script'], { files: { script: 'echo one\necho )\n' } });
  t.deepEqual(result, { stdout: 'one\n', stderr: 'script:2: syntax error\n', status: 1 });
});

test(
  'the builtin keeps its functions',
  prints,
  "zmodload tzsh/es; es 'fn f {echo $*}'; es 'f $1; exit 3' hi; echo $?",
  'hi\n3\n',
);

test(
  'sigchld can be caught',
  gives,
  'signals = sigchld; catch @ e {echo $e} {fork {}; forever {}}',
  'signal sigchld\n',
);
