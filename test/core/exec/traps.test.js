import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'a trap keeps the status of the interrupted code',
  prints,
  "trap 'print trapped; false' USR1; kill -USR1 $$; print $?",
  'trapped\n0\n',
);

test("a trap function is given the signal's number", prints, 'TRAPUSR2() { print $1 }; kill -USR2 $$; :', '12\n');

test(
  "a function's EXIT trap runs as it returns",
  prints,
  "f() { trap 'print left' EXIT; print in }; f; print after",
  'in\nleft\nafter\n',
);

test('the EXIT trap sees the status', prints, "(trap 'print $?' EXIT; exit 7); print $?", '7\n7\n');

test(
  'LOCAL_TRAPS puts the old trap back',
  prints,
  "trap 'print old' USR1; f() { setopt localoptions localtraps; trap 'print new' USR1; kill -USR1 $$ }; f; kill -USR1 $$; :",
  'new\nold\n',
);

test(
  'ZERR runs once for a failure',
  prints,
  "trap 'print failed $?' ZERR; f() { return 2 }; f; false || :; :",
  'failed 2\n',
);

test(
  'DEBUG runs before each command',
  prints,
  'trap \'print -r -- "<$ZSH_DEBUG_CMD>"\' DEBUG; x=1; : a && : b',
  '<x=1 >\n<: a && : b>\n',
);

test(
  'traps are listed as commands',
  prints,
  "trap 'print  a' INT; trap '' HUP; trap; trap - INT; trap",
  "trap -- '' HUP\ntrap -- 'print a' INT\ntrap -- '' HUP\n",
);

test(
  'an ignored signal is ignored by programs too',
  prints,
  "trap '' USR1; sh -c 'kill -USR1 $$; echo alive'",
  'alive\n',
);

test('zshexit runs after the EXIT trap', prints, "zshexit() { print hook }; trap 'print trap' EXIT", 'trap\nhook\n');

test(
  'a command in a pipeline keeps the traps, but for EXIT',
  prints,
  "trap 'print a' USR1; trap : EXIT; trap | cat; (trap) | cat",
  "trap -- 'print a' USR1\n",
);

test(
  'TRY_BLOCK_ERROR set in a subshell stays there',
  prints,
  '( { : } always { TRY_BLOCK_ERROR=0 } ); print $TRY_BLOCK_ERROR',
  '-1\n',
);

test(
  'a trap runs before the kill that set it off ends',
  prints,
  "trap 'print in $?; return 3' USR1; f() { false; kill -USR1 $$; print no }; f; print $?",
  'in 1\n0\n',
);
