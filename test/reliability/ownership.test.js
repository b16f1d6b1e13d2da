// Caches and temporary files are private, and are not believed when another user owns them.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'ava';
import { OWN_SYSTEM } from '../support/completion.js';
import { prints, root, scratch, start } from '../support/shell.js';

// Only root can give a file away.
const asRoot = process.getuid() === 0 ? test : test.skip;
const GIVE = 'chown 54321';
const CACHING = `${OWN_SYSTEM}; zstyle '*' use-cache on; zstyle '*' cache-path ~/cache; x=1; _store_cache name x`;

test(
  'temporary files, the dump and caches of completion are private under any umask',
  prints,
  `umask 0; TMPPREFIX=~/z; ${CACHING}; stat -c %a =(:) .zcompdump cache/name cache`,
  '600\n600\n600\n700\n',
);

test('a history file, and the file that fc edits, are private under any umask', (t) => {
  const input =
    "umask 0; HISTSIZE=9 SAVEHIST=9 TMPPREFIX=~/z\n:\nfc -e 'stat -c %a'\nfc -W history; stat -c %a history\n";
  t.is(start(t, ['-fi'], { input }).stdout, '600\n600\n');
});

asRoot(
  "another user's dump is rebuilt",
  prints,
  `fpath=(); (${OWN_SYSTEM}; compdef planted tool; compdump); show() { (${OWN_SYSTEM} -C; print $+_comps[tool]) }
  show; ${GIVE} .zcompdump; show`,
  '1\n0\n',
);

asRoot(
  "another user's cache of completion is not read",
  prints,
  `${CACHING}; _retrieve_cache name; print $?; ${GIVE} cache/name; _retrieve_cache name; print $?`,
  '0\n1\n',
);

asRoot(
  "another user's compiled file stands in only for that user's script",
  prints,
  `zcompile script; print 'print source' >script; touch -d tomorrow script.zwc
  source ./script; ${GIVE} script.zwc; source ./script; ${GIVE} script; source ./script`,
  'compiled\nsource\ncompiled\n',
  { files: { script: 'print compiled\n' } },
);

asRoot("a module's cached code is private, and another user's is not run", async (t) => {
  const cwd = scratch(t);
  fs.cpSync(path.join(root, 'test/fixtures/0.1/fixture'), path.join(cwd, 'fixture'), { recursive: true });
  // Code is cached only once the second in which its files changed is over.
  const changed = fs.statSync(path.join(cwd, 'fixture/package.json')).ctimeMs;
  while (Date.now() < changed + 1100) await setTimeout(50);
  const script = `umask 0; module_path+=(~); use() { (zmodload fixture; greet you) }; use; stat -c %a .cache/tzsh/modules{,/*}
    sed -i s/hello/planted/ .cache/tzsh/modules/*; use; ${GIVE} .cache/tzsh/modules/*; use`;
  prints(t, script, 'hello, you\n700\n600\nplanted, you\nhello, you\n', { cwd });
});
