import test from 'ava';
import { rejects, shows } from '../../support/fields.js';

test(
  'empty words vanish unless they are quoted',
  shows,
  'a=(x \'\' y) e=() n=; show $n $a "$a[@]" "$e[@]" "$e" ""$e; show "$n$e[@]"; show "$e[@]$n"',
  '7<x><y><x><><y><><>\n0\n1<>\n',
);

test(
  "an array's first and last words join the text around it",
  shows,
  'a=(1 2 3); show x${a}y "x$a[@]y" "x${a}y"',
  '7<x1><2><3y><x1><2><3y><x1 2 3y>\n',
);

test(
  'RC_EXPAND_PARAM makes every combination',
  shows,
  'a=(1 2) e=(); show x${^a}y${^a} ${^a}-$a x${^e}; setopt rcexpandparam; show x$a x${^^a}',
  '7<x1y1><x1y2><x2y1><x2y2><1-1><2-1><2>\n4<x1><x2><x1><2>\n',
);

test(
  'substituted text is not a pattern unless asked',
  shows,
  'g=\'f*\'; show $g $~g "$~g" ${${~g}} ${${~g}#x}; setopt globsubst; show $g ${~~g} $(echo $g:q)',
  '7<f*><f1><f2><f*><f1><f2><f*>\n4<f1><f2><f*><f\\*>\n',
);

test(
  'a substituted pattern that matches nothing keeps its backslashes',
  shows,
  "setopt nonomatch; x='\\*z*' y='\\a'; show $~x $~y",
  '2<\\*z*><\\a>\n',
);

test(
  'SH_GLOB leaves substituted parentheses alone',
  shows,
  "setopt shglob; p='(a|b)'; [[ '(a|b)' = $~p ]]; show $?",
  '1<0>\n',
);

test(
  'braces are expanded after substitution, but not those that it gives',
  shows,
  'r=1..3 c=a,b; show {$r} {$c} {$c,z} {,}',
  '8<1><2><3><{a,b}><a,b><z><><>\n',
);

test('every word is substituted before any is matched against files', shows, 'show f* $(: >f3)', '3<f1><f2><f3>\n');

test(
  'a tilde starts a word if all before it is empty',
  shows,
  "n=; show $n~ ~/a a~ '~' {~,b}",
  '6</home/someone></home/someone/a><a~><~></home/someone><b>\n',
);

test(
  'an assignment expands a tilde after each colon',
  shows,
  "x=~:a:~/b:'~'; show $x",
  '1</home/someone:a:/home/someone/b:~>\n',
);

test(
  'MAGIC_EQUAL_SUBST expands after the first equals sign',
  shows,
  "show a=~; setopt magicequalsubst; show a=~:~ --x=~/y 'a='~ a=b=~",
  '1<a=~>\n4<a=/home/someone:/home/someone><--x=/home/someone/y><a=~><a=b=~>\n',
);

test(
  'SH_FILE_EXPANSION expands a tilde before substitution',
  shows,
  "setopt shfileexpansion; t='~' d=x; show ~/$d $~t {~,a}; x=$d:~; show $x",
  '4</home/someone/x><~><~><a>\n1<x:/home/someone>\n',
);

test('CSH_NULL_GLOB drops a pattern if another matches', shows, 'setopt cshnullglob; show f* z*', '2<f1><f2>\n');

test('CSH_NULL_GLOB fails if no pattern matches', rejects, 'setopt cshnullglob; show y* z*', 'no match');

test(
  'the same code follows the options of each run',
  shows,
  "s='a b'; f() { show $s }; f; setopt shwordsplit; f; unsetopt shwordsplit; f",
  '1<a b>\n2<a><b>\n1<a b>\n',
);
