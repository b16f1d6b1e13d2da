import test from 'ava';
import { prints as zshPrints, start } from '../../support/shell.js';
import { openTerminal } from '../../support/terminal.js';

const rc = (t, args, settings) => start(t, args, { name: 'rc', ...settings });
const prints = (t, script, stdout, settings) =>
  t.deepEqual(rc(t, ['-c', script], settings), { stdout, stderr: '', status: 0 });
const fails = (t, script, stderr) => t.deepEqual(rc(t, ['-c', script]), { stdout: '', stderr, status: 1 });

test('carets join lists in pairs or throughout', prints, 'x=(a b); echo $x^(1 2) -$x.c', 'a1 b2 -a.c -b.c\n');
test(
  'subscripts, counts and flat lists',
  prints,
  'x=(a b c); y=x; echo $x(3 1 9) $#x $^x. $$y',
  'c a 3 a b c. a b c\n',
);
test('assignments are local only before a command', prints, 'a=1 b=2; a=3 echo $a; echo $a $b', '3\n1 2\n');
test(
  'loops break and continue',
  prints,
  'for(i in 1 2 3 4){~ $i 2 && continue; if(~ $i 4){break} else echo $i}',
  '1\n3\n',
);
test(
  'switch takes the first match',
  prints,
  'switch(b.c){case [~b]*; echo 1; case *.c; echo 2; case *; echo 3}',
  '2\n',
);
test('only literal metacharacters glob', prints, "x='*'; echo *.c $x z* [a-b].c", 'a.c b.c * z* a.c b.c\n', {
  files: { 'a.c': '', 'b.c': '' },
});
test('backquotes split at separators', prints, 'x=``(:){echo -n a b:c; exit 3}; echo $#x $bqstatus', '2 3\n');
test('a pipeline has a list as its status', prints, 'true | false | {exit 4}; echo $status', '0 1 4\n');
test('a pipe can join any descriptors', prints, '{echo a >[1=2]} |[2] tr a b', 'b\n');
test('commands as arguments', prints, 'cat <{echo a} <{echo b}', 'a\nb\n');
test(
  'here-documents in a loop, a function and the background',
  prints,
  'fn f {cat <<E\n$1^x $$\nE\n}\nfor(i in 1 2){f $i & wait}',
  '1x $\n2x $\n',
);
test(
  'a function handles a signal',
  prints,
  'fn sigusr1 {echo got}; fn sigexit {echo bye}; kill -USR1 $pid; echo on',
  'got\non\nbye\n',
);
test('lists of unequal length do not join', fails, '\necho (a b)^(1 2 3)', 'rc: line 2: bad concatenation\n');
test('a syntax error names its line', fails, '\n\necho )', "rc: line 3: syntax error near ')'\n");
test('endless recursion is an error', fails, 'fn f {f}; f', 'rc: line 1: f: functions are nested too deeply\n');

test('functions and lists pass through the environment', (t) => {
  const exported = rc(t, ['-c', "x=(a 'b c' ''); fn a-b {echo $#x $x(2)}; env -0"]).stdout.split('\0');
  const env = Object.fromEntries(exported.filter(Boolean).map((entry) => entry.split(/=(.*)/s, 2)));
  prints(t, 'a-b', '3 b c\n', { env });
});

test('options after the script are its own', (t) => {
  t.is(start(t, ['--dialect', 'rc', 's', '-x', '-c'], { files: { s: 'echo $0 $*' } }).stdout, 's -x -c\n');
});

test('-e ends the shell at a failure outside a test', (t) => {
  t.like(rc(t, ['-ec', 'false || echo a; false; echo b']), { stdout: 'a\n', status: 1 });
});

test(
  'zsh runs rc code in place',
  zshPrints,
  `zmodload tzsh/rc; rc 'x=$*; exit 3' a b; print $?; export E=e; rc 'echo $x^$E'`,
  '3\nae be\n',
);

test('a terminal has history, Ctrl-C and Ctrl-Z', async (t) => {
  const files = { '.rcrc': 'history=$home/h', h: 'echo old^er\n' };
  const terminal = await openTerminal(t, { args: ['--dialect', 'rc', '-l'], files, rows: 24, columns: 70 });
  terminal.type('\x10\r');
  await terminal.until(/older\n;/);
  terminal.type("sh -c 'echo re''''ady; exec cat'\r");
  await terminal.until(/ready/);
  terminal.type('\x1a');
  await terminal.until(/suspended[^]*\n;/);
  terminal.type('echo lo^op; while() {}\r');
  await terminal.until(/loop/);
  terminal.type('\x03');
  await terminal.until(/loop[^]*;/);
  terminal.type('exit 7\r');
  t.is(await terminal.exited(), 7);
});
