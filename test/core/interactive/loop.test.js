import fs from 'node:fs';
import test from 'ava';
import { contentOf, homeWith, openShell, typeLines } from '../../support/typing.js';

function answers(t, rc, lines, stdout, stderr = '') {
  const home = homeWith(t, rc);
  t.deepEqual(typeLines(home, lines), { stdout, stderr: stderr.replace('HOME', home) });
}

test(
  'precmd sees the status and leaves it alone',
  answers,
  'precmd() { echo "[$?]"; return 9 }',
  ['(exit 3)', 'echo $?'],
  '[0]\n[3]\n3\n[0]\n',
);
test(
  'preexec gets the command in three forms',
  answers,
  'alias e=true; preexec() { print -rl -- $@ }',
  ['e a;e  b'],
  'e a;e  b\ntrue a; true b\ntrue a\ntrue b\n',
);
test('periodic runs once in its period', answers, 'PERIOD=1000; periodic() { echo tick }', ['true', 'true'], 'tick\n');
test('zshexit runs at the end of input', answers, 'zshexit() { echo bye }', [], 'bye\n');
test(
  'PS2 names what is open',
  answers,
  "PS2='%_>'",
  ['if true; then', 'echo "a', '"; fi'],
  'a\n\n',
  'then>then dquote>',
);
test('an alias of several lines runs whole', answers, "alias two=$'echo 1\\necho 2'", ['two 3'], '1\n2 3\n');
test('KEYBOARD_HACK drops a stray last character', answers, `KEYBOARD_HACK="'"`, ["echo a'", "echo 'b'"], 'a\nb\n');
test(
  'ten ends of input overcome IGNORE_EOF',
  answers,
  'setopt ignoreeof',
  [],
  '',
  "zsh: use 'exit' to exit.\n".repeat(9),
);

test(
  'an error in a hook or a start-up file is reported, and the prompt comes back',
  answers,
  'precmd() { unfunction precmd; : ${a?no} }; preexec() { : ${b?no} }; : ${c?no}',
  ['echo alive'],
  'alive\n',
  'HOME/.zshrc:2: c: no\nprecmd: a: no\npreexec: b: no\n',
);

test('new mail is announced with its own message', (t) => {
  const home = homeWith(t, "MAILCHECK=-1; mailpath=('box?mail in $_')");
  t.regex(typeLines(home, ['echo hi >box']).stderr, /^mail in box\n/);
});

test('a hang-up saves the history', async (t) => {
  const home = homeWith(t);
  const shell = openShell(t, home);
  await shell.ask('echo ready');
  shell.child.kill('SIGHUP');
  await shell.closed;
  t.is(contentOf(home), 'echo ready\n');
});

test('exec saves the history, and NO_RCS does not', (t) => {
  const home = homeWith(t);
  typeLines(home, ['unsetopt rcs']);
  t.false(fs.existsSync(`${home}/history`));
  typeLines(home, ['exec /bin/true']);
  t.is(contentOf(home), 'exec /bin/true\n');
});
