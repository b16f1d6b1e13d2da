import test from 'ava';
import { executable, run } from '../../support/shell.js';

// `rm` is a function throughout, so a fault removes nothing.
function answers(t, command, keys, expected) {
  const script = `
    zmodload zsh/zpty
    zpty shell 'PS1= ${executable} -f +Z'
    zpty -w shell 'rm() { print removed $#; }; ${command}'
    zpty -r -m shell question '*\\[yn\\]\\? ?'
    zpty -w -n shell ${keys}
    zpty -r -m shell answer $'*\\n'
    zpty -w shell 'print do""ne'
    zpty -r -m shell rest '*done*'
    print -r -- \${\${question##*zsh: }//$PWD/.}$answer\${(M)\${(f)rest}:#*removed*}`;
  const { stdout, stderr } = run(t, script, { files: { a: '', '.hidden': '', 'folder/b': '' } });
  t.is(stderr, '');
  t.regex(stdout.replaceAll('\r', '').replaceAll('\x07', ''), expected);
}

test(
  'rm * goes ahead on y',
  answers,
  'rm *',
  'y',
  /^sure you want to delete all 2 files in \. \[yn\]\? y\n.*removed 2/s,
);

test(
  'n abandons the command line, and other keys are passed over',
  answers,
  'rm folder/*; rm a',
  'xn',
  /^sure you want to delete the only file in \.\/folder \[yn\]\? n\n\n$/,
);

test('a script is not asked', (t) => {
  t.is(run(t, 'rm() { print $#; }; rm *', { files: { a: '' } }).stdout, '1\n');
});
