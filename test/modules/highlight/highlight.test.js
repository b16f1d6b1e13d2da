import fs from 'node:fs';
import test from 'ava';
import { openTerminal } from '../../support/terminal.js';

const LOOKS = {
  ...Object.fromEntries(
    ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'].map((name, index) => [
      name,
      (cell) => cell.getFgColor() === index + 1,
    ]),
  ),
  underlined: (cell) => cell.isUnderline(),
  inverse: (cell) => cell.isInverse(),
};

async function colours(t, keys, expected, { rc = '', row = 0, env } = {}) {
  const terminal = await openTerminal(t, {
    rc: `zmodload tzsh/highlight\n${rc}`,
    files: { 'a file': '' },
    columns: 70,
    env,
  });
  const seen = () =>
    Object.fromEntries(
      Object.keys(expected).map((look) => [look, terminal.cellsWhere(row, LOOKS[look]).trim().replace(/ +/g, ' ')]),
    );
  terminal.type(keys);
  await terminal.until(() => terminal.lines[row]?.endsWith(keys.split('\r').at(-1)));
  await terminal.until(() => JSON.stringify(seen()) === JSON.stringify(expected)).catch(() => {});
  t.deepEqual(seen(), expected);
  return terminal;
}

test(
  'known and unknown commands',
  colours,
  'ls | nope; f; l; exec cat',
  { green: 'ls f l exec cat', red: 'nope' },
  { rc: 'f() { : }; alias l=ls' },
);
test('strings and what is in them', colours, `: 'a $b' "c $d \${e}" *.x`, {
  yellow: `'a $b' "c "`,
  cyan: '$d ${e}',
  blue: '*',
});
test('a quote that is still open', colours, 'echo "ab', { yellow: '"ab', inverse: '' });
test('commands in a substitution', colours, 'echo $(nope) $((1))', { red: 'nope', magenta: '$( ) $((1))' });
test('paths that exist', colours, String.raw`ls a\ file ~/.zshrc gone`, { underlined: String.raw`a\ file ~/.zshrc` });
test('a syntax error', colours, 'echo a; fi', { inverse: 'fi' });
test('a continuation line', colours, 'if true\rthen ls', { yellow: 'then', green: 'ls' }, { row: 1 });
test(
  'NO_COLOR leaves only the styles that are set',
  colours,
  'ls; nope',
  { green: '', blue: 'nope' },
  { rc: 'zstyle :tzsh:highlight unknown fg=blue', env: { NO_COLOR: '1' } },
);

test('no part of the line is run', async (t) => {
  const rc = 'zsh_directory_name() { : >ran }';
  const { home } = await colours(t, '$(>ran) `>ran` ~[x] *(e:">ran":); nope', { red: 'nope' }, { rc });
  t.false(fs.existsSync(`${home}/ran`));
});

test('a key that is echoed at once is then given its colour', async (t) => {
  const terminal = await colours(t, 'ls x', { green: 'ls', blue: '' });
  terminal.type('*');
  await terminal.until(() => terminal.cellsWhere(0, LOOKS.blue).trim() === '*');
  await terminal.shows('> ls x*█');
});
