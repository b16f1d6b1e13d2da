import test from 'ava';
import { completes } from '../../support/completion.js';
import { prints } from '../../support/shell.js';

test(
  'with no set-up, Tab completes commands, files and parameters',
  completes,
  { rc: 'wombat=1', files: { 'a b': '' } },
  [
    ['zmodl\t', '> zmodload █'],
    ['cat a\t', '> cat a\\ b █'],
    ['echo $womb\t', '> echo $wombat █'],
  ],
);

test('a condition chooses other words', completes, { rc: `compctl -k '(one)' -x 'c[-1,-f]' -k '(two)' -- tool` }, [
  ['tool \t', '> tool one █'],
  ['tool -f \t', '> tool -f two █'],
]);

test(
  '-L lists a definition as a command',
  prints,
  `compctl -f -k '(a b)' tool; compctl -L tool`,
  "compctl -f -k '(a b)' tool\n",
);
