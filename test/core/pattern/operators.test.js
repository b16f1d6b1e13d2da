import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const setUp = 'setopt extendedglob; which_of() { print -r -- ${(M)@[2,-1]:#$~1} }; ';

test(
  'stars and question marks',
  prints,
  setUp + "which_of 'a*c' ac abc abd; which_of '*b*d*' abcd db; which_of '?' a é ab ''",
  'ac abc\nabcd\na é\n',
);

test(
  'sets, ranges and their negation',
  prints,
  setUp + "which_of '[a-c-e]' b d - e; which_of '[^a]' a b; which_of '[]a]' ']' a b; which_of '[!]]' ']' a",
  'b - e\nb\n] a\na\n',
);

test(
  'named classes follow the locale',
  prints,
  setUp + "which_of '[[:alpha:][:digit:]]' a é 1 -; which_of '[[:ascii:]]' a é; which_of '[[:nothing:]a]' a n",
  'a é 1\na\na\n',
);

test(
  'classes that follow parameters see each change',
  prints,
  setUp + "for WORDCHARS in - +; which_of '[[:WORD:]]' a - +; for IFS in : ' '; which_of '[[:IFS:]]' : ' '",
  'a -\na +\n:\n \n',
);

test(
  'numeric ranges give digits back',
  prints,
  setUp + "which_of '<1-20>3' 123 213 0203; which_of '<5->' 4 5 123456789012345678901234567890; which_of '<a>' '<a>'",
  '123 0203\n5 123456789012345678901234567890\n<a>\n',
);

test(
  'repetition',
  prints,
  setUp +
    "which_of 'ab#' a abb abab; which_of '(ab)##' '' abab; which_of '(a|bc)(#c2,3)' a abc abca aaaa; which_of '(a#)#b' b aab",
  'a abb\nabab\nabc abca\nb aab\n',
);

test(
  'exclusion and negation',
  prints,
  setUp + "which_of '*.c~a*~b*' a.c b.c c.c; which_of 'x(^y)z' xz xyz xyyz; which_of 'a~' 'a~' a",
  'c.c\nxz xyyz\na~\n',
);

test(
  'case flags end with their branch',
  prints,
  setUp + "which_of '((#i)a|b)c' Ac Bc bc AC; which_of '(#l)aB' ab AB; which_of '(#i)é[a]' Éa ÉA",
  'Ac bc\nAB\nÉa\n',
);

test('start and end assertions', prints, setUp + "which_of '*((#s)|/)x((#e)|/)*' x a/x/b ax x/ xa", 'x a/x/b x/\n');

test(
  'approximate matching',
  prints,
  setUp +
    "which_of '(#a1)road' rod raod roads toad rd; which_of '(#a1)ab(#a0)cd' axcd abxd; which_of '(#a1)abc~abd' abd abe",
  'rod raod roads toad\naxcd\nabe\n',
);

test(
  'ksh groups',
  prints,
  setUp + "setopt kshglob; which_of '+(a|b)?(c)' ab abc c; which_of '!(a*)' a b; which_of '@(a|b)*(c)' acc c",
  'ab abc\nb\nacc\n',
);

test(
  'bytes that are no characters',
  prints,
  setUp +
    "[[ $'\\xff' = ? ]]; print $?; [[ é = $'\\xc3'* ]]; print $?; [[ é = (#U)?? ]]; print $?; [[ $'\\xc3' = [[:INCOMPLETE:]] && $'\\x80' = [[:INVALID:]] ]]; print $?",
  '0\n1\n0\n0\n',
);

test(
  'a change of options reaches a pattern that was used before',
  prints,
  setUp + 'for how in setopt unsetopt; { $how extendedglob; [[ aa = a# ]]; print $? }',
  '0\n1\n',
);

test(
  'a disabled operator is an ordinary character',
  prints,
  setUp + "disable -p '*' '#'; which_of 'a*#' ab 'a*#'",
  'a*#\n',
);

test(
  'groups are captured with their places in characters',
  prints,
  setUp + '[[ éab = (#b)?(x)#(a|ab)(*) ]]; print -r -- "${(qq)match[@]}" $mbegin $mend',
  "'' 'a' 'b' -1 2 3 -1 2 3\n",
);

test(
  'a failed match leaves the captures alone',
  prints,
  setUp + 'match=(old); [[ a = (#b)(b) ]]; print $match',
  'old\n',
);

test(
  'captures count from zero under KSH_ARRAYS',
  prints,
  setUp + 'setopt ksharrays; [[ abc = (#bm)a(b)c ]]; print ${mbegin[0]} ${mend[0]} $MBEGIN $MEND',
  '1 1 0 2\n',
);

test(
  'substitution takes the first alternative that fits',
  prints,
  setUp + 'x=abcabc; print ${x/(a|ab)/-} ${x##(a|ab)} ${x#*(b|c)} ${x%b*} ${x%%[b]*} ${x//(#m)[ac]/$MBEGIN}',
  'bcabc\ncabc\nabca\na\n1b34b6\n',
);

test('an unclosed set is a bad pattern', fails, setUp + "which_of 'a[' a", 'which_of: bad pattern: a[\n');

test('a star cannot be repeated', fails, setUp + "which_of '*#' a", 'which_of: bad pattern: *#\n');

test(
  'many stars take no exponential time',
  prints,
  setUp + "x=${(l:5000::a:)}; which_of '*a*a*a*a*a*a*[b]' $x; which_of '(a#)#(a|aa)#b' $x",
  '\n\n',
);

test(
  'a long subject overflows no stack',
  prints,
  setUp + 'x=${(l:600000::ab:)}; [[ $x = (ab|c)# ]] && print yes',
  'yes\n',
);

test(
  'a pattern too large to write out is refused',
  fails,
  setUp + '[[ a = ((ab)(#c9999))(#c9999) ]]',
  'zsh:1: pattern too large\n',
);

test(
  'the longest suffix is the same however often its pattern has been used',
  prints,
  "setopt extendedglob; s='a1 b22  '; repeat 100 r+=(${s%% #}/${s%%([0-9]##| )(b|2)*}/${s%%x#}/${s%%(#s)b*}.); print -rl ${(u)r}",
  'a1 b22/a1/a1 b22  /a1 b22  .\n',
);

test(
  'patterns of text and stars that are made from data',
  prints,
  `text='a*b]c+@/d'
  for pattern in 'a**c*' 'a\\*b*' 'a\\*c*' '*]c+@/d' '' '*' '\\a*\\d'; { [[ $text == $~pattern ]]; print -n $? }
  pattern='**b'; print '' \${text#$~pattern}; disable -p '*'; [[ a == $~pattern[1] ]]; print $?`,
  '0010101 ]c+@/d\n1\n',
);
