import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  "a descriptor opened in a subshell reaches that subshell's own subshells",
  prints,
  'exec 3>&1; x=$(exec 4>&1 5>&1; (echo four >&4; echo five >&5) | cat); echo $x',
  'four\nfive\n',
);

test(
  'a forked subshell starts with no descriptor of its own',
  prints,
  '(trap : USR1; for n in 3 4; do { : >&$n } 2>/dev/null || { : <&$n } 2>/dev/null || echo closed; done)',
  'closed\nclosed\n',
);
