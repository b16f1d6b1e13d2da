import test from 'ava';
import { fails, prints, run } from '../support/shell.js';

const TOO_DEEP = 'recursion limit exceeded: more than 2000 nested evaluations\n';

test('runaway eval is refused', fails, "x='eval $x'; eval $x", `(eval):1: ${TOO_DEEP}`);

test('a file that sources itself is refused', fails, 'source ./self', `./self:1: ${TOO_DEEP}`, {
  files: { self: 'source ./self\n' },
  status: 126,
});

test('runaway (e) is refused', fails, "x='${(e)x}'; : ${(e)x}", `zsh:1: ${TOO_DEEP}`);

test(
  'a prompt that expands itself is refused',
  fails,
  "setopt promptsubst; x='${(%%)x}'; : ${(%%)x}",
  `zsh:1: ${TOO_DEEP}`,
  { status: 0 },
);

test(
  'a refusal gives back all of the depth',
  prints,
  "x='eval $x'; eval $x 2>/dev/null; x='(( ++n < 1900 )) && eval $x'; eval $x; print $n",
  '1900\n',
);

test(
  'a pattern of 100,000 parentheses is refused',
  fails,
  'p=${(pl:100000::\\x28:)}a${(pl:100000::\\x29:)}; [[ a == $~p ]]',
  'zsh:1: pattern nested too deeply\n',
);

test('100,000 nested subshells are refused', (t) => {
  const result = run(t, 'source ./deep', { files: { deep: `${'( '.repeat(100_000)}:${' )'.repeat(100_000)}` } });
  t.is(result.stderr, './deep:1: parse error: nested too deeply\n');
});

test(
  'a huge range is refused',
  fails,
  ': {1..99999999999}',
  'zsh:1: brace expansion too large: more than 16777216 words\n',
);

test(
  'a huge product of braces is refused',
  fails,
  `: ${'{a,b}'.repeat(30)}`,
  'zsh:1: brace expansion too large: more than 16777216 words\n',
);

test(
  'a huge product of arrays is refused',
  fails,
  'a=({1..10000}); : $^a$^a',
  'zsh:1: array too large: more than 16777216 elements\n',
);

test('a string doubled forever is refused', fails, 'x=a; while :; do x=$x$x; done', 'zsh:1: value is too large\n');

test('many stars are not exponential', prints, 'x=${(l:20000::a:)}; [[ $x == *a*a*a*a*a*a*b ]] || print no', 'no\n');
