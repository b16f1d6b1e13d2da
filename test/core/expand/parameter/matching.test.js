import test from 'ava';
import { shows } from '../../../support/fields.js';
import { prints } from '../../../support/shell.js';

test(
  'prefixes and suffixes come off, shortest or longest',
  shows,
  'p=a/b/c; show ${p#*/} ${p##*/} ${p%/*} ${p%%/*} ${p#z}',
  '5<b/c><c><a/b><a><a/b/c>\n',
);

test(
  'a pattern from a parameter is literal without a tilde',
  shows,
  "s='a*b' p='a*'; show ${s##$p} ${s##$~p}x",
  '2<b><x>\n',
);

test('a pattern may start with an equals sign', shows, 's=k=v; show ${s%%=*} ${s/=/:}', '2<k><k:v>\n');

test(
  '(S) and (I) search inside the text',
  shows,
  's=aXbXcX; show ${(S)s#X?} ${(SI:2:)s#X?} ${(S)s%X?} ${(I:2:)s/X/_} ${(I:2:)s//X/_}',
  '5<aXcX><aXbX><aXbX><aXb_cX><aXb_c_>\n',
);

test(
  'a match can be described, in characters',
  shows,
  's=héllo; show "${(SMRBEN)s#ll}" "${(BEN)s#z}"',
  '2<ll héo 3 5 2><1 1 0>\n',
);

test('a filter removes whole words', shows, 'a=(ab cd ae); show ${a:#a*} ${(M)a:#a*} "${a:#a*}"', '4<cd><ab><ae><>\n');

test(
  'a replacement can be anchored',
  shows,
  's=abab; show ${s/#ab/_} ${s/%ab/_} ${s/#%ab/_} ${s:/a*/_} ${s//b}',
  '5<_ab><ab_><abab><_><aa>\n',
);

test(
  'an empty match is replaced before each character',
  shows,
  's=ab n=; show ${s///_} ${n//*/_} ${s//%/_}',
  '3<_a_b><_><ab_>\n',
);

test(
  'a replacement is expanded again for each match that it can refer to',
  shows,
  'setopt extendedglob; s=a1b22; show ${s//(#m)[0-9]##/[$((MATCH * 2))]} ${s//(#b)([a-z])/$match[1]:u}',
  '2<a[2]b[44]><A1B22>\n',
);

test('(*) turns on extended patterns for one expansion', shows, 's=aab; show ${(*)s/a##/_} ${s/a##/_}', '2<_b><aab>\n');

test('the shortest match of (#e) is at the end', prints, 'setopt extendedglob; x=abc; print ${(S)x/(#e)/_}', 'abc_\n');
