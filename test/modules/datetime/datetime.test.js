import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  "formats with the shell's extensions",
  prints,
  "zmodload zsh/datetime\nTZ=UTC; strftime '%F %T %f %K %L %3. %N' 1181100000 123456789; strftime -n %Y 0; strftime -s 'a[2]' %j 86400; print \"|$a[2]\"",
  '2007-06-06 03:20:00 6 3 3 123 123456789\n1970|002\n',
);

test(
  'TZ counts whether it is exported or not, and programs do not get it',
  prints,
  "zmodload zsh/datetime\nexport TZ=EST5; strftime %H 0; unset TZ; TZ=JST-9; strftime '%H %Z' 0; strftime -r %F 1970-01-02; printenv TZ; TZ=UTC0 strftime %H 0",
  '19\n09 JST\n54000\n00\n',
);

test(
  'reading a date',
  prints,
  "zmodload zsh/datetime\nTZ=UTC; strftime -rs when '%F %T' '2001-09-09 01:46:40'; typeset -p when; strftime -r %Y 1971x 2>&1; strftime -r %Y x 2>&1; strftime -rq %Y x; print $?",
  'typeset -i when=1000000000\nzsh:strftime:2: warning: input string not completely matched\n31536000\nzsh:strftime:2: format not matched\n1\n',
);

test(
  'the parameters agree and are read-only',
  prints,
  'zmodload zsh/datetime\nnow=($epochtime); print $(( EPOCHSECONDS - now[1] < 60 )) $(( EPOCHREALTIME >= now[1] )) $#now ${(t)EPOCHREALTIME}',
  '1 1 2 float-readonly-hide-hideval-special\n',
);

test(
  'mistakes',
  prints,
  "zmodload zsh/datetime\nfor args in '%s x' '%s 1 -1' '%Y 999999999999999999' '%400d 0' '-r %Y' '-s 1x %Y'; do strftime $=args 2>&1; print $?; done",
  "zsh:strftime:2: x: invalid decimal number\n1\nzsh:strftime:2: -1: invalid nanosecond value\n1\nzsh:strftime:2: 999999999999999999: unable to convert to time\n1\nzsh:strftime:2: bad/unsupported format: '%400d'\n1\nzsh:strftime:2: timestring expected\n1\nzsh:strftime:2: not an identifier: 1x\n1\n",
);
