import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'modules are loaded, listed and unloaded',
  prints,
  'zmodload zsh/mathfunc; zmodload -L; zmodload -e zsh/mathfunc; echo $?; zmodload -u zsh/mathfunc; zmodload -e zsh/mathfunc; echo $?; zmodload -s nosuch; echo $?',
  'zmodload zsh/main\nzmodload zsh/mathfunc\n0\n1\n1\n',
);

test(
  'features are switched one at a time',
  prints,
  "zmodload -F zsh/zutil b:zformat; zmodload -Fm zsh/zutil '+b:zs*'; zmodload -lF zsh/zutil; zmodload -Fe zsh/zutil -b:zparseopts; echo $?; zmodload -FlP a zsh/zutil b:zstyle; echo $a",
  '+b:zformat\n-b:zparseopts\n-b:zregexparse\n+b:zstyle\n0\n+b:zstyle\n',
);

test(
  'an autoloaded builtin enables its whole module, and comes back after unloading',
  prints,
  'zmodload -ab zsh/stat zstat; repeat 2 { zstat +nlink /dev/null; zmodload -lF zsh/stat; zmodload -u zsh/stat }',
  '1\n+b:stat\n+b:zstat\n1\n-b:stat\n+b:zstat\n',
);

test(
  'an autoloaded math function enables only itself',
  prints,
  'zmodload -af zsh/mathfunc sin; print $((sin(0))); zmodload -lF zsh/mathfunc f:sin f:tan',
  '0.\n+f:sin\n-f:tan\n',
);

test(
  'a feature is autoloaded alone',
  prints,
  'zmodload -Fa zsh/datetime p:EPOCHSECONDS; zmodload -FaL zsh/datetime; : $EPOCHSECONDS; zmodload -lF zsh/datetime',
  'zmodload -aF zsh/datetime p:EPOCHSECONDS\n-b:strftime\n+p:EPOCHSECONDS\n-p:EPOCHREALTIME\n-p:epochtime\n',
);

test(
  'dependencies load first',
  prints,
  'zmodload -d zsh/stat zsh/mathfunc; zmodload -dL zsh/stat; zmodload zsh/stat; zmodload; zmodload -u zsh/mathfunc 2>&1; echo $?',
  'zmodload -d zsh/stat zsh/mathfunc\nzsh/main\nzsh/mathfunc\nzsh/stat\nzsh:zmodload:1: module zsh/mathfunc is in use by another module and cannot be unloaded\n1\n',
);

test(
  'an alias stands for a module',
  prints,
  'zmodload -A m=zsh/mathfunc; zmodload m; zmodload; zmodload -AL; zmodload -R m; zmodload -A',
  'zsh/main\nzsh/mathfunc\nzmodload -A m=zsh/mathfunc\n',
);

test(
  "a subshell's modules are its own",
  prints,
  'echo $(zmodload zsh/mathfunc; echo $((abs(-1)))); zmodload',
  '1\nzsh/main\n',
);

test(
  'half of a tied pair brings the other',
  prints,
  'WATCH=a:b; print $watch; zmodload -lF zsh/watch p:WATCH p:watch',
  'a b\n+p:WATCH\n+p:watch\n',
);
