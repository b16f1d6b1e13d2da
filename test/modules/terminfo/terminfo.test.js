import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'echoti prints numbers, flags and sequences',
  prints,
  'TERM=xterm-256color; echoti colors; echoti am; echoti hc; echoti cup 1 2; echoti setaf 200; echoti nosuch 2>&1; echo $?',
  '256\nyes\nno\n\x1b[2;3H\x1b[38;5;200mzsh:echoti:1: no such terminfo capability: nosuch\n1\n',
);

test(
  'the association follows TERM',
  prints,
  'TERM=vt100; print -r $terminfo[kcuu1] ${+terminfo[colors]}; TERM=xterm; print $terminfo[colors]',
  '\x1bOA 0\n8\n',
);

test('an unknown terminal has nothing', prints, 'TERM=nosuch; echoti bold; echo $? ${+terminfo[bold]}', '1 0\n');
