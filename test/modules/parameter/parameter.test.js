import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'functions are read, defined and removed',
  prints,
  "f() { echo a; if x; then y; fi }; autoload -U g; print -rl $functions[f] $functions[g]; functions[h]='echo $1'; h 1; unset 'functions[f]'; print ${(ko)functions}",
  '\techo a\n\tif x\n\tthen\n\t\ty\n\tfi\nbuiltin autoload -XU\n1\ng h\n',
);

test(
  'what is disabled moves to its own table',
  prints,
  'alias a=b; alias -g G=c; alias -s x=d; disable -a a; disable -r foreach; disable cd; print ${(kv)dis_aliases} ${(kv)galiases} ${(kv)saliases} $dis_reswords ${(k)dis_builtins}',
  'a b G c x d foreach cd\n',
);

test(
  'options are read and set',
  prints,
  'print $options[NO_GLOB]; options[extendedglob]=on; [[ -o extendedglob ]] && echo on; exec 2>&1; options[zz]=on; options[glob]=x',
  'off\non\nzsh:1: no such option: zz\nzsh:1: invalid value: x\n',
);

test(
  'commands is the hash table',
  prints,
  "commands[foo]=/bin/echo; foo hi; unset 'commands[foo]'; print ${+commands[foo]} ${+commands[ls]}",
  'hi\n0 1\n',
);

test(
  'directories are stacked and named',
  prints,
  'dirstack=(/usr /tmp); popd; print $PWD $dirstack; nameddirs[e]=/etc; print ~e',
  '/usr /tmp\n/etc\n',
);

test(
  'the call stack is traced',
  prints,
  'print \'f() { print -l "$funcstack" "$functrace" "$funcfiletrace" "$funcsourcetrace" }\\ng() {\\nf\\n}\\ng\' >x; . ./x; print $functions_source[f]',
  'f g ./x\ng:1 ./x:5 zsh:1\n./x:3 ./x:5 zsh:1\n./x:1 ./x:2 ./x:0\n./x\n',
);

test(
  'jobs are described',
  prints,
  'sleep 9 & print $jobtexts[1] ${jobstates[%+]/$!/N} ${(k)jobdirs}; kill $!',
  'sleep 9 running:+:N=running 1\n',
);

test(
  'the history is shown newest first, without the current event',
  prints,
  "print -s a 'b c'; print -S 'd \"e f\"'; print -s z; print -rl -- ${(kv)history} $historywords $history[3]",
  '2\nd "e f"\n1\na b c\n"e f"\nd\nb c\na\nz\n',
);

test(
  "a subshell's changes are its own",
  prints,
  '(aliases[a]=b; functions[f]=:; options[nullglob]=on; dirstack=(/)); print ${+aliases[a]} ${+functions[f]} $options[nullglob] $#dirstack',
  '0 0 off 0\n',
);

test(
  'parameters and modules are described',
  prints,
  'typeset -aU b; print $parameters[b] $modules[zsh/parameter] $modules[zsh/zutil] $builtins[zstyle]',
  'array-unique loaded autoloaded undefined\n',
);
