import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'files are read and written byte for byte',
  prints,
  "zmodload zsh/mapfile\nmapfile[f]=$'a\\0\\xff\\n\\n'; od -An -tx1 f; [[ $mapfile[f] == $'a\\0\\xff\\n\\n' ]] && print same; mapfile[f]=x; cat f",
  ' 61 00 ff 0a 0a\nsame\nx',
);

test(
  'unsetting removes, and the whole lists names only',
  prints,
  'zmodload zsh/mapfile\nprint 1 >a; print 2 >.b; print 3 >c; unset \'mapfile[c]\'; print ${(ok)mapfile} "[${(j::)mapfile}]"',
  '.b a []\n',
);

test(
  'a file that cannot be opened is passed over',
  prints,
  'zmodload zsh/mapfile\nmapfile[no/such]=x; print $? ${+mapfile[nope]} ${+mapfile[.]}',
  '0 0 0\n',
);

test(
  'read-only protects the files',
  prints,
  "zmodload zsh/mapfile\nprint 1 >a; typeset -r mapfile; (mapfile[a]=2) 2>/dev/null; (unset 'mapfile[a]') 2>/dev/null; cat a",
  '1\n',
);

test(
  'a write in a subshell happens once',
  prints,
  'zmodload zsh/mapfile\n(mapfile[f]+=x; print $mapfile[f]); cat f',
  'x\nx',
);
