import test from 'ava';
import { prints } from '../../../support/shell.js';

test(
  'each style words each meaning',
  prints,
  "alias a='b c'; alias -g G=x; alias -s t=cat; autoload f; hash h=/bin/sh; for style in -p '' -v -c -w; do whence $style a G x.t for f cd h none; done; print $?",
  '/bin/sh\nb c\nx\ncat\nfor\nf\ncd\n/bin/sh\na is an alias for b c\nG is a global alias for x\nt is a suffix alias for cat\nfor is a reserved word\nf is an autoload shell function\ncd is a shell builtin\nh is hashed to /bin/sh\nnone not found\na: aliased to b c\nG: globally aliased to x\nt: suffix aliased to cat\nfor: shell reserved word\nf () {\n\t# undefined\n\tbuiltin autoload -X\n}\ncd: shell built-in command\n/bin/sh\nnone not found\na: alias\nG: global alias\nt: suffix alias\nfor: reserved\nf: function\ncd: builtin\nh: hashed\nnone: none\n1\n',
);

test(
  '-a finds every meaning',
  prints,
  'mkdir a b; touch a/cd b/cd; chmod +x ?/cd; path=(a b); cd() { :; }; where cd; whence -pa cd',
  'cd () {\n\t:\n}\ncd: shell built-in command\na/cd\nb/cd\na/cd\nb/cd\n',
);

test(
  '-m matches in every table',
  prints,
  "path=(); alias unhappy=x; unheard() { :; }; whence -wm 'unh*'; whence -m 'zz*'; print $?",
  'unhappy: alias\nunheard: function\nunhash: builtin\n1\n',
);

test(
  '-s and -S follow symbolic links',
  prints,
  'touch real; chmod +x real; ln -s real two; ln -s two one; path=($PWD); print ${$(whence -s one; whence -S one)//$PWD}',
  '/one -> /real /one -> /two -> /real\n',
);

test(
  'command -v prints what can be run again',
  prints,
  "alias a='b c'; f() { :; }; command -v a f cd if; command -V cd; command -v none; print $?",
  "alias a='b c'\nf\ncd\nif\ncd is a shell builtin\n1\n",
);
