import test from 'ava';
import { prints } from '../support/shell.js';

test(
  'a process substitution among the arguments does not write to the pipe',
  prints,
  'x=$(echo a | tee >(sed s/a/b/) | cat >/dev/null); echo $x',
  'b\n',
);
test(
  'a command substitution among the arguments does not read the pipe',
  prints,
  '{ echo piped | echo $(cat) | cat; } <<<outer',
  'outer\n',
);
test('nor does it in the last command', prints, '{ echo piped | echo $(cat); } <<<outer', 'outer\n');
test('the command itself still has its pipes', prints, 'echo a | cat - <(echo b) | tr ab AB', 'A\nB\n');
test('inside braces, a substitution reads the pipe', prints, 'echo piped | { echo $(cat); }', 'piped\n');
