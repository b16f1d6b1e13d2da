import test from 'ava';
import { prints, root } from '../support/shell.js';

const NAMES = 'add-zsh-hook colors is-at-least promptinit vcs_info zargs zmv';
const gives = (t, script, output, files) =>
  prints(t, `fpath=('${root}/functions'); autoload -Uz ${NAMES}\n${script}`, output, { files });

test(
  'add-zsh-hook adds once, and removes by name or pattern',
  gives,
  `a() print a; b1() print b; b2() :
for f in a b1 a b2; do add-zsh-hook chpwd $f; done; cd .
add-zsh-hook -D chpwd 'b*'; print $chpwd_functions; add-zsh-hook -d chpwd a; print $+chpwd_functions
add-zsh-hook nope a 2>/dev/null || print refused`,
  'a\nb\na\n0\nrefused\n',
);
test(
  'colors',
  gives,
  'colors; print -r $fg[red]$bg_bold[blue]$reset_color $color[30] $colour[bg-red]',
  '\x1b[31m\x1b[01;44m\x1b[00m black 41\n',
);
test(
  'is-at-least',
  gives,
  'for a b in 5.1 5.10 5.10 5.9 5.0.0 5 3.1.6-15 3.1.6-dev-14 2.08 2.9 4.3 ""; do is-at-least $a $b; print -n $?; done',
  '010100',
);

const files = { 'a b.x': '', 'c.x': '' };
test('zmv renames by groups', gives, "zmv '(*).x' '${1// /_}.y'; print *", 'a_b.y c.y\n', files);
test('zmv -W pairs the wildcards', gives, "zmv -nW '?.*' '?-*'", 'mv -- c.x c-x\n', files);
test(
  'zmv recurses',
  gives,
  "mkdir -p d/e; : >d/e/f.x; zmv '(**/)(*).x' '$1$2.y'; zmv -w '**/f.*' '$1g.$2'; print **/*.y",
  'a b.y c.y d/e/g.y\n',
  files,
);
test(
  'zmv does nothing if names collide or exist',
  gives,
  "{ zmv '*.x' z || zmv 'a*' c.x } 2>/dev/null; print $? *",
  '1 a b.x c.x\n',
  files,
);
test('zmv does not run file names', gives, "zmv '(*)' '$1.y'; print -r *", '$(touch z).y\n', { '$(touch z)': '' });

test(
  'zargs makes batches',
  gives,
  'zargs -n 3 -- a b c -- print x; zargs -I{} -- 1 2 -- print "<{}>"; zargs -e.. -- a -- b .. print -r -',
  'x a b\nx c\n<1>\n<2>\na -- b\n',
);
test(
  'zargs has the statuses of xargs',
  gives,
  'zargs -r -- -- print no; zargs -P2 -L1 -- a b c -- false; print $?',
  '123\n',
);

test(
  'vcs_info names a detached head from a branch',
  gives,
  `git init -q -b trunk .
repeat 2 git -c user.name=a -c user.email=a@b commit -q --allow-empty -m a
git checkout -q HEAD~; vcs_info; print $vcs_info_msg_0_`,
  ' (git)-[trunk~1]-\n',
);

test(
  'a theme is set, replaced and undone',
  gives,
  `fpath+=($PWD); PS1=mine; promptinit
prompt own x; print $PS1 $options[promptsubst] $precmd_functions; prompt off; prompt restore; print $PS1 $options[promptsubst] $precmd_functions`,
  'own-x on prompt_own_precmd\ngone\nmine off\n',
  {
    prompt_own_setup:
      'PS1=own-$1; prompt_opts=(subst); add-zsh-hook precmd prompt_own_precmd; prompt_cleanup print gone',
  },
);

test(
  'vcs_info describes a git repository',
  gives,
  `export GIT_CEILING_DIRECTORIES=$PWD:h; zstyle ':vcs_info:*' nvcsformats none; vcs_info; print $vcs_info_msg_0_
git init -q -b trunk repo; mkdir repo/sub; cd repo/sub; vcs_info; print $vcs_info_msg_0_
print a >f; git add f; print b >f; zstyle ':vcs_info:*' check-for-changes true
zstyle ':vcs_info:git:*' formats '%r %S %u%c %m'; zstyle ':vcs_info:git+set-message:*' hooks mark
+vi-mark() { hook_com[misc]=hooked }; vcs_info; print $vcs_info_msg_0_
: >../.git/BISECT_LOG; vcs_info; print $vcs_info_msg_0_`,
  'none\n (git)-[trunk]-\nrepo sub US hooked\n (git)-[trunk|bisect]US-\n',
);
