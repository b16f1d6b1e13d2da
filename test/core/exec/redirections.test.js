import test from 'ava';
import { prints } from '../../support/shell.js';

test('output is written, appended and read back', prints, 'print a >f; print b >>f; cat <f', 'a\nb\n');

test(
  'a redirection is undone after return, break and an error',
  prints,
  "f() { { return 3 } >f }; f; print $?; for i in 1; do break >f; done; print two; eval '{ : $((1/0)) } >f' 2>/dev/null; print three",
  '3\ntwo\nthree\n',
);

test('several outputs all get the text', prints, 'print x >a >b | cat; cat a b', 'x\nx\nx\n');

test('several inputs are read in turn', prints, 'print 1 >a; print 2 >b; cat <a <b; print 0 | cat <a', '1\n2\n0\n1\n');

test('a pattern names several files', prints, ': >a.t >b.t; print x >*.t; cat a.t b.t', 'x\nx\n');

test('without MULTIOS the last redirection wins', prints, 'unsetopt multios; print x >a >b; wc -c <a; cat b', '0\nx\n');

test('duplication goes from left to right', prints, '{ print out; print err >&2 } 2>&1 >/dev/null', 'err\n');

test(
  'both streams can go to one file',
  prints,
  '{ print a; print b >&2 } &>f; { print c >&2 } &>>f; { print d >&2 } >&g; cat f g',
  'a\nb\nc\nd\n',
);

test(
  'a named descriptor lasts until it is closed',
  prints,
  'exec {fd}>f; print -u $fd kept; (( fd >= 10 )) && print high; exec {fd}>&-; cat f',
  'high\nkept\n',
);

test('exec keeps its redirections', prints, 'exec 3>f 4>&1; print a >&3; exec 3>&-; exec <f; cat >&4', 'a\n');

test('a file can be opened for reading and writing', prints, 'print abcdef >f; print -n XY 1<>f; cat f', 'XYcdef\n');

test(
  'NO_CLOBBER protects a file unless overridden',
  prints,
  'setopt noclobber; print a >f; { print b >f } 2>/dev/null || print refused; print c >|f; print d >/dev/null; cat f',
  'refused\nc\n',
);

test('a failed redirection fails only its command', prints, '{ print a >no/such } 2>/dev/null; print $?', '1\n');

test(
  'one command takes several here-documents',
  prints,
  "cat <<A - /dev/fd/3 3<<'B'\n$((1 + 1))\nA\n$((1 + 1))\nB",
  '2\n$((1 + 1))\n',
);

test(
  'a here-document in a loop is expanded on each pass',
  prints,
  'for n in 1 2; do cat <<END\npass $n\nEND\ndone',
  'pass 1\npass 2\n',
);

test(
  'here-documents work in functions, background jobs and traps',
  prints,
  "f() { cat <<END\nin $1\nEND\n}\ntrap 'cat <<END\nin trap\nEND' EXIT\nf function; f background & wait",
  'in function\nin background\nin trap\n',
);

test(
  'a here-document nests inside a substitution in another',
  prints,
  'cat <<OUTER\na $(cat <<INNER\nb `cat <<<c`\nINNER\n)\nOUTER',
  'a b c\n',
);

test('leading tabs are dropped on request', prints, 'cat <<-END\n\t\tone\n\tEND', 'one\n');

test(
  'a redirection alone runs the null command',
  prints,
  'print text >f; READNULLCMD=cat; <f; NULLCMD=rev; <f >g; cat g',
  'text\ntxet\n',
);

test(
  "a function's own redirection is made on each call",
  prints,
  'f() { print $1 } >>log; f a; f b; cat log',
  'a\nb\n',
);

test(
  'a process substitution stands for a file',
  prints,
  'paste <(print a) <(print b); cat =(print c); print d > >(cat)',
  'a\tb\nc\nd\n',
);

test(
  'a temporary file goes when its command ends',
  prints,
  '() { name=$1; [[ -f $1 ]] && print there } =(:); [[ -e $name ]] || print gone',
  'there\ngone\n',
);

test(
  'a blank may follow the name of a descriptor',
  prints,
  'exec {fd} >f; print -u $fd a; exec {fd} >&-; cat f; print {fd} <(:) | cut -c1-4',
  'a\n{fd}\n',
);

test(
  "a function's redirections form multios with those of its call",
  prints,
  'f() { print c } >g; f >h; cat g h; f | tr c C',
  'c\nc\nC\n',
);

test(
  'words that expand to nothing leave the redirections to NULLCMD',
  prints,
  '$u >f <<<a; cat f; $(exit 5) >f </dev/null; print $?',
  'a\n0\n',
);
