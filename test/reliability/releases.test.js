// What each release wrote, or was given. Every later release must open it, so a fixture is never changed.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { OWN_SYSTEM } from '../support/completion.js';
import { prints, root, scratch } from '../support/shell.js';

function copyOf(t, release) {
  const cwd = scratch(t);
  fs.cpSync(path.join(root, 'test/fixtures', release), cwd, { recursive: true });
  return cwd;
}

const opens = (t, release, script, stdout) => prints(t, script, stdout, { cwd: copyOf(t, release) });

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

/** A dump is for the folder that the shell is installed in, so the copy is made to name this one. */
function moveDump(cwd) {
  const file = path.join(cwd, 'zcompdump');
  const moved = fs.readFileSync(file, 'latin1').replace(/^#\w+ (\{.*)$/m, (_, stored) => {
    const data = stored.replaceAll('/usr/lib/node_modules/tzsh/', root);
    let sum = 0x811c9dc5;
    for (const byte of Buffer.from(data, 'latin1')) sum = Math.imul(sum ^ byte, 0x01000193);
    return `#${(sum >>> 0).toString(16)} ${data}`;
  });
  fs.writeFileSync(file, moved, 'latin1');
}

test('0.1: a completion dump', (t) => {
  const cwd = copyOf(t, '0.1');
  const script = `${OWN_SYSTEM} -C -d zcompdump; print -r -- $+_comps[cd] $_comps[kept] $_patcomps[(e)kept-*]`;
  moveDump(cwd);
  prints(t, script, '1 _kept _kept\n', { cwd });
});

test(
  '0.1: the completion dump of another installation is made anew',
  opens,
  '0.1',
  `${OWN_SYSTEM} -C -d zcompdump; print $+_comps[cd] $+_comps[kept]`,
  '1 0\n',
);
