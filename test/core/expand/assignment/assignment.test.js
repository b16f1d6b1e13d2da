import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

test(
  'an element past the end pads the array',
  prints,
  'a=(a); a[3]=c; a[-5]=z; typeset -p a',
  "typeset -a a=( z a '' c )\n",
);

test(
  'a list replaces a range, and += inserts after it',
  prints,
  'a=(a b c d); a[2,3]=(x); a[1]+=(y z); a[-1]+=!; typeset -p a',
  'typeset -a a=( a y z x d! )\n',
);

test('part of a scalar can be replaced', prints, 's=héllo; s[2]=a; s[-1]+=w; s[1,3]=; print $s', 'low\n');

test(
  'keyed and plain elements mix in an array',
  prints,
  'a=([3]=c d [1]=a [1]+=b); a+=([2]=x); typeset -p a',
  'typeset -a a=( ab x c d )\n',
);

test(
  'they do not mix in an association',
  fails,
  'typeset -A h; h=([a]=1 b 2)',
  'zsh:1: bad [key]=value syntax for associative array\n',
);

test('element zero cannot be assigned', fails, 'a=(a); a[0]=x', 'zsh:1: a: assignment to invalid subscript range\n');

test(
  'a slice of an association cannot be assigned',
  fails,
  'typeset -A h; h[(r)x]=y',
  'zsh:1: h: attempt to set associative array to scalar\n',
);

test(
  'GLOB_ASSIGN makes an array of several files',
  prints,
  ": >f1 >f2; setopt globassign; a=f?; b=f1*; c='f?'; typeset -p a b c",
  "typeset -a a=( f1 f2 )\ntypeset b=f1\ntypeset c='f?'\n",
);

test(
  'assignments are traced',
  fails,
  "PS4='+ '; set -x; x='a b' y=(1 '') y[1+1]+=z",
  "+ x='a b' y=( 1 '' ) y[1+1]+=z \n",
  { status: 0 },
);

test(
  'an assignment before a builtin is not exported',
  prints,
  "x=1 eval 'print $x; printenv x'; f() { printenv y; }; y=2 f",
  '1\n2\n',
);

test(
  'under KSH_ARRAYS an assignment before a program hides an array',
  prints,
  'setopt ksharrays; a=(one two); a=three printenv a; print ${a[@]}',
  'three\none two\n',
);

test(
  'under POSIX_BUILTINS assignments before functions and declarations stay',
  prints,
  'setopt posixbuiltins; f() { :; }; x=1 f; y=2 export y; print $x; printenv y',
  '1\n2\n',
);

test(
  'a search that finds no key cannot be assigned to',
  prints,
  'typeset -A h=(a x); (h[(r)x]=y) 2>&1; (h[(r)z]=y) 2>&1; (h[]=y) 2>&1; true',
  'zsh:1: h: attempt to set slice of associative array\nzsh:1: h: attempt to set associative array to scalar\nzsh:1: not an identifier: h[]\n',
);

test(
  "a change of user before a program is that program's alone",
  prints,
  'before=$UID; UID=54321 /bin/true 2>/dev/null; print $(( UID == before ))',
  '1\n',
);
