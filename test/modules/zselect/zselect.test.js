import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'ready descriptors are listed by condition',
  prints,
  'zmodload zsh/zselect\nmkfifo p q; exec 3<>p 4<>q; print >&4; zselect 3 4 -w 4 3; print $? $reply; zselect -a mine -r4; print -- $mine; zselect -A h -r 4 -w 4 3 -e 3; print $h[3] $h[4]',
  '0 -r 4 -w 3 4\n-r 4\nw rw\n',
);

test(
  'a timeout sets nothing',
  prints,
  'zmodload zsh/zselect\nmkfifo p; reply=(old); zselect -t 1 0 <>p; print $? $reply; zselect -t0; print $?',
  '1 old\n1\n',
);

test('the end of a pipe is readable', prints, 'zmodload zsh/zselect\n: | zselect 0; print $? $reply', '0 -r 0\n');

test(
  'mistakes',
  prints,
  "zmodload zsh/zselect\nfor args in '-t x' -t '-a 1x' x 1x '-t0 9'; do zselect $=args 2>&1; print $?; done",
  'zsh:zselect:2: number expected after -t\n1\nzsh:zselect:2: argument expected after -t\n1\nzsh:zselect:2: invalid array name: 1x\n1\nzsh:zselect:2: expecting file descriptor: x\n1\nzsh:zselect:2: garbage after file descriptor: x\n1\nzsh:zselect:2: error on select: bad file descriptor\n1\n',
);

test(
  'a descriptor above 1023 works',
  prints,
  'zmodload zsh/zselect; ulimit -n 1200; fd=0; while (( fd < 1100 )); do exec {fd}</dev/null; done; zselect $fd; print -- $reply',
  '-r 1100\n',
);
