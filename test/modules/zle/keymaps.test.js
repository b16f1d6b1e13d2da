import ava from 'ava';
import { plays } from '../../support/editing.js';
import { fails, prints } from '../../support/shell.js';

const test = ava.serial;

const HISTORY = "print -S 'echo apple one'; print -S 'ls pear'; print -S 'echo apricot two'";
// Escape with more keys after it is read at once, so no test depends on KEYTIMEOUT.
const VI = `bindkey -v; ${HISTORY}`;

test(
  'emacs: words',
  plays,
  '',
  ['one two three\x1bb\x1bb', '> one █two three'],
  ['\x1bu\x1bc', '> one TWO Three█'],
  ['\x1bt', '> one Three TWO█'],
  ['\x14', '> one Three TOW█'],
  ["\x1b'", "> 'one Three TOW'█"],
);

test(
  'emacs: kills in a row join, and the ring keeps older ones',
  plays,
  '',
  ['old\x15a b c\x17\x17', '> a █'],
  ['\x19', '> a b c█'],
  ['\x1by', '> a old█'],
);

test('emacs: numeric arguments', plays, '', ['\x1b1\x1b2x', '> xxxxxxxxxxxx█'], ['\x1b-\x1b3\x06\x0b', '> xxxxxxxxx█']);

test(
  'emacs: undo and redo',
  plays,
  "bindkey '^T' redo",
  ['one two\x17\x17', '> █'],
  ['\x1f', '> one █'],
  ['\x1f', '> one two█'],
  ['\x14', '> one █'],
);

test(
  'emacs: the history keeps the line being typed',
  plays,
  HISTORY,
  ['new\x10\x10', '> ls pear█'],
  ['\x0e\x0e', '> new█'],
  [' \x1b.\x1b.', '> new pear█'],
);

test(
  'emacs: push-line gives the line back after the next',
  plays,
  '',
  ['later\x1bq', '> █'],
  ['echo now\r', '> echo now', 'now', '> later█'],
);

test(
  'isearch: goes on, fails, backs up and accepts',
  plays,
  HISTORY,
  ['\x12ap', '> echo █apricot two', 'bck-i-search: ap_'],
  ['\x12', '> echo █apple one', 'bck-i-search: ap_'],
  ['z', '> echo █apple one', 'failing bck-i-search: apz_'],
  ['\x7f\r', '> echo apple one', 'apple one', '> █'],
);

test(
  'isearch: Ctrl-G gives the line back, and a movement keeps the match',
  plays,
  HISTORY,
  ['mine\x12pear', '> ls █pear', 'bck-i-search: pear_'],
  ['\x07', '> mine█'],
  ['\x12pear\x05!', '> ls pear!█'],
);

test(
  'isearch: patterns, and its own keymap',
  plays,
  `${HISTORY}; bindkey '^R' history-incremental-pattern-search-backward; bindkey -M isearch '^T' accept-search`,
  ['\x12a*one', '> echo █apple one', 'bck-i-search: a*one_'],
  ['\x14', '> echo █apple one'],
);

test(
  'a paste is inserted as it is, and undone as one',
  plays,
  '',
  ['\x1b[200~echo a\recho\tb\x1b[201~', '> echo a', 'echo    b█'],
  ['\x1f', '> █'],
);

test(
  'vi: operators, counts, repeat and undo',
  plays,
  VI,
  ['a b c d e f\x1b0d2w', '> █c d e f'],
  ['.', '> █e f'],
  ['u', '> █c d e f'],
  ['cwX\x1bw.', '> X █X e f'],
);

test(
  'vi: text objects and visual mode',
  plays,
  VI,
  ['one two three\x1bFwdaw', '> one █three'],
  ['viwU', '> one █THREE'],
  ['0vlld', '> █ THREE'],
);

test('vi: registers', plays, VI, ['one two\x1b0"ayww"Aywdd', '> █'], ['"ap', '> one tw█o']);

test('vi: lines', plays, VI, ['one\x1botwo\x1bkyyjp', '> one', 'two', '█one'], ['kJ', '> one', 'two█ one']);

test(
  'vi: searching the history',
  plays,
  VI,
  ['\x1b/ap', '>', '?ap_'],
  ['\r', '> echo apricot tw█o'],
  ['n', '> echo apple on█e'],
);

test(
  'KEYTIMEOUT ends the wait for a longer binding',
  plays,
  "KEYTIMEOUT=1; bindkey -s '^T' short '^Tx' long",
  ['\x14', '> short█'],
  ['\x14x', '> shortlong█'],
);

test(
  'bindkey makes, links, lists and removes',
  prints,
  `bindkey -N mine; bindkey -M mine '^Xa' undo; bindkey -M mine -s q text; bindkey -M mine -R 1-3 beep
  bindkey -A mine other; bindkey -LM other; bindkey -rM mine q; bindkey -M mine q; bindkey -D mine; bindkey -l other`,
  'bindkey -M other "^Xa" undo\nbindkey -R -M other "1"-"3" beep\nbindkey -s -M other "q" "text"\n"q" undefined-key\nother\n',
);

test('bindkey names a keymap that it lacks', fails, 'bindkey -M none a beep', "zsh:bindkey:1: no such keymap `none'\n");

const FROM_FILE = {
  rc: 'HISTFILE=history HISTSIZE=50',
  files: { history: 'ls Pear\n: 1:0;echo pear\\\ntart\nls ÉCLAIR\nls plum\nls fig\n' },
};

test(
  'a search of a history file finds either case, in both directions',
  plays,
  FROM_FILE,
  ['\x12pear', '> echo █pear', 'tart', 'bck-i-search: pear_'],
  ['\x12', '> ls █Pear', 'bck-i-search: pear_'],
  ['\x07\x12s écl\x05', '> ls ÉCLAIR█'],
  ['\x1b<\x15ls \x1bn\x1bn', '> ls plum█'],
);

test('a search sees what has been typed into an old line', plays, FROM_FILE, [
  '\x10\x10 jam\x0e\x0e\x12jam\x05',
  '> ls plum jam█',
]);

test(
  'bindkey in a subshell changes nothing outside it',
  prints,
  "bindkey -e; bindkey '^T' undo | cat; (bindkey -v); (setopt vi; bindkey '^T'); bindkey '^T' | cat",
  '"^T" self-insert\n"^T" transpose-chars\n',
);
