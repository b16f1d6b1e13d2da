import fs from 'node:fs';
import test from 'ava';
import { openTerminal } from '../../support/terminal.js';

test('PROMPT_SP keeps a partial line', async (t) => {
  const terminal = await openTerminal(t, { rc: "PROMPT_EOL_MARK='<eol>'" });
  terminal.type('printf abc\r');
  await terminal.shows('> printf abc', 'abc<eol>', '> █');
});

test('HIST_VERIFY hands the expanded line back', async (t) => {
  const terminal = await openTerminal(t, { rc: 'setopt histverify; print -s echo one' });
  terminal.type('!! two\r');
  await terminal.shows('> !! two', '> echo one two█');
});

test('lines that are accepted together are one entry', async (t) => {
  const terminal = await openTerminal(t, { rc: "print -z $'echo a\\necho b'", ready: /echo b/ });
  terminal.type('\r');
  await terminal.until(/^b\n>/m);
  terminal.type('history\r');
  await terminal.until(/1 {2}echo a\\necho b/);
  t.pass();
});

const question = (from, to) => `zsh: correct '${from}' to '${to}' [nyae]?`;

async function corrects(t, line, asked, key, after) {
  const terminal = await openTerminal(t, {
    rc: 'setopt correctall',
    files: { 'folder/alpha': 'content\n' },
    columns: 80,
  });
  terminal.type(`${line}\r`);
  await terminal.until(/nyae/);
  terminal.type(key);
  await terminal.shows(`> ${line}`, `${asked} ${key}`, ...after);
}

test('y corrects a command', corrects, 'ehco hi', question('ehco', 'echo'), 'y', ['hi', '> █']);
test('n runs it as it is', corrects, 'ehco hi', question('ehco', 'echo'), 'n', ['zsh: command not found: ehco', '> █']);
test('a runs nothing', corrects, 'ehco hi', question('ehco', 'echo'), 'a', ['> █']);
test('e edits it', corrects, 'ehco hi', question('ehco', 'echo'), 'e', ['> ehco hi█']);
test('each part of a path is corrected', corrects, 'cat fodler/alpja', question('fodler/alpja', 'folder/alpha'), 'y', [
  'content',
  '> █',
]);

test('nocorrect and CORRECT_IGNORE keep the question away', async (t) => {
  const rc = "setopt correctall; CORRECT_IGNORE='_*'; _zebra() { : }; alias say='nocorrect echo'";
  const terminal = await openTerminal(t, { rc, files: { alpha: '' } });
  terminal.type('say alhpa; zebra\r');
  await terminal.shows('> say alhpa; zebra', 'alhpa', 'zsh: command not found: zebra', '> █');
});

test('rm * asks first, and no keeps the files', async (t) => {
  const terminal = await openTerminal(t, { files: { 'folder/a': '', 'folder/b': '' }, columns: 200 });
  terminal.type('rm folder/*\r');
  await terminal.until(/delete all 2 files in .*folder \[yn\]\?/);
  terminal.type('n');
  await terminal.until(/n\n>$/);
  t.deepEqual(fs.readdirSync(`${terminal.home}/folder`), ['a', 'b']);
});

test('TMOUT ends an idle shell', async (t) => {
  const terminal = await openTerminal(t, { rc: 'TMOUT=1' });
  await terminal.exited();
  t.regex(terminal.text, /zsh: timeout/);
});

test('with a trap, TMOUT is a timer', async (t) => {
  const terminal = await openTerminal(t, { rc: 'TMOUT=1; TRAPALRM() { (( ++ticks < 2 )) || exit 7 }' });
  t.is(await terminal.exited(), 7);
});

test('a login shell reads its files in order', async (t) => {
  const files = { '.zprofile': 'echo profile', '.zlogin': 'echo login', '.zlogout': 'echo logout' };
  const terminal = await openTerminal(t, { rc: 'echo rc', files, args: ['-dl'], ready: />/ });
  terminal.type('logout\r');
  await terminal.shows('profile', 'rc', 'login', '> logout', 'logout');
});

for (const signal of ['HUP', 'USR1']) {
  test(`the terminal's modes come back when SIG${signal} ends the shell at its prompt`, async (t) => {
    const script = 'stty -g; zsh -d; echo; stty -g; echo end';
    const rc = `echo $$ >pid`;
    const terminal = await openTerminal(t, {
      rc,
      args: ['-fc', script.replace('zsh', '$ZSH_ARGZERO')],
      ready: />/,
      columns: 200,
    });
    // Once this key is shown, the shell has read the terminal's answers to its questions.
    terminal.type('x');
    await terminal.until(/> x/);
    process.kill(Number(fs.readFileSync(`${terminal.home}/pid`, 'utf8')), `SIG${signal}`);
    await terminal.exited();
    t.is(terminal.lines.at(-2), terminal.lines[0]);
  });
}

for (const [reader, rc] of Object.entries({ 'the line editor': '', 'a shell with no editor': 'unsetopt zle' })) {
  test(`${reader} hands on a terminal that waits, whatever the last program left`, async (t) => {
    const terminal = await openTerminal(t, { rc, columns: 80 });
    terminal.type('dd iflag=nonblock count=0 status=none; echo left\r');
    await terminal.until(/^left\n>/m);
    terminal.type('echo reading; head -n 1; echo status $?\r');
    await terminal.until(/^reading/m);
    terminal.type('text\r');
    await terminal.until(/^status \d\n>/m);
    t.deepEqual(terminal.lines.slice(-5), ['reading', 'text', 'text', 'status 0', '>']);
  });
}

test('a trap runs at the prompt without waiting for a key', async (t) => {
  const terminal = await openTerminal(t, { rc: 'echo $$ >pid; TRAPUSR1() { zle -M "signal $((++count))" }' });
  terminal.type('x');
  await terminal.until(/> x/);
  for (const count of [1, 2, 3]) {
    process.kill(Number(fs.readFileSync(`${terminal.home}/pid`, 'utf8')), 'SIGUSR1');
    await terminal.shows('> x█', `signal ${count}`);
  }
});
