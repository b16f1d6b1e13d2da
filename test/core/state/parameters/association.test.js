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

test(
  'a large table finds, replaces, loses and lists its keys, in a subshell too',
  prints,
  `typeset -A h; for i in {1..40000}; h[k$i]=$i
  h[k7]=seven; print $#h $h[k7] $h[k40000] \${+h[k0]} \${\${(k)h}[1,3]}
  (h[k7]=changed h[more]=1; unset 'h[k8]'; print $#h $h[k7] \${+h[k8]}); print $#h $h[k7] $h[k8] \${+h[more]}
  unset 'h[k1]'; h[k1]=back; unset 'h[k9]'; print $#h \${+h[k9]} $h[k1] \${#\${(k)h}}; for i in {4..39998}; unset "h[k$i]"
  h[k5]=new; print \${(kv)h}`,
  '40000 seven 40000 0 k2500 k2501 k2502\n40000 changed 0\n40000 seven 8 0\n39999 0 back 39999\nk1 back k2 2 k3 3 k5 new k39999 39999 k40000 40000\n',
);
