import test from 'ava';
import { prints } from '../../support/shell.js';

const setUp = 'TERM=xterm-256color; zmodload zsh/hlgroup; typeset -A .zle.hlgroups=(a bold,fg=red b hl=a,bg=200);';

test('a group is given as a sequence', prints, `${setUp} print -r \${.zle.esc[a]}`, '\x1b[0m\x1b[1m\x1b[31m\n');

test('a group is given as numbers', prints, `${setUp} print -r \${.zle.sgr[b]}`, '0;1;31;48;5;200\n');

test('the keys are the groups', prints, `${setUp} print \${(ko).zle.sgr} \${+.zle.esc[c]}`, 'a b 0\n');
