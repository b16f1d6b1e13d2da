import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'calls are counted by function and by caller',
  prints,
  "zmodload zsh/zprof; g() { : }; f() { g; g; () { g } }; r() { (( $1 )) && r $(( $1 - 1 )) }; f; g; r 2; zprof | sed -E 's/ +[0-9]+\\.[0-9]{2}%?//g; s/^ *[0-9]+\\)//; s/ \\[[0-9]+\\]$//' | LC_ALL=C sort",
  '\n\n\n\n\n\n\n\n       1/1             (anon) [zsh:1]\n       1/1             f\n       1/4             (anon) [zsh:1]\n       1/4             g\n       2/3             r\n       2/3             r\n       2/4             f\n       2/4             g\n    1  (anon) [zsh:1]\n    1  (anon) [zsh:1]\n    1  f\n    1  f\n    3  r\n    3  r\n    4  g\n    4  g\n-----------------------------------------------------------------------------------\n-----------------------------------------------------------------------------------\n-----------------------------------------------------------------------------------\n-----------------------------------------------------------------------------------\n-----------------------------------------------------------------------------------\nnum  calls                time                       self            name\n',
);

test(
  "the function that takes longest comes first, and a caller's total includes it",
  prints,
  "zmodload zsh/zprof zsh/zselect; slow() { zselect -t 30 }; caller() { slow }; caller; zprof | awk 'NR == 3 || NR == 4 { print $1, $9, ($3 >= 290), ($6 >= 290) }'",
  '1) slow 1 1\n2) caller 1 0\n',
);

test(
  'subshells are not counted, and -c starts afresh',
  prints,
  "zmodload zsh/zprof; f() { : }; f; (f; f); : $(f); zprof | awk 'NR == 3 { print $2 }'; zprof -c; zprof",
  '1\nnum  calls                time                       self            name\n-----------------------------------------------------------------------------------\n',
);
