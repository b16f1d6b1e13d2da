import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'a program is hashed when it is run, and forgotten when the path is assigned',
  prints,
  "mkdir bin; print 'echo ran' > bin/tool; chmod +x bin/tool; path=($PWD/bin); tool; print ${$(hash)//$PWD}; path=($path); hash",
  'ran\ntool=/bin/tool\n',
);

test(
  'a hashed program that has gone is looked for again',
  prints,
  'mkdir a b; for d in a b; do print "echo $d" > $d/tool; chmod +x $d/tool; done; path=($PWD/a $PWD/b $path); tool; rm a/tool; tool',
  'a\nb\n',
);

test(
  'a relative folder is searched before a later hashed one',
  prints,
  "mkdir a b; print 'echo b' > b/tool; chmod +x b/tool; path=(a $PWD/b $path); tool; print 'echo a' > a/tool; chmod +x a/tool; tool",
  'b\na\n',
);

test('NO_HASH_CMDS remembers nothing', prints, 'unsetopt hashcmds; cat </dev/null; hash', '');

test(
  'HASH_DIRS hashes whole folders, and HASH_EXECUTABLES_ONLY only their programs',
  prints,
  'mkdir bin; print : > bin/a > bin/b > bin/text; chmod +x bin/?; path=($PWD/bin); setopt hashdirs; a; print ${$(hash)//$PWD}; rehash; setopt hashexecutablesonly; a; print ${$(hash)//$PWD}',
  'a=/bin/a b=/bin/b text=/bin/text\na=/bin/a b=/bin/b\n',
);

test(
  'PATH_DIRS searches for names with a slash',
  prints,
  "mkdir -p top/sub; print 'echo found' > top/sub/tool; chmod +x top/sub/tool; path=($PWD/top); setopt pathdirs; sub/tool",
  'found\n',
);

test(
  'a file in the path that cannot be run is refused',
  fails,
  'mkdir bin; touch bin/tool; path=($PWD/bin); tool',
  'zsh:1: permission denied: tool\n',
  { status: 126 },
);
