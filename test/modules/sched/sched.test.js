import test from 'ava';
import { fails, prints } from '../../support/shell.js';
import { openTerminal } from '../../support/terminal.js';

const env = { TZ: 'UTC' };

test(
  'events are listed in time order, and removed by number',
  prints,
  'sched 4000000100 c; sched -o 4000000000 echo a; sched -- 4000000050 -b; sched; sched -2; print -l $zsh_scheduled_events',
  '  1 Tue Oct  2  7:06:40 -o echo a\n  2 Tue Oct  2  7:07:30 -- -b\n  3 Tue Oct  2  7:08:20 c\n4000000000:-o:echo a\n4000000100::c\n',
  { env },
);

test(
  'a time of day is the next such',
  prints,
  'zmodload zsh/datetime; sched 1:02:03pm x; t=${zsh_scheduled_events%%:*}; strftime %T $t; echo $(( t - EPOCHSECONDS <= 86400 ))',
  '13:02:03\n1\n',
  { env },
);

test(
  'bad requests are reported',
  fails,
  'sched 5x y; sched +5; sched -1',
  'zsh:sched:1: bad time specifier\nzsh:sched:1: not enough arguments\nzsh:sched:1: not that many entries\n',
);

test('an event runs while a line is being edited, which -o keeps', async (t) => {
  const rc =
    'tick() { [[ -e typed ]] && echo due || sched -o +1 tick }; sched -o +1 tick; mark() { : >typed }; zle -N mark; bindkey ^T mark';
  const terminal = await openTerminal(t, { rc });
  terminal.type('abc\x14');
  await terminal.until(/due\n> abc$/);
  t.is(terminal.linesWithCursor.at(-1), '> abc█');
});
