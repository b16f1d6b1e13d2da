import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'a match sets the whole and the groups, counted in characters',
  prints,
  "zmodload zsh/regex\n[[ 'é alphabetical' =~ 'a([^a]+)(x)?a' ]] && print $MATCH $MBEGIN $MEND / \"${(@qq)match}\" / $mbegin / $mend",
  "alpha 3 7 / 'lph' '' / 4 -1 / 6 -1\n",
);

test(
  'a failure leaves the parameters alone',
  prints,
  "zmodload zsh/regex\nMATCH=old match=(old); [[ abc -regex-match '(x)' ]]; print $? $MATCH $match",
  '1 old old\n',
);

test(
  'BASH_REMATCH gets the whole and the groups',
  prints,
  'zmodload zsh/regex\nsetopt bashrematch; [[ abc =~ \'(a)(x)?(b)\' ]]; print "${(@qq)BASH_REMATCH}" $+MATCH',
  "'ab' 'a' '' 'b' 0\n",
);

test(
  'case is ignored only under NO_CASE_MATCH',
  prints,
  'zmodload zsh/regex\n[[ A =~ a ]]; print $?; unsetopt casematch; [[ A =~ a ]]; print $?; setopt casematch; [[ A =~ a ]]; print $?',
  '1\n0\n1\n',
);

test(
  'an expression follows a change of locale',
  prints,
  "zmodload zsh/regex\n[[ é =~ '^.$' ]]; print $?; LC_ALL=C; [[ é =~ '^.$' ]]; print $?",
  '0\n1\n',
);

test(
  'more expressions than are kept still match',
  prints,
  'zmodload zsh/regex\ninteger n; for i in {1..600} {1..600}; do [[ x$i =~ "^x$i\\$" ]] && n+=1; done; print $n',
  '1200\n',
);

test(
  'a bad expression is reported and is false',
  prints,
  "zmodload zsh/regex\n{ [[ a =~ '(' ]] } 2>&1; print $?",
  'zsh:2: failed to compile regex: Unmatched ( or \\(\n1\n',
);
