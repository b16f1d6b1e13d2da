import test from 'ava';
import { fails, run } from '../../support/shell.js';

const setUp = 'zmodload zsh/attr; : >f; ';

test(
  'a missing attribute or file is an error',
  fails,
  setUp + 'zgetattr none user.a; zsetattr none user.a b; zdelattr -h none user.a',
  `zsh:zgetattr:1: none: no such file or directory
zsh:zsetattr:1: none: no such file or directory
zsh:zdelattr:1: none: no such file or directory
`,
);

test('attributes are set, listed, read and removed, where the file system has them', (t) => {
  const script = `zsetattr f user.a $'x\\0y' || exit
    zsetattr f user.b 2; zlistattr f names; print \${(oM)names:#user.*}
    zgetattr f user.a value; print $#value; zgetattr f user.b
    zdelattr f user.a; zgetattr f user.a`;
  const { stdout, stderr } = run(t, setUp + script);
  if (stdout === '') return t.is(stderr, 'zsh:zsetattr:1: f: operation not supported\n');
  t.is(stdout, 'user.a user.b\n3\n2\n');
  t.is(stderr, 'zsh:zgetattr:4: f: no data available\n');
});
