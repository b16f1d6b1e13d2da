import test from 'ava';
import { OWN_SYSTEM } from '../../support/completion.js';
import { prints } from '../../support/shell.js';

const settings = { files: { 'own/_tool': '#compdef tool\n' } };
const withOwn = OWN_SYSTEM.replace('fpath=(', 'fpath=(~/own ');

test(
  'a dump is trusted with -C, and otherwise rebuilt when a folder has changed',
  prints,
  `(${withOwn}); print '#compdef new' >own/_new; touch -d tomorrow own
   (${withOwn} -C; print $_comps[tool] $+_comps[new]); ${withOwn}; print $_comps[new]`,
  '_tool 0\n_new\n',
  settings,
);

test(
  'a damaged dump is rebuilt',
  prints,
  `(${withOwn}); sed -i s/_tool/_fool/g .zcompdump; ${withOwn} -C; print $_comps[tool]`,
  '_tool\n',
  settings,
);

test(
  'a dump that is not ours is never run',
  prints,
  `print 'print ran' >.zcompdump; ${withOwn} -C; print $_comps[tool]`,
  '_tool\n',
  settings,
);

test(
  'a folder that others can write to is reported, and left out by -i',
  prints,
  `chmod o+w own; ${withOwn.replace('compinit -u', 'compinit -i')}; print $+_comps[tool] \${$(compaudit ~/own):t}`,
  '0 own\n',
  settings,
);
