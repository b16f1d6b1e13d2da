import test from 'ava';
import { rejects, shows } from '../../support/fields.js';

test(
  'a substitution is text, not an operand',
  shows,
  'for v in 2 1+1 -2 010; show $(( $v * 3 ))',
  '1<6>\n1<4>\n1<-6>\n1<30>\n',
);

test('a substitution can be part of a number', shows, 'd=5; show $(( 1$d + $d.5 )) $(( 16#$d$d ))', '2<20.5><85>\n');

test(
  'a substituted sign can make another operator',
  rejects,
  'v=-2; : $(( 1-$v ))',
  "bad math expression: operator expected at `2 '",
);

test(
  'an expression can run again inside its own substitution',
  shows,
  'f() { (( $1 )) && print $(( $1 + $(f $(( $1 - 1 ))) )) || print 0 }; f 3',
  '6\n',
);

test('large substituted integers stay exact', shows, 'v=9007199254740993; show $(( $v + 2 ))', '1<9007199254740995>\n');
