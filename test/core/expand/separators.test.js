import test from 'ava';
import { shows } from '../../support/fields.js';
import { prints } from '../../support/shell.js';

test(
  'blanks at either end break the word',
  shows,
  'w=\' a  b \'; show x${=w}y ${=w} "${=w}"',
  '10<x><a><b><y><a><b><><a><b><>\n',
);

test(
  'each delimiter that is not blank ends a field',
  shows,
  "IFS=': '; c=' : a : : b  '; show ${=c}; c=a::b:; show ${=c}",
  '4<><a><><b>\n4<a><><b><>\n',
);

test(
  'a blank that is given twice is an ordinary delimiter',
  shows,
  "IFS=$'\\t\\t'; x=$'a\\t\\tb'; show ${=x}",
  '3<a><><b>\n',
);

test(
  'an empty IFS splits nothing and joins with nothing',
  shows,
  'IFS=; set -- \'a b\' c; setopt shwordsplit; show $* "$*"',
  '3<a b><c><a bc>\n',
);

test('IFS may hold multibyte characters', shows, 'IFS=é; x=aébèc; a=(1 2); show ${=x} "$a"', '3<a><bèc><1é2>\n');

test(
  'quotes in a default word prevent its splitting',
  shows,
  'setopt shwordsplit; s=\'a b\'; show ${u:-$s "$s" c\\ d} x${u:- y }z',
  '7<a><b><a b><c d><x><y><z>\n',
);

test(
  'an assignment is never split',
  shows,
  'setopt shwordsplit; w=\' a  b \'; x=$w y=${=w} z=$(echo "$w"); show "$x" "$y" "$z"',
  '3< a  b >< a  b >< a  b >\n',
);

test(
  'an empty field sorts first, and has no characters',
  prints,
  'IFS=:; c=b::a; print ${(oqq)=c}; IFS=; a=(x \'\' y); print -l "${(s::)u-"$a[@]"}"',
  "'' 'a' 'b'\nx\ny\n",
);
