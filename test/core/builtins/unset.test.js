import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'elements are emptied, and keys removed',
  prints,
  "a=(a b c); typeset -A h=('x*' 1 y 2); s=abc; unset 'a[2]' 'h[x*]' 's[1]'; typeset -p a h s",
  "typeset -a a=( a '' c )\ntypeset -A h=( [y]=2 )\ntypeset s=bc\n",
);

test(
  '-m fails when nothing matches',
  prints,
  "q1=1 q2=2; unset -m 'q?'; print $? ${+q1}; unset -m 'q?'; print $?",
  '0 0\n1\n',
);

test('-f removes functions', prints, 'f() { : }; unset -f f; whence f || print gone', 'gone\n');

test('a bad name ends the script', fails, 'unset 1a; print not reached', 'zsh:unset:1: 1a: invalid parameter name\n');

test(
  'an argument such as -1 is an operand, not an option',
  prints,
  '(unset -1) 2>&1; alias -1; print $?',
  'zsh:unset:1: -1: invalid parameter name\n1\n',
);

test(
  'under POSIX_BUILTINS a missing function is no error',
  prints,
  'setopt posixbuiltins; f() { :; }; unset -f f g; print $? $+functions[f]',
  '0 0\n',
);
