import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'a called function sees what a private hides',
  prints,
  'x=out; g() { print $x; x=changed }; f() { private x=in; g; print $x }; f; print $x',
  'out\nin\nchanged\n',
);

test(
  'local -P declares a private array',
  prints,
  'zmodload zsh/param/private; f() { local -P a=(1 2); () { print $#a }; print $#a }; f',
  '0\n2\n',
);

test(
  'private is a reserved word only while the module is loaded',
  prints,
  'zmodload zsh/param/private; whence -w private; zmodload -u zsh/param/private; whence -w private',
  'private: reserved\nprivate: builtin\n',
);

test(
  "a substitution without a fork sees its function's privates",
  prints,
  'f() { private x=1; print ${| REPLY=$x } }; f',
  '1\n',
);

test(
  'a called function cannot create the name',
  fails,
  'g() { x=2 }; f() { private x; g }; f',
  "g: x: can't modify read-only parameter\n",
);

test(
  'a local cannot become private',
  fails,
  'f() { local x; private x }; f',
  "f:private: can't change scope of existing param: x\n",
);
