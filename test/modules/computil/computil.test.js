import test from 'ava';
import { completes } from '../../support/completion.js';
import { fails } from '../../support/shell.js';

/** Tab runs `body`, and lists the `$reply` that it leaves. */
const reporting = (body) => ({
  rc: `zmodload zsh/computil; report() { local -a reply; ${body}; compadd -x "[$reply]"; compstate[list]='list force' }
    zle -C report complete-word report; bindkey '^I' report`,
});

test(
  'comparguments gives the options that are left, and the argument at the cursor',
  completes,
  reporting(`local tag action; comparguments -i '' '(-b)-a[all]' -b '-f+:file:_files' '1:verb:(go)'
    comparguments -D message action tag; comparguments -O next direct either equals
    reply=($tag $action / $next / $either)`),
  [
    ['x -a \t', '> x -a', '[argument-1 (go) / / -f]'],
    ['x -b go \t', '> x -b go', '[/ -a:all / -f]'],
  ],
);

test(
  'compvalues sorts the values that are left by their arguments',
  completes,
  reporting(`compvalues -i -s , item one two 'size:n:' 'depth::n:'; compvalues -V none needed optional
    reply=($none / $needed / $optional)`),
  [['x one,\t', '> x one,', '[two / size / depth]']],
);

test(
  'comptags goes through the sets that comptry planned',
  completes,
  reporting(`comptags -i context a b; comptry b; comptry a
    while comptags -N; do for tag in a b; do comptags -R $tag && reply+=($tag); done; done`),
  [['x \t', '> x', '[b a]']],
);

test(
  'compdescribe lines descriptions up',
  completes,
  reporting(`local -a items=(a:one long:two) none; compdescribe -I '' 30 '-- ' none items
    while compdescribe -g list flags matches displays; do reply+=($displays); done`),
  [['x \t', '> x', '[a     -- one long  -- two]']],
);

test('compquote quotes for the open quote', completes, reporting(`reply=('a $b'); compquote reply`), [
  ['x \t', '> x', '[a\\ \\$b]'],
  ['x "\t', '> x "', '[a \\$b]'],
]);

test(
  'the builtins work only during completion',
  fails,
  'zmodload zsh/computil; comptags -N',
  'zsh:comptags:1: can only be called from completion function\n',
);
