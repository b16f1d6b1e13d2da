import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'up to four arguments are read by their number',
  prints,
  "for words in '' '!' '-n' '! !' '-z (' '( = )' '( ! )' '! -a !' '! = a' '( -z x )' '! a = b' '! x -a x'; do test ${=words}; print -n $?; done",
  '100111001101',
);

test(
  '-a binds more tightly than -o',
  prints,
  "[ a -o '' -a '' ]; print $?; [ \\( a -o '' \\) -a '' ]; print $?; [ ! -d . -o -f none ]; print $?",
  '0\n1\n1\n',
);

test('the right side of = is no pattern', prints, "[ abc = 'a*' ]; print $?; [ 'a*' != 'a*' ]; print $?", '1\n1\n');

test(
  'integers are decimal, and exact to 64 bits',
  prints,
  "[ 010 -eq 10 ]; print $?; [ 9007199254740993 -gt 9007199254740992 ]; print $?; [ ' -1' -lt +1 ]; print $?",
  '0\n0\n0\n',
);

test('an expression is no integer', fails, '[ 1+1 -eq 2 ]', 'zsh:[:1: integer expression expected: 1+1\n', {
  status: 2,
});

test(
  'misuse gives status 2',
  fails,
  '[ a; print $?; test a b; print $?; test a b c; print $?; test -n a b; print $?; test \\( a; print $?; test -q a',
  "zsh:[:1: ']' expected\nzsh:1: parse error: condition expected: a\nzsh:1: condition expected: b\nzsh:test:1: too many arguments\nzsh:test:1: argument expected\nzsh:test:1: unknown condition: -q\n",
  { stdout: '2\n2\n2\n2\n2\n', status: 2 },
);
