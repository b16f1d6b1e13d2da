// Forks that come while V8's optimiser has work in hand. Setting a trap makes a subshell a real process.
import test from 'ava';
import { prints } from '../../support/shell.js';

// The image has the interpreter compiled already, so the work includes a module, whose code is new to V8.
const files = {
  'fifths.js': `import { defineModule, mathFunction } from 'tzsh/module';
    const isFifth = (number) => Array.from({ length: 50 }, (_, index) => index).indexOf(number % 5) === 0;
    const fifth = mathFunction({ operands: [1, 1] }, ({ operands }) => Number(isFifth(operands[0])));
    export default defineModule({ mathFunctions: { fifth } });`,
};

const WORK = `module_path+=(.); zmodload fifths
work() {
  local -A seen; local word
  for word in w{1..$1}; do (( fifth(\${word#w}) )) && seen[\${word:u}]=\${(l:9:)word/w/v}; done
  REPLY=$#seen
}`;

test(
  'parent and child both go on through hot code',
  prints,
  `${WORK}
  repeat 40; do
    work 500; (trap : USR1; work 2000; exit $(( REPLY / 100 ))); (( total += $? + REPLY ))
  done; print $total`,
  '4160\n',
  { files },
);

test(
  'forks nest deeper than the optimiser follows them',
  prints,
  `${WORK}
  descend() { work 300; if (( $1 )); then (trap : USR1; descend $(( $1 - 1 )); :); else work 20000; print $REPLY; fi }
  descend 70`,
  '4000\n',
  { files },
);

test(
  'a forked shell gets a thread for the optimiser once it has work for one',
  prints,
  `${WORK}
  threads() { set -- /proc/self/task/*; REPLY=$# }
  (trap : USR1; until threads; (( REPLY > 1 )); do work 2000; done; print $REPLY); :`,
  '2\n',
  { files },
);

test(
  'a shell that is forked again at once can change its user and group',
  prints,
  `again() { (trap : USR1; "$@"; :) }
  change() { UID=$UID; EUID=$EUID; GID=$GID; EGID=$EGID; print -n . }
  repeat 100 again again again change`,
  '.'.repeat(100),
);
