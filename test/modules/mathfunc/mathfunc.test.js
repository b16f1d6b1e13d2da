import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  "results are the C library's",
  prints,
  'zmodload zsh/mathfunc; print $((sin(1))) $((atan(3,2))) $((gamma(5))) $((jn(2,1))) $((ldexp(1,2.9))) $((hypot(3,4))) $((lgamma(-0.5),signgam()))',
  '0.8414709848078965 0.98279372324732905 24. 0.11490348493190049 4. 5. -1\n',
);

test(
  'types are kept or converted',
  prints,
  'zmodload zsh/mathfunc; print $((abs(-3))) $((abs(-3.))) $((int(-3.7))) $((float(3))) $((ceil(1.2))) $((ilogb(8))) $((abs(-9007199254740993)))',
  '3 3. -3 3. 2. 3 9007199254740993\n',
);

test(
  'an operand out of range is no error',
  prints,
  'zmodload zsh/mathfunc; print $((sqrt(-1))) $((log(0)))',
  'NaN -Inf\n',
);

test(
  'rand48 keeps a named seed',
  prints,
  'zmodload zsh/mathfunc; s=f45677a6cbe4; print $((rand48(s))) $s $((rand48(s))) $s',
  '0.93458204793265409 4ca9c4e3ef40 0.17496141499759688 7a0045732cca\n',
);

test(
  "rand48 is seeded from RANDOM's generator",
  prints,
  'zmodload zsh/mathfunc; RANDOM=5; print $((rand48())) $(print $((rand48()))) $((rand48()))',
  '0.039170086709908958 0.19513685696024297 0.19513685696024297\n',
);
