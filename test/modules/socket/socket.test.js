import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const setUp = 'zmodload zsh/net/socket; ';

test(
  'both ends talk',
  prints,
  setUp +
    'zsocket -l s; l=$REPLY; zsocket -at $l; print $?; zsocket s; c=$REPLY; zsocket -av -d 7 $l; print hello >&$c; read -u7 line; print $line',
  '1\nnew connection from  is on fd 7\nhello\n',
);

test(
  'shutting down sends an end of file and leaves the reply readable',
  prints,
  setUp +
    'zsocket -l s; l=$REPLY; zsocket s; c=$REPLY; zsocket -a $l; a=$REPLY; print ask >&$c; zsocket -s $c; cat <&$a; print answer >&$a; exec {a}>&-; cat <&$c',
  'ask\nanswer\n',
);

test(
  'failures',
  fails,
  setUp + ': >f; zsocket none; zsocket -l f; zsocket -a x; zsocket -d x f; zsocket',
  `zsh:zsocket:1: connection failed: no such file or directory
zsh:zsocket:1: could not bind to f: address already in use
zsh:zsocket:1: invalid numerical argument
zsh:zsocket:1: x is an invalid argument to -d
zsh:zsocket:1: zsocket requires an argument
`,
);
