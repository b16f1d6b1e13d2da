import test from 'ava';
import { prints } from '../../support/shell.js';

const load = 'zmodload zsh/ksh93;';

test('nameref makes a reference', prints, `${load} x=1; nameref r=x; r=2; print $x`, '2\n');

test(
  '.sh.lineno and .sh.subshell follow the shell',
  prints,
  `${load}\n(print \${.sh.lineno} \${.sh.subshell})`,
  '2 1\n',
);

test(
  '.sh.match starts with the whole match under KSH_ARRAYS',
  prints,
  `${load} setopt extendedglob; [[ ab = (#b)(a)(b) && ab = (#m)a* ]]; print \${.sh.match}; setopt ksharrays; print \${.sh.match[@]}`,
  'a b\nab a b\n',
);

test(
  'a function knows its name and depth only under ksh emulation',
  prints,
  `${load} f() { print "[\${.sh.fun}\${.sh.level}]"; }; f; emulate ksh; f`,
  '[]\n[f1]\n',
);
