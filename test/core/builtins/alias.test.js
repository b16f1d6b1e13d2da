import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'aliases are listed by kind',
  prints,
  "unalias -a; alias a='b c'; alias -g G=x; alias -s txt=cat; alias; alias -r; alias -g; alias -s; alias +",
  "G=x\na='b c'\na='b c'\nG=x\ntxt=cat\nG\na\n",
);

test(
  '-L prints the commands that define them',
  prints,
  'unalias -a; alias -- -x=y "q=it\'s"; alias -g G=x; alias -s txt=cat; alias -L; alias -Ls',
  "alias -- -x=y\nalias -g G=x\nalias q='it'\\''s'\nalias -s txt=cat\n",
);

test(
  '-m takes patterns, and a missing name fails quietly',
  prints,
  "alias ab=1 ac=2 b=3; alias -m 'a*'; alias none; print $?",
  'ab=1\nac=2\n1\n',
);

test(
  'unalias removes by name and by pattern',
  fails,
  "unalias -a; alias ab=1 ac=2 b=3; unalias -m 'a*'; alias; unalias -m 'z*'; print $?; unalias none",
  'zsh:unalias:1: no such hash table element: none\n',
  { stdout: 'b=3\n1\n' },
);

test('any name will do', prints, 'alias __proto__=x; alias __proto__; alias constructor; print $?', '__proto__=x\n1\n');

test('listings quote as RC_QUOTES says', prints, 'alias q="a\'b"; setopt rcquotes; alias q', "q='a''b'\n");
