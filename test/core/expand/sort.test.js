// Long lists are sorted by keys, and short ones by comparing their words.
import test from 'ava';
import { prints } from '../../support/shell.js';

const WORDS = `words=(b10 B2 a '' a9 A9 é e f $'a\\0b' $'a\\0' ab aB _a 10 9 same-start-2 same-start-10 same-start b10)`;

/** Whether all pairs, each sorted by itself, agree with the order of the whole list. */
const AGREES = `for flags in o O oi Oi on On oin; do
  eval 'sorted=("\${(@'$flags')words}")'
  for ((i = 1; i < $#sorted; i++)); do
    pair=("$sorted[i]" "$sorted[i+1]"); eval 'again=("\${(@'$flags')pair}")'
    [[ $again[1] == "$pair[1]" ]] || print -r -- $flags \${(q)pair}
  done
  print -n $#sorted ''
done`;

for (const locale of ['C', 'C.UTF-8', 'en_US.UTF-8']) {
  test(
    `a long list is sorted as its pairs are, in ${locale}`,
    prints,
    `LC_ALL=${locale} ${WORDS}\n${AGREES}`,
    '20 '.repeat(7),
  );
}

test(
  'words that differ only in case keep their order, either way',
  prints,
  'words=({b,A,a,B}{1..4}); print ${(oi)words}; print ${(Oi)words}',
  'A1 a1 A2 a2 A3 a3 A4 a4 b1 B1 b2 B2 b3 B3 b4 B4\nb4 B4 b3 B3 b2 B2 b1 B1 A4 a4 A3 a3 A2 a2 A1 a1\n',
);

test(
  'a number of any length is sorted by its value',
  prints,
  'words=(${(l:257::1:)} {1..20}); words=(${(n)words}); print $words[1] $words[-2] $#words[-1]',
  '1 20 257\n',
);
