import test from 'ava';
import { fails } from '../../support/shell.js';
import { openTerminal } from '../../support/terminal.js';

test('the copy goes on at another terminal, with its own identity', async (t) => {
  const other = await openTerminal(t, { args: ['-fc', 'echo free; sleep 60'], columns: 100 });
  const terminal = await openTerminal(t, { rc: 'zmodload zsh/clone; first=$$', columns: 200 });
  terminal.type(
    `clone ${other.device}; echo $? $(( $! > 0 )) $(( $$ == first )) $(( PPID == first )) $TTY; (( $! )) || exit\r`,
  );
  await other.until(/\n0 .*/);
  t.is(other.lines.at(-1), `0 0 0 1 ${other.device}`);
  await terminal.until(/\n0 1 1 0 /);
});

test(
  'only a terminal will do',
  fails,
  'zmodload zsh/clone; clone none; clone /dev/null',
  'zsh:clone:1: none: no such file or directory\nzsh:clone:1: /dev/null: not a terminal\n',
);
