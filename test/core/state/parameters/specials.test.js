import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  'path and PATH follow each other',
  prints,
  'path=(/a /b); print $PATH; PATH=/c::/d; print -r ${(qq)path}; unset path; print ${+PATH}',
  "/a:/b\n'/c' '' '/d'\n0\n",
);

test(
  'a local special has its effect until the scope ends',
  prints,
  'f() { local IFS=:; print "$*" }; f a b; set c d; print "$*"',
  'a:b\nc d\n',
);

test('a hidden special has no effect', prints, 'f() { local -h IFS=:; print "$*" }; f a b', 'a b\n');

test(
  'the locale follows its parameters in order of rank',
  prints,
  'x=é; LANG=C; print $#x; LC_CTYPE=C.UTF-8; print $#x; () { local LC_ALL=C; print $#x }; print $#x',
  '2\n1\n2\n1\n',
);

test(
  'a subshell does not advance RANDOM',
  prints,
  'RANDOM=7; a=$(print $RANDOM); (( a == RANDOM )) && print same',
  'same\n',
);

test(
  'SECONDS can become a float, but not text',
  fails,
  'typeset -F SECONDS; print ${(t)SECONDS}; typeset +F SECONDS',
  "zsh:typeset:1: SECONDS: can't change type of a special parameter\n",
  { stdout: 'float-special\n' },
);

test(
  'the shell sees an exported TZ',
  prints,
  "export TZ=AAA-1; print -P '%D{%Z}'; TZ=BBB-2 print -P '%D{%Z}'; print -P '%D{%Z}'",
  'AAA\nBBB\nAAA\n',
);

test('a position can be assigned past the end', prints, 'set a; 3=c; 1=(x y); print -r ${(qq)@}', "'x' 'y' '' 'c'\n");

test('status is read-only', fails, 'status=1', 'zsh:1: read-only variable: status\n');

test('a number in the environment is not evaluated', prints, 'print $COLUMNS ${+x}', '0 0\n', {
  env: { COLUMNS: 'x=1' },
});

test('IFS is not taken from the environment', prints, 'set a b; print "$*"', 'a b\n', { env: { IFS: ':' } });

test('an entry that is no parameter is passed on', prints, 'env | grep ^a-b', 'a-b=1\n', { env: { 'a-b': '1' } });

test(
  'under sh, path and status are ordinary names',
  prints,
  'path=x status=y; env true && echo $path $status',
  'x y\n',
  { name: 'sh' },
);

test(
  'a special parameter is still exported when it is set again',
  prints,
  'unset PATH; /usr/bin/printenv PATH; PATH=/a; /usr/bin/printenv PATH',
  '/a\n',
);

test(
  'the second half of a tied pair keeps what the first was given in the same scope',
  prints,
  'f() { local PATH=/a:/a; local -U path; print $PATH; }; f',
  '/a:/a\n',
);

test('$0 cannot be unset', prints, 'unset 0; print $0', 'zsh\n');

test(
  'SUN_KEYBOARD_HACK sets KEYBOARD_HACK',
  prints,
  'setopt sunkeyboardhack; print -r $KEYBOARD_HACK; unsetopt sunkeyboardhack; print $#KEYBOARD_HACK',
  '`\n0\n',
);

test('$_ passes over the assignments of a declaration', prints, 'typeset -i a b=1; print $_', 'a\n');

test(
  "aliases and functions come in zsh's order",
  prints,
  'alias b=1 c=2 foo=3; f() { :; }; g() { :; }; abc() { :; }; print ${(k)aliases} ${(k)functions}',
  'b c foo run-help which-command abc f g\n',
);

test('OLDPWD comes from the environment', prints, 'cd -; pwd', '/usr\n', { env: { OLDPWD: '/usr' } });

test(
  'an invalid IFS is reset',
  prints,
  "exec 2>&1; IFS=$'\\xff'; print $#IFS",
  'zsh:1: IFS has an invalid character; resetting IFS to default\n4\n',
);

test(
  'a local names no directory',
  prints,
  'b=/outer; print ~b; () { local b=/bin; setopt nonomatch; print ~b }',
  '/outer\n~b\n',
);

test(
  'the history sizes hold any positive integer',
  prints,
  'SAVEHIST=9223372036854775807 HISTSIZE=-9223372036854775807; print $SAVEHIST $HISTSIZE',
  '9223372036854775807 1\n',
);

test(
  'appending to a unique array adds only what is new, and leaves copies alone',
  prints,
  'a=(1 1 2); typeset -U a; a+=(3); a+=(1); b=($a); (a+=(9); print $a); a[1]=2; a+=(4); print $a / $b',
  '1 2 3 9\n2 3 4 / 1 2 3\n',
);
