import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'echotc takes the row before the column',
  prints,
  'TERM=xterm-256color; echotc Co; echotc am; echotc cm 1 2; echotc UP 3; print -r $termcap[md]',
  '256\nyes\n\x1b[2;3H\x1b[3A\x1b[1m\n',
);

test(
  'echotc counts its arguments',
  prints,
  'TERM=xterm; exec 2>&1; echotc cm 1; echotc md 1; echotc zz; echo $?',
  'zsh:echotc:1: not enough arguments\nzsh:echotc:1: too many arguments\nzsh:echotc:1: no such capability: zz\n1\n',
);
