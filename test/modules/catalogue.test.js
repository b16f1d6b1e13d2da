import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { root, run, scratch } from '../support/shell.js';

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const bundled = fs
  .readdirSync(path.join(root, 'modules'))
  .filter((folder) => fs.existsSync(path.join(root, 'modules', folder, 'package.json')))
  .map((folder) => ({ folder, name: JSON.parse(read(`modules/${folder}/package.json`)).tzsh.name }));

test('docs/modules.md links to every module, and to no other', (t) => {
  const links = [...read('docs/modules.md').matchAll(/\[`(.+?)`\]\(\.\.\/modules\/(.+?)\/README\.md\)/g)];
  t.deepEqual(
    links.map(([, name, folder]) => `${folder} ${name}`).sort(),
    bundled.map(({ folder, name }) => `${folder} ${name}`).sort(),
  );
});

test('every module loads', (t) => {
  const script = bundled.map(({ name }) => `zmodload ${name} >/dev/null || exit`).join('\n');
  t.deepEqual(run(t, script), { stdout: '', stderr: '', status: 0 });
});

const libraries = [
  ['zsh/cap', 'libcap2', ['libcap.so.2']],
  ['zsh/curses', 'libncursesw6', ['libncursesw.so.6']],
  ['zsh/db/gdbm', 'libgdbm6', ['libgdbm.so.6', 'libgdbm.so.5']],
  ['zsh/pcre', 'libpcre2-8-0', ['libpcre2-8.so.0']],
];

for (const [name, debianPackage, files] of libraries) {
  test(`${name} names the package to install when its library cannot be opened`, (t) => {
    // An empty file of the library's name hides the real one.
    const env = { LD_LIBRARY_PATH: scratch(t, Object.fromEntries(files.map((file) => [file, '']))) };
    const { stdout, stderr } = run(t, `zmodload ${name}; print $?; zmodload -e ${name}; print $?`, { env });
    t.is(stdout, '1\n1\n');
    t.regex(stderr, new RegExp(`^zsh:.*${name}.*install the package ${debianPackage}\n$`));
  });
}
