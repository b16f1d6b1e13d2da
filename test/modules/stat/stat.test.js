import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'one element, of one file or several',
  prints,
  'zmodload zsh/stat\nprint -n abc >f; : >g; zstat +size f; zstat +si f g; zstat -N +size f g; zstat -nt +size f',
  '3\nf 3\ng 0\n3\n0\nf size 3\n',
);

test(
  'modes in numbers and words',
  prints,
  'zmodload zsh/stat\n: >f; for m in 644 4755 2640 1777; do chmod $m f; zstat -or +mode f; done; zstat +mode f; mkfifo -m 600 p; zstat -s +mode p',
  '0100644 (-rw-r--r--)\n0104755 (-rwsr-xr-x)\n0102640 (-rw-r-S---)\n0101777 (-rwxrwxrwt)\n33791\nprw-------\n',
);

test(
  'times in words',
  prints,
  'zmodload zsh/stat\nexport TZ=EST5; touch -d @1000000000.5 f; zstat +mtime f; zstat -s +mtime f; zstat -g +mtime f; zstat -F %s.%N +mtime f',
  '1000000000\nSat Sep  8 20:46:40 EST 2001\nSun Sep  9  1:46:40 GMT 2001\n1000000000.500000000\n',
);

test(
  'links',
  prints,
  'zmodload zsh/stat\nprint abc >f; ln -s f l; zstat +link l; zstat +size l; zstat -L +size l; zstat -H h l; print "[$h[link]]"',
  'f\n4\n1\n[]\n',
);

test(
  'every element, to an array, a hash or the output',
  prints,
  'zmodload zsh/stat\n: >f; zstat -A a f f; zstat -nH h f; print $#a ${(ok)h}; zstat f | cut -c1-8; zstat -l; zstat -ntA a +size f; print -l $a',
  '28 atime blksize blocks ctime device gid inode link mode mtime name nlink rdev size uid\ndevice  \ninode   \nmode    \nnlink   \nuid     \ngid     \nrdev    \nsize    \natime   \nmtime   \nctime   \nblksize \nblocks  \nlink    \ndevice inode mode nlink uid gid rdev size atime mtime ctime blksize blocks link\nf\nsize 0\n',
);

test(
  'a descriptor',
  prints,
  'zmodload zsh/stat\nprint abc >f; zstat -f 3 +size 3<f; zstat -f 9 2>&1; print $?',
  '4\nzsh:zstat:2: 9: bad file descriptor\n1\n',
);

test(
  'a missing file fails, and leaves an array alone',
  prints,
  'zmodload zsh/stat\n: >f; a=(old); zstat -A a +size f nope 2>&1; print $? $a; zstat +size nope f 2>&1; print $?',
  'zsh:zstat:2: nope: no such file or directory\n1 old\nzsh:zstat:2: nope: no such file or directory\nf 0\n1\n',
);

test(
  'mistakes',
  prints,
  "zmodload zsh/stat\nfor args in '+m f' '+x f' '' '-f 0 f' '-H h f f' '-A a -H h f' -F '-z f'; do zstat $=args 2>&1; print $?; done",
  'zsh:zstat:2: m: ambiguous stat element\n1\nzsh:zstat:2: x: no such stat element\n1\nzsh:zstat:2: no files given\n1\nzsh:zstat:2: no files allowed with -f\n1\nzsh:zstat:2: only one file allowed with -H\n1\nzsh:zstat:2: both array and hash requested\n1\nzsh:zstat:2: missing time format\n1\nzsh:zstat:2: bad option: -z\n1\n',
);
