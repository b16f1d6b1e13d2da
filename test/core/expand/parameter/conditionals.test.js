import test from 'ava';
import { rejects, shows } from '../../../support/fields.js';

test(
  'a colon makes an empty value count as missing',
  shows,
  "n= e=() o=(''); show ${n-d} ${n:-d} ${u-d} ${n+a} ${n:+a} ${e:-d} ${o:-d}x",
  '5<d><d><a><d><x>\n',
);

test(
  'a default word keeps its arrays, patterns and braces',
  shows,
  'a=(x \'\' y); show ${u:-"$a[@]"} ${u:-f*} "${u:-f*}" ${u:-{a,b}} ${u:-~} ${u:-""}',
  '10<x><><y><f1><f2><f*><a><b></home/someone><>\n',
);

test(
  'an assignment gives the value as the parameter holds it',
  shows,
  'typeset -Z3 z; show ${z::=7} ${u:=f*} $u',
  '3<007><f*><f*>\n',
);

test(
  '(A) assigns an array and (AA) an association',
  shows,
  ': ${(A)=a::=1 "2 3"} ${(As.:.)b::=x::y} ${(AA)=h::=k v}; show "$a[@]" $#b $h[k]',
  '4<1><2 3><3><v>\n',
);

test('an assignment goes through (P)', shows, 'r=target; : ${(P)r:=value}; show $target', '1<value>\n');

test('a missing parameter is reported with the expanded word', rejects, 'w=why; : ${u:?$w not}', 'u: why not');

test(
  'NO_UNSET reports a missing element, but not a test for it',
  rejects,
  'setopt nounset; a=(1); : ${u-} ${+u} ${u+x} "$@"; : $a[2]',
  'a[2]: parameter not set',
);

test('quotes make a field of a default that gives none', shows, 'a=(); show "${u:-$a[@]}"', '1<>\n');

test(
  'an assignment to a range gives what the range then holds',
  shows,
  'typeset -u s=abcd; show ${s[2,3]::=xy}',
  '1<XY>\n',
);
