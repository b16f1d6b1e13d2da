// zsh/curses: windows on the terminal.
import { arrayParameter, builtin, BuiltinError, defineModule, integerParameter } from 'tzsh/module';
import { curses } from './addon.ts';
import { attr, attributes, bg, border, char, clear, colors, querychar, string } from './drawing.ts';
import { input, keyNames, mouse, timeout } from './input.ts';
import { screenOf, type Subcommand } from './screen.ts';
import { addwin, delwin, move, position, refresh, resize, scroll, touch } from './windows.ts';

const init: Subcommand = { operands: [0, 0], run: (screen, _words, { shell }) => screen.begin(shell) };
const end: Subcommand = { operands: [0, 0], run: (screen) => screen.end() };

const subcommands = new Map(
  Object.entries({
    init,
    end,
    addwin,
    delwin,
    refresh,
    touch,
    move,
    position,
    scroll,
    resize,
    attr,
    bg,
    border,
    char,
    string,
    clear,
    querychar,
    input,
    timeout,
    mouse,
  }),
);

const zcurses = builtin({ operands: [1, Infinity] }, (call) => {
  const [name, ...words] = call.operands;
  const subcommand = subcommands.get(name);
  if (subcommand === undefined) throw new BuiltinError(`unknown subcommand: ${name}`);
  const [least, most] = subcommand.operands;
  if (words.length < least) throw new BuiltinError(`too few arguments for subcommand: ${name}`);
  if (words.length > most) throw new BuiltinError(`too many arguments for subcommand: ${name}`);
  const screen = screenOf(call.shell);
  if (!screen.hasBegun && subcommand !== init && subcommand !== end) {
    throw new BuiltinError(`command \`${name}' can't be used before \`zcurses init'`);
  }
  return subcommand.run(screen, words, call);
});

export default defineModule({
  strings: 'bytes',
  builtins: { zcurses },
  parameters: {
    zcurses_colors: arrayParameter({ get: () => colors }),
    zcurses_attrs: arrayParameter({ get: () => [...attributes.keys()] }),
    zcurses_keycodes: arrayParameter({ get: keyNames }),
    zcurses_windows: arrayParameter({ get: (shell) => [...screenOf(shell).windows.keys()] }),
    ZCURSES_COLORS: integerParameter({ get: () => curses.colorCount() }),
    ZCURSES_COLOR_PAIRS: integerParameter({ get: () => curses.pairCount() }),
  },
  setUp() {
    if (!curses.isAvailable) throw new Error('libncursesw is missing: install the package libncursesw6');
  },
  cleanUp: (shell) => screenOf(shell).dispose(),
});
