import fs from 'node:fs';
import test from 'ava';
import { openTerminal } from '../../../support/terminal.js';

// `program` says when it has started, and ends with the status on the line that it then reads.
const files = { program: 'echo started >&2; read status </dev/tty; exit $status\n' };

async function open(t, rc = '') {
  return openTerminal(t, { rc, files, columns: 100, rows: 30 });
}

/** Types `keys`, and waits for the screen from the last row on to match `answer`. */
async function send(terminal, keys, answer) {
  const before = terminal.text.lastIndexOf('\n') + 1;
  terminal.type(keys);
  await terminal.until(() => answer.test(terminal.text.slice(before)));
}

async function suspends(t, command, { listed = command, rc, after }) {
  const terminal = await open(t, rc);
  await send(terminal, `${command}\r`, /^started/m);
  await send(terminal, '\x1a', /zsh: suspended.*\n>$/);
  await send(terminal, 'echo $?; jobs\r', /\[1\].*\n>$/);
  t.deepEqual(terminal.lines.slice(-3, -1), ['148', `[1]  + suspended  ${listed}`]);
  await send(terminal, 'fg; echo status $?\r', /continued/);
  await send(terminal, '5\r', /status \d+\n>$/);
  t.deepEqual(terminal.lines.slice(-after.length - 1, -1), after);
}

test('Ctrl-Z and fg: a program', suspends, 'sh program', { after: ['status 5'] });
test('Ctrl-Z and fg: a pipeline', suspends, 'yes | sh program', { after: ['status 5'] });
test('Ctrl-Z and fg: a subshell', suspends, '( sh program; echo rest $?; )', { after: ['rest 5', 'status 0'] });
test('Ctrl-Z and fg: a function', suspends, 'f', {
  rc: 'f() { sh program; echo rest $?; return 3 }',
  after: ['rest 5', 'status 3'],
});
test('Ctrl-Z and fg: a loop', suspends, 'for n in 1 2; do; (( n > 1 )) || sh program; echo $n; done', {
  after: ['1', '2', 'status 0'],
});
test('Ctrl-Z and fg: a pipeline that ends in a builtin', suspends, 'sh program | f', {
  rc: 'f() { read; echo rest }',
  after: ['rest', 'status 0'],
});
test('Ctrl-Z and fg: a pipeline that ends in a function', suspends, 'yes | f', {
  rc: 'f() { sh program; echo rest $? }',
  after: ['rest 5', 'status 0'],
});

test('a job that ends in the foreground takes its mark with it', async (t) => {
  const terminal = await open(t);
  await send(terminal, 'sh program\r', /^started/m);
  await send(terminal, '\x1a', /zsh: suspended.*\n>$/);
  await send(terminal, 'sleep 20 &\r', /\[2\] \d+\n>$/);
  await send(terminal, 'sh program\r', /^started/m);
  await send(terminal, '\x1a', /zsh: suspended.*\n>$/);
  await send(terminal, 'fg %1\r', /continued/);
  await send(terminal, '0\r', /0\n>$/);
  await send(terminal, 'fg\r', /\[3\]  - continued/);
  await send(terminal, '0\r', /0\n>$/);
  await send(terminal, 'jobs\r', /running.*\n>$/);
  t.is(terminal.lines.at(-2), '[2]  + running    sleep 20');
  await send(terminal, 'fg\r', /\[2\].*running/);
  t.regex(terminal.text, /> fg\n\[2\]  - running/);
  await send(terminal, '\x03', /\n>$/);
});

async function interrupts(t, command, rc) {
  const terminal = await open(t, rc);
  await send(terminal, `echo started; ${command}; echo missed\r`, /^started/m);
  await send(terminal, '\x03', /\n>$/);
  await send(terminal, 'echo $?\r', /\d\n>$/);
  t.is(terminal.lines.at(-2), '130');
  t.false(terminal.lines.includes('missed'));
}

