import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'the last name takes what is left',
  prints,
  'read a b <<<\'  1  2  3  \'; read c d <<<4; read <<<\' 5 \'; print -rl "$a" "$b" "$c" "$d" "$REPLY"',
  '1\n2  3\n4\n\n5\n',
);

test(
  'delimiters make empty fields, and blanks around them do not',
  prints,
  "IFS=': ' read -A a <<<' : a  :  : b '; IFS=: read b c <<<'x:y:'; IFS=é read d e <<<1é2; typeset -p a b c d e",
  "typeset -a a=( '' a '' b '' )\ntypeset b=x\ntypeset c=y:\ntypeset d=1\ntypeset e=2\n",
);

test(
  'a backslash quotes and joins lines, unless -r is given',
  prints,
  "read a b <<<$'1\\\\ 2 3\\\\\\n4'; read -r c d <<<'1\\ 2'; print -rl $a $b $c $d",
  '1 2\n34\n1\\\n2\n',
);

test(
  'an unfinished line is assigned, with a failing status',
  prints,
  "print -n 'a b' | read x y; echo $? $x $y",
  '1 a b\n',
);

test(
  'nothing past the line is consumed',
  prints,
  'print -l 1 2 3 >f; { read a; cat } <f; cat f | { read a; cat }',
  '2\n3\n2\n3\n',
);

test(
  '-d names the delimiter',
  prints,
  "read -d: a <<<$'x\\ny:z'; print -n 'p\\0q' | read -d $'\\0' b; typeset -p a b",
  "typeset a=$'x\\ny'\ntypeset b=p\n",
);

test(
  '-k counts characters, and -q wants a y',
  prints,
  "read -k2 -u0 a <<<éàb; echo $a; for c in y N ''; do print -n $c | read -q -u0; echo $? $REPLY; done",
  'éà\n0 y\n1 n\n2 n\n',
);

test(
  '-t gives up without assigning',
  prints,
  'mkfifo p; exec 3<>p; a=old; read -t -u3 a; echo $? $a; read -t 0.01 -u3 a; echo $? $a; echo new >&3; read -t 9 -u3 a; echo $? $a',
  '1 old\n1 old\n0 new\n',
);

test(
  '-E echoes, and -e only echoes',
  prints,
  'read -E a b <<<\'1 2\'; read -e c <<<3; echo "$a$b[1]$c"',
  '1\n2\n3\n12\n',
);

test(
  'a prompt is not shown without a terminal',
  prints,
  "read 'a?Name: ' <<<x; read '?Name: ' <<<y; echo $a $REPLY",
  'x y\n',
);
