import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const setUp = 'zmodload zsh/cap; ';

test(
  'a subshell can drop its capabilities',
  prints,
  setUp + 'before=$(cap); (cap =; cap); [[ $(cap) = $before ]]',
  '=\n',
);

test(
  'bad text and missing files',
  fails,
  setUp + 'cap junk; setcap junk f; setcap = none; getcap none',
  `zsh:cap:1: invalid capability string
zsh:setcap:1: invalid capability string
zsh:setcap:1: none: no such file or directory
zsh:getcap:1: none: no such file or directory
`,
);
