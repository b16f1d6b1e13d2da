import test from 'ava';
import { prints } from '../../../support/shell.js';

test(
  'the format is reused, and missing arguments are empty',
  prints,
  "printf '%s=%d\\n' a 1 b; printf 'x\\n' a b; print -rf '%s\\n' a b",
  'a=1\nb=0\nx\na\n',
);

test(
  'integers follow C',
  prints,
  "printf '%5d|%-5d|%05d|%+d|% d|%.3d|%.0d|%#x|%#o|%X|%u|%x\\n' 1 2 -3 4 5 6 0 255 8 255 -1 18446744073709551615",
  '    1|2    |-0003|+4| 5|006||0xff|010|FF|18446744073709551615|ffffffffffffffff\n',
);

test(
  'floats follow C',
  prints,
  "printf '%5.2f|%-10.3e|%G|%g|%#.0f|%.0f|%08.2f|%f|%f\\n' 3.14159 1234.5 1e-10 1e5 1 2.5 -1.5 -0.0 -inf",
  ' 3.14|1.234e+03 |1E-10|100000|1.|2|-0001.50|-0.000000|-inf\n',
);

test(
  'a numeric argument is arithmetic, or a quoted character',
  prints,
  "n=4; printf '%d %d %d %.1f\\n' 'n*2' \"'é\" 1.9 1/2.",
  '8 233 1 0.5\n',
);

test(
  'widths count characters',
  prints,
  "printf '%4s|%-4s|%.2s|%*s|%*s|\\n' é é ééé 3 a -3 b",
  '   é|é   |éé|  a|b  |\n',
);

test(
  'arguments are picked by position',
  prints,
  "printf '%2$s %1$s\\n' a b c d; printf '%1$*2$d\\n' 7 3",
  'b a\nd c\n  7\n',
);

test(
  '%b decodes, %q quotes and %n counts',
  prints,
  "printf '%b|%q|%c%n\\n' 'a\\t\\0101' 'a b~' xyz count; echo $count; printf '%b-%s\\n' 'end\\c' more; echo",
  'a\tA|a\\ b~|x\n11\nend\n',
);

test(
  '-v gives an array an element for each use of the format',
  prints,
  "typeset -a a; printf -v a '<%s>' x y; printf -v b '<%s>' x y; typeset -p a b",
  "typeset -a a=( '<x>' '<y>' )\ntypeset b='<x><y>'\n",
);

test(
  'output before an error is kept',
  prints,
  "exec 2>log; printf '%d,' 1 1/0 2; echo $?; printf 'a%z'; echo $?; printf '%2$s,' a b c; echo $?; cat log",
  '1,0,2,1\na1\nb,1\nzsh:1: division by zero\nzsh:printf:1: %z: invalid directive\nzsh:printf:1: 2: argument specifier out of range\n',
);
