import fs from 'node:fs';
import os from 'node:os';
import test from 'ava';
import { contentOf, homeWith, openShell, typeLines } from '../../support/typing.js';

const numbered = (count, name = 'a') => Array.from({ length: count }, (_, index) => `${name}=${index}`);
const asFile = (lines) => lines.map((line) => `${line}\n`).join('');

test('entries are written as zsh writes them, and read back', (t) => {
  const home = homeWith(t, String.raw`for e in ': x' 'a\' 'b\ ' $'c\\\nd' $'\0\x82\x83\xa2\xa3'; print -rs -- $e`);
  typeLines(home, []);
  t.is(contentOf(home), '\\: x\na\\ \nb\\  \nc\\\\\nd\n\x83 \x82\x83\xa3\x83\x82\xa3\n');
  const { stdout } = typeLines(homeWith(t, '', { history: fs.readFileSync(`${home}/history`) }), ['fc -ln 1']);
  t.is(stdout, asFile([': x', 'a\\', 'b\\ ', 'c\\\\nd', '^@\\M-^B\\M-^C\\M-"\\M-#']));
  t.is(fs.statSync(`${home}/history`).mode & 0o777, 0o600);
});

test('extended entries keep their times', (t) => {
  const home = homeWith(t, 'setopt extendedhistory', { history: ': 86400:75;old\n' });
  t.is(typeLines(home, ['fc -lD -t %s']).stdout, '    1  86400  1:15  old\n');
  t.regex(contentOf(home), /^: 86400:75;old\n: \d{10}:\d+;fc -lD -t %s\n$/);
});

test('INC_APPEND_HISTORY writes before the command, and INC_APPEND_HISTORY_TIME after it', (t) => {
  const seen = (option) => typeLines(homeWith(t, `setopt ${option}`), ['a=1', 'cat history']).stdout;
  t.deepEqual([seen('incappendhistory'), seen('incappendhistorytime')], ['a=1\ncat history\n', 'a=1\n']);
});

test('without APPEND_HISTORY the list replaces the file', (t) => {
  const home = homeWith(t, 'unsetopt appendhistory');
  typeLines(home, ['echo other >history']);
  t.is(contentOf(home), 'echo other >history\n');
});

test('trimming keeps the newest entries, the permissions and a link', (t) => {
  const home = homeWith(t, 'SAVEHIST=3', { real: asFile(numbered(5)) });
  fs.chmodSync(`${home}/real`, 0o640);
  fs.symlinkSync('real', `${home}/history`);
  typeLines(home, ['b=1']);
  t.is(contentOf(home, 'real'), 'a=3\na=4\nb=1\n');
  t.is(fs.statSync(`${home}/real`).mode & 0o777, 0o640);
  t.deepEqual(fs.readdirSync(home).sort(), ['.zshrc', 'history', 'real']);
});

test('a search finds entries that are not yet decoded, in both directions of the file', (t) => {
  const home = homeWith(t, '', {
    history: asFile([': 1:0;echo first', ...numbered(50), 'echo two\\', 'lines', 'x echo f']),
  });
  t.is(
    typeLines(home, ['fc -l "echo f" 1', "fc -l $'echo two\\nl' 52"]).stdout,
    '    1  echo first\n   52  echo two\\nlines\n',
  );
});

test('damaged entries cost none of the others', (t) => {
  const home = homeWith(t, '', { history: 'a=1\n\0\0\0b=2\n: 17;x\nc=3\ncut short\\\n' });
  t.is(typeLines(home, ['fc -ln 1']).stdout, asFile(['a=1', 'b=2', ': 17;x', 'c=3', 'cut short\\n']));
  t.true(typeLines(home, ['fc -ln 1']).stdout.endsWith('cut short\\n\nfc -ln 1\n'));
});

test('a write that fails part way is taken back, and tried again later', (t) => {
  const old = asFile(numbered(100));
  const long = `b=${'x'.repeat(2000)}`;
  const home = homeWith(t, "setopt incappendhistory; trap '' XFSZ; ulimit -S -f 2", { history: old });
  const { stdout, stderr } = typeLines(home, [long, 'wc -c <history; fc -W; wc -c <history; ulimit -S -f unlimited']);
  t.is(stdout, `${old.length}\n${old.length}\n`);
  t.regex(stderr, /^zsh: failed to write history file history: file too large\n/);
  t.true(contentOf(home).startsWith(`${old}${long}\nwc`));
  t.false(fs.existsSync(`${home}/history.new`));
});

test('kill -9 in the midst of saving loses nothing', async (t) => {
  const old = asFile(numbered(20_000));
  const home = homeWith(t, 'HISTSIZE=30000 SAVEHIST=30000', { history: old });
  const shell = openShell(t, home);
  const watcher = fs.watch(home, (_, name) => name === 'history.new' && shell.child.kill('SIGKILL'));
  await shell.end(['while true; do fc -W; done']);
  watcher.close();
  typeLines(home, ['last=1']);
  t.true(contentOf(home).startsWith(old));
  t.true(contentOf(home).endsWith('\nlast=1\n'));
});

test('a shell waits for a lock that another holds', async (t) => {
  const home = homeWith(t);
  const shell = openShell(t, home);
  fs.symlinkSync(`/pid-${process.pid}/host-${os.hostname()}`, `${home}/history.LOCK`);
  await shell.ask('echo saving; fc -W');
  t.false(fs.existsSync(`${home}/history`));
  fs.unlinkSync(`${home}/history.LOCK`);
  await shell.end();
  t.is(contentOf(home), 'echo saving; fc -W\n');
});

test('SHARE_HISTORY brings in what others type, even after the file is rewritten', async (t) => {
  const home = homeWith(t, 'setopt sharehistory', { history: asFile(numbered(3)) });
  const shell = openShell(t, home);
  await shell.ask('echo mine');
  typeLines(home, ['theirs=1']);
  t.is(await shell.ask('fc -l -2'), '    4  echo mine\n    5* theirs=1\n');
  typeLines(home, ['SAVEHIST=3']);
  t.is(await shell.ask('fc -l -2'), '    6  fc -l -2\n    7* SAVEHIST=3\n');
  t.is(await shell.ask('fc -lL 4 6'), '    4  echo mine\n    6  fc -l -2\n');
});

for (const options of ['sharehistory', 'incappendhistory histfcntllock']) {
  test(`shells that write at once lose nothing under ${options}`, async (t) => {
    const home = homeWith(t, `setopt ${options}`);
    const inputs = ['a', 'b', 'c', 'd'].map((name) => numbered(100, name));
    await Promise.all(inputs.map((lines) => openShell(t, home).end(lines)));
    t.deepEqual(
      contentOf(home)
        .replace(/^: .*?;/gm, '')
        .trimEnd()
        .split('\n')
        .sort(),
      inputs.flat().sort(),
    );
  });
}
