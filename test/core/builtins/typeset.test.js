import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  '-p prints commands that declare the same again',
  prints,
  "typeset -i16 -Z6 -rt i=255; typeset -A h=('a b' '' k v); typeset -auU a=(x x); typeset -xF2 f=1; typeset -p i h a f",
  "typeset -i16 -Z6 -rt i=255\ntypeset -A h=( ['a b']='' [k]=v )\ntypeset -auU a=( x )\nexport -F f=1.00\n",
);

test(
  '-p1 puts each element on a line',
  prints,
  "a=(1 'b c') e=(); typeset -p1 a e",
  "typeset -a a=(\n  1\n  'b c'\n)\ntypeset -a e=()\n",
);

test(
  '+m names attributes in words',
  prints,
  "typeset -L3 -l q1; integer -r q2=1; () { local -ax q3; typeset +m 'q?' }",
  'left justified 3 lowercase q1\ninteger readonly q2\narray local exported q3\n',
);

test(
  'a letter selects what is listed, and + drops the values',
  prints,
  'typeset -t q1=1 q2=2; q3=3; typeset -t; typeset +t',
  'q1=1\nq2=2\nq1\nq2\n',
);

test(
  'naming a parameter again prints it, unless TYPESET_SILENT is set',
  prints,
  'f() { local x=1; local x; setopt typesetsilent; local x }; f',
  'x=1\n',
);

test(
  "a change of type carries a scalar's value over",
  prints,
  'x=1+2; typeset -i x; typeset -F1 x; typeset +F x; typeset -p x; typeset -a x; typeset -p x',
  'typeset x=3.0\ntypeset -a x=(  )\n',
);

test(
  'export is global, and local -x is not',
  prints,
  'f() { typeset -x A=1; local -x B=2; export C=3 }; f; print $A ${+B} $C',
  '1 0 3\n',
);

test('-m assigns to every match', prints, "q1=1 q2=2; typeset -m 'q?'=3; print $q1 $q2", '3 3\n');

test(
  '-T ties with any separator',
  prints,
  'typeset -TU LIST=a+b+a list +; list+=(c); print $LIST; typeset -p list; unset LIST; print ${+list}',
  'a+b+c\ntypeset -aUT LIST list=( a b c ) +\n0\n',
);

test(
  'a special can be tied only to its partner',
  fails,
  'typeset -T PATH other',
  'zsh:typeset:1: PATH special parameter can only be tied to special parameter path\n',
);

test(
  'TYPESET_TO_UNSET keeps the type but not a value',
  prints,
  'setopt typesettounset; integer i; print ${+i}; typeset -p i; i=1+1; print $i',
  '0\ntypeset -i i\n2\n',
);

test('a bad base is refused', fails, 'typeset -i37 i', 'zsh:typeset:1: invalid base (must be 2 to 36 inclusive): 37\n');

test(
  'a bad name ends the script',
  fails,
  'typeset a-b=1; print not reached',
  'zsh:typeset:1: not valid in this context: a-b\n',
);

test(
  'a scalar cannot be given for an array',
  fails,
  'typeset -a a=x',
  'zsh:typeset:1: a: inconsistent type for assignment\n',
);

test(
  'an element cannot be made local',
  fails,
  "f() { local 'a[1]=x' }; f",
  "f:local: a[1]: can't create local array elements\n",
);

test(
  "KSH_TYPESET keeps the builtin's assignments whole",
  prints,
  'setopt kshtypeset; builtin typeset a=$(echo one two); print $a $+two',
  'one two 0\n',
);

test('the reserved word works while the builtin is disabled', prints, 'disable typeset; typeset a=1; print $a', '1\n');

test(
  "warnings come before a builtin's output",
  prints,
  'a=1; typeset -p a missing 2>&1; true',
  'zsh:typeset:1: no such variable: missing\ntypeset a=1\n',
);

test(
  'PRINT_EIGHT_BIT shows high bytes as they are',
  prints,
  "LANG=C; x=$'\\xe9'; typeset -p x; setopt printeightbit; typeset -p x | wc -c",
  "typeset x=$'\\M-i'\n12\n",
);

test(
  '__proto__ and constructor are ordinary names',
  prints,
  'typeset -A __proto__=(constructor 1); alias constructor=x; hash -d __proto__=/x; typeset -p __proto__; alias constructor; hash -d; print $+__proto__[toString]',
  'typeset -A __proto__=( [constructor]=1 )\nconstructor=x\n__proto__=/x\n0\n',
);

test(
  '+x reaches a global, as -x does',
  prints,
  'export A=1; f() { typeset +x A; print $A; }; f; printenv A || print gone',
  '1\ngone\n',
);
