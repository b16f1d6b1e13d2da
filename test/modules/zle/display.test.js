import ava from 'ava';
import { onControlT, plays } from '../../support/editing.js';
import { openTerminal } from '../../support/terminal.js';

const test = ava.serial;

const narrow = { columns: 10 };

test(
  'a long line wraps, and flows back when it shrinks',
  plays,
  narrow,
  ['abcdefghijkl', '> abcdefgh', 'ijkl█'],
  ['\x01XY', '> XY█abcdef', 'ghijkl'],
  ['\x04'.repeat(7), '> XY█hijkl'],
);

test(
  'a line that fills its row puts the cursor on the next',
  plays,
  narrow,
  ['abcdefgh', '> abcdefgh', '█'],
  ['\x7f', '> abcdefg█'],
);

test(
  'a wide character is never split between rows',
  plays,
  narrow,
  ['a漢字漢字', '> a漢字漢', '字█'],
  ['\x01\x04', '> █漢字漢字'],
  ['\x06\x06\x7f', '> 漢█漢字'],
);

test(
  'with COMBINING_CHARS a letter and its accent are one',
  plays,
  'setopt combiningchars',
  ['ae\u0301z', '> ae\u0301z█'],
  ['\x02\x02', '> a█e\u0301z'],
  ['\x04', '> a█z'],
);

test('what cannot be printed is spelt out', plays, '', ['e\u0301\x16\x01\x16\tx', '> e<0301>^A     x█']);

test(
  'the cursor moves among the lines of a buffer',
  plays,
  '',
  ['first\x1b\rsecond\x1b\rend', '> first', 'second', 'end█'],
  ['\x10\x10', '> fir█st', 'second', 'end'],
  ['\x05\x04', '> first█second', 'end'],
);

test('a buffer taller than the screen scrolls with the cursor', async (t) => {
  const terminal = await openTerminal(t, {
    rc: onControlT('BUFFER=$(print -l line{1..30}); CURSOR=$#BUFFER'),
    rows: 6,
  });
  terminal.type('\x14');
  await terminal.until(() => terminal.linesWithCursor.includes('line30█'));
  terminal.type('\x1b<');
  await terminal.until(() => terminal.linesWithCursor[0] === '> █line1');
  t.deepEqual(terminal.lines.slice(1, 3), ['line2', 'line3']);
});

test(
  'the right prompt gives way to the text, and comes back',
  plays,
  { rc: 'RPS1=right', columns: 20 },
  ['a', '> a█           right'],
  ['bcdefghijkl', '> abcdefghijkl█'],
  ['\x15', '> █            right'],
);

test(
  'TRANSIENT_RPROMPT takes it from accepted lines',
  plays,
  { rc: 'RPS1=right; setopt transientrprompt', columns: 20 },
  [':\r', '> :', '> █            right'],
);

test(
  'the continuation prompt names what is open',
  plays,
  '',
  ['if true; then\r', '> if true; then', 'then> █'],
  ['echo "a\r', '> if true; then', 'then> echo "a', 'then dquote> █'],
  ['b"; fi\r', '> if true; then', 'then> echo "a', 'then dquote> b"; fi', 'a', 'b', '> █'],
);

test(
  'colours and %{ %} in a prompt of two lines take no room',
  plays,
  { rc: String.raw`PS1=$'top\n%F{red}%{\e[1m%}>%f '`, ready: />/, ...narrow },
  ['abcdefghi\x01', 'top', '> █abcdefgh', 'i'],
);

test('without PROMPT_SP the prompt covers a partial line', plays, 'unsetopt promptsp', [
  'printf abc\r',
  '> printf abc',
  '> █',
]);

test('without PROMPT_CR the prompt follows it', plays, 'unsetopt promptcr', ['printf abc\r', '> printf abc', 'abc> █']);

test(
  'Ctrl-L clears the screen and keeps the line',
  plays,
  '',
  ['echo a\r', '> echo a', 'a', '> █'],
  ['kept\x02\x0c', '> kep█t'],
);

test('a resize redraws the line at the new width', async (t) => {
  const terminal = await plays(t, { rc: 'RPS1=right', columns: 20 }, ['abc', '> abc█         right']);
  terminal.resize(30, 12);
  await terminal.shows('> abc█                   right');
  terminal.type('\x15echo $COLUMNS\r');
  await terminal.until(/^30$/m);
});

test('a message shows below the line', plays, onControlT('zle -M note'), ['ab\x14', '> ab█', 'note']);

test(
  'PREDISPLAY and POSTDISPLAY are not part of the line',
  plays,
  onControlT("PREDISPLAY='[' POSTDISPLAY=']'"),
  ['ab\x14c', '> [abc█]'],
  ['\x15', '> [█]'],
);

test('region_highlight colours text, and follows it', async (t) => {
  const rc = onControlT("region_highlight=('1 3 fg=red' '3 4 bold')");
  const terminal = await plays(t, rc, ['abcde\x14\x01X', '> X█abcde']);
  t.is(
    terminal.cellsWhere(0, (cell) => cell.getFgColor() === 1),
    '    bc',
  );
  t.is(
    terminal.cellsWhere(0, (cell) => cell.isBold()),
    '      d',
  );
});

test('zle_highlight sets the look of the region', async (t) => {
  const terminal = await plays(t, 'zle_highlight=(region:underline)', ['abcd\x00\x02\x02', '> ab█cd']);
  await terminal.until(() => terminal.cellsWhere(0, (cell) => cell.isUnderline()) === '    cd');
});

test('a key at the end of a line redraws nothing else', async (t) => {
  const terminal = await plays(t, '', ['some words', '> some words█']);
  const before = terminal.output.length;
  terminal.type('!');
  await terminal.shows('> some words!█');
  t.is(terminal.output.slice(before), '!');
});

test(
  'a key that comes to stand elsewhere than at the end leaves no trace there',
  plays,
  onControlT('POSTDISPLAY= BUFFER=ab CURSOR=2; zle overwrite-mode'),
  ['x', '> x█'],
  ['\x1b3', '> x█'],
  ['y', '> xyyy█'],
  ['\x14\x02', '> a█b'],
  ['z', '> az█'],
  ['z', '> azz█'],
);

test(
  'modes that a command changes are those of later commands, and are edited from',
  plays,
  '',
  [':\r', '> :', '> █'],
  ['stty eof ^T\r', '> :', '> stty eof ^T', '> █'],
  ["\x0cstty -a | grep -o ' eof = ..'\r", "> stty -a | grep -o ' eof = ..'", ' eof = ^T', '> █'],
);

test(
  'reset-prompt keeps what a continuation prompt says is open',
  plays,
  `PS2='%_$n> '; setopt promptsubst; ${onControlT('n=1; zle reset-prompt')}`,
  ['if true\r', '> if true', 'if> █'],
  ['\x14', '> if true', 'if1> █'],
);

test(
  'a break from a widget keeps a failing status',
  plays,
  `PS1='%?> '; ${onControlT('zle .send-break')}`,
  ['(exit 5)\r', '0> (exit 5)', '5> █'],
  ['\x14', '0> (exit 5)', '5>', '5> █'],
);
