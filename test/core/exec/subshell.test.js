import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'parameters, options, functions and aliases stay inside',
  prints,
  'x=1; a=(1); (x=2; a+=2; setopt extendedglob; f() {}; alias l=ls; set -- z); print $x $a $#; [[ -o extendedglob ]] || whence f l || print none',
  '1 1 0\nnone\n',
);

test('the folder and the mask stay inside', prints, 'umask 022; (cd /; umask 077); [[ $PWD = ~ ]] && umask', '022\n');

test('descriptors stay inside', prints, '(exec >f; print in); print out; cat f', 'out\nin\n');

test(
  'exit leaves only the subshell',
  prints,
  'f() { exit 5 }; (f; print no); print $?; x=$(print a; exit 6); print $? $x',
  '5\n6 a\n',
);

test(
  'a subshell has its own EXIT trap',
  prints,
  "trap 'print outer' EXIT; (trap 'print inner' EXIT; print body); (print plain)",
  'body\ninner\nplain\nouter\n',
);

test(
  'the depth is counted',
  prints,
  'print $ZSH_SUBSHELL $(print $ZSH_SUBSHELL $(print $ZSH_SUBSHELL)); (print $ZSH_SUBSHELL)',
  '0 1 2\n1\n',
);

test(
  'builtins and programs keep their order in a substitution',
  prints,
  'print -r -- "$(print a; /bin/echo b; print c; (print d); print e | cat; print f)"',
  'a\nb\nc\nd\ne\nf\n',
);

test(
  'a substitution takes more than a pipe holds',
  prints,
  'x=$(print -l {1..20000}; seq 20000; print -l {1..20000}); print $#x',
  '326681\n',
);

test('a substitution waits for a background writer', prints, 'print $( (sleep 0.1; print late) & )', 'late\n');

test('standard error can be captured', prints, 'y=$({ print b >&2 } 2>&1); print $y', 'b\n');

test(
  "/dev/stdout is the substitution's output",
  prints,
  'x=$(print a >/dev/stdout); print "<$x>"; print $([[ -p /dev/fd/1 ]] && print pipe)',
  '<a>\npipe\n',
);

test('an error ends only the subshell', prints, '(: ${nope?}; print no) 2>/dev/null; print $?', '1\n');

test(
  'a signal to the shell is handled by the shell',
  prints,
  "trap 'print caught' USR1; (kill -USR1 $$); print after",
  'caught\nafter\n',
);

test('break does not leave the subshell', prints, 'for i in 1 2; do (break); print $i; done', '1\n2\n');

test(
  'the random sequence is not advanced',
  prints,
  'RANDOM=1; a=$(print $RANDOM); [[ $a = $RANDOM ]] && print same',
  'same\n',
);

test(
  'a bundled module loads without a fork, and is gone afterwards',
  prints,
  `x=$(zmodload zsh/mathfunc; zformat -f v %a a:b; [[ $v =~ b ]] && read pid rest </proc/self/stat; print $((pid == $$)))
  print $x; zmodload`,
  '1\nzsh/main\n',
);

const HERE = '[[ /proc/self -ef /proc/$$ ]] && print here';

test(
  'a process substitution that prints a little needs no process, nor does a subshell around it',
  prints,
  `cat <(x=1; ${HERE}); read y < <(${HERE}); print $y $+x $(cat <(/bin/echo a); ${HERE})`,
  'here\nhere 0 a here\n',
);

test(
  'one that the shell keeps has a process from the start',
  prints,
  `exec 3< <(${HERE}) {fd}< <(${HERE}); cat <&3; cat <&$fd; print done`,
  'done\n',
);

test(
  'one that needed no process has an id all the same',
  prints,
  'zmodload zsh/system; cat <(print a; exit 3); pid=$sysparams[procsubstpid]; print $((pid > 0)) $((pid == sysparams[procsubstpid]))',
  'a\n1 1\n',
);

test(
  'a subshell that ends with exec starts the program as its own child',
  prints,
  `print $(( $(exec sh -c 'echo $PPID') == $$ )); (exec -a name sh -c 'echo $0; exit 3'); print $?`,
  '1\nname\n3\n',
);

test(
  'a command means what it did before a subshell, and then what it is next defined as',
  prints,
  `f() { print outer }; g() { f }; g; print $(f() { print inner }; g); h() { : }; g
  (unfunction f; g 2>&1); f() { print new }; g
  k() { echo builtin }; k; (echo() { print over }; k); z() { : }; k`,
  'outer\ninner\nouter\ng: command not found: f\nnew\nbuiltin\nover\nbuiltin\n',
);
