import test from 'ava';
import { prints } from '../../../support/shell.js';

test(
  'a local is seen by called functions, and ends with its own',
  prints,
  'x=0; inner() { x+=2 }; outer() { local x=1; inner; print $x }; outer; print $x',
  '12\n0\n',
);

test(
  'an unset local goes on hiding the global',
  prints,
  'x=0; f() { local x=1; unset x; print ${+x}; x=2 }; f; print $x',
  '0\n0\n',
);

test(
  'a local hides an exported parameter from programs',
  prints,
  "export A=1; f() { local A=2; env | grep -c '^A=' }; f; env | grep '^A='",
  '0\nA=1\n',
);

test(
  'programs get parameters in the order of their export',
  prints,
  "export Z=1 B=2 M=3; B=4; unset Z; export Z=5; env | grep '^[ZBM]='",
  'B=4\nM=3\nZ=5\n',
);

test(
  "a subshell's changes do not reach its parent",
  prints,
  'x=1 a=(1); typeset -A h=(k v); export E=1; set p q; : $(x=2; a+=(2); h[k]=w; unset E; n=1; shift; IFS=); print $x $a $h ${+n} "$*"; env | grep \'^E=\'',
  '1 1 v 0 p q\nE=1\n',
);

test(
  'an assignment before a command is undone, even if the command unsets it',
  prints,
  'a=(1 2); f() { typeset -p a; unset a }; a=x f; typeset -p a',
  'export a=x\ntypeset -a a=( 1 2 )\n',
);

test(
  'an assignment before a command to half of a tied pair reaches the other',
  prints,
  "path=(/nowhere) /usr/bin/env | grep '^PATH='; [[ $PATH != /nowhere ]] && print back",
  'PATH=/nowhere\nback\n',
);
