import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  'an array assigned to a scalar replaces it, attributes and all',
  prints,
  'typeset -xu s=a; s=(b); typeset -p s',
  'typeset -a s=( b )\n',
);

test(
  'a scalar assigned to a unique array replaces it',
  prints,
  'typeset -aU a=(1); a=x; typeset -p a',
  'typeset a=x\n',
);

test(
  'under KSH_ARRAYS a scalar goes into the first element',
  prints,
  'a=(1 2); setopt ksharrays; a=x; a+=y; typeset -p a',
  'typeset -a a=( xy 2 )\n',
);

test(
  '+= adds to numbers and extends arrays',
  prints,
  'integer i=2; i+=3*2; a=(1); a+=2; s=x; s+=(y); typeset -p i a s',
  'typeset -i i=8\ntypeset -a a=( 1 2 )\ntypeset -a s=( x y )\n',
);

test('an integer wraps at 64 bits', prints, 'integer i=9223372036854775807; i+=1; print $i', '-9223372036854775808\n');

test(
  'an integer takes the base of its first value',
  prints,
  'integer i; i=0x1f; print $i; i=9; print $i',
  '16#1F\n16#9\n',
);

test(
  'justification applies when a value is expanded',
  prints,
  'typeset -L4 l=" abcde"; typeset -R4 r=é; typeset -Z5 z=12 n=ab; typeset -iZ5 i=-3; print -r "[$l][$r][$z][$n][$i]"',
  '[abcd][   é][00012][   ab][-0003]\n',
);

test(
  'the first value fixes a width that was not given',
  prints,
  'typeset -R r; r=abc; r=d; print -r "[$r]"',
  '[  d]\n',
);

test(
  'a read-only parameter refuses every kind of change',
  prints,
  "readonly -a r=(1); for change in 'r=2' 'r+=(2)' 'r[1]=2' 'unset r'; (eval $change) 2>&1; print $r",
  '(eval):1: read-only variable: r\n(eval):1: read-only variable: r\n(eval):1: read-only variable: r\n(eval):1: read-only variable: r\n1\n',
);

test(
  'names from the prototype of objects are ordinary',
  prints,
  'typeset -A h; h[__proto__]=1; constructor=2; print ${(kv)h} $constructor ${+toString} ${+h[valueOf]}',
  '__proto__ 1 2 0 0\n',
);

test(
  'WARN_CREATE_GLOBAL and WARN_NESTED_VAR name the function',
  fails,
  'setopt warncreateglobal warnnestedvar; g=1; f() { a=(1); (( n = 1 )); g=2; t=1 true; }; f',
  'f: array parameter a created globally in function f\nf: numeric parameter n created globally in function f\nf: scalar parameter g set in enclosing scope in function f\n',
  { status: 0 },
);

test(
  'ALL_EXPORT exports what is assigned',
  prints,
  "a=1; setopt allexport; a=2; (( b = 3 )); env | grep '^[ab]='",
  'a=2\nb=3\n',
);
