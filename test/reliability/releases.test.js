// What each release wrote, or was given. Every later release must open it, so a fixture is never changed.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { prints, root, scratch } from '../support/shell.js';

function opens(t, release, script, stdout) {
  const cwd = scratch(t);
  fs.cpSync(path.join(root, 'test/fixtures', release), cwd, { recursive: true });
  prints(t, script, stdout, { cwd });
}

test('0.1: history', opens, '0.1', 'HISTSIZE=10; fc -R history; fc -ln 1', 'echo é ☃\nif true\\nthen :; fi\n');
test('0.1: a compiled script', opens, '0.1', 'source ./script a', 'A1\nA2\n');
test('0.1: compiled functions', opens, '0.1', 'fpath=($PWD/functions.zwc); autoload wrap; wrap a', '<a>\n');
test(
  '0.1: a database',
  opens,
  '0.1',
  'zmodload zsh/db/gdbm; ztie -r -d db/gdbm -f database db; print $db[a] $db[é]',
  '1 two words\n',
);
test('0.1: a module', opens, '0.1', 'module_path+=($PWD); zmodload fixture; greet -v x you; greet $x', 'hello, you\n');
