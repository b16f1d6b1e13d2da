import test from 'ava';
import { root } from '../support/shell.js';
import { openTerminal } from '../support/terminal.js';

async function edits(t, rc, keys, ...rows) {
  const start = `fpath=('${root}/functions'); autoload -Uz $fpath/*(.:t); bindkey -e; bind() { zle -N $2; bindkey $1 $2 }`;
  const terminal = await openTerminal(t, { rc: `${start}\n${rc}` });
  terminal.type(keys);
  await terminal.shows(...rows);
}

test(
  'hook widgets run in order, after the one that was there',
  edits,
  `zle-line-init() { LBUFFER+=0 }; zle -N zle-line-init
a() { LBUFFER+=a }; b() { LBUFFER+=b }; c() { LBUFFER+=c }
for w in a b a c; do add-zle-hook-widget line-init $w; done; add-zle-hook-widget -d zle-line-init b`,
  '',
  '> 0ac█',
);
test(
  'edit-command-line',
  edits,
  `bind '^T' edit-command-line; zstyle ':zle:*' editor sed -i s/old/new/`,
  ': old\x14',
  '> : old',
  '> : new█',
);

const searching = `print -s ab1; print -s ab2; print -s x; bind '^P' up-line-or-beginning-search; bind '^N' down-line-or-beginning-search`;
test('searches up keep their prefix', edits, searching, 'a\x10\x10', '> ab1█');
test('a search down keeps it too', edits, searching, 'a\x10\x10\x0e', '> ab2█');

const quoting = 'zle -N self-insert url-quote-magic; zle -N bracketed-paste bracketed-paste-magic';
test('a typed URL is quoted', edits, quoting, 'a? http://x?a&b "http://?', String.raw`> a? http://x\?a\&b "http://?█`);
test(
  'a pasted URL is quoted, and not run',
  edits,
  quoting,
  ': \x1b[200~http://x?a\rb\x1b[201~c',
  String.raw`> : http://x\?a`,
  'bc█',
);

test(
  'bash words are killed and yanked together',
  edits,
  'select-word-style bash',
  'a/b-c.d\x17\x17 \x19',
  '> a/b- c.d█',
);
test('shell words include their quotes', edits, 'select-word-style shell', 'x "a b" c\x1bb\x1bb', '> x █"a b" c');
test('subwords', edits, 'select-word-style Bash', 'oneTwoThree\x01\x1bf\x1bu', '> oneTWO█Three');
test('words are transposed', edits, 'select-word-style whitespace', 'a/b c-d\x1bt', '> c-d a/b█');
