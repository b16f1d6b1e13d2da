// Where the process of `<(...)` or `>(...)` stands: its group, the terminal, and Ctrl-C.
import test from 'ava';
import { plays } from '../../../support/editing.js';
import { prints } from '../../../support/shell.js';
import { openTerminal } from '../../../support/terminal.js';

const wide = (rc, files) => ({ rc: `zmodload zsh/system; ${rc}`, files, columns: 80 });

test(
  'under job control it leads a group, so that it can be ended with its children',
  plays,
  wide(`f() {
    exec {fd}< <(sleep 100 & print $sysparams[pid]; wait)
    read -u $fd leader; kill -- -$leader; read -u $fd || print ended
  }`),
  ['f\r', '> f', 'ended', '>'],
);

test('as a redirection of a program it shares the terminal, and is suspended with it', async (t) => {
  const files = { ask: 'echo started; read line </dev/tty; echo "got $line"\n' };
  const terminal = await openTerminal(t, wide('', files));
  terminal.type('cat < <(sh ask) > >(tr a-z A-Z)\r');
  // All three have started by then.
  await terminal.until(/^STARTED/m);
  terminal.type('\x1a');
  await terminal.until(/suspended.*\n>$/);
  terminal.type('fg\r');
  await terminal.until(/continued/);
  terminal.type('it\r');
  await terminal.until(/GOT IT/);
  t.true(terminal.lines.some((line) => line.endsWith('GOT IT')));
});

test('the shell has the terminal again if that program never starts', async (t) => {
  const terminal = await openTerminal(t, wide(''));
  terminal.type('cat < <(true) >absent/file\r');
  await terminal.until(/no such file.*\n>$/);
  terminal.type('echo next\r');
  await terminal.until(/^next\n>$/m);
  t.deepEqual(terminal.lines.slice(-3), ['> echo next', 'next', '>']);
});

test(
  'without job control it is given no terminal to read',
  plays,
  wide('unsetopt monitor; f() { cat <(read line; print read gave $?) }'),
  ['f\r', '> f', 'read gave 1', '>'],
);

test(
  'without job control it runs on through an interrupt',
  prints,
  `zmodload zsh/system; cat <(kill -INT $sysparams[pid]; print shell code); cat <(sh -c 'kill -QUIT $$; echo program')`,
  'shell code\nprogram\n',
);

test('it is not given a lower priority', prints, 'setopt bg_nice; print $(( $(cat <(nice)) - $(nice) ))', '0\n');
