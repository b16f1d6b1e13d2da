import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'source prefers a compiled file that is not older',
  prints,
  "print 'print old' > s; zcompile s; print 'print new' > s; touch -t 200001010000 s; source ./s; touch -t 199001010000 s.zwc; source ./s",
  'old\nnew\n',
);

test(
  'aliases are those of the time of compiling, and lines are kept',
  prints,
  "print '\\nsay $LINENO' > s; alias say='print then'; zcompile s; alias say='print now'; rm s; source ./s",
  'then 2\n',
);

test(
  'a digest serves its folder, or stands in fpath itself',
  prints,
  "mkdir lib; print 'print f' > lib/f; print 'print g' > lib/g; zcompile lib lib/*; rm -r lib; fpath=(lib); autoload f; f; fpath=(lib.zwc); autoload -w lib.zwc; g",
  'f\ng\n',
);

test(
  '-t lists and checks what a file holds',
  prints,
  "print : > f > g; zcompile -M all f ./g; zcompile -t all | sed 's/ for .*//'; zcompile -t all f g; print $?; zcompile -t all h; print $?",
  'zwc file (mapped)\nf\n./g\n0\n1\n',
);

test(
  '-c writes functions that are defined',
  prints,
  'f() { print kept $1; }; zcompile -c saved f; unfunction f; fpath=(saved.zwc); autoload f; f a',
  'kept a\n',
);

test(
  '-k in the file outranks autoload -z',
  prints,
  "print 'print setup; f() { print call; }' > f; zcompile -k f; fpath=(.); autoload -z f; f",
  'setup\ncall\n',
);

test(
  'mistakes are reported',
  fails,
  'zcompile; zcompile none; zcompile -c out none; zcompile -t none; print junk > junk.zwc; zcompile -t junk',
  "zsh:zcompile:1: too few arguments\nzsh:zcompile:1: can't open file: none\nzsh:zcompile:1: unknown function: none\nzsh:zcompile:1: can't open zwc file: none.zwc\nzsh:zcompile:1: invalid zwc file: junk.zwc\n",
);
