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
