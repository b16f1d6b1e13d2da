import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  'ranges count from either end',
  prints,
  'a=(a b c d e); print $a[2,-2] / $a[-2,9] / $a[0,1] / $a[4,2] / ${+a[6]}',
  'b c d / d e / a / / 0\n',
);

test('a scalar is subscripted by characters', prints, 's=héllö; print $s[2] $s[-1] $s[2,3] $s[(i)ö]', 'é ö él 5\n');

test(
  'a search gives the element or its index',
  prints,
  'a=(ab cd ae); print $a[(r)a*] $a[(R)a*] $a[(i)c*] $a[(I)a*] $a[(i)z] $a[(I)z]',
  'ab ae 2 3 4 0\n',
);

test(
  'n and b choose among matches',
  prints,
  'a=(x y x x); print $a[(in:2:)x] $a[(In:2:)x] $a[(ib:2:)x] $a[(Ib:-3:)x]',
  '3 3 3 1\n',
);

test('e turns off patterns', prints, "a=(ab 'a*'); k='a*'; print $a[(i)$k] $a[(ie)$k]", '1 2\n');

test(
  'a range of searches runs from one match to the end of another',
  prints,
  's=abcdefdef; print $s[(r)b,(r)d?] $s[(r)b,(R)d?]',
  'bcde bcdefde\n',
);

test(
  'words and lines can be counted',
  prints,
  "s='one  two three'; t=$'a\\nb'; u=a:b:c; print $s[(w)2] $s[(wi)th*] $t[(f)2] $u[(ws.:.)-1]",
  'two 10 b c\n',
);

test(
  'an association is searched by key, by value, or with keys as patterns',
  prints,
  "typeset -A h=(ka 1 kb 2 'x*' 3); print $h[(I)k*] / ${(k)h[(r)2]} / $h[(k)xyz] / ${(kv)h[(R)[13]]}",
  'ka kb / kb / 3 / x* 3 ka 1\n',
);

test(
  'quotes in a key are part of it',
  prints,
  'typeset -A h; h["a"]=1; h[\\]]=2; h[b,c]=3; typeset -p h',
  "typeset -A h=( ['\"a\"']=1 [']']=2 [b,c]=3 )\n",
);

test(
  'KSH_ARRAYS counts from zero',
  prints,
  'a=(a b c); setopt ksharrays; print ${a[0]} ${a[1,2]} ${a[(i)c]} ${a[-1]}',
  'a b c 2 c\n',
);

test('an index cannot be asked of a range', fails, 'a=(a b); print $a[(i)a,2]', 'zsh:1: invalid subscript\n');

test('a failed search in an empty nested value gives 1', prints, 'e=; print ${${e}[(i)b*]}', '1\n');
