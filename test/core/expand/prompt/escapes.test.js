import test from 'ava';
import { prints } from '../../../support/shell.js';

test(
  'directories are cut to their components',
  prints,
  "mkdir -p a/b/c; cd a/b/c; print -P '%~ %2~ %-2~ %c %C %(4~.y.n)%(5~.y.n)'; cd /usr; print -P '%1/ %c'",
  '~/a/b/c b/c ~/a c c yn\n/usr /usr\n',
);

test('the host is cut to its components', prints, "HOST=a.b.c; print -P '%m %2m %-1m %M'", 'a a.b c a.b.c\n');

test(
  'psvar is shown and tested',
  prints,
  "psvar=(a '' c); print -P '%v %3v %-1v %(3v.y.n)%(4v.y.n)%(2V.y.n)'",
  'a c c ynn\n',
);

test(
  'conditions nest, and take any separator',
  prints,
  "false; print -P '%? %(?.a.%(1?:b:c)) %(?..%)) %(z.a.b)'",
  '1 b ) \n',
);

test(
  'text is truncated at either end',
  prints,
  "print -P '%5<..<abcdefghi%<<x' '%5>..>abcdefghi' '%2<....<abcdef' '%[5<..]abcdefghi' '%(?.%3>>abcdef.)g' '%5<…<日本語日本語'",
  '..ghix abc.. .... ..ghi abcg …本語\n',
);

test(
  'escape sequences survive truncation',
  prints,
  "print -P '%5>.>ab%{XX%}cdefgh' '%4<.<ab%{XX%2G%}cdef'",
  'abXXcd. .XXdef\n',
);

test(
  'room is measured from the margin',
  prints,
  "COLUMNS=20; print -P 'abc%-10<..<0123456789012345' 'abc%(3l.y.n)%(5l.y.n)%-16(l.y.n)'",
  'abc..12345 abcynn\n',
);

test(
  'the running code is named',
  prints,
  "f() { print -P '%N %i %e %_' }; if true; then f; print -P '%_'; fi",
  'f 0 1 \nthen\n',
);

test(
  "attributes use the terminal's sequences",
  prints,
  "TERM=xterm-256color; print -P '%F{red}a%K{200}b%f%k%Bc%b%E' | cat -v",
  '^[[31ma^[[48;5;200mb^[[39m^[[49m^[[1mc^[[0m^[[K\n',
);

test(
  'PROMPT_SUBST comes before the escapes',
  prints,
  "setopt promptsubst; x=%%; print -P '$x $((1+2)) $(echo a)'",
  '% 3 a\n',
);

test(
  'a hex colour is exact only on a terminal that is known to show it',
  prints,
  'TERM=xterm-256color; (.term.extensions=(truecolor); print -P "%F{#f00}"); print -P "%F{#f00}"',
  '\x1b[38;2;255;0;0m\n\x1b[38;5;196m\n',
);

test(
  '%H applies a group',
  prints,
  'TERM=xterm-256color; typeset -A .zle.hlgroups=(e bold,fg=red); print -P "%H{e}a%H{x}b%H"',
  '\x1b[0m\x1b[1m\x1b[31ma' + 'b\x1b[0m\n',
);

test(
  'an error in a prompt costs only the prompt',
  prints,
  "setopt promptsubst; print -P '$((1/0))a' 2>&1; echo $?",
  'zsh:1: division by zero\n\n0\n',
);

test(
  '%B brings back the colour that a literal sequence changed',
  prints,
  "TERM=xterm-256color; print -P '%F{2}a%{\\e[31m%}%Bb'",
  '\x1b[32ma\x1b[31m\x1b[1m\x1b[32mb\n',
);
