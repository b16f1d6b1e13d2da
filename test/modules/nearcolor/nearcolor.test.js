import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'hex colours become palette colours',
  prints,
  'TERM=xterm-256color; zmodload zsh/nearcolor; for c in 102030 f80 777777 5f87af; print -r -- ${(V)${(%):-"%F{#$c}"}}',
  '^[[38;5;234m\n^[[38;5;208m\n^[[38;5;243m\n^[[38;5;67m\n',
);
