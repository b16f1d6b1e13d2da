import test from 'ava';
import { contentOf, homeWith, typeLines } from '../../support/typing.js';

/** Under `rc`, typing `lines` leaves `saved` in the file. */
function saves(t, rc, lines, saved) {
  const home = homeWith(t, rc);
  typeLines(home, lines);
  t.is(contentOf(home), saved.map((line) => `${line}\n`).join(''));
}

test(
  'a command of several lines is one entry',
  saves,
  '',
  ['if true', 'then true; fi', '', 'echo )'],
  ['if true\\', 'then true; fi', 'echo )'],
);
test('HIST_IGNORE_DUPS', saves, 'setopt histignoredups', ['a=1', 'a=1', 'a=2', 'a=1'], ['a=1', 'a=2', 'a=1']);
test(
  'HIST_IGNORE_DUPS when each is written at once',
  saves,
  'setopt histignoredups incappendhistory',
  ['a=1', 'a=1'],
  ['a=1'],
);
test('HIST_IGNORE_ALL_DUPS', saves, 'setopt histignorealldups', ['a=1', 'a=2', 'a=1'], ['a=2', 'a=1']);
test('HIST_SAVE_NO_DUPS', saves, 'setopt histsavenodups', ['a=1', 'a=2', 'a=1'], ['a=2', 'a=1']);
test(
  'HIST_EXPIRE_DUPS_FIRST',
  saves,
  'setopt histexpiredupsfirst; HISTSIZE=3',
  ['a=1', 'a=2', 'a=2', 'a=3'],
  ['a=1', 'a=2', 'a=3'],
);
test('HIST_IGNORE_SPACE', saves, "setopt histignorespace; alias s=' true'", [' a=1', 'a=2', 's', ' a=3'], ['a=2']);
test(
  'HIST_NO_STORE and HIST_NO_FUNCTIONS',
  saves,
  'setopt histnostore histnofunctions',
  ['a=1', 'history', 'f() { : }', 'fc -l'],
  ['a=1'],
);
test('HIST_REDUCE_BLANKS', saves, 'setopt histreduceblanks', ["  true   a  'b  c'  "], ["true a 'b  c'"]);
test('HIST_ALLOW_CLOBBER', saves, 'setopt histallowclobber', ["true >a 2>>b '>'"], ["true >|a 2>>|b '>'"]);
test('HISTORY_IGNORE', saves, "HISTORY_IGNORE='(b=*|c=*)'", ['a=1', 'b=1', 'c=1'], ['a=1']);
test(
  'zshaddhistory keeps a line from the file',
  saves,
  'zshaddhistory() { return ${1[3]} }',
  ['a=0', 'a=1', 'a=2'],
  ['a=0'],
);

test('an unwanted command lingers until the next', (t) => {
  const { stdout } = typeLines(homeWith(t, 'setopt histignorespace'), ['a=1', ' echo secret', '!! again', 'fc -ln 1']);
  t.is(stdout, 'secret\nsecret again\na=1\n');
});

test('zshaddhistory can send a line to another file', (t) => {
  const home = homeWith(t, "setopt incappendhistory; zshaddhistory() { print -sr -- ${1%$'\\n'}; fc -p local }");
  typeLines(home, ['a=1', 'a=2']);
  t.deepEqual([contentOf(home), contentOf(home, 'local')], ['a=1\na=2\n', 'a=1\na=2\n']);
});

test('HIST_LEX_WORDS splits entries from the file as the shell would', (t) => {
  const lastWord = (rc) => typeLines(homeWith(t, rc, { history: 'echo a\\ b\n' }), ['echo !$']).stdout;
  t.deepEqual([lastWord(''), lastWord('setopt histlexwords')], ['b\n', 'a b\n']);
});
