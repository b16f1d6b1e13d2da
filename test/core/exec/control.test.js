import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'short forms mean the same as long ones',
  prints,
  'for i (a b) print $i; if [[ a ]] { print c } else { print no }; repeat 2 print d; foreach x (e) print $x; end; n=0; while (( n++ < 1 )) { print f }',
  'a\nb\nc\nd\nd\ne\nf\n',
);

test('for takes several names', prints, 'for k v in a 1 b; do print "$k=$v"; done', 'a=1\nb=\n');

test(
  'break and continue take a count',
  prints,
  'for i in 1 2; do for j in 1 2; do print $i$j; continue 2; done; done; while :; do until false; do break 2; done; done; print end',
  '11\n21\nend\n',
);

test(
  'case can fall through or go on testing',
  prints,
  'case ab in (a*) print 1;& (x) print 2;| (*b) print 3;; (*) print 4;; esac',
  '1\n2\n3\n',
);

test(
  'a loop that never runs succeeds',
  prints,
  'false; for i in; do :; done; print $?; false; while false; do :; done; print $?; false; if false; then :; fi; print $?',
  '0\n0\n0\n',
);

test(
  'always runs after an error and can clear it',
  prints,
  '{ { : $((1/0)) } 2>/dev/null; print no } always { print $TRY_BLOCK_ERROR; TRY_BLOCK_ERROR=0 }; print on',
  '1\non\n',
);

test('always runs on return', prints, 'f() { { return 2 } always { print cleanup } }; f; print $?', 'cleanup\n2\n');

test(
  'an anonymous function has its own scope',
  prints,
  'x=1; () { local x=2; print $0 $x $* } a b; print $x',
  '(anon) 2 a b\n1\n',
);

test('select reads a choice', prints, 'select x in a b; do print $x $REPLY; break; done <<<2 2>/dev/null', 'b 2\n');

test(
  'an assignment before a command lasts only for it',
  prints,
  'f() { print $x }; x=1; x=2 f; x=3 printenv x; print $x',
  '2\n3\n1\n',
);

test(
  'precommand modifiers choose what runs',
  prints,
  "echo() { print function }; builtin echo a; command echo b; noglob print *; (exec -a name sh -c 'echo $0')",
  'a\nb\n*\nname\n',
);

test(
  'a missing command goes to the handler',
  prints,
  'command_not_found_handler() { print missing $*; return 9 }; nosuch a; print $?',
  'missing nosuch a\n9\n',
);

test(
  'source takes arguments and can return',
  prints,
  "print 'print $# $1; return 3; print no' >f; source ./f a b; print $? $#",
  '2 a\n3 0\n',
);

test('a script with no interpreter line is run by sh', prints, "print 'echo ran $1' >s; chmod +x s; ./s x", 'ran x\n');

test(
  'ERR_EXIT passes over tests',
  prints,
  '(setopt errexit; false && :; ! true; if false; then :; fi; print a; false; print no); print $?',
  'a\n1\n',
);

test(
  'ERR_RETURN leaves the function',
  prints,
  'f() { setopt localoptions errreturn; false; print no }; f; print $?',
  '1\n',
);

test(
  'a math function takes its result from the last expression',
  prints,
  'add() { (( $1 + $2 )) }; functions -M add 2; functions -M plus 1 -1 add; print $(( add(1, 2) * plus(2, 3) )); functions -M; functions +M add; functions -M',
  '15\nfunctions -M plus 1 -1 add\nfunctions -M add 2\nfunctions -M plus 1 -1 add\n',
);

test(
  'the status of a process can be waited for once',
  prints,
  '(exit 3) & wait $!; print $?; wait $! 2>/dev/null; print $?',
  '3\n127\n',
);

test(
  'after command, an error in a special builtin is not fatal',
  prints,
  'exec 2>/dev/null; setopt posixbuiltins; readonly r; command . ./nope; print $?; command set -o nope; print $?; command unset r; print $?',
  '127\n1\n1\n',
);

test(
  'untying with +T and disabling an unknown pattern end the script',
  prints,
  'exec 2>/dev/null; (typeset +T A; print no); (disable -p x; print no); print $?',
  '1\n',
);

test(
  "a substitution's trace starts with the unfinished line around it",
  prints,
  "exec 2>&1; PS4='+ '; set -x; x=$(print a); [[ a && $(print b) ]]; y=1 /bin/true",
  '+ x=+ print a\n+ x=a \n+ [[ -n a &&+ print b\n+ [[ -n a && -n b ]]\n+ y=1 /bin/true\n',
);

test(
  'a function defined in eval has the line that zsh gives it',
  prints,
  "eval 'f() { print $funcsourcetrace }'; f",
  'zsh:2\n',
);
