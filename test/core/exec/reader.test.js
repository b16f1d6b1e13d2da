import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'a file that is sourced again sees a changed alias',
  prints,
  'print \'print $LINENO\\nword\\nprint $LINENO\' >f; for text in a a a b b; do alias word="print $text"; . ./f; done',
  '1\na\n3\n1\na\n3\n1\na\n3\n1\nb\n3\n1\nb\n3\n',
);

test(
  'a file that is sourced again sees an alias changed half way',
  prints,
  'print \'alias word="print $1"\\nword\\ncat <<E\\n$LINENO\\nE\' >f; for text in a a a b a; do . ./f $text; done',
  'a\n3\na\n3\na\n3\nb\n3\na\n3\n',
);

test(
  'a file that is sourced again sees changed options',
  prints,
  "print -r \"print 'a''b'\" >f; repeat 3 . ./f; setopt rcquotes; . ./f",
  "ab\nab\nab\na'b\n",
);

test(
  'a file that is sourced again sees changed text',
  prints,
  "print 'print a' >f; repeat 3 . ./f; print 'print b' >f; . ./f",
  'a\na\na\nb\n',
);

test(
  'a file that returned early can be read further later',
  prints,
  "print '(( $1 )) && return\\nprint rest' >f; for n in 1 1 1 0 0 0; do . ./f $n; done; :",
  'rest\nrest\nrest\n',
);

test(
  'an alias of several lines works in a file that is sourced again',
  prints,
  "alias two=$'print a\\nprint b'; print 'two\\nprint c' >f; repeat 3 . ./f",
  'a\nb\nc\na\nb\nc\na\nb\nc\n',
);
