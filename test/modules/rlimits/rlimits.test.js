import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'limit binds children, and with -s the shell',
  prints,
  "zmodload zsh/rlimits\nlimit descriptors 100; sh -c 'ulimit -n'; grep -c 'open files  *100 ' /proc/$$/limits; limit -s; grep -c 'open files  *100 ' /proc/$$/limits",
  '100\n0\n1\n',
);

test(
  'sizes and times take their scales',
  prints,
  'zmodload zsh/rlimits\nlimit core 0; limit file 3m data 5g cpu 1:30; limit core; limit file; limit data; limit cpu; limit cpu 2h; limit 0',
  'coredumpsize    0kB\nfilesize        3MB\ndatasize        5120MB\ncputime         0:01:30\ncputime         2:00:00\n',
);

test(
  'a hard limit brings the soft one down, and unlimit raises the soft one to it',
  prints,
  'zmodload zsh/rlimits\nlimit -h desc 200; limit desc; limit desc 50; unlimit desc; limit desc; limit desc 300 2>&1; print $?',
  'descriptors     200\ndescriptors     200\nzsh:limit:2: limit exceeds hard limit\n1\n',
);

test(
  'ulimit sets and shows by letter and by number',
  prints,
  'zmodload zsh/rlimits\nulimit -c 0 -n 99; ulimit -n; ulimit -N 7; ulimit -nc; ulimit 1000; ulimit; limit filesize',
  '99\n99\n-c: core file size (blocks)         0\n-n: file descriptors                99\n1000\nfilesize        500kB\n',
);

test(
  'ulimit -H and hard',
  prints,
  'zmodload zsh/rlimits\nulimit -HS -n 200; ulimit -n 50; ulimit -Hn; ulimit -n hard; ulimit -n',
  '200\n200\n',
);

test(
  'a limit set in a subshell stays there',
  prints,
  'zmodload zsh/rlimits\nulimit -n 200; (ulimit -n 50; ulimit -n); print $(limit desc 60) $(ulimit -n)',
  '50\n200\n',
);

test(
  'programs get the stack limit',
  prints,
  "zmodload zsh/rlimits\nulimit -s 4096; sh -c 'ulimit -s'; ulimit -s",
  '4096\n4096\n',
);

test(
  'mistakes',
  prints,
  "zmodload zsh/rlimits\nfor args in 'limit m' 'limit foo' 'limit core 1x' 'limit desc x' 'ulimit -n x' 'ulimit -z' 'ulimit -at' 'ulimit -a 5' 'ulimit -N' 'limit 99'; do $=args 2>&1; print $?; done",
  "zsh:limit:2: ambiguous resource specification: m\n1\nzsh:limit:2: no such resource: foo\n1\nzsh:limit:2: unknown scaling factor: x\n1\nzsh:limit:2: limit must be a number\n1\nzsh:ulimit:2: invalid number: x\n1\nzsh:ulimit:2: bad option: -z\n1\nzsh:ulimit:2: no limits allowed with -a\n1\nzsh:ulimit:2: no arguments allowed after -a\n1\nzsh:ulimit:2: number required after -N\n1\nzsh:limit:2: can't read limit: invalid argument\n1\n",
);
