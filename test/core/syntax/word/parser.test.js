import test from 'ava';
import { rejects, shows } from '../../../support/fields.js';

test(
  'each kind of quote protects its own characters',
  shows,
  "x=1; show '$x\\' \"\\$x \\a \\\" $x\" $'a\\tb' a\\ b \"\" ''",
  '6<$x\\><$x \\a " 1><a\tb><a b><><>\n',
);

test(
  'a dollar that starts nothing is literal',
  shows,
  'show $ "$" a$ $% $/ $+ "$\'a\'"',
  "7<$><$><a$><$%><$/><$+><$'a'>\n",
);

test(
  'a backquote in double quotes loses the backslash before a double quote',
  shows,
  'show "`echo \\"a\\"`" `echo \\"a\\"`',
  '2<a><"a">\n',
);

test('RC_QUOTES applies as the word was read', shows, "setopt rcquotes; eval \"show 'a''b'\"", "1<a'b>\n");

test(
  'a name without braces takes one subscript and any modifiers',
  shows,
  'a=(one two) f=/x/y.z; show "$a[2][1]" $f:t:r "$f:z" "$f:" $#a[1] $+a',
  '6<two[1]><y></x/y.z:z></x/y.z:><3><1>\n',
);

test(
  'a positional parameter without braces takes no subscript',
  shows,
  'set -- abc; show "$1[1]" ${1[1]}',
  '2<abc[1]><a>\n',
);

test(
  'under KSH_ARRAYS a name without braces takes nothing more',
  shows,
  'set -- p; a=(x y); f() { show "$a[1]" $a:u "$10" }; f; setopt ksharrays; f q',
  '4<x><X><Y><>\n3<x[1]><x:u><q0>\n',
);

test(
  'a hash is a length only before a name',
  shows,
  'set -- a b; show ${#} ${##} ${#*} ${#:-abc} ${##2}x ${#+set} $#1',
  '7<2><1><2><3><x><set><1>\n',
);

test(
  'POSIX_IDENTIFIERS needs braces for a length',
  shows,
  'x=abc; setopt posixidentifiers; show $#x ${#x}',
  '2<0x><3>\n',
);

test('names may have letters past ASCII', shows, 'été=chaud; show $été ${#été}', '2<chaud><5>\n');

test(
  'a bad substitution is an error only when it is expanded',
  shows,
  'true || : ${a b}; x=1; show ${x:-${(y)x}}',
  '1<1>\n',
);

test('text after a name is a bad substitution', rejects, ': ${a b}', 'bad substitution');

test(
  'an unknown flag is reported with its position',
  rejects,
  ': ${(Uy)x}',
  "error in flags near position 5 in '${(Uy)x}'",
);

test(
  'a quoted operand keeps single quotes, and a pattern does not',
  shows,
  's=ab; show "${u:-\'a\'}" "${s#\'a\'}" "${s/a/\'x\'}" "${u:-\\}}"',
  "4<'a'><b><'x'b><}>\n",
);

test('a numeric range before a group is not a process substitution', shows, 'show f<1-2>(|x)', '2<f1><f2>\n');
