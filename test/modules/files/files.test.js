import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const setUp = 'zmodload zsh/files; mkdir d; : >f >g >d/x; ln -s d l; ';

test(
  'directories are made and removed',
  fails,
  setUp + 'umask 077; mkdir -pm 750 x/y/; stat -c%a x x/y; rmdir x/y x; print *; mkdir d; rmdir d',
  `zsh:mkdir:1: cannot make directory \`d': file exists
zsh:rmdir:1: cannot remove directory \`d': directory not empty
`,
  { stdout: '750\n750\nd f g l\n' },
);

test(
  'links',
  fails,
  setUp + 'ln f hard; ln -s f soft; ln -sfn f l; readlink soft l; ln d/x; print *(l2); ln f g; ln d y',
  "zsh:ln:1: `f': file exists\nzsh:ln:1: d: is a directory\n",
  { stdout: 'f\nf\nd f hard x\n' },
);

test(
  'moving',
  fails,
  setUp + 'mv f d; zf_mv g h; print **/*; mv none x; mv h l/x d',
  "zsh:mv:1: `none': no such file or directory\n",
  { status: 0, stdout: 'd d/f d/x h l\n' },
);

test(
  'questions',
  fails,
  setUp + "mv -i f g <<<n; rm -i f g <<<$'y\\nn'; print *",
  "mv: replace `g'? rm: remove `f'? rm: remove `g'? ",
  { status: 0, stdout: 'd g l\n' },
);

test(
  'recursive removal follows no link',
  fails,
  setUp + 'mkdir t; ln -s ../d t/in; rm d; rm -r t; rm -f none; print **/*',
  'zsh:rm:1: d: is a directory\n',
  { status: 0, stdout: 'd d/x f g l\n' },
);

test(
  'a paranoid command refuses a path through a link',
  fails,
  setUp + 'rm -s l/x; chmod -s 600 l/x; chown -s $UID l/x; rm -s d/x; print d/*(N)',
  `zsh:rm:1: l/x: not a directory
zsh:chmod:1: l/x: not a directory
zsh:chown:1: l/x: not a directory
`,
  { status: 0, stdout: '\n' },
);

test(
  'modes and owners',
  fails,
  setUp + 'chmod -R 700 d; stat -c%a d d/x; chown $UID:$GID f && chgrp $GID f; chmod u+x f; chown no_such_user f',
  "zsh:chmod:1: invalid mode `u+x'\nzsh:chown:1: no_such_user: no such user\n",
  { stdout: '700\n700\n' },
);

test(
  'a paranoid chmod leaves the target of a link alone',
  prints,
  setUp + 'chmod 755 d; chmod -s 700 l; stat -c%a d',
  '755\n',
);

test(
  'linking a file to itself does not lose it',
  fails,
  setUp + 'ln -f f ./f; print f(N)',
  "zsh:ln:1: `f': file exists\n",
  { status: 0, stdout: 'f\n' },
);
