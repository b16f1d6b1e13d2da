import test from 'ava';
import { fails, prints } from '../../../support/shell.js';

const tree =
  'setopt extendedglob; umask 022; mkdir -p d/e/f; touch a 9 10 .x d/x d/e/y; print text >b.c; chmod +x a; ln -s d l; ln -s gone broken; mkfifo p; ';

test(
  'hidden files need their dot',
  prints,
  tree + 'print *; print .* (.x|a); print *(D.); print ?x(N)',
  '10 9 a b.c broken d l p\n.x .x a\n.x 10 9 a b.c\n\n',
);

test(
  'recursion follows links only with three stars',
  prints,
  tree + 'print **/y; print ***/y; print **/; print (d/)##x',
  'd/e/y\nd/e/y l/e/y\nd/ d/e/ d/e/f/\nd/x\n',
);

test('GLOB_STAR_SHORT', prints, tree + 'setopt globstarshort; print **y d/**', 'd/e/y d/e d/e/f d/e/y d/x\n');

test('exclusion sees the whole path', prints, tree + 'print **/*~d/e*~?; print ^d/x', '10 b.c broken d/x\nl/x\n');

test(
  'case can be ignored in every name, or only in patterns',
  prints,
  tree + 'print (#i)D/X; unsetopt caseglob; print D/X*; setopt casepaths; print D/X*(N) d/X*',
  'd/x\nd/x\nd/x\n',
);

test('errors are counted along the whole path', prints, tree + 'print (#a1)d/q; print (#a1)q/q(N)', 'd/e d/x\n\n');

test(
  'types, with negation, alternatives and links',
  prints,
  tree + 'print *(/) , *(-/) , *(-@) , *(p,*) , *(^.) , **/*(/^F)',
  'd , d l , broken , a p , broken d l p , d/e/f\n',
);

test(
  'permissions, sizes and owners',
  prints,
  tree + 'print *(.f755) , *(.f:u+w,o-x:) , *(.L+1) , *(.Lk1) , a(U) a(u$UID) a(N^G)',
  'a , 10 9 b.c , b.c , b.c , a a\n',
);

test(
  'ages and sorting by time',
  prints,
  tree + "touch -d '3 days ago' a; touch -d '5 hours ago' 9; print *(m+2) , *(mh5) , *(.Om[1,2])",
  'a , 9 , a 9\n',
);

test(
  'sorting',
  prints,
  tree + "print <->(n) , *(.On) , *(.OLon) , d/**/*(odon) , <->(oe:'REPLY=$((REPLY % 9))':)",
  '9 10 , b.c a 9 10 , b.c 10 9 a , d/e/f d/e/y d/e d/x , 9 10\n',
);

test(
  'subscripts and limits',
  prints,
  tree + 'print *([2,3]) , *([-1]) , *([40]) , a*(Y1); set -- *(Y2); print $#',
  '9 a , p , , a\n2\n',
);

test(
  'shell code filters and replaces',
  prints,
  tree + "odd() (( REPLY % 2 )); print <->(+odd) a(e:'reply=($REPLY{1,2} $zsh_eval_context[-1])':)",
  '9 a1 a2 globqual\n',
);

test(
  'marks, added words and modifiers',
  prints,
  tree + 'print *(T); print d(M) a(P:-f:^P:end:) d/*(:t:u) b.c(#q.:r)(#q:u)',
  '10  9  a* b.c  broken@ d/ l@ p|\nd/ -f a end E X B\n',
);

test('no match is an error', fails, tree + 'print z*', 'zsh:1: no matches found: z*\n');

test(
  'options for no match',
  prints,
  tree + '(setopt nullglob; print z* a); (unsetopt nomatch; print z*); unsetopt badpattern; print a[',
  'a\nz*\na[\n',
);

test('an unknown qualifier', fails, tree + 'print *(z)', 'zsh:1: unknown file attribute: z\n');

test('a slash in a group', fails, tree + 'print (d/e)/*', 'zsh:1: bad pattern: (d/e)/*\n');

test(
  'a range that selects none of the matches satisfies CSH_NULL_GLOB',
  prints,
  'setopt cshnullglob; : >a; print x *([5])',
  'x\n',
);

test(
  'under CSH_NULL_GLOB a pattern with (N) may match nothing',
  prints,
  'setopt cshnullglob; print a no*(N); (print no*(N) no*) 2>&1 || :',
  'a\nzsh:1: no match\n',
);

test(
  'code runs though an empty alternative lets every file through',
  prints,
  ": >z1; print z*(e:'REPLY=x$REPLY':,)",
  'xz1\n',
);

test(
  'REPLY is a plain scalar in qualifiers, whatever it was',
  prints,
  ": >z1; integer REPLY; print z*(e:'[[ $REPLY = z1 ]]':)",
  'z1\n',
);
