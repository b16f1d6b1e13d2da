import test from 'ava';
import { prints } from '../../../support/shell.js';

test(
  'options end at a hyphen or a number',
  prints,
  'print -r -- -n; print - -n; print -3 a; print -l; print -n',
  '-n\n-n\n-3 a\n\n',
);

test(
  'escapes are those of print, and \\c ends the output',
  prints,
  "print '\\q\\E\\C-a\\101\\x41' | cat -v; print -l 'a\\c' b; print -r 'a\\tb'; print -b '^a' | cat -v",
  'q^[^AAA\naa\\tb\n^A\n',
);

test(
  "-R takes only the options of BSD's echo",
  prints,
  "print -R -e 'a\\tb' -l; print -R -- a; print -R -n -x; print",
  'a\tb -l\n-- a\n-x\n',
);

test(
  'echo prints -- and follows BSD_ECHO',
  prints,
  "echo -- -n; echo - -n; echo -nx; echo -E 'a\\tb' '\\0101'; echo '\\101\\0101'; setopt bsdecho; echo 'a\\tb'; echo -e 'a\\tb'",
  '-- -n\n-n\n-nx\na\\tb \\0101\n\\101A\na\\tb\na\tb\n',
);

test(
  'words are picked, sorted and abbreviated',
  prints,
  "print -m 'a*' ab ba ac; print -o b a C; print -Oi b a C; print -D $HOME/x /usr",
  'ab ac\nC a b\nC b a\n~/x /usr\n',
);

test(
  'columns run down, or across with -a',
  prints,
  'COLUMNS=20; print -c aaa bbb ccc ddd eee; print -ac aaa bbb ccc ddd eee; print -C2 é bb c dddd; print -C1',
  'aaa  ccc  eee\nbbb  ddd\naaa  bbb  ccc  ddd\neee  \né   c\nbb  dddd\n',
);

test(
  'escape sequences take no room in a column',
  prints,
  "print -C2 $'\\e[1ma\\e[0m' bb c d",
  '\x1b[1ma\x1b[0m   c\nbb  d\n',
);

test(
  'tabs are expanded at the start of a line, or everywhere',
  prints,
  "print -x2 $'\\ta\\tb\\n\\tc'; print -X4 $'a\\tb' $'\\tc'",
  '  a\tb\n  c\na   b   c\n',
);

test(
  '-v stores what would be printed, without its last newline',
  prints,
  "print -v a x y; print -lv b x y; print -Nv c x y; print -v 'd[2]' x; typeset -p a b c d",
  "typeset a='x y'\ntypeset b=$'x\\ny\\n'\ntypeset c=$'x\\C-@y'\ntypeset -a d=( '' x )\n",
);

test(
  'the buffer stack gives back the newest text first',
  prints,
  "print -z a b; pushln c; print -zf '%s-' d e; repeat 3 { getln x; echo $x }; getln x; echo $?",
  'd-e-\nc\na b\n1\n',
);

test(
  'a subshell leaves the buffer stack as it was',
  prints,
  'print -z a; (print -z b); echo $(getln x; echo $x); getln x; echo $x',
  'a\na\n',
);

test(
  'a coprocess is written to and read from',
  prints,
  'coproc cat; print -p hi; read -p x; print -up ho; read -up y; echo $x $y',
  'hi ho\n',
);

test(
  'bad options are reported',
  prints,
  "exec 2>&1; print -C0 a; print -x0 a; print -u7 a; print -ux a; print -p a; print -S a b; print -sz a; print -m; print -m '[' a; echo $?",
  'zsh:print:1: invalid number of columns: 0\nzsh:print:1: positive integer expected after -x: 0\nzsh:print:1: bad file number: 7\nzsh:print:1: number expected after -u: x\nzsh:print:1: -p: no coprocess\nzsh:print:1: option -S takes a single argument\nzsh:print:1: only one of -s, -S, -v, or -z allowed\nzsh:print:1: no pattern specified\nzsh:print:1: bad pattern: [\n1\n',
);

test(
  'a failed write is reported',
  prints,
  'print hi 2>&1 >/dev/full; echo $?',
  'zsh:print:1: write error: no space left on device\n1\n',
);
