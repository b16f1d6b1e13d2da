import test from 'ava';
import { contentOf, homeWith, typeLines } from '../../support/typing.js';

const files = { history: 'echo a\necho b\ntrue c\n' };

function answers(t, lines, stdout, stderr = '') {
  t.deepEqual(typeLines(homeWith(t, '', files), lines), { stdout, stderr });
}

test('history lists the earlier events', answers, ['history'], '    1  echo a\n    2  echo b\n    3  true c\n');
test(
  'a range is given by number, offset or text',
  answers,
  ['fc -ln 3 2; fc -lnr -3 echo'],
  'true c\necho b\necho b\necho a\n',
);
test('-m and -I narrow the range', answers, ['a=1', "fc -lm 'e*b' 1; fc -lI 1"], '    2  echo b\n    4  a=1\n');
test(
  'a command that adds events is listed with them',
  answers,
  ['print -s x; fc -ln -1'],
  'true c\nprint -s x; fc -ln -1\nx\n',
);
test('r runs an event again, with replacements', answers, ['r b=z echo', 'fc -ln -1'], 'z\necho z\n', 'echo z\n');
test(
  'fc runs what the editor leaves',
  answers,
  ["FCEDIT='sed -i s/echo/print/' fc 1 2"],
  'a\nb\n',
  'print a\nprint b\n',
);
test('an editor that fails runs nothing', answers, ['fc -e false 1; echo $?'], '1\n');

test(
  'bad requests are reported',
  answers,
  ['history zz', 'fc -l 50 60', 'fc -s x=y 1', 'fc 99', 'fc -p f x'],
  '',
  'fc: event not found: zz\nfc: no events in that range\nfc: no substitutions performed\n' +
    'fc: current history line would recurse endlessly, aborted\nfc: HISTSIZE must be an integer\n',
);

test(
  '-p sets the list aside until -P',
  answers,
  ['fc -p', 'echo ${HISTFILE-none} $HISTSIZE', 'fc -P; fc -ln 3 3; echo $HISTFILE'],
  'none 30\ntrue c\nhistory\n',
);

test('-pa saves and drops its list as the function returns', (t) => {
  const home = homeWith(t, 'f() { local HISTFILE=own; fc -pa own 5; print -s $1 }');
  t.is(typeLines(home, ['f x; f y; echo $HISTFILE $HISTSIZE']).stdout, 'history 1000\n');
  t.is(contentOf(home, 'own'), 'x\ny\n');
});

test('-R, -W and -A move events, and -I only the new ones', (t) => {
  const home = homeWith(t, '', { ...files, other: 'echo a\nnew\n' });
  typeLines(home, ['fc -RI other; fc -W all; fc -AI added; fc -AI added']);
  const typed = 'fc -RI other; fc -W all; fc -AI added; fc -AI added\n';
  t.deepEqual([contentOf(home, 'all'), contentOf(home, 'added')], [`${files.history}${typed}new\n`, typed]);
});
