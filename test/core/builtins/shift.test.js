import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test('it drops arguments from either end', prints, 'set a b c d e; shift; shift 1+1; shift -p; print $@', 'd\n');

test('it shifts named arrays', prints, 'a=(1 2 3) b=(4 5); shift 2 a b; print $a $#b', '3 0\n');

test(
  'it refuses to drop more than there are',
  fails,
  'set a; shift 2 || print $@',
  'zsh:shift:1: shift count must be <= $#\n',
  { status: 0, stdout: 'a\n' },
);

test(
  "a shift in a subshell or a function leaves the caller's parameters",
  prints,
  'f() { shift; }; set -- a b c; (f x; shift); x=$(shift 2); f "$@"; for p; do shift; print -n $p; done; print " $#"',
  'abc 0\n',
);
