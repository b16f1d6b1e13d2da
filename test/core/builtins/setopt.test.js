import test from 'ava';
import { fails, prints } from '../../support/shell.js';

test(
  'names ignore case and underscores, and take a leading no',
  prints,
  'setopt EXTENDED_glob no_No_Match dot_glob; unsetopt noCBases; setopt',
  'cbases\nextendedglob\nglobdots\nnohashdirs\nnonomatch\nnorcs\n',
);

test(
  'letters and -o set options, and a plus clears them',
  prints,
  'setopt -J4 -o cbases -oshwordsplit; setopt +4 +o cbases; setopt; print $-',
  'autocd\nnohashdirs\nnorcs\nshwordsplit\n569JXfy\n',
);

test(
  '-m sets the options that match',
  prints,
  "setopt -m 'PUSHD_*'; unsetopt -m '*minus'; setopt",
  'nohashdirs\npushdignoredups\npushdsilent\npushdtohome\nnorcs\n',
);

test(
  'a bad name fails, and the other names are still set',
  fails,
  'setopt nothing cbases; print $?; setopt -q; setopt -o; setopt',
  'zsh:setopt:1: no such option: nothing\nzsh:setopt:1: bad option: -q\nzsh:setopt:1: string expected after -o\n',
  { stdout: '1\ncbases\nnohashdirs\nnorcs\n', status: 0 },
);

test(
  'options that tell how the shell started cannot change',
  fails,
  'setopt interactive; setopt -s; unsetopt interactive; print $?',
  "zsh:setopt:1: can't change option: interactive\nzsh:setopt:1: can't change option: -s\n",
  { stdout: '0\n', status: 0 },
);

test(
  'KSH_OPTION_PRINT lists every option with its state',
  prints,
  "setopt kshoptionprint; setopt | grep -E '^(noglob|ksh(opt|arr))'",
  'noglob                off\nnoglobalexport        off\nnoglobalrcs           off\nksharrays             off\nkshoptionprint        on\n',
);

test('vi and emacs exclude each other', prints, 'setopt vi; setopt emacs; [[ -o vi ]]; print $?', '1\n');

test(
  'a subshell keeps its options to itself',
  prints,
  '(setopt cbases); x=$(setopt octalzeroes); setopt',
  'nohashdirs\nnorcs\n',
);

test('SH_OPTION_LETTERS changes what a letter means', prints, 'setopt shoptionletters; set -f; print * $-', '* bf\n');

test(
  'WARN_NESTED_VAR ends with the function that set it',
  prints,
  'f() { setopt warnnestedvar; }; f; [[ -o warnnestedvar ]]; print $?',
  '1\n',
);

test(
  'NO_EXEC still finds a bad substitution',
  prints,
  '(setopt noexec; : ${a b}) 2>&1; print $?',
  'zsh:1: bad substitution\n1\n',
);

test(
  "an error in a command's words keeps an earlier failure's status",
  prints,
  "(exit 5); eval 'print ${a b}' 2>/dev/null; print $?",
  '5\n',
);

test(
  'under CSH_JUNKIE_QUOTES an escaped newline stays in double quotes',
  prints,
  'setopt cshjunkiequotes; eval $\'print -r "a\\\\\\nb"\'',
  'a\nb\n',
);

test(
  'RESTRICTED can be tested and unset, but not set',
  prints,
  '[[ -o restricted ]]; echo $?; [[ -o NO_RESTRICTED ]]; echo $?; unsetopt restricted; setopt restricted 2>/dev/null; echo $?',
  '1\n0\n1\n',
);
