import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'a file is the body of its function',
  prints,
  "print 'print $0 $@' > f; fpath=(.); autoload f; f a b; functions f",
  'f a b\nf () {\n\tprint $0 $@\n}\n',
);

test(
  'a file that only defines its function is that definition',
  prints,
  "print 'f() { print $1; }' > f; fpath=(.); autoload f; f a; functions f",
  'a\nf () {\n\tprint $1\n}\n',
);

test(
  'in the ksh style the file is run, then the function',
  prints,
  "print 'print setup $1; f() { print call $1; }' > f; fpath=(.); autoload -k f; f a; f b",
  'setup a\ncall a\ncall b\n',
);

test(
  'in the ksh style the file must define the function',
  fails,
  'print : > f; fpath=(.); setopt kshautoload; autoload f; f',
  'zsh:1: f: function not defined by file\n',
);

test(
  '-U keeps aliases out',
  prints,
  "print 'say word' > f > g; fpath=(.); alias say='print alias'; function say { print function; }; autoload f; autoload -U g; f; g",
  'alias word\nfunction\n',
);

test(
  'a full path needs no fpath, and serves the functions that it marks',
  prints,
  "mkdir lib; print 'autoload g; g' > lib/f; print 'print g' > lib/g; fpath=(); autoload $PWD/lib/f; f",
  'g\n',
);

test(
  '-r finds the file at once, and -R insists',
  fails,
  "print 'print found' > f; fpath=(.); autoload -r f none; fpath=(); f; autoload -R none; print unreachable",
  'zsh:1: none: function definition file not found\n',
  { stdout: 'found\n' },
);

test(
  '-X replaces the running function and calls it',
  prints,
  "print 'print loaded $@' > f; fpath=(.); f() { autoload -X; }; f a; functions f",
  'loaded a\nf () {\n\tprint loaded $@\n}\n',
);

test(
  '+X loads without running',
  prints,
  "print 'print ran' > f; fpath=(.); autoload +X f; print $?; functions f; autoload +X f; print $?",
  '0\nf () {\n\tprint ran\n}\n1\n',
);

test(
  'a missing or broken file fails the call and leaves the mark',
  fails,
  "print 'if' > broken; fpath=(.); autoload broken none; broken; none; print $?; autoload +",
  "broken:2: parse error near `\\n'\nzsh:1: none: function definition file not found\n",
  { stdout: '1\nbroken\nnone\n', status: 0 },
);

test(
  '-X calls the function through eval',
  prints,
  "print 'print $funcstack $1' > f; fpath=(.); f() { autoload -X; }; f a",
  'f (eval) f a\n',
);
