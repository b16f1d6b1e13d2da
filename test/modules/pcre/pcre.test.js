import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'the options of pcre_compile',
  prints,
  "zmodload zsh/pcre\nt() { pcre_compile $1 $2; pcre_match $3; print -n $?; pcre_compile $2; pcre_match $3; print $? }; t -a b ab; t -i a A; t -m '^b' $'a\\nb'; t -s a.b $'a\\nb'; t -x 'a b' ab",
  '10\n01\n01\n01\n01\n',
);

test(
  'pcre_match finds one match after another',
  prints,
  "zmodload zsh/pcre\npcre_compile '(\\d)\\d'; pcre_study; ZPCRE_OP='0 0'; while pcre_match -b -n $ZPCRE_OP[(w)2] -v all -a groups 'é12 34'; do print $all $groups $ZPCRE_OP; done",
  '12 1 2 4\n34 3 5 7\n',
);

test(
  'the condition counts characters',
  prints,
  "zmodload zsh/pcre\nsetopt rematchpcre; [[ 'é→bar' =~ '→(\\w+)' ]] && print $MATCH $MBEGIN $match $mbegin $mend; unsetopt casematch; [[ A =~ a ]]; print $?",
  '→bar 2 bar 3 5\n0\n',
);

test(
  'a pattern compiled in a subshell stays there',
  prints,
  'zmodload zsh/pcre\npcre_compile a; (pcre_compile b); pcre_match a; print $?',
  '0\n',
);

test(
  'an expression that is used often, among many, still matches',
  prints,
  'zmodload zsh/pcre\ninteger n; pcre_compile \'^x\\d+$\'; for i in {1..300}; do [[ x$i -pcre-match "^x$i" ]] && pcre_match x$i && n+=1; done; print $n',
  '300\n',
);

test(
  'mistakes',
  prints,
  "zmodload zsh/pcre\nfor args in 'pcre_match a' pcre_study; do $=args 2>&1; print $?; done; pcre_compile a; pcre_compile '(' 2>/dev/null; pcre_match a 2>&1; print $?",
  'zsh:pcre_match:2: no pattern has been compiled\n1\nzsh:pcre_study:2: no pattern has been compiled for study\n1\nzsh:pcre_match:2: no pattern has been compiled\n1\n',
);

test(
  'named groups go to an association',
  prints,
  "zmodload zsh/pcre; [[ ab -pcre-match '(?<x>a)(?<y>b)' ]]; print ${.pcre.match[y]}; pcre_compile '(?<z>c)'; pcre_match -A h c; print ${(kv)h}",
  'b\nz c\n',
);

test(
  '-d gives every match from one start',
  prints,
  "zmodload zsh/pcre; pcre_compile 'a(b(c)?)?'; pcre_match -d xabc; print $match",
  'abc ab a\n',
);

test(
  'a callout runs shell code, and can refuse the match',
  prints,
  `zmodload zsh/pcre; pcre_compile '\\d(?C{(( .pcre.pos > 4 ))})'; pcre_match é1234; print $MATCH \${.pcre.subject}; x=$(pcre_compile 'a(?C{trap : USR1; print in})'; pcre_match a; print $?); print $x`,
  '3 é1234\nin\n0\n',
);

test(
  'a match too deep for the machine code still succeeds',
  prints,
  "zmodload zsh/pcre; pcre_compile '^(a|b)*$'; pcre_study; pcre_match ${(l:50000::a:):-}; print $? $#MATCH",
  '0 50000\n',
);
