import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'a command can be given a path',
  prints,
  'hash say=/bin/echo; say hello; hash -L; unhash say; hash',
  'hello\nhash say=/bin/echo\n',
);

test(
  'named directories are added, listed and removed',
  prints,
  "hash -d work=/a 'odd=/b c'; print ~work; hash -dL; unhash -d work; hash -d; hash -dr; hash -d",
  "/a\nhash -d odd='/b c'\nhash -d work=/a\nodd='/b c'\n",
);

test(
  'mistakes are reported',
  fails,
  'hash no-such-program; hash -d a/b=c; hash -r x; unhash none',
  'zsh:hash:1: no such command: no-such-program\nzsh:hash:1: invalid character in directory name: a/b\nzsh:hash:1: too many arguments\nzsh:unhash:1: no such hash table element: none\n',
);