test('Ctrl-C: a loop of builtins', interrupts, 'while :; do :; done');
test('Ctrl-C: a loop of programs', interrupts, 'while :; do sleep 100; done');
test('Ctrl-C: a loop whose input has all been written', interrupts, 'echo a | while :; do sleep 100; done');
test('Ctrl-C: an arithmetic loop', interrupts, 'for ((;;)) { }');
test('Ctrl-C: read', interrupts, 'read line');
test('Ctrl-C: wait', interrupts, 'wait', 'unsetopt monitor; sleep 20 & setopt monitor');
test('Ctrl-C: a command substitution', interrupts, 'x=$(while :; do :; done)');
test('Ctrl-C: a glob', interrupts, `: ${'*/'.repeat(12)}none(N)`, 'for n in {1..9}; ln -s . $n');
test(
  'Ctrl-C: a pattern match',
  interrupts,
  '[[ $long = (#a9)*(ab|a)#(#c9,)*c*d*e*f*g*h*i*j*k*l* ]]',
  'setopt extendedglob; long=${(l:3000000::a:)}',
);

// The word is long in the making, and nothing looks for signals meanwhile: Ctrl-C comes before there is a process.
const slow = '${${${(l:2000000::ab:)}//b/c}:0:0}';
test('Ctrl-C: just before a program starts', interrupts, `sleep 100 ${slow}`);
test('Ctrl-C: just before a pipeline starts', interrupts, `sleep 100 ${slow} | sleep 100`);
test('Ctrl-C: just before a program in a substitution starts', interrupts, `x=$(sleep 100 ${slow})`);
test('Ctrl-C: just before a subshell forks', interrupts, `( sleep 100 ${slow}; : )`);

test('a subshell that is killed as soon as it is forked dies', async (t) => {
  const terminal = await open(t, 'unsetopt monitor');
  await send(terminal, 'repeat 20 { ( sleep 100; : ) & kill $!; wait $!; print -n "$? " }; echo\r', /143\n>$/);
  t.is(terminal.lines.at(-2), Array(20).fill(143).join(' '));
});

test('jobs are marked, and announced as they end', async (t) => {
  const terminal = await open(t);
  await send(terminal, 'sleep 100 & sleep 101 & sleep 102 &\r', /\[3\] \d+\n>$/);
  await send(terminal, 'kill -STOP %1\r', /suspended.*\n>$/);
  await send(terminal, 'jobs\r', /102\n>$/);
  t.deepEqual(terminal.lines.slice(-4, -1), [
    '[1]  + suspended (signal)  sleep 100',
    '[2]    running    sleep 101',
    '[3]  - running    sleep 102',
  ]);
  await send(terminal, 'bg; disown %3; kill $! %?101\r', /terminated +sleep 101\n>$/);
  await send(terminal, 'exit\r', /you have running jobs\.\n>$/);
  await send(terminal, 'exit\r', /warning: 1 jobs SIGHUPed/);
});

test('a program that is killed leaves the modes as they were, and STTY lasts for one command', async (t) => {
  const terminal = await open(t, 'modes() { stty -a | grep -o -- "-\\?tostop" }');
  await send(
    terminal,
    "sh -c 'stty tostop; kill $$'; modes; STTY=tostop stty -a >seen; modes; stty tostop; modes\r",
    /^tostop\n>$/m,
  );
  t.deepEqual(terminal.lines.slice(-4, -1), ['-tostop', '-tostop', 'tostop']);
  t.regex(fs.readFileSync(`${terminal.home}/seen`, 'utf8'), /\stostop/);
});

test('PRINT_EXIT_VALUE and REPORTTIME name the command', async (t) => {
  const terminal = await open(t, "setopt printexitvalue; REPORTTIME=0 TIMEFMT='timed %J'");
  terminal.type("sh -c 'exit 3'\r");
  await terminal.shows("> sh -c 'exit 3'", "zsh: exit 3     sh -c 'exit 3'", "timed sh -c 'exit 3'", '> █');
});

