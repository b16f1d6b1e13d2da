// Named references and namespaces are newer than zsh 5.9, so what is expected here comes from the manual.
import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  'a reference reads, assigns and unsets its referent',
  prints,
  'a=(1 2); typeset -n r=a; r[1]=x; r+=(y); print $r; unset r; print ${+a}',
  'x 2 y\n0\n',
);

test('unset -n removes the reference itself', prints, 'x=1; typeset -n r=x; unset -n r; r=2; print $x', '1\n');

test(
  'a placeholder takes its referent from the first assignment',
  prints,
  'typeset -n r; r=x; r=1; typeset -p r x',
  'typeset -n r=x\ntypeset x=1\n',
);

test(
  'a later local does not capture a reference',
  prints,
  'x=1; f() { local -n r=x; local x=2; r=3 }; f; print $x',
  '3\n',
);

test(
  '-u looks past a local that is already there',
  prints,
  'x=1; f() { local x=2; local -nu r=x; print $r }; f',
  '1\n',
);

test('a reference may have the name of its referent', prints, 'x=1; f() { local -n x=x; x=2 }; f; print $x', '2\n');

test(
  'a reference that outlives its referent finds the next one out',
  prints,
  'x=out; typeset -n r; f() { local x=in; r=x; print $r }; f; print $r',
  'in\nout\n',
);

test(
  'a for loop points its reference at each name',
  prints,
  'a=1 b=2; typeset -n r; for r in a b; (( r *= 10 )); print $a $b',
  '10 20\n',
);

test('a loop of references is refused', fails, 'typeset -n a=b; typeset -n b=a', 'zsh:1: a: invalid self reference\n');

test('a referent must be a name', fails, 'typeset -n r="a b"', 'zsh:1: invalid variable name: a b\n');

test(
  'a namespace is listed only when asked for',
  prints,
  '.app.name=x; typeset | grep -c "^[.]app"; typeset -m ".app.*"',
  '0\n.app.name=x\n',
);
