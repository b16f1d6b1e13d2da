import test from 'ava';
import { homeWith, typeLines } from '../../support/typing.js';

const FIRST = `: one 'two three' a/b.c "x y"`;

/** After `FIRST`, each reference expands to its value, which the shell shows before it runs the line. */
function expands(t, cases, rc) {
  const lines = Object.keys(cases).map((reference) => `: ${reference}`);
  const { stderr } = typeLines(homeWith(t, rc), [FIRST, ...lines]);
  const shown = Object.values(cases).map((value) => (value.startsWith('zsh:') ? value : `: ${value}`));
  t.deepEqual(stderr.trimEnd().split('\n'), shown);
}

test('events are named by number, offset, start and content', expands, {
  '!!:1': 'one',
  '!1': FIRST,
  '!-3:1': 'one',
  '!?two?:2': 'one',
  'a b !#:1': 'a b a',
  '!{1:1}s': 'ones',
});

test('a reference on a later line heeds the quotes of the earlier ones', (t) => {
  const { stdout } = typeLines(homeWith(t), [FIRST, "print 'a", "!1:1'", 'print "b', '!1:1"']);
  t.is(stdout, 'a\n!1:1\nb\none\n');
});

test('words are chosen by position and range', expands, {
  '!1^ !1$': 'one "x y"',
  '!1:2-3': "'two three' a/b.c",
  '!1:3*': 'a/b.c "x y"',
  '!1:2-': "'two three' a/b.c",
  '!1-1': ': one',
  '!?b.c?%': 'a/b.c',
  '!1:1 !$': 'one "x y"',
});

test('modifiers change the words', expands, {
  '!1:3:h !1:3:t !1:3:r !1:3:e': 'a b.c a/b c',
  '!1:1:u': 'ONE',
  '!1:2:Q': 'two three',
  '!1:2:q': String.raw`''\''two three'\'''`,
  '!1:2:s/e/<&>/': "'two thr<e>e'",
  '!1:2:g&': "'two thr<e><e>'",
  '!1:2:s/t/T/:G': "'Two Three'",
  '!1:1:S/o?/_/': '_e',
});

test('a bad reference is reported and nothing runs', expands, {
  '!99': 'zsh: no such event: 99',
  '!zz': 'zsh: event not found: zz',
  '!1:9': 'zsh: no such word in event',
  '!1:1:h': 'zsh: modifier failed: h',
  '!1:z': 'zsh: illegal modifier: z',
  '!1:s/q/r/': 'zsh: substitution failed',
  '!{1': "zsh: '}' expected",
});

test(
  'CSH_JUNKIE_HISTORY makes a bare reference mean the last command',
  expands,
  { 'z !1:1': 'z one', '!1:1 !^': 'one z' },
  'setopt cshjunkiehistory',
);

test('histchars chooses the characters', expands, { '@1:1 !!': 'one !!' }, "histchars='@%#'");

test('quotes, backslashes, comments and here-documents protect a !', (t) => {
  const lines = [
    String.raw`echo '!!' $'!!' \!a "\!b" "$(echo '!!')" c! # !!`,
    "echo 'a",
    "!!'",
    'cat <<E',
    '!!',
    'E',
    'echo !" !!',
  ];
  t.deepEqual(typeLines(homeWith(t, 'setopt interactivecomments'), lines), {
    stdout: '!! !! !a !b !! c!\na\n!!\n!!\n!!\n',
    stderr: '',
  });
});

test('^old^new repeats the last command, and :p only records it', (t) => {
  const { stdout } = typeLines(homeWith(t), ['echo cat', '^cat^hat', '!!:s/hat/rat/:p', 'fc -ln -1']);
  t.is(stdout, 'cat\nhat\necho rat\n');
});
