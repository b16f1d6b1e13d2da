import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'sysread and syswrite copy every byte',
  prints,
  'zmodload zsh/system\nfor i in {0..255}; do printf "\\\\$(( [##8] i ))"; done >b; repeat 200 cat b >>f; while sysread \'c[$#c+1]\'; do :; done <f; syswrite -c n "${(j::)c}" >g; cmp f g && print $n $#c',
  '51200 8\n',
);

test(
  "sysread's statuses",
  prints,
  'zmodload zsh/system\nsysread </dev/null; print $?; sysread -i 9 -c n; print $? $n; mkfifo p; sysread -t 0 <>p; print $?; print ab | sysread -o 9 -c n left; print $? $n $left',
  '5\n2 -1\n4\n3 3 ab\n\n',
);

test(
  'sysread copies to a descriptor, also in a substitution',
  prints,
  'zmodload zsh/system\nprint abc >f; print "[$(sysread -s 2 -o 1 <f)]"',
  '[ab]\n',
);

test(
  'sysopen, sysseek and systell',
  prints,
  'zmodload zsh/system\nsysopen -rw -o create,excl -m 600 -u fd f; syswrite -o $fd abcdef; sysseek -u $fd -w end -2; print $(( systell(fd) )); sysread -i $fd; print $REPLY; ls -l f | cut -c1-10; sysopen -a -u 7 f; print g >&7; cat f',
  '4\nef\n-rw-------\nabcdefg\n',
);

test(
  'programs get a descriptor unless it is cloexec',
  prints,
  'zmodload zsh/system\n: >f; sysopen -u a f; sysopen -o cloexec -u b f; sysopen -o cloexec -u 5 f; for fd in $a $b; do env test -e /dev/fd/$fd; print $?; done',
  '0\n1\n',
);

test(
  'a full pipe that does not block stops syswrite',
  prints,
  'zmodload zsh/system\nmkfifo p; sysopen -rw -o nonblock -u fd p; ERRNO=0; syswrite -o $fd -c n ${(l:2000000:):-}; print $? $errnos[ERRNO] $(( n > 0 && n < 2000000 ))',
  '2 EAGAIN 1\n',
);

test(
  'sysparams knows subshells',
  prints,
  'zmodload zsh/system\nprint $(( sysparams[pid] == $$ )); (print $(( sysparams[pid] != $$ && sysparams[ppid] == $$ ))); read pid < <(print $sysparams[pid]); print $(( pid == sysparams[procsubstpid] ))',
  '1\n1\n1\n',
);

test(
  'a lock keeps others out until it is released',
  prints,
  'zmodload zsh/system\n: >f; zsystem flock -f fd f; (zsystem flock -t 0.02 -i 0.01 f; print $?); (zsystem flock -t 0 f 2>&1; print $?); zsystem flock -u fd; (zsystem flock -t 0 f; print $?)',
  '2\nzsh:zsystem:2: failed to lock file f: resource temporarily unavailable\n1\n0\n',
);

test(
  'read locks are shared',
  prints,
  'zmodload zsh/system\n: >f; zsystem flock -r f; (zsystem flock -r -t 0 f; print $?)',
  '0\n',
);

test(
  'mistakes',
  prints,
  "zmodload zsh/system\nfor args in 'sysopen f' 'sysopen -u x -m 9 f' 'sysread -i x' 'sysread 1x' 'sysseek -w x 1' 'zsystem x' 'zsystem supports' 'zsystem supports x' 'zsystem flock nope' 'zsystem flock -u 5' 'zsystem flock -i 0 f'; do $=args 2>&1; print $?; done",
  "zsh:sysopen:2: file descriptor not specified\n1\nzsh:sysopen:2: invalid mode 9\n1\nzsh:sysread:2: integer expected: x\n1\nzsh:sysread:2: not an identifier: 1x\n1\nzsh:sysseek:2: unknown argument to -w: x\n1\nzsh:zsystem:2: unknown subcommand: x\n1\nzsh:zsystem:2: supports: not enough arguments\n255\n1\nzsh:zsystem:2: failed to open nope for writing: no such file or directory\n1\nzsh:zsystem:2: flock: file descriptor 5 not in use for locking\n1\nzsh:zsystem:2: flock: invalid interval value: '0'\n1\n",
);

test(
  'a system error in sysopen gives status 2 and sets ERRNO',
  prints,
  'zmodload zsh/system; ERRNO=0; sysopen -u fd nope 2>/dev/null; print $? $errnos[ERRNO]',
  '2 ENOENT\n',
);

test(
  'syserror and errnos',
  prints,
  "zmodload zsh/system; syserror -p 'x: ' -e m ENOENT; print $m; (syserror 1) |& cat; syserror NOPE; print $? $errnos[2] $errnos[41]",
  'x: No such file or directory\nOperation not permitted\n2 ENOENT E41\n',
);

test(
  'a scalar grows by reads that split its characters',
  prints,
  "zmodload zsh/system; { repeat 700 print -n 'é→𝄞x' } >f; c=; while sysread -s 7 'c[$#c+1]'; do :; done <f; print $#c; print -rn -- $c | cmp - f && print same",
  '2800\nsame\n',
);
