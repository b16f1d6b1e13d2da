import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test('lists nest and multiply', prints, 'print -r -- a{b,c{d,e},}{1,2}', 'ab1 ab2 acd1 acd2 ace1 ace2 a1 a2\n');

test(
  'braces that stand for nothing stay',
  prints,
  'print -r -- {a} {} {a,b {{a,b}} {a\\,b} {aa..c}',
  '{a} {} {a,b {a} {b} {a,b} {aa..c}\n',
);

test(
  'numbers run either way, with steps and padding',
  prints,
  'print -- {3..-1} {08..10} {1..10..-4} {-1..1..01}',
  '3 2 1 0 -1 08 09 10 9 5 1 -1 00 01\n',
);

test(
  'numbers have 64 bits',
  prints,
  'print {9223372036854775806..9223372036854775807}',
  '9223372036854775806 9223372036854775807\n',
);

test('a faulty range of numbers loses its braces', prints, 'print {1..3..0} {1..}', '1..3..0 1..\n');

test(
  'characters are not patterns, and are made printable',
  prints,
  "print -r -- {é..ë} {c..a} {*..+} {$'\\t'..$'\\n'}",
  'é ê ë c b a * + \\t \\n\n',
);

test(
  'BRACE_CCL sorts characters and ranges',
  prints,
  'setopt braceccl; print -- {za-c1} {c-a} {}',
  '1 a b c z - a c {}\n',
);

test(
  'a vast range is refused',
  fails,
  'print {1..99999999999}',
  'zsh:1: brace expansion too large: more than 16777216 words\n',
);

test('a brace left open does not disturb a range with a step', prints, 'print {5..1..2}\\{}{', '5{}{ 3{}{ 1{}{\n');
