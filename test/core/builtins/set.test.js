import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'operands become the positional parameters',
  prints,
  "set a 'b c'; print -l $@; set -e; print $#; set --; print $#; set -- -x; print -r -- $1",
  'a\nb c\n2\n0\n-x\n',
);

test('-s sorts up and +s down', prints, 'set -s b c a; print $@; set +s b c a; print $@', 'a b c\nc b a\n');

test(
  '-A assigns an array and +A replaces its first elements',
  prints,
  'set -A list 1 2 3; set +A list x; print $list; set -sA list z y; print $list; set -A list; print $#list',
  'x 2 3\ny z\n0\n',
);

test(
  '-A takes every later word as a value, but for under KSH_ARRAYS',
  prints,
  'set -A list -u -- a; print -r -- $list; setopt ksharrays; set -A list -u -- a; print ${list[@]} $-',
  '-u -- a\na 569Xfu\n',
);

test('-A fills an association', prints, 'typeset -A map; set -A map key value; print $map[key]', 'value\n');

test(
  '+o prints commands that restore the options',
  prints,
  "setopt cbases; saved=$(set +o | grep -E 'cbases|noglob$'); unsetopt cbases; print $saved; eval $saved; setopt",
  'set -o cbases\nset +o noglob\ncbases\nnohashdirs\nnorcs\n',
);

test(
  'a bad option ends the script',
  fails,
  'set -o nothing; print unreachable',
  'zsh:set:1: no such option: nothing\n',
);

test(
  'a lone hyphen keeps the parameters under sh',
  prints,
  'emulate sh; set a b; set -; echo $#; set - c; echo $@',
  '2\nc\n',
);
