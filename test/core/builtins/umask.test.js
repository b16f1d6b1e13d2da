import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'the mask is printed in octal or in symbols',
  prints,
  'umask 27; umask; umask -S; umask 777; umask',
  '027\nu=rwx,g=rx,o=\n0777\n',
);

test('symbols say what is allowed', prints, 'umask 77; umask g+rx,o=r; umask; umask a-w; umask', '023\n0223\n');

test('new files obey it, and a subshell keeps its own', prints, 'umask 77; (umask 0); : > f; stat -c %a f', '600\n');

test(
  'a bad mask changes nothing',
  fails,
  'umask 22; umask 8; umask u=q; umask z=r; umask',
  'zsh:umask:1: bad umask\nzsh:umask:1: bad symbolic mode permission: q\nzsh:umask:1: bad symbolic mode operator: z\n',
  { stdout: '022\n', status: 0 },
);
