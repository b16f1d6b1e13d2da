import test from 'ava';
import { fails, prints, start } from '../../support/shell.js';

const tree = 'mkdir -p a/b a/c; ln -s a/b l; ';

test(
  'links stay in the path unless resolved',
  prints,
  tree + 'cd l; dirs; cd ..; dirs; cd -P l; dirs; cd ~/l; print ${$(pwd -P)#$HOME}; setopt chasedots; cd ..; dirs',
  '~/l\n~\n~/a/b\n/a/b\n~/a\n',
);

test(
  'the previous directory, and substitution',
  prints,
  tree + 'cd a/b; cd /a/b /a/c; dirs; cd -; dirs; print ${OLDPWD#$HOME}',
  '~/a/c\n~/a/b\n/a/c\n',
);

test(
  'cdpath and CDABLE_VARS',
  prints,
  tree + 'cdpath=(~/a); cd b; dirs; setopt cdablevars; v=~/a; cd v/c; dirs; setopt posixcd; cd b',
  '~/a/b\n~/a/c\n~/a/b\n',
);

test(
  'the stack rotates, swaps and shrinks',
  prints,
  tree + 'pushd a; pushd b; pushd +2; dirs; pushd; dirs -v; popd -0; dirs -p; popd; dirs',
  '~ ~/a/b ~/a\n0\t~/a/b\n1\t~\n2\t~/a\n~/a/b\n~\n~\n',
);

test(
  'options of the stack',
  prints,
  tree + 'setopt autopushd pushdignoredups; cd a; cd b; cd ..; dirs; DIRSTACKSIZE=2; cd c; dirs; dirs -c; dirs',
  '~/a ~/a/b ~\n~/a/c ~/a\n~/a/c\n',
);

test(
  'hooks run unless quiet',
  prints,
  tree + 'chpwd() { print in ${PWD:t} }; cd a; cd -q b; pushd ../c',
  'in a\nin c\n',
);

test(
  'a subshell leaves its parent where it was',
  prints,
  tree + 'cd a; x=$(cd b; pushd ../c; mv ~/a ~/moved); print *; dirs',
  'b c\n~/a\n',
);

test(
  'the name that saves most is used',
  prints,
  tree + 'hash -d deep=$HOME/a/b long_name_for_usr=/usr; cd a/b; dirs; cd /usr; dirs',
  '~/a/b\n/usr\n',
);

test(
  'failures change nothing',
  fails,
  tree + 'cd none; cd -s l; cd +1; cd no_such y; popd; dirs',
  `zsh:cd:1: no such file or directory: none
zsh:cd:1: not a directory: l
zsh:cd:1: no such entry in dir stack
zsh:cd:1: string not in pwd: no_such
zsh:popd:1: directory stack empty
`,
  { status: 0, stdout: '~\n' },
);

test('AUTO_CD gives way to a program of the same name', (t) => {
  const input = 'setopt autocd\nmkdir uname other\nuname\nother\nprint $PWD:t\n';
  t.deepEqual(start(t, ['-f'], { input }), { stdout: 'Linux\nother\n', stderr: '', status: 0 });
});
