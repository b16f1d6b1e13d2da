import test from 'ava';
import { completes, OWN_SYSTEM } from '../../support/completion.js';

const files = { 'notes.txt': '', 'src/lib/alpha.c': '', 'src/lib/beta.c': '', 'a $(b)': '' };
const own = (rc = '') => ({ rc: `${OWN_SYSTEM}\n${rc}`, files });
const tool = (body, rc = '') => own(`_tool() { ${body} }; compdef _tool tool\n${rc}`);

test('files, paths and the shell’s own names are completed', completes, own('wombat=1'), [
  ['cat no\t', '> cat notes.txt █'],
  ['cat s/l/a\t', '> cat src/lib/alpha.c █'],
  ['cat a\t', '> cat a\\ \\$\\(b\\) █'],
  ['cd \t', '> cd src/█'],
  ['echo $womb\t', '> echo $wombat █'],
  ['setopt extendedg\t', '> setopt extendedglob █'],
  ['zmodload zsh/mat\t', '> zmodload zsh/mathfunc █'],
]);

test(
  '_arguments completes options, their arguments and operands',
  completes,
  tool(`_arguments '(-q)-v[loud]' '(-v)-q[quiet]' '--color=[paint]:when:(always never)' '1:verb:(start)'`),
  [
    ['tool --c\tn\t', '> tool --color=never █'],
    ['tool -\t', '> tool -█', '--color  -- paint', '-q       -- quiet', '-v       -- loud'],
    ['tool -v -\t', '> tool -v --color=█'],
    ['tool \t', '> tool start █'],
  ],
);

test('_values leaves out what has been given', completes, tool(`_values -s , item one two 'size:n:(12)'`), [
  ['tool one,size=1,\t', '> tool one,size=1,two,█'],
  ['tool size=\t', '> tool size=12,█'],
]);

test(
  'a list is grouped and headed as the styles say',
  completes,
  tool(`_alternative : 'a:fruit:(fig)' 'b:tree:(oak)'`, `zstyle '*' group-name ''; zstyle '*' format '[%d]'`),
  [['tool \t', '> tool █', '[fruit]', 'fig', '[tree]', 'oak']],
);

test(
  'completers and matchers are tried in turn',
  completes,
  own(`zstyle '*' completer _complete _approximate; zstyle '*' matcher-list '' 'm:{A-Z}={a-z}'`),
  [
    ['cat NO\t', '> cat notes.txt █'],
    ['cat ntoes\t', '> cat notes.txt █'],
    ['cat scr/lib/be\t', '> cat src/lib/beta.c █'],
  ],
);

test(
  '_regex_words and _regex_arguments follow a grammar',
  completes,
  tool(`local -a reply things=(/$'[^\\0]#\\0'/ ':things:thing:(route)')
    _regex_words verbs verb 'sh*ow:display it:$things' 'add:make one'
    _regex_arguments _grammar /$'[^\\0]#\\0'/ $reply; _grammar`),
  [
    ['tool \t', '> tool █', 'add   -- make one', 'show  -- display it'],
    ['tool s\t\t', '> tool show route █'],
    ['tool sho \t', '> tool sho route █'],
  ],
);

test(
  'compdef takes patterns and services, and bash’s complete works',
  completes,
  own(`_say() { compadd $service }; compdef _say one=first; compdef -P _say 'p?t'
    autoload -Uz bashcompinit; bashcompinit; complete -W 'left right' turn`),
  [
    ['one \t', '> one first █'],
    ['pot \t', '> pot pot █'],
    ['turn l\t', '> turn left █'],
  ],
);

test(
  'a lone colon does not keep _alternative from inserting, and a late match shortens what is shared',
  completes,
  tool(`_alternative : 'a:word:(file10 file11 file12 file20 fig)'`),
  [['tool \t', '> tool fi█']],
);

test(
  '_expand offers the expansion of a parameter, and the original',
  completes,
  {
    rc: `${OWN_SYSTEM}; zstyle '*' completer _expand _complete; DD=dir`,
    files: { 'dir/partial': '', 'dir/party/x': '' },
  },
  [
    ['ls $DD/pa\t', '> ls dir/pa█', 'dir/pa', '$DD/pa'],
    ['ls $DD/\t', '> ls $DD/part█'],
    ['ls ~/dir/parti\t', '> ls ~/dir/partial █'],
  ],
);

test(
  'Tab completes a path after a parameter, and expands a pattern there',
  completes,
  { rc: `${OWN_SYSTEM}; DD=dir`, files: { 'dir/partial': '', 'dir/other': '' } },
  [
    ['ls $DD/p\t', '> ls $DD/partial █'],
    ['ls ${DD}/o\t', '> ls ${DD}/other █'],
    ['ls $DD/*\t', '> ls dir/other dir/partial █'],
  ],
);

test(
  'odd file names are quoted when inserted and listed',
  completes,
  { rc: OWN_SYSTEM, files: { 'd/a b': '', "d/b'": '', 'd/c$(x)': '', 'd/d\nx': '', 'd/e\x1b[1m': '' }, columns: 90 },
  [
    ['ls d/c\t', '> ls d/c\\$\\(x\\) █'],
    ['ls d/d\t', "> ls d/d$'\\n'x █"],
    ['ls d/\t', '> ls d/█', "a\\ b          b\\'           c\\$\\(x\\)      d$'\\n'x       e$'\\033'\\[1m"],
  ],
);
