// A function's body is read again at its first use, and must then mean what it meant where it was defined.
import test from 'ava';
import { fails, prints } from '../../support/shell.js';

/** Runs `script` from a file, which is read a command at a time. */
const sourced = (t, script, stdout) => prints(t, 'source ./file', stdout, { files: { file: script } });

test('an alias made later does not reach it', sourced, 'f() { echo a }\nalias echo=false\nf', 'a\n');
test('an alias removed later stays in it', sourced, 'alias say=echo\nf() { say a }\nunalias say\nf', 'a\n');
test('an option set later does not reach it', sourced, "f() { echo 'a''b' }\nsetopt rcquotes\nf", 'ab\n');
test('an option unset later stays', sourced, "setopt rcquotes\nf() { echo 'a''b' }\nunsetopt rcquotes\nf", "a'b\n");
test(
  'a reserved word that was disabled',
  sourced,
  'disable -r repeat\nrepeat() { echo mine }\nf() { repeat 2 echo a }\nenable -r repeat\nf',
  'mine\n',
);
test('another comment character', sourced, "histchars='!^%'\nf() { echo a #b %c\n}\nhistchars='!^#'\nf", 'a #b\n');
test('a here-document that ends after the brace', sourced, 'f() { cat <<END }\ntext\nEND\nf', 'text\n');
test('a here-document from before the definition', sourced, 'cat <<END; f() {\ntext\nEND\necho a }\nf', 'text\na\n');
test(
  'lines are counted as before, in nested definitions too',
  sourced,
  '\nf() {\n  echo $LINENO\n  g() {\n\n    echo $LINENO $funcsourcetrace[1]\n  }\n}\nf; g',
  '1\n2 ./file:4\n',
);
test('an error in it is found at the definition', fails, 'f() { fi }; echo ran', "zsh:1: parse error near `fi'\n");
