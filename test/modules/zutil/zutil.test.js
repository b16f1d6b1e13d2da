import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'the most specific pattern wins',
  prints,
  "zstyle '*' s 1; zstyle ':a:*' s 2; zstyle ':a:b' s 3 4; for c in x :a:c :a:b; do zstyle -s $c s v ,; echo $v; done",
  '1\n2\n3,4\n',
);

test(
  'styles are listed, retrieved and deleted',
  prints,
  "zstyle ':a:*' s 1 '2 3'; zstyle -e '*' t 'reply=(x)'; zstyle; zstyle -g v ':a:*'; echo $v; zstyle -d '*'; zstyle -L",
  "s\n        :a:* 1 '2 3'\nt\n(eval)  * 'reply=(x)'\ns\nzstyle ':a:*' s 1 '2 3'\n",
);

test(
  'styles are tested',
  prints,
  "zstyle a on yes; zstyle a off no; for s in on off none; do zstyle -t a $s; print -n $?; zstyle -T a $s; print -n $?; zstyle -b a $s v; echo $v; done; zstyle -m a on 'y*'; echo $?",
  '00yes\n11no\n20no\n0\n',
);

test(
  "a style's code runs at each look-up, and its error goes no further",
  prints,
  "zstyle -e a s 'reply=($((6/n)))'; for n in 2 0; do zstyle -a a s v 2>/dev/null; echo $? $v; done",
  '0 3\n1\n',
);

test(
  "a subshell's styles are its own",
  prints,
  'zstyle a s 1; echo $(zstyle a s 2; zstyle -L); zstyle -L',
  'zstyle a s 2\nzstyle a s 1\n',
);

test(
  'zformat fills in widths and conditions',
  prints,
  "zformat -f r '%a %5b|%-5b|%.1b|%3(c.y.n) %z %%' a:1 b:xy c:3; echo $r; zformat -F r '%(a.y.n)%(b.y.n)' a:x; echo $r",
  '1 xy   |   xy|x|y %z %\nyn\n',
);

test(
  'zformat aligns pairs',
  prints,
  "zformat -a r ' -- ' a:b ccc:d eeeee 'f\\:g:h'; print -rl $r",
  'a   -- b\nccc -- d\neeeee\nf:g -- h\n',
);

test(
  'zparseopts collects options',
  prints,
  'set -- -a -bx -c y -cz --long=3 baz -cend; zparseopts a=a b:=b c+:=c -long:=l; print -rl -- "$a" "$b" "$c" "$l"',
  '-a\n-b x\n-c y -c z\n--long =3\n',
);

test(
  'zparseopts extracts options from among operands',
  prints,
  'set -- x -b y z -- -b w; zparseopts -D -E -A o b:; print -r -- ${(kv)o} / $@',
  '-b y / x z -- -b w\n',
);

test(
  'zparseopts keeps defaults and maps names',
  prints,
  'set -- --verbose; f=(-f default); zparseopts -K -M -A o v -verbose=v f:=f; print -r -- ${(k)o} $f',
  '-v -f default\n',
);

test(
  'a first long option needs no guard',
  prints,
  'set -- --help --name x; zparseopts -D -help=h; zparseopts -name:=n; print -r -- $h $n',
  '--help --name x\n',
);

test(
  'zregexparse runs actions as it matches',
  prints,
  "zregexparse p q abb /a/ '{print A}' '(' /b/ '{print B}' ')' '#'; echo $? $p $q; zregexparse p q ac /a/ /b/; echo $?",
  'A\nB\nB\n0 3 3\n1\n',
);

test(
  'zparseopts -G reads options as GNU does',
  prints,
  'a=(--n=1 -x); zparseopts -DGFv a -A o -n me - -n: 2>&1; a[2]=y; zparseopts -DGv a -A o - -n:; print -r -- ${(kv)o} $a',
  'me: bad option: -x\n--n 1 y\n',
);

test(
  'zformat -q escapes for a later expansion',
  prints,
  "zformat -qF r '%%%d %D' d:%a %%D:%b; print -r $r",
  '%%%%a %b\n',
);
