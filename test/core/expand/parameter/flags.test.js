import test from 'ava';
import { rejects, shows } from '../../../support/fields.js';

test(
  'double quotes join an array before other flags see it',
  shows,
  'a=(b a b); show "${(o)a}" "${(@o)a}" ${(u)a} "${(j:-:)a}" ${(Oa)a}',
  '10<b a b><a><b><b><b><a><b-a-b><b><a><b>\n',
);

test(
  'quotes keep the empty words of a split only at its ends, or with (@)',
  shows,
  'c=:a::b:; show ${(s.:.)c}; show "${(s.:.)c}"; show "${(@s.:.)c}"',
  '2<a><b>\n4<><a><b><>\n5<><a><><b><>\n',
);

test(
  'a nested expansion passes on a scalar or an array',
  shows,
  'a=(one two) s=abc; show ${${a}[2]} "${${a}[2]}" "${${(@)a}[2]}" ${${(s.:.)s}[1]} ${${(A)s}[1]}',
  '5<two><n><two><a><abc>\n',
);

test(
  'a scalar assignment joins before it sorts or pads',
  shows,
  'a=(b a); x=${(o)a} y=${(l:4:)a} z=${(s: :)x}; show $x $y $z',
  '3<b a>< b a><b a>\n',
);

test(
  'lengths count characters, columns, words or elements',
  shows,
  "s='日本 語' a=(ab c); show $#s ${(m)#s} ${(w)#s} $#a ${(c)#a}; unsetopt multibyte; show $#s",
  '5<4><7><2><2><4>\n1<10>\n',
);

test(
  'words are counted between separators',
  shows,
  "c=:a::b: w=' a b '; show ${(ws.:.)#c} ${(Ws.:.)#c} ${(w)#w} ${(W)#w}",
  '4<3><5><2><4>\n',
);

test(
  'padding fills, inserts and truncates',
  shows,
  's=abc; show ${(l:6::12::+:)s} ${(r:6::12:)s} ${(l:2:)s} ${(l:3::<:r:3::>:)s} ${(ml:5::.:)${:-日本}}',
  '5<12+abc><abc121><bc><<<abc>><.日本>\n',
);

test(
  'numbers sort by value',
  shows,
  'a=(a10 a9 a09 -2 -10 B); show ${(n)a}; show ${(-)a}; show ${(Oi)a}',
  '6<-2><-10><B><a09><a9><a10>\n6<-10><-2><B><a09><a9><a10>\n6<B><a9><a10><a09><-2><-10>\n',
);

test(
  'case changes by character',
  shows,
  "s='élan vital-2x'; show ${(U)s} ${(C)s} ${(L)${(U)s}}",
  '3<ÉLAN VITAL-2X><Élan Vital-2x><élan vital-2x>\n',
);

test(
  'each quoting can be undone',
  shows,
  's="it\'s \\$a *"; show ${(q)s} ${(qq)s} ${(qqq)s} ${(q-)s} ${(b)s} ${(Q)${(qqqq)s}}',
  "6<it\\'s\\ \\$a\\ \\*><'it'\\''s $a *'><\"it's \\$a *\"><it\\''s $a *'><it's $a \\*><it's $a *>\n",
);

test(
  'a separator after (~) is a pattern',
  shows,
  "a=('?' b); [[ '?' = (${(~j:|:)a}) ]]; show $?; [[ x = (${(~j:|:)a}) ]]; show $?",
  '1<0>\n1<1>\n',
);

test(
  "(p) takes escapes and a parameter's value",
  shows,
  'a=(1 2) sep=+; show ${(pj:\\t:)a} ${(pj:$sep:)a} ${(j:$sep:)a}',
  '3<1\t2><1+2><1$sep2>\n',
);

test(
  '(e) substitutes again, and arrays give words',
  shows,
  'a=(1 2) x=\'$a "$a[1]"\'; show ${(e)x} "${(e)x}"',
  '3<1><2 "1"><1 2 "1">\n',
);

test('(z) splits as the shell would', shows, 'x=\'a "b c";d\'; show ${(z)x}', '4<a><"b c"><;><d>\n');

test('(#) gives characters', shows, 'a=(65 0xe9); show ${(#)a}', '2<A><é>\n');

test('(X) reports an open quote', rejects, 'x="\'a"; : ${(QX)x}', "unmatched '");

test(
  'offsets count characters or elements, and $0 comes first among the arguments',
  shows,
  's=héllo a=(1 2 3); f() { show ${s:1:2} ${s: -2} "${a:1}" ${a:0:-1} ${@:0:2} }; f p',
  '7<él><lo><2 3><1><2><f><p>\n',
);

test('a negative length cannot pass the offset', rejects, 's=abc; : ${s:2:-2}', 'substring expression: 1 < 2');

test(
  'arrays can be compared and zipped',
  shows,
  'a=(1 2 3) b=(2 x); show ${a:|b} ${a:*b} ${a:^b} ${a:^^b}',
  '13<1><3><2><1><2><2><x><1><2><2><x><3><2>\n',
);

test(
  '(m) counts an ASCII control character as one column',
  shows,
  "x=$'\\t日\\n'; show ${(m)#x} ${(mm)#x}",
  '2<4><3>\n',
);

test(
  '(z) leaves an array of one word an array',
  shows,
  'a=(solo) s=solo; show ${${(z)a}[1]} ${${(z)s}[1]}',
  '2<solo><s>\n',
);

test('(A) on an empty scalar does not remove the word around it', shows, 'show x${(A)^u}y "${(A)^u}"', '2<xy><>\n');

test(
  'with an empty IFS, quotes keep the empty elements of a split array',
  shows,
  'IFS=; a=(x "" y); show "${=a}"',
  '3<x><><y>\n',
);

test(
  'element 0 is an empty array, but one empty word if the array is empty',
  shows,
  'a=(x) e=(); show ${#a[0]} ${#e[0]} "${(@)a[0]}" "${(@)e[0]}" ${e[0]-unset}',
  '4<0><1><><unset>\n',
);

test(
  'an empty distributed array removes only the first field of the word',
  shows,
  'e=() b=(1 2); show x${^e}$b',
  '1<2>\n',
);

test(
  'blanks around a command in a default word do not part it from its neighbours',
  shows,
  'show x${u:-$(print " a b ")}y',
  '2<xa><by>\n',
);

test(
  '(z) drops the blanks at either end of split text',
  shows,
  'w=" a b "; show x${(z)=w}y "${(z)=w}"',
  '4<xa><by><a><b>\n',
);

test("(qqq) leaves the dollar of $' alone", shows, 'x="\\$\'a\' \\$b"; show ${(qqq)x}', '1<"$\'a\' \\$b">\n');
