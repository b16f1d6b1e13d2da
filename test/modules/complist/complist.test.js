import test from 'ava';
import { onControlT, plays } from '../../support/editing.js';
import { openTerminal } from '../../support/terminal.js';

const setUp = `zmodload zsh/complist; bindkey -e; finish() { compadd ant bee cow }
  zle -C finish complete-word finish; zle -C choose menu-select finish; bindkey '^I' finish '^O' choose`;

test('ZLS_COLORS paints the matches that fit a pattern', async (t) => {
  const terminal = await openTerminal(t, { rc: `${setUp}\nZLS_COLORS='=b*=1'` });
  terminal.type('x \t');
  await terminal.shows('> x █', 'ant  bee  cow');
  t.is(terminal.cellsWhere(1, (cell) => cell.isBold()).trim(), 'bee');
});

test('menu selection moves a mark, and Return takes the match', async (t) => {
  const terminal = await openTerminal(t, { rc: setUp });
  terminal.type('x \x0f\x06');
  await terminal.until(() => terminal.cellsWhere(1, (cell) => cell.isInverse()).trim() === 'bee');
  terminal.type('\r');
  await terminal.shows('> x bee █');
});

test('zle-line-pre-redraw runs at each move of the mark', async (t) => {
  const terminal = await openTerminal(t, {
    rc: `${setUp}\nshow() { POSTDISPLAY=" <$BUFFER>" }; zle -N zle-line-pre-redraw show`,
  });
  terminal.type('x \x0f\x06');
  await terminal.shows('> x bee█ <x bee>', 'ant  bee  cow');
});

test(
  'Ctrl-C ends menu selection, and keeps the line',
  plays,
  setUp,
  ['x \x0f', '> x ant█', 'ant  bee  cow'],
  ['\x03', '> x █'],
  ['y', '> x y█'],
);

test('giving up an interactive menu keeps what was typed in it', plays, `${setUp}; MENUMODE=interactive`, [
  'x \x0fb\x07',
  '> x b█',
]);

const long = { rc: `${setUp}; finish() { compadd {101..130} }`, columns: 16, rows: 5 };

test(
  'a scrolling list tells the number of its last match, and Ctrl-C ends only the list',
  plays,
  { ...long, rc: `${long.rc}; LISTPROMPT=%m` },
  ['x 1\t', '101  111  121', '102  112  122', '103  113  123', '104  114  124', '24/30'],
  ['\x03', '101  111  121', '102  112  122', '103  113  123', '104  114  124', '> x 1█'],
);

test(
  'Ctrl-C declines to see a long list',
  plays,
  { ...long, columns: 70, rc: `${long.rc}; LISTMAX=10` },
  ['x 1\t', '> x 1', 'zsh: do you wish to see all 30 possibilities (3 lines)?'],
  ['\x03', '> x 1█'],
);

test(
  'a widget that completes and then changes the line still shows the list',
  plays,
  `${setUp}; ${onControlT('zle finish; RBUFFER=+')}`,
  ['x \x14', '> x █+', 'ant  bee  cow'],
);
