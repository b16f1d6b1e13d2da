import test from 'ava';
import { fails, prints } from '../../support/shell.js';

const setUp = 'zmodload zsh/random; ';

test(
  'SRANDOM differs in each subshell',
  prints,
  setUp + 'repeat 20 seen+=($(print $SRANDOM)); print $(( ${#${(u)seen}} > 15 ))',
  '1\n',
);

test(
  'integers cover their bounds and no more',
  prints,
  setUp + 'repeat 500 { a+=($((zrand_int(3)))) b+=($((zrand_int(6, 4, 1)))) }; print ${(ou)a} , ${(ou)b}',
  '0 1 2 , 4 5 6\n',
);

test(
  'floats lie between 0 and 1',
  prints,
  setUp +
    'float x sum; repeat 2000 (( x = zrand_float(), sum += x < 0 || x > 1 ? 1e9 : x )); print $(( sum > 800 && sum < 1200 ))',
  '1\n',
);

test(
  'a bound out of range',
  fails,
  setUp + 'print $((zrand_int(-1)))',
  'zsh:1: Upper bound (-1) out of range: 0-4294967295\n',
);
