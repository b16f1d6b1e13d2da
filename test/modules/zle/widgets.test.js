import fs from 'node:fs';
import ava from 'ava';
import { onControlT, plays } from '../../support/editing.js';
import { prints } from '../../support/shell.js';

const test = ava.serial;

test('a widget reads and sets the line', plays, onControlT('LBUFFER+="<$CURSOR $RBUFFER>"; RBUFFER=${(U)RBUFFER}'), [
  'é漢cd\x02\x02\x14',
  '> é漢<2 cd>█CD',
]);

test(
  'a widget knows how it was called',
  plays,
  onControlT('LBUFFER="$WIDGET $LASTWIDGET $NUMERIC ${(V)KEYS} $KEYMAP $CONTEXT"'),
  ['a\x1b3\x14', '> w digit-argument 3 ^T main start█'],
);

test(
  'a widget calls others, with a count',
  plays,
  onControlT('zle backward-word -n 2; zle kill-word; BUFFER+=/$CUTBUFFER'),
  ['a b c\x14', '> a █ c/b'],
);

test(
  'a widget replaces a standard one, which keeps its dotted name',
  plays,
  'self-insert() { zle .self-insert; LBUFFER+=. }; zle -N self-insert',
  ['ab', '> a.b.█'],
);

test('a widget reads keys and pushes them', plays, onControlT('local key; read -k key; zle -U "<$key>"'), [
  '\x14q',
  '> <q>█',
]);

test('recursive-edit returns to its widget', plays, onControlT('zle recursive-edit; LBUFFER="[$LBUFFER]"'), [
  '\x14in\r',
  '> [in]█',
]);

test('a widget prints above the line', plays, onControlT('zle -I; echo note'), ['ab\x14', '> ab', 'note', '> ab█']);

test(
  'hooks run as a line starts, changes and ends',
  plays,
  `zle-line-init() { LBUFFER='echo ' }; zle-line-pre-redraw() { BUFFER=\${BUFFER//a/A} }; zle-line-finish() { BUFFER+=' end' }
  zle -N zle-line-init; zle -N zle-line-pre-redraw; zle -N zle-line-finish`,
  ['', '> echo █'],
  ['a', '> echo A█'],
  ['\r', '> echo A end', 'A end', '> echo █'],
);

test(
  'zle-keymap-select can redraw the prompt',
  plays,
  `bindkey -v; zle-keymap-select() { PS1="$1 to $KEYMAP> "; zle reset-prompt }; zle -N zle-keymap-select`,
  ['ab\x1bh', 'main to vicmd> █ab'],
  ['i', 'vicmd to main> █ab'],
);

test('zle -F serves a descriptor while a line is edited', async (t) => {
  const rc = `mkfifo pipe; exec {fd}<>pipe; zle -N arrived; zle -Fw $fd arrived
    arrived() { read -ru $1; PS1="$REPLY> "; zle reset-prompt }`;
  const terminal = await plays(t, rc, ['typed\x02', '> type█d']);
  fs.writeFileSync(`${terminal.home}/pipe`, 'news\n');
  await terminal.shows('news> type█d');
});

test(
  'vared edits a value',
  plays,
  "v=old; e() { vared -p 'v: ' v; echo $v }",
  ['e\r', '> e', 'v: old█'],
  ['er\r', '> e', 'v: older', 'older', '> █'],
);

test(
  'vared edits an array as words',
  plays,
  "v=('a b' c); e() { vared v; print -l $v }",
  ['e\r', '> e', 'a\\ b c█'],
  [' d\r', '> e', 'a\\ b c d', 'a b', 'c', 'd', '> █'],
);

test(
  'execute-named-cmd runs a widget by name',
  plays,
  '',
  ['ab\x1bxbeginning-of-li', '> ab█', 'execute: beginning-of-li_'],
  ['\x15backward-char\r', '> a█b'],
);

test(
  'zsh/deltochar kills up to a character',
  plays,
  "zmodload zsh/zle zsh/deltochar; bindkey '^T' delete-to-char '^O' zap-to-char",
  ['a,b,c\x01\x14,', '> █b,c'],
  ['\x0f,', '> █,c'],
);

test(
  'zsh/zleparameter describes widgets and keymaps',
  prints,
  'zle -N mine f; bindkey -N map; print $widgets[mine] $widgets[undo] ${(M)keymaps:#map}',
  'user:f builtin map\n',
);

test('ZLE_STATE is in alphabetical order', plays, onControlT('zle set-local-history; BUFFER=$ZLE_STATE'), [
  '\x14',
  '> █insert localhistory',
]);

test(
  'once a widget has set BUFFER, vi may kill all of it',
  plays,
  `bindkey -v; ${onControlT("BUFFER='new text'; CURSOR=8")}`,
  ['older\x1bA\x14', '> new text█'],
  ['\x17\x17', '> █'],
);

test(
  'copy-prev-word counts back, and copy-prev-shell-word takes whole words',
  plays,
  "bindkey '^T' copy-prev-shell-word",
  ['a b \x1b2\x1b\x1f', '> a b a █'],
  ['\x15"c d"\x02\x14', '> "c d"c d"█"'],
);

test('reset-prompt is never the last widget', plays, onControlT('zle reset-prompt; LBUFFER=$LASTWIDGET'), [
  'a\x14',
  '> self-insert█',
]);

test('expand-word ends a list of words with a space', plays, { files: { aa: '', ab: '' } }, [
  'ls a*\x18*',
  '> ls aa ab █',
]);

test(
  'a forward search for the first word comes back to the new command',
  plays,
  'print -s echo one; print -s ls',
  ['ec\x1bp', '> echo one█'],
  ['\x1bn', '> ec█'],
);
