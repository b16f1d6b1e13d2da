import test from 'ava';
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
