import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'the mode is chosen by the first letter of the name',
  prints,
  'for name in bash ksh93 csh rksh other; do (emulate $name; emulate); done',
  'sh\nksh\ncsh\nksh\nzsh\n',
);

test(
  'only -R resets the options that scripts do not depend on',
  prints,
  'setopt cbases extendedglob; emulate zsh; setopt; emulate -R zsh; [[ -o cbases ]]; print $?',
  'cbases\nnohashdirs\nnorcs\n1\n',
);

test(
  '-L lasts until the function returns',
  prints,
  'f() { emulate -L sh -o cbases; emulate; }; f; emulate; setopt',
  'sh\nzsh\nnohashdirs\nnorcs\n',
);

test(
  '-c restores the options and gives the status of its code',
  prints,
  "emulate sh -c 'setopt cbases; emulate; false'; print $?; setopt",
  'sh\n1\nnohashdirs\nnorcs\n',
);

test(
  'a function defined under -c keeps its emulation',
  prints,
  "emulate sh -o nullglob -c 'f() { set -- $1 no*ne; echo $#; }'; f 'a b c'; emulate",
  '3\nzsh\n',
);

test(
  '-l lists what would be set',
  prints,
  "emulate -lL ksh | grep -E 'local|kshglob'",
  'kshglob\nnolocalloops\nlocaloptions\nlocalpatterns\nlocaltraps\n',
);

test('pattern operators are enabled again', prints, "disable -p '*'; emulate zsh; [[ ab = a* ]]; print $?", '0\n');

test(
  'misuse is reported',
  fails,
  'emulate -L; emulate sh extra; emulate -L sh -c :; emulate sh -o vi; emulate sh -c',
  "zsh:emulate:1: not enough arguments\nzsh:emulate:1: unknown argument extra\nzsh:emulate:1: option -L incompatible with -c\nzsh:emulate:1: can't change option: vi\nzsh:emulate:1: string expected after -c\n",
);
