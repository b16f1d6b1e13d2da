import test from 'ava';
import { openTerminal } from '../../support/terminal.js';

async function suggests(t, keys, rows, rc = '') {
  const history = "print -s 'echo one two'; print -s 'echo other words'";
  const terminal = await openTerminal(t, { rc: `bindkey -e; zmodload tzsh/suggest; ${history}\n${rc}` });
  terminal.type(keys);
  await terminal.shows(...rows);
  return terminal;
}

test('the newest match is shown in grey', async (t) => {
  const terminal = await suggests(t, 'echo o', ['> echo o█ther words']);
  t.is(terminal.cellsWhere(0, (cell) => cell.getFgColor() === 8).trim(), 'ther words');
});

test('NO_COLOR makes it faint', async (t) => {
  const terminal = await suggests(t, 'echo o', ['> echo o█ther words'], 'NO_COLOR=1');
  t.is(terminal.cellsWhere(0, (cell) => cell.isDim() && cell.isFgDefault()).trim(), 'ther words');
});

test('typing on finds an older match', suggests, 'echo on', ['> echo on█e two']);
test('deleting finds the newer one again', suggests, 'echo onx\x7f\x7f', ['> echo o█ther words']);
test('Right accepts it all', suggests, 'ec\x1b[C', ['> echo other words█']);
test('Right inside the line only moves', suggests, 'ec\x02\x06', ['> ec█ho other words']);
test('Alt-F accepts a word', suggests, 'echo o\x1bf\r', ['> echo other', 'other', '> █']);
test('what is not accepted is not run', suggests, 'echo o\r', ['> echo o', 'o', '> █']);
test('events can be ignored', suggests, 'ec', ['> ec█ho one two'], "zstyle :tzsh:suggest ignored-patterns '*words'");
test('a widget accepts it', suggests, 'ec\x01\x14', ['> echo other words█'], "bindkey '^T' accept-suggestion");
