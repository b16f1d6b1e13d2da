import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  'files are told apart by their kind',
  prints,
  'touch empty; print x > full; mkdir folder; ln -s none link; mkfifo pipe; for f in empty full folder link pipe; do [[ -e $f ]]; print -n $?; [[ -f $f ]]; print -n $?; [[ -d $f ]]; print -n $?; [[ -L $f ]]; print -n $?; [[ -p $f ]]; print $?; done; [[ -s full && ! -s empty ]]',
  '00111\n00111\n01011\n11101\n01110\n',
);

test(
  'mode bits are tested one at a time',
  prints,
  'touch f; chmod 4700 f; [[ -u f && -x f && ! -g f && ! -k f && -O f ]]; print $?; chmod 600 f; [[ -x f ]]; print $?',
  '0\n1\n',
);

test(
  'files compare by age and identity, and a missing one is never newer or older',
  prints,
  'touch -t 200001010000 old; touch new; ln new same; [[ new -nt old && old -ot new && new -ef same ]]; print $?; [[ new -nt none || none -ot new ]]; print $?',
  '0\n1\n',
);

test(
  '/dev/fd/n is the open descriptor',
  prints,
  'exec 3<.; [[ -d /dev/fd/3 ]]; print $?; [[ -e /dev/fd/7 ]]; print $?; print $([[ -p /dev/fd/1 ]]; print $?)',
  '0\n1\n0\n',
);

test(
  'numeric operands are arithmetic',
  prints,
  "n=3; [[ n*2 -eq 6 && 1.5 -gt 1 && 0x10 -ge 16 && '' -eq 0 && -2 -lt -1 ]]; print $?; setopt octalzeroes; [[ 010 -eq 8 ]]; print $?",
  '0\n0\n',
);

test(
  'a substituted pattern is literal unless asked for',
  prints,
  "p='a*'; [[ abc = $p ]]; print $?; [[ abc = $~p ]]; print $?",
  '1\n0\n',
);

test(
  'a pattern follows the options in force each time it runs',
  prints,
  'p="a#"; f() { [[ aaa = $~p ]]; print $?; }; f; setopt extendedglob; f',
  '1\n0\n',
);

test(
  '&& and || expand only what they need',
  prints,
  '[[ -z x && -n ${a::=1} || -n ${b::=2} || -n ${c::=3} ]]; print $a/$b/$c',
  '/2/\n',
);

test(
  '(#q) generates file names',
  prints,
  'setopt extendedglob; touch one; [[ -n o*(#qN) ]]; print $?; [[ -n x*(#qN) ]]; print $?',
  '0\n1\n',
);

test(
  '=~ loads its module and sets the match',
  prints,
  "[[ 'a short one' =~ 's(...)t' ]]; print $MATCH $match $MBEGIN",
  'short hor 3\n',
);

test(
  'an unknown option gives status 3, which ! keeps',
  fails,
  '[[ ! -o nothing ]]; print $?; [[ -o nothing || -o f ]]',
  'zsh:1: no such option: nothing\nzsh:1: no such option: nothing\n',
  { stdout: '3\n', status: 0 },
);

test(
  'an unknown condition ends the script',
  fails,
  '[[ -nothing a ]]; print unreachable',
  'zsh:1: unknown condition: -nothing\n',
  { status: 2 },
);

test('a bad pattern ends the script', fails, '[[ a = [ ]]; print unreachable', 'zsh:1: bad pattern: [\n', {
  status: 2,
});

test(
  'the trace shows only the tests that were reached',
  fails,
  'x=\'a b\'; set -x; [[ ! -z $x && $x == "a "* || -n never ]]',
  "+zsh:1> [[ ! -z 'a b' && 'a b' == a\\ * ]]\n",
  { status: 0 },
);

test(
  '-v takes one subscript of an array, and none of a scalar',
  prints,
  "s=abc a=(1 2); for n in 's[1]' 'a[2]' 'a[1,5]' 'a[2][1]' 'a[*]'; do [[ -v $n ]]; print -n $?; done; print",
  '10110\n',
);

test(
  'XTRACE shows the operands of =~ as written',
  prints,
  'x="a b"; PS4=+; (set -x; [[ $x =~ "a b" ]]) 2>&1',
  '+[[ $x -regex-match "a b" ]]\n',
);
