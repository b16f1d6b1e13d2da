import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'constants are read in any base',
  prints,
  'print $((0x10)) $((010)) $((2#11)) $((36#z)) $((0b101)) $((1_000)) $((1e3)) $((.5)); setopt octalzeroes; print $((010))',
  '16 10 3 35 5 1000 1000. 0.5\n8\n',
);

test(
  'integers are 64 bits and wrap',
  prints,
  'print -- $((2**63)) $((9007199254740993+2)) $((3037000500*3037000500)) $((1<<64)) $((-7/2)) $((-7%3))',
  '-9223372036854775808 9007199254740995 -9223372036709301616 1 -3 -1\n',
);

test(
  'floats spread through an expression',
  prints,
  'print $((7/2.)) $((2**-1)) $((5.5%2)) $((1./0)) $((0./0)) $((1e17)); setopt forcefloat; print $((1/2))',
  '3.5 0.5 1.5 Inf NaN 1e+17\n0.5\n',
);

test(
  "precedence is zsh's, or C's",
  prints,
  'print -- $((1|2+4)) $((1<<2+1)) $((-2**2)) $((2**3**2)); setopt cprecedences; print -- $((1|2+4)) $((1<<2+1))',
  '7 5 4 512\n7 8\n',
);

test(
  'output takes a base and groups',
  prints,
  'print $(([#16]255)) $(([##16]255)) $(([#2_4]255)) $(([#_]1234567)); setopt cbases; print $(([#16]255))',
  '16#FF FF 2#1111_1111 1_234_567\n0xFF\n',
);

test('characters have values', prints, 'x=é; print $((##a)) $((##^a)) $((##\\n)) $((#x))', '97 1 10 233\n');

test(
  'assignment gives a new parameter its type and base',
  prints,
  '((a=1.5, b=16#ff, c++)); typeset -p a b c',
  'typeset -F a=1.5000000000\ntypeset -i16 b=255\ntypeset -i16 c=1\n',
);

test(
  'parameters hold expressions, and elements can be assigned',
  prints,
  "x='1+2'; a=(1 2); typeset -A h; print $((x*2)) $(($x*2)) $((a[-1]++)) $((++h[k])) $a $h",
  '6 5 2 1 1 3 1\n',
);

test(
  'a branch that is not taken has no effect',
  prints,
  'print $((0 && 1/0)) $((1 || n++)) $((1 ? 2 : n++)) ${n-unset}',
  '0 1 2 unset\n',
);

test(
  'errors name their cause',
  prints,
  "for e in '1+' '1 2' '(1' '1=2' '37#1' 'f(1)' '1%0' x; do (x=x; : $(($e))) 2>&1; done; true",
  "zsh:1: bad math expression: operand expected at end of string\nzsh:1: bad math expression: operator expected at `2'\nzsh:1: bad math expression: ')' expected\nzsh:1: bad math expression: lvalue required\nzsh:1: invalid base (must be 2 to 36 inclusive): 37\nzsh:1: unknown function: f\nzsh:1: division by zero\nzsh:1: math recursion limit exceeded: x\n",
);

test('let gives the truth of its last expression', prints, 'let a=1 b=0; echo $?; let 0 -1; echo $? $a', '1\n0 1\n');

test('an error in let does not end the script', prints, 'let 1/0 a=1 2>&1; echo $? $a', 'zsh:1: division by zero\n2\n');

test('a float power is rounded as in C', prints, 'print $(( (3 ** 0.5) ** 64 - 63 ))', '1853020188851771.2\n');

test('a short circuit looks at all 64 bits', prints, 'k=7; print $(( 4294967296 && k ))', '1\n');

test(
  'integers keep every digit',
  prints,
  'for n in 3999 4000 10007 1000000 7000070 1073741823 1073741824 -4001; do integer i=n; print -n "$i:$(( n )) "; done',
  [3999, 4000, 10007, 1000000, 7000070, 1073741823, 1073741824, -4001].map((n) => `${n}:${n} `).join(''),
);

test(
  'long integers and floats keep their values when held as text',
  prints,
  `for v in -1234567890123456789 9223372036854775807 -1.5 1. 010.5 -0.0 1.5e+10; print -n "$((v)) $((v + 1)), "`,
  '-1234567890123456789 -1234567890123456788, 9223372036854775807 -9223372036854775808, -1.5 -0.5, 1. 2., ' +
    '10.5 11.5, -0. 1., 15000000000. 15000000001., ',
);

test(
  'a variable or element on the left is read after the right operand',
  prints,
  'RANDOM=3; print $((RANDOM - (RANDOM + 0))) $((RANDOM - RANDOM)) $((RANDOM * 1 - RANDOM))\n' +
    'y=5 s=y++ a=(1 2 3) i=1 t=i++; print $((y - s)) $((s - y)) $((y < s + 1)) $((a[t] - a[t]))',
  '-3433 9296 3029\n1 0 0 1\n',
);

test(
  'integers keep their value across the edges of 32 and 53 bits',
  prints,
  `for n in 2147483647 2147483648 -2147483649 4294967296 -9007199254740991 9007199254740992 -9007199254740993
    print -n $(( (n * 512 + (1 << 62) - (1 << 62)) >> 9 == n && (n ^ 1 << 63 ^ 1 << 63) == n ))`,
  '1111111',
);

test(
  'the subscript of an unset parameter is not evaluated',
  prints,
  'i=1; for key in /usr/bin "a b" "" i++; print -n $(( absent[$key] )); print "" $i',
  '0000 1\n',
);

test(
  'keys, floats and any other text can be substituted, pass after pass',
  prints,
  `typeset -A counts; list=(10 20 30) i=1
  for key in a b.c 'd e' a é 1,2 a; (( counts[$key]++, counts[all $key] += 2 ))
  print -r -- \${(on)counts} \${counts[all d e]}
  for index in 1 i+1 -1 i++ i 16#3; print -n $(( list[$index] )) ''
  for x in 1.5 2.5 -0.5 3 9223372036854775807 '1 + 1'; print -n $(( $x * 2 )) $(( 1 - $x ** 2 )) ''`,
  '1 1 1 1 2 2 2 2 3 6 2\n10 20 30 10 20 30 3. -1.25 5. -5.25 -1. 0.75 6 -8 -2 0 3 1 ',
);
