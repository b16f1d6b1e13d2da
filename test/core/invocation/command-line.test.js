import test from 'ava';
import { start } from '../../support/shell.js';

function starts(t, args, stdout, settings) {
  t.deepEqual(start(t, args, settings), { stdout, stderr: '', status: 0 });
}

function refuses(t, args, message) {
  t.deepEqual(start(t, args), { stdout: '', stderr: `zsh: ${message}\n`, status: 1 });
}

test('the word after the command is $0', starts, ['-c', '-f', 'print $0 $@', 'name', 'a', '-x'], 'name a -x\n');

test('options stop at the name of the script', starts, ['-f', 'script', '-x'], 'script -x\n', {
  files: { script: 'print $0 $1' },
});

test('-s makes every operand a parameter', starts, ['-fs', 'a', 'b'], '569Xfs a b\n', { input: 'print $- $@' });

test(
  'options are given by letter, by -o and in long form',
  starts,
  ['-f4o', 'cbases', '--sh-word-split', '+-no-auto-cd', '+o', 'nomatch', '-c', 'setopt'],
  'autocd\ncbases\nglobdots\nnohashdirs\nnonomatch\nnorcs\nshwordsplit\n',
);

test('-b ends the options after its own word', starts, ['-bf', '-x'], 'ran\n', { files: { '-x': 'print ran' } });

test('blanks may follow the flags of a #! line', starts, ['-f ', '-c', 'print $-'], '569Xf\n');

test('the name chooses the emulation', starts, ['-c', 'emulate'], 'ksh\n', { name: '/bin/ksh93' });

test('under su the name of $SHELL counts', starts, ['-c', 'emulate'], 'sh\n', {
  name: 'su',
  env: { SHELL: '/bin/sh' },
});

test('a hyphen before the name makes a login shell', starts, ['-fc', 'print $-'], '569Xfl\n', { name: '-zsh' });

test('--emulate changes what letters mean', starts, ['--emulate', 'sh', '-f', '-c', 'echo /e*c'], '/e*c\n');

test('PATH_SCRIPT finds the script in the path', starts, ['-fo', 'pathscript', 'script'], 'ran\n', {
  files: { 'bin/script': 'print ran' },
  env: { PATH: 'bin' },
});

test('--version names the zsh that is matched', (t) => {
  t.regex(start(t, ['--version']).stdout, /^zsh 5\.9\.\S+ \[tzsh-\S+\] \(.+\)\n$/);
});

test('--help lists options, aliases and letters', (t) => {
  const { stdout, status } = start(t, ['--help']);
  t.is(status, 0);
  t.regex(stdout, /^Usage: zsh [^]* {2}--extendedglob\n[^]*--dotglob +same as --globdots\n[^]*-f +same as --no-rcs\n/);
});

test('an unknown letter is refused', refuses, ['-q'], 'bad option: -q');
test('an unknown name is refused', refuses, ['--no-thing'], 'no such option: no_thing');
test('nothing may be stacked after a hyphen', refuses, ['-x-f'], "bad option string: '-x-f'");
test('-c needs a command', refuses, ['-c'], 'string expected after -c');
test('--emulate comes first', refuses, ['-f', '--emulate', 'sh'], '--emulate: must precede other options');

test('under the name sh, repeat is an ordinary word and <1-2> is no redirection', (t) => {
  t.is(start(t, ['-c', 'repeat() { echo "$@"; }; repeat 2 <1-2>'], { name: 'sh' }).stdout, '2 <1-2>\n');
});
