import fs from 'node:fs';
import test from 'ava';
import { prints, scratch, start } from '../../support/shell.js';

function refuses(t, args, message) {
  const cwd = scratch(t, { 'taken/notes': '' });
  const { stderr, status } = start(t, ['--new-module', ...args], { cwd });
  t.deepEqual([stderr.replace(/^.*?:1: /, ''), status], [`${message}\n`, 1]);
  t.deepEqual(fs.readdirSync(cwd, { recursive: true }), ['taken', 'taken/notes']);
}

test('a name is needed', refuses, ['--native'], 'usage: tzsh --new-module NAME [--native]');
test('a path is no name', refuses, ['../x'], 'bad name: ../x (use lower-case letters, digits and hyphens)');
test('a folder that exists is left alone', refuses, ['taken'], 'file exists: taken');
test('the builtin must have a free name', refuses, ['print'], 'the shell already has a command called print');

test('the builtin is named without the scope and prefix', (t) => {
  const cwd = scratch(t);
  start(t, ['--new-module', '@me/tzsh-wave'], { cwd });
  prints(t, 'module_path=($PWD); zmodload @me/tzsh-wave; wave you', 'hello, you\n', { cwd });
});
