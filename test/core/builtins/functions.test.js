import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'functions are printed whole, by name, or with other indentation',
  prints,
  'f() { if a; then b; fi }; g() { :; } >out; functions; functions +; functions -x2 f; functions none; print $?',
  'f () {\n\tif a\n\tthen\n\t\tb\n\tfi\n}\ng () {\n\t:\n} > out\nf\ng\nf () {\n  if a\n  then\n    b\n  fi\n}\n1\n',
);

test(
  'flags select what is listed',
  prints,
  'f() { :; }; g() { :; }; autoload -Uz h; functions -t f; functions -W g; functions +t; functions +W; functions -u',
  'f\ng\nh () {\n\t# undefined\n\tbuiltin autoload -XUz\n}\n',
);

test(
  '-t traces called functions too, and -T does not',
  fails,
  'f() { g; }; g() { :; }; functions -t f; f; functions +t f; functions -T f; f',
  '+f:0> g\n+g:0> :\n+f:0> g\n',
  { status: 0 },
);

test(
  'a copy outlives its original',
  fails,
  'f() { print $0; }; functions -c f g; unfunction f; g; functions -c f h',
  'zsh:functions:1: no such function: f\n',
  { stdout: 'g\n' },
);

test(
  'unfunction takes patterns',
  prints,
  "fa() { :; }; fb() { :; }; g() { :; }; unfunction -m 'f*'; functions +",
  'g\n',
);
