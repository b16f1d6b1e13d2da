import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'a tilde names home, a parameter or a hashed directory',
  prints,
  "HOME='/h*'; v=/v; hash -d a-b=/x; print -r -- ~ ~/a ~v/b ~a-b '~' a~ ~v:x",
  '/h* /h*/a /v/b /x ~ a~ ~v:x\n',
);

test(
  'a tilde names entries of the stack',
  prints,
  'cd /usr; pushd /; pushd /dev; print ~+ ~- ~1 ~+2 ~-0; setopt pushdminus; print ~-1',
  '/dev / / /usr /usr\n/\n',
);

test(
  'assignments expand after colons',
  prints,
  'HOME=/h; a=~:~/b:x~; print $a; setopt magicequalsubst; print -- --x=~:~ a:~',
  '/h:/h/b:x~\n--x=/h:/h a:~\n',
);

test(
  'an equals sign finds a command',
  prints,
  'mkdir b; : >b/tool; chmod +x b/tool; path=($PWD/b); print -r -- ${${:-=tool}#$PWD} =tool(:t) =',
  '/b/tool tool =\n',
);

test(
  'dynamic names are asked for in both directions',
  prints,
  'zsh_directory_name() { [[ $1 = n ]] && reply=(/$2) || reply=(u 4) }; cd ~[usr]/bin; pwd; dirs',
  '/usr/bin\n~[u]/bin\n',
);

test(
  'an unknown name is an error',
  fails,
  'print ~no_such_name',
  'zsh:1: no such user or named directory: no_such_name\n',
);

test('an unknown command is an error', fails, 'print =no_such_name', 'zsh:1: no_such_name not found\n');

test(
  'without NOMATCH unknown names stay',
  prints,
  'unsetopt nomatch; print ~no_such_name ~7 =no_such_name',
  '~no_such_name ~7 =no_such_name\n',
);

test(
  'under MAGIC_EQUAL_SUBST a colon ends the name after =',
  prints,
  'hash c=/bin/sh; setopt magicequalsubst; print =c:y',
  '/bin/sh:y\n',
);

test('~ is a field even when HOME is empty', prints, 'HOME=; set -- ~; print $#', '1\n');
