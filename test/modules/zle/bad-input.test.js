import fs from 'node:fs';
import ava from 'ava';
import { onControlT, plays } from '../../support/editing.js';
import { openTerminal } from '../../support/terminal.js';

const test = ava.serial;

/** After `keys`, the error is on the screen, and the shell still runs commands. */
async function survives(t, settings, keys, error) {
  const terminal = await openTerminal(t, { columns: 80, ready: /^>/m, ...settings });
  terminal.type(keys);
  await terminal.until(error);
  terminal.type('\x15echo $((6*7))\r');
  await terminal.until(/^42$/m);
  t.notRegex(terminal.output, /\.[jt]s:\d/);
}

test('an error in a widget', survives, { rc: onControlT(': $((1/0))') }, '\x14', /w: division by zero\n+>/);
test('a widget with no function', survives, { rc: "zle -N w; bindkey '^T' w" }, '\x14', /No such shell function `w'/);
test('a key bound to no widget', survives, { rc: "bindkey '^T' w" }, '\x14', /No such widget `w'/);
test(
  'a widget that calls itself',
  survives,
  { rc: `FUNCNEST=20; ${onControlT('zle w')}` },
  '\x14',
  /maximum nested[^]*\n>/,
);
test('an error in precmd', survives, { rc: 'precmd() { : ${unset?broken} }' }, '', /precmd: unset: broken/);
test(
  'an error in zle-line-init',
  survives,
  { rc: 'zle-line-init() { zle -D zle-line-init; : $((1/0)) }; zle -N zle-line-init' },
  '',
  /division by zero\n+>/,
);
test("a message from a widget waits for the terminal's answers, which would be echoed", async (t) => {
  const rc = 'zle-line-init() { zle -D zle-line-init; zle -I; print told; sleep 0.3 }; zle -N zle-line-init';
  const terminal = await openTerminal(t, { rc: `zmodload zsh/zle; .term.querywait=0; ${rc}`, mute: true, ready: />/ });
  terminal.type('\x1b[?1;2c');
  await terminal.shows('>', 'told', '> █');
});
test('a syntax error in .zshrc', survives, { rc: 'done' }, '', /\.zshrc:2: parse error near `done'/);

for (const TERM of ['dumb', 'no-such-terminal']) {
  test(`TERM=${TERM} edits a line`, async (t) => {
    const terminal = await openTerminal(t, { env: { TERM }, columns: 80, ready: /^>/m });
    terminal.type('cho $((6*8\x7f7))\x01e\r');
    await terminal.until(/^42\n+>/m);
    t.false(terminal.output.includes('\x1b[K'));
  });
}

const ENDINGS = { exit: 'exit\r', 'Ctrl-D': '\x04', exec: 'exec true\r', 'exit in a widget': '\x14' };
for (const [name, keys] of Object.entries(ENDINGS)) {
  test(`the terminal's modes come back after ${name}`, async (t) => {
    const args = ['-fc', 'stty -g >before; $ZSH_ARGZERO -d; stty -g >after'];
    const terminal = await openTerminal(t, { rc: onControlT('exit'), args });
    await terminal.until(() => terminal.emulator.modes.bracketedPasteMode);
    terminal.type(keys);
    await terminal.exited();
    const modes = (file) => fs.readFileSync(`${terminal.home}/${file}`, 'utf8');
    t.is(modes('after'), modes('before'));
    t.false(terminal.emulator.modes.bracketedPasteMode);
  });
}

test(
  'Ctrl-C drops the line, and the lines before it',
  plays,
  '',
  ['echo "a\r', '> echo "a', 'dquote> █'],
  ['b', '> echo "a', 'dquote> b█'],
  ['\x03', '> echo "a', 'dquote> b', '> █'],
);

test(
  'Ctrl-C cuts short a prompt that hangs, and the line can be edited',
  plays,
  `setopt prompt_subst; hang() { PS1='a$(echo hung >&2; exec sleep 100)b> ' }`,
  ['hang\r', '> hang', 'hung', '█'],
  ['\x03', '> hang', 'hung', 'a█'],
  ["PS1='> '\r", '> hang', 'hung', "aPS1='> '", '> █'],
);

test('a line is left at the first column though output processing is off', plays, 'stty -opost; unsetopt prompt_sp', [
  'echo a\r',
  '> echo a',
  'a',
  '> █',
]);

test('Ctrl-C ends a search', plays, 'print -s entry', ['\x12nt', '> e█ntry', 'bck-i-search: nt_'], ['\x03', '> █']);

test(
  "Ctrl-C in vi's search drops the line",
  plays,
  'bindkey -v',
  ['ab\x1b/c', '> a█b', '?c_'],
  ['\x03', '> ab', '> █'],
);

test(
  'Ctrl-C in a program that a widget runs does not draw the line twice',
  plays,
  onControlT(`sh -c 'echo; exec sleep 100'`),
  ['ab\x14', '> ab', '█'],
  ['\x03', '> ab', '', '', '> █'],
);

test(
  'Ctrl-C leaves the value that vared was editing',
  plays,
  'v=old',
  ['vared v\r', '> vared v', 'old█'],
  ['er', '> vared v', 'older█'],
  ['\x03', '> vared v', 'older', '> █'],
  ['echo $v\r', '> vared v', 'older', '> echo $v', 'old', '> █'],
);

test(
  'Ctrl-C ends a widget that loops',
  plays,
  onControlT('LBUFFER=busy; zle -R; while :; do :; done'),
  ['\x14', '> busy█'],
  ['\x03', '> busy', '> █'],
);
