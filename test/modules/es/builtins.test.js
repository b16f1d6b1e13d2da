import test from 'ava';
import { executable, start } from '../../support/shell.js';
import { openTerminal } from '../../support/terminal.js';

const gives = (t, script, stdout, settings) =>
  t.deepEqual(start(t, ['-c', script], { name: 'es', ...settings }), { stdout, stderr: '', status: 0 });

test('. runs a file with arguments of its own', gives, '. ./s a b; echo $v', './s a b\n1\n', {
  files: { s: 'echo $0 $*; v = 1\n' },
});
test(
  'access tests files, and searches folders',
  gives,
  'mkdir d; touch d/f; echo <={access -d d} <={access -1 -n f . d} <={access none}',
  '0 d/f No such file or directory\n',
);
test(
  'break leaves a loop with a value',
  gives,
  'echo <={while {true} {break a b}} <={for (x = 1 2) break $x}',
  'a b 1\n',
);
test('cd goes to a folder, and home', gives, 'mkdir d; cd d; touch f; cd; ls d', 'f\n');
test('eval reads its words as code', gives, "eval 'x = a b'; echo $#x", '2\n');
test(
  'exec redirects, and replaces the shell',
  gives,
  'exec {>[3=1]}; echo a >[1=3]; exec /bin/echo b; echo c',
  'a\nb\n',
);
test('fork keeps its changes to itself', gives, 'x = 1; echo <={fork {x = 2; exit 3}} $x', '3 1\n');
test('if takes the first true test', gives, 'if {false} {echo a} {true} {echo b} {echo c}', 'b\n');
test('limit sets what programs inherit', gives, "limit descriptors 99; sh -c 'ulimit -n'", '99\n');
test('newpgrp leads a process group', gives, "newpgrp; ~ `{cut -d' ' -f5 /proc/$pid/stat} $pid && echo yes", 'yes\n');
test(
  'retry runs the body again',
  gives,
  'catch @ e {throw retry} {n = $n x; ~ $#n 3 || throw again}; echo $n',
  'x x x\n',
);
test('time reports on the error output', gives, "{time {result 0}} |[2] grep -c 'r.*u.*s'", '1\n');
test('umask sets and prints', gives, 'umask 027; umask; touch f; stat -c %a f', '0027\n640\n');
test('unwind-protect cleans up', gives, 'catch @ e {echo $e} {unwind-protect {throw up} {echo clean}}', 'clean\nup\n');
test('var and vars print definitions', gives, "x = a 'b c'; var x; vars | grep '^x '", "x = a 'b c'\nx = a 'b c'\n");
test('wait gives the status of a child', gives, '{exit 3} & echo <={wait $apid} <=%apids', '3\n');
test('whatis prints a function', gives, 'fn f x {echo $x}; whatis f', '@ x{echo $x}\n');
test('%read takes a line', gives, '{echo <=%read; echo <={%count <=%read}} <<< one\\n', 'one\n0\n');
test('words are split and joined', gives, 'echo <={%flatten , <={%split : a::b} <={%fsplit : a::b}}', 'a,b,a,,b\n');
test('%pathsearch can be redefined', gives, 'fn %pathsearch name {result /bin/echo}; nothing here', 'here\n');
test('wildcards name files', gives, "x = '*'; echo .* */* [~.] $x z* [", '. .. .h d/f d * z* [\n', {
  files: { '.h': '', 'd/f': '' },
});
test(
  '~~ keeps each star short, and counts characters',
  gives,
  'echo <={~~ é.b.c ?*.*.[a-c] ?.*} <={~~ a.b.c *.*}',
  'é  b c a b.c\n',
);
test(
  'an exception leaks no descriptor',
  gives,
  'a = /proc/$pid/fd/*; for (n = 1 2 3) catch @ e {} {throw up > f <<< x >[7] g}; b = /proc/$pid/fd/*; ~ $#a $#b && echo same',
  'same\n',
);
test('a closure that refers to itself is exported', (t) => {
  const script =
    "let (f = ) {f = @ n {echo $n; ~ $n xx || $f x$n}; fn-g = $f}; /usr/bin/env $SELF --dialect es -c 'g x'";
  gives(t, script, 'x\nxx\n', { env: { SELF: executable } });
});
test(
  'a here document in a function leaves no file',
  gives,
  'mkdir t; TMPDIR = `{pwd}^/t; fn f x {cat << E\n$x\nE\n}; f a; ls t',
  'a\n',
);

test('a terminal has history, Ctrl-C and Ctrl-Z', async (t) => {
  const files = { '.esrc': 'history = $home/h', h: 'echo old^er\n' };
  const terminal = await openTerminal(t, { args: ['--dialect', 'es', '-l'], files, rows: 24, columns: 70 });
  terminal.type('\x10\r');
  await terminal.until(/older\n;/);
  terminal.type("sh -c 'echo re''''ady; exec cat'\r");
  await terminal.until(/ready/);
  terminal.type('\x1a');
  await terminal.until(/suspended[^]*\n;/);
  terminal.type('jobs >list; grep -c suspended list\r');
  await terminal.until(/\n1\n;/);
  terminal.type('echo lo^op; forever {}\r');
  await terminal.until(/loop/);
  terminal.type('\x03');
  await terminal.until(/loop[^]*;/);
  terminal.type('exit 7\r');
  t.is(await terminal.exited(), 7);
});
