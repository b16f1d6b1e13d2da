import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'a function runs on a terminal of its own',
  prints,
  'zmodload zsh/zpty\nf() { [[ -t 0 && -t 1 && -t 2 && $(tty) == $TTY ]] && print yes >/dev/tty }; zpty a f; zpty -r a line; print -r ${(V)line}',
  'yes^M\\n\n',
);

test(
  'what is typed is echoed only with -e',
  prints,
  "zmodload zsh/zpty\nzpty a 'read x; print got $x'; zpty -e b 'read x; print got $x'; zpty -w a one two; zpty -wn b one; print | zpty -w b; zpty -r a; zpty -r b",
  'got one two\x0d\none\x0d\ngot one\x0d\n',
);

test(
  'reading up to a pattern leaves the rest',
  prints,
  "zmodload zsh/zpty\nzpty a 'print one two three; read'; zpty -r a x '*two'; zpty -r a y; print -r \"$x|${(V)y}\"; zpty -d a",
  'one two| three^M\\n\n',
);

test(
  '-m needs the pattern to match',
  prints,
  "zmodload zsh/zpty\nzpty a print x; zpty -r -m a v '*y*'; print $?; zpty b print x; zpty -r b v '*y*'; print $?",
  '1\n0\n',
);

test(
  'reads that do not wait',
  prints,
  'zmodload zsh/zpty\nzpty -b a read; zpty -r a v; print $?; zpty b read; zpty -rt b v; print $?; zpty -d',
  '1\n1\n',
);

test(
  'a typed interrupt reaches the command',
  prints,
  "zmodload zsh/zpty\nzpty a 'trap \"print caught; exit\" INT; print ready; while :; do sleep 1; done'; zpty -r a v; zpty -wn a $'\\3'; zpty -r a v; print -r ${(V)v}",
  'caught^M\\n\n',
);

test(
  'deleting hangs up',
  prints,
  'zmodload zsh/zpty\nmkfifo p; zpty a \'trap "print hup >p; exit" HUP; print ready; while :; do sleep 1; done\'; zpty -r a v; zpty -d a; cat p; zpty',
  'hup\n',
);

test(
  'mistakes',
  prints,
  "zmodload zsh/zpty\nzpty a read; for args in 'a cat' -r '-w x' '-d x' x '-rw a'; do zpty $=args 2>&1; print $?; done; zpty -d",
  'zsh:zpty:2: pty command name already used: a\n1\nzsh:zpty:2: missing pty command name\n1\nzsh:zpty:2: no such pty command: x\n1\nzsh:zpty:2: no such pty command: x\n1\nzsh:zpty:2: missing command\n1\nzsh:zpty:2: illegal option combination\n1\n',
);

test(
  'commands are listed, and one that has ended gives status 2',
  prints,
  "zmodload zsh/zpty; zpty -eb a read 'x y'; zpty b :; zpty -r b; print $?; zpty -t b; print $?; zpty -t a; print $?; zpty -L; zpty | grep finished",
  "2\n1\n0\nzpty b :\nzpty -e -b a read 'x y'\n(finished) b: :\n",
);

test(
  'no descriptor is left behind',
  prints,
  'zmodload zsh/zpty; before=(/proc/$$/fd/*); repeat 5 { zpty a read; zpty -d a }; zpty b read; zmodload -u zsh/zpty; after=(/proc/$$/fd/*); print $(( $#after - $#before ))',
  '0\n',
);

test(
  'a syntax error starts nothing',
  prints,
  'zmodload zsh/zpty; zpty a fi 2>&1; print $?; zpty',
  "(zpty):1: parse error near `fi'\n1\n",
);

test(
  'the command is not counted as a subshell',
  prints,
  "zmodload zsh/zpty; zpty a 'print -n $ZSH_SUBSHELL'; zpty -r a",
  '0',
);