test('a signal that ends a program is told of only outside compound commands, functions and eval', async (t) => {
  const terminal = await open(t, `alias die="sh -c 'kill \\$\\$'"\nf() { die }`);
  for (const command of ['f', '{ die }', 'repeat 1 die', 'eval die', 'true && die'])
    await send(terminal, `${command}\r`, /\n>$/);
  t.deepEqual(terminal.lines.slice(-4), ['> eval die', '> true && die', "zsh: terminated  sh -c 'kill $$'", '>']);
  t.is(terminal.lines.length, 7);
});

// The feeder ends only once the program has started, and the program says so only once the shell has reaped the feeder.
const OUTLIVING = {
  feeder: 'echo $$; until [ -e begun ]; do sleep 0.01; done\n',
  program: `: >begun; while kill -0 $1 2>/dev/null; do sleep 0.01; done; sleep 0.1\n${files.program}`,
};
const FED = 'sh feeder | while read pid; do sh program $pid; done';

test('a program that outlives the head of its pipeline keeps the terminal', async (t) => {
  const terminal = await openTerminal(t, { files: OUTLIVING, columns: 100 });
  await send(terminal, `${FED}; echo status $?\r`, /^started/m);
  terminal.type('3\r');
  await terminal.shows(`> ${FED}; echo status $?`, 'started', '3', 'status 3', '> █');
});

test('Ctrl-Z reaches a program that outlives the head of its pipeline', async (t) => {
  const terminal = await openTerminal(t, { files: OUTLIVING, columns: 100 });
  await send(terminal, `${FED}\r`, /^started/m);
  await send(terminal, '\x1a', /zsh: suspended {2}sh.*\n>$/);
  await send(terminal, 'fg; echo status $?\r', /continued/);
  await send(terminal, '3\r', /status \d+\n>$/);
  t.is(terminal.lines.at(-2), 'status 3');
});

test('a job stops for the terminal though the shell was started with that signal ignored', async (t) => {
  const terminal = await open(t);
  await send(terminal, `exec sh -c 'trap "" TTIN; exec "$0" -d' $ZSH_EXEPATH\r`, /\n>$/);
  await send(terminal, 'cat &\r', /\[1\] {2}\+ .*cat\n>$/);
  t.is(terminal.lines.at(-2), '[1]  + suspended (tty input)  cat');
});

test('read -q gets its key in a pipeline whose head is still running', async (t) => {
  const terminal = await open(t);
  await send(terminal, "yes | { read -q 'key?sure: '; echo; echo got $key }\r", /^sure:/m);
  await send(terminal, 'y', /got .*\n>$/);
  t.is(terminal.lines.at(-2), 'got y');
});

test('time reports on a suspended job only once it has ended', async (t) => {
  const terminal = await open(t, "TIMEFMT='timed %J'");
  await send(terminal, 'time sh program\r', /^started/m);
  await send(terminal, '\x1a', /suspended.*\n>$/);
  await send(terminal, 'fg\r', /continued/);
  await send(terminal, '0\r', /\n>$/);
  t.deepEqual(terminal.lines.slice(-3), ['0', 'timed sh program', '>']);
  t.is(terminal.lines.filter((line) => line.startsWith('timed')).length, 1);
});

test('the line editor gets its keys in a pipeline whose head is still running', async (t) => {
  const terminal = await open(t);
  await send(terminal, 'text=; yes | { vared -p "edit: " text; echo got $text }\r', /^edit:/m);
  await send(terminal, 'abc\r', /got.*\n>$/);
  t.is(terminal.lines.at(-2), 'got abc');
});

test('AUTO_CONTINUE tells of the job that disown continues', async (t) => {
  const terminal = await open(t, 'setopt auto_continue');
  await send(terminal, 'sh program\r', /^started/m);
  await send(terminal, '\x1a', /suspended.*\n>$/);
  await send(terminal, 'disown\r', /disown[^]*\n>$/);
  t.is(terminal.lines.at(-2), '[1]  + continued  sh program');
});

test('a group at the head of a pipeline does not put the rest inside it', async (t) => {
  const terminal = await open(t);
  await send(terminal, "{ : } | sh -c 'kill $$'\r", /\n>$/);
  t.regex(terminal.text, /terminated {2}sh -c/);
});
