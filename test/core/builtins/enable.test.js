import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'a disabled builtin gives way to the program',
  prints,
  'disable echo; disable; whence -w echo; enable echo; whence -w echo',
  'echo\necho: command\necho: builtin\n',
);

test(
  'functions and aliases keep their definitions while disabled',
  prints,
  "f() { print f; }; alias a=b; disable -f f; disable -a a; whence f a; disable -f; disable -a; enable -fm '*'; f",
  'f () {\n\tprint f\n}\na=b\nf\n',
);

test(
  'a disabled reserved word is an ordinary name',
  prints,
  "disable -r repeat; eval 'repeat() { print mine; }; repeat 2'",
  'mine\n',
);

test(
  '-p turns off an operator of patterns',
  fails,
  "disable -p '?' '*'; disable -p; [[ ab = a? ]]; print $?; enable -p '?'; [[ ab = a? ]]; print $?; disable -p x",
  'zsh:disable:1: invalid pattern: x\n',
  { stdout: "'?' '*'\n1\n0\n" },
);
