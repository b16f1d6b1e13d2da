import fs from 'node:fs';
import test from 'ava';
import { run, scratch } from '../../support/shell.js';
import { openTerminal } from '../../support/terminal.js';

/** A shell whose user has no start-up files, and is being asked. Root has to ask to be. */
async function welcome(t, files) {
  const folder = scratch(t, files);
  const terminal = await openTerminal(t, { env: { ZDOTDIR: folder, PS1: 'ready ' }, columns: 120, rows: 20 });
  if (process.getuid() === 0) terminal.type('zmodload zsh/newuser\r');
  return { terminal, folder, zshrc: `${folder}/.zshrc` };
}

test('y writes a starter that runs without complaint', async (t) => {
  const { terminal, zshrc } = await welcome(t);
  await terminal.until(/\[q\]:/);
  terminal.type('y\r');
  await terminal.until(/Wrote/);
  t.regex(fs.readFileSync(zshrc, 'utf8'), /tzsh\/highlight tzsh\/suggest/);
  t.deepEqual(run(t, `source ${zshrc}; echo $SAVEHIST`), { stdout: '100000\n', stderr: '', status: 0 });
});

test('Enter writes nothing', async (t) => {
  const { terminal, folder } = await welcome(t);
  await terminal.until(/\[q\]:/);
  terminal.type('\r');
  await terminal.until(/ready$/);
  t.deepEqual(fs.readdirSync(folder), []);
});

test('a file that appears meanwhile is not overwritten', async (t) => {
  const { terminal, zshrc } = await welcome(t);
  await terminal.until(/\[q\]:/);
  fs.writeFileSync(zshrc, '# mine\n');
  terminal.type('y\r');
  await terminal.until(/file exists/);
  t.is(fs.readFileSync(zshrc, 'utf8'), '# mine\n');
});

test('a user with any start-up file is not asked', async (t) => {
  const { terminal } = await welcome(t, { '.zprofile': '' });
  terminal.type('echo $(( 6 * 7 ))\r');
  await terminal.until(/42/);
  t.notRegex(terminal.text, /start-up/);
});
