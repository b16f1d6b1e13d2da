import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  "keys are listed in zsh's order",
  prints,
  'typeset -A h; for k in one two three four five a r é; h[$k]=; print ${(k)h}',
  'one five four two three é r a\n',
);

test(
  'the order holds as the table grows and loses keys',
  prints,
  'typeset -A h; for i in {1..150}; h[k$i]=; for i in {1..140}; unset "h[k$i]"; h[new]=; print ${(k)h}',
  'new k141 k142 k143 k144 k145 k146 k147 k148 k149 k150\n',
);

test(
  'a key that is put back comes first among its neighbours',
  prints,
  "typeset -A h=(a 1 r 2 P 3); unset 'h[a]'; h[a]=4; print ${(kv)h}",
  'a 4 P 3 r 2\n',
);

test(
  'an odd list is refused',
  fails,
  'typeset -A h; h=(a 1 b)',
  'zsh:1: bad set of key/value pairs for associative array\n',
);

test(
  "keys beyond ASCII come in zsh's order",
  prints,
  "typeset -A h=(é 1 ü 2 a 3 $'\\xff' 4 $'\\0' 5 $'\\x83' 6 日本 7); print ${(v)h}",
  '4 5 1 2 7 3 6\n',
);
