import test from 'ava';
import { prints } from '../../support/shell.js';

test(
  'capitals and substrings go by characters past ASCII',
  prints,
  `LC_ALL=C.UTF-8 u='éa日本語 ǆx ñandú_öl'; print -l \${(C)u} \${u:1:3} \${u: -2} \${u:2:-4} "\${u:40}"
  unsetopt multibyte; print \${u:0:3}`,
  'Éa日本語 Ǆx Ñandú_Öl\na日本\nöl\n日本語 ǆx ñand\n\néa\n',
);

test(
  "a character's class, case and width follow each change of locale",
  prints,
  'c=é; for LC_ALL in C.UTF-8 C en_US.UTF-8 C; do [[ $c == [[:alpha:]] ]]; print $? ${(U)c} ${(m)#c}; done',
  '0 É 1\n1 é 2\n'.repeat(2),
);

test(
  'characters whose codes end alike are told apart',
  prints,
  'LC_ALL=C.UTF-8; for c in а 丰 İ а; print -n ${(U)c} ${(m)#c} ""',
  'А 1 丰 2 İ 1 А 1 ',
);

test(
  'a long text is counted and cut as its pieces are, valid or not',
  prints,
  `LC_ALL=C.UTF-8 RANDOM=7
  pieces=(a é 語 😀 $'\\0' $'\\x80' $'\\xc3' $'\\xc0\\xaf' $'\\xe8\\xaa' $'\\xed\\xa0\\x80' $'\\xfc\\x84\\x80\\x80\\x80\\x80' $'\\xff')
  repeat 200; do
    text=; repeat 40 text+=$pieces[RANDOM%$#pieces+1]
    characters=("\${(@s::)text}") at=$((RANDOM % $#characters + 1))
    [[ $#text == $#characters && $text[at,-1] == "\${(j::)characters[at,-1]}" ]] && ((agreed++))
  done; print $agreed`,
  '200\n',
);
