import xterm from '@xterm/headless';
import test from 'ava';
import { executable, fails, run } from '../../support/shell.js';

const size = { rows: 6, cols: 20 };

/** Runs `script` on a terminal, types `keys` once curses has begun, and gives its output and the file `log`. */
function onTerminal(t, script, keys = '') {
  const inner = `stty rows ${size.rows} columns ${size.cols}; zmodload zsh/curses; zcurses init; print -n '\\0'; { ${script} } 3>log 2>&3`;
  const outer = `zmodload zsh/zpty; zpty a 'ARGV0=zsh $SHELL -fc $INNER'; zpty -r a start $'*\\0'; zpty -wn a "$KEYS"; print -rn $start; zpty -r a; cat log >&2`;
  const { stdout, stderr } = run(t, outer, {
    env: { TERM: 'xterm-256color', SHELL: executable, INNER: inner, KEYS: keys },
  });
  return { output: stdout, log: stderr };
}

async function screenAfter(t, script) {
  const { output, log } = onTerminal(t, script);
  t.is(log, '');
  const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
  await new Promise((resolve) => terminal.write(output, resolve));
  return terminal.buffer.active;
}

async function shows(t, script, lines) {
  const screen = await screenAfter(t, script);
  const shown = Array.from({ length: size.rows }, (_, row) => screen.getLine(row).translateToString().trimEnd());
  t.is(shown.join('\n').trimEnd(), lines.join('\n'));
}

const logs = (t, script, log, keys) => t.is(onTerminal(t, script, keys).log, log);

test(
  'a window with a border and text',
  shows,
  'zcurses addwin w 3 8 1 2; zcurses border w; zcurses move w 1 1; zcurses string w é→; zcurses char w xy; zcurses refresh w',
  ['', '  ┌──────┐', '  │é→x   │', '  └──────┘'],
);

test(
  'scrolling and clearing',
  shows,
  "zcurses string stdscr $'one\\ntwo\\nthree\\nfour'; zcurses scroll stdscr 1; zcurses move stdscr 0 1; zcurses clear stdscr eol; zcurses move stdscr 1 2; zcurses clear stdscr bot; zcurses refresh",
  ['t', 'th'],
);

test(
  "a subwindow shares its parent's cells, and a background fills the blanks",
  shows,
  'zcurses addwin p 2 4 0 0; zcurses bg p @.; zcurses addwin s 1 2 1 1 p; zcurses string s x; zcurses touch p; zcurses refresh p',
  ['....', '.x..'],
);

test('colours and attributes reach the screen', async (t) => {
  const screen = await screenAfter(
    t,
    'zcurses attr stdscr bold underline red/200 -underline; zcurses char stdscr x; zcurses refresh',
  );
  const cell = screen.getLine(0).getCell(0);
  t.deepEqual(
    [cell.getFgColor(), cell.getBgColor(), cell.isBold() !== 0, cell.isUnderline() !== 0],
    [1, 200, true, false],
  );
});

test(
  'cells, positions and windows can be read back',
  logs,
  'zcurses addwin w 3 8 1 2; zcurses attr w dim red/blue; zcurses char w é; zcurses position w p; zcurses move w 0 0; zcurses querychar w; zcurses resize 4 9; zcurses position stdscr s; print -u3 $p / $reply / $s[5,6] / $zcurses_windows $ZCURSES_COLORS',
  '0 1 1 2 3 8 / é red/blue dim / 4 9 / stdscr w 256\n',
);

test(
  'characters, named keys and clicks are read',
  logs,
  'zcurses mouse delay 0; repeat 4 { zcurses input stdscr c k m; print -u3 "$c|$k|$m" }; zcurses timeout stdscr 0; zcurses input stdscr; print -u3 $?',
  'é||\n|UP|\n|F2|\n|MOUSE|0 2 3 0 PRESSED1 CTRL\n1\n',
  'é\x1bOA\x1bOQ\x1b[<16;3;4M',
);

test(
  "end gives back the terminal's modes",
  logs,
  'zcurses end; before=$(stty -g); zcurses init; [[ $(stty -g) != $before ]] && zcurses end && [[ $(stty -g) == $before ]]; print -u3 $?',
  '0\n',
);

test(
  'mistakes',
  logs,
  'zcurses addwin a 2 2 0 0; zcurses addwin a 2 2 0 0; zcurses addwin b 1 1 0 0 a; zcurses delwin a; zcurses delwin stdscr; zcurses border x; zcurses attr a foo x/red; zcurses move a',
  `zsh:zcurses:1: window already defined: a
zsh:zcurses:1: window \`a' has subwindows, delete those first
zsh:zcurses:1: window \`stdscr' can't be deleted
zsh:zcurses:1: window undefined: x
zsh:zcurses:1: attribute \`foo' not known
zsh:zcurses:1: foreground color \`x' not known
zsh:zcurses:1: too few arguments for subcommand: move
`,
);

test(
  'nothing works before init, which needs a known terminal',
  fails,
  'zmodload zsh/curses; print $zcurses_keycodes[1,4] $zcurses_keycodes[-1]; zcurses refresh; TERM=nonesuch; zcurses init',
  "zsh:zcurses:1: command `refresh' can't be used before `zcurses init'\nzsh:zcurses:1: cannot use a terminal of type `nonesuch'\n",
  { stdout: 'BREAK SRESET RESET DOWN RESIZE\n' },
);
