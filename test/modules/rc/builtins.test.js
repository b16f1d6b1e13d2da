import test from 'ava';
import { prints as zshPrints, start } from '../../support/shell.js';

const prints = (t, script, stdout, settings) =>
  t.deepEqual(start(t, ['-c', script], { name: 'rc', ...settings }), { stdout, stderr: '', status: 0 });

test('. runs a file with arguments of its own', prints, '*=(x); . ./s a b; echo $* $v', './s a b\nx 1\n', {
  files: { s: 'echo $0 $*; v=1\n' },
});
test('builtin passes over a function', prints, 'fn echo {builtin echo f $*}; echo a', 'f a\n');
test(
  'cd searches $cdpath, and goes home',
  prints,
  'mkdir -p a/b; cdpath=$home/a; cd b; touch f; cd; ls a/b; cd none >[2=1]; echo $status',
  "f\ncouldn't cd to none\n1\n",
);
test('echo takes -n and --', prints, 'echo -n a; echo -- -n', 'a-n\n');
test('eval reads its words as code', prints, "x='y=(a b)'; eval $x; echo $#y", '2\n');
test('exec redirects, and replaces the shell', prints, 'exec >[3=1]; echo a >[1=3]; exec echo b; echo c', 'a\nb\n');
test('exit runs sigexit', prints, '@{fn sigexit {echo bye}; exit 3}; echo $status', 'bye\n3\n');
test('flag tests and sets', prints, 'flag e || echo off; flag e +; flag e && echo on', 'off\non\n');
test(
  'limit sets what programs inherit',
  prints,
  "limit descriptors 99; limit descriptors; sh -c 'ulimit -n'; limit cputime 2:00; limit cputime",
  'descriptors \t99\n99\ncputime \t2m\n',
);
test('newpgrp leads a process group', prints, "newpgrp; ~ `{cut -d' ' -f5 /proc/$pid/stat} $pid && echo yes", 'yes\n');
test('return gives a list', prints, 'fn f {return 1 2; echo no}; f; echo $status', '1 2\n');
test(
  'shift drops arguments',
  prints,
  '*=(a b c d); shift; shift 2; echo $*; shift 2 >[2=1]; echo $*',
  'd\nrc: cannot shift\nd\n',
);
test('umask sets and prints', prints, 'umask 027; umask; touch f; stat -c %a f', '027\n640\n');
test('wait gives the status of a child', prints, '{exit 3} & wait $apid; echo $status $#apids', '3 0\n');
test(
  'whatis prints what can be read back',
  prints,
  "x=(a 'b c'); fn f {echo $x}; whatis x f cd",
  "x=(a 'b c')\nfn f {echo $x}\nbuiltin cd\n",
);
test('a function handles a signal', prints, 'fn sigusr1 {echo got}; kill -USR1 $pid; echo on', 'got\non\n');
test('only a dot matches a leading dot', prints, 'echo .* */* [~.]', '. .. .h d/f d\n', {
  files: { '.h': '', 'd/f': '' },
});
test(
  'an error in a redirected command leaks no descriptor',
  zshPrints,
  `zmodload tzsh/rc; a=(/proc/$$/fd/*); repeat 9 rc '{echo (a b)^(1 2 3)} >f <<<x' 2>/dev/null; b=(/proc/$$/fd/*); print $(( $#b - $#a ))`,
  '0\n',
);
test(
  "zsh's options do not change its patterns",
  zshPrints,
  `zmodload tzsh/rc; setopt globdots markdirs nocaseglob extendedglob; rc 'echo * D* z*'`,
  'd D* z*\n',
  { files: { '.h': '', 'd/f': '' } },
);
