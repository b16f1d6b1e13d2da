// The subcommands that make, show and move about in windows.
import { BuiltinError } from 'tzsh/module';
import { curses, statusOf } from './addon.ts';
import { looseInteger, strictInteger, type Subcommand, WHOLE_SCREEN } from './screen.ts';

export const addwin: Subcommand = {
  operands: [5, 6],
  run(screen, [name, ...rest]) {
    if (name === '') throw new BuiltinError('window name invalid: ');
    if (screen.windows.has(name)) throw new BuiltinError(`window already defined: ${name}`);
    const [lines, columns, top, left] = rest.map(looseInteger);
    const parent = rest.length > 4 ? screen.window(rest[4]) : undefined;
    const handle = curses.create(lines, columns, top, left, parent?.handle);
    if (handle === undefined) throw new BuiltinError(`failed to create window \`${name}'`);
    screen.windows.set(name, { handle, parent, scrolls: false });
  },
};

export const delwin: Subcommand = {
  operands: [1, 1],
  run(screen, [name]) {
    const window = screen.window(name);
    if (name === WHOLE_SCREEN) throw new BuiltinError(`window \`${name}' can't be deleted`);
    if ([...screen.windows.values()].some(({ parent }) => parent === window)) {
      throw new BuiltinError(`window \`${name}' has subwindows, delete those first`);
    }
    screen.windows.delete(name);
    if (window.parent === undefined) curses.touchwin(screen.window(WHOLE_SCREEN).handle);
    return statusOf(curses.delwin(window.handle));
  },
};

export const refresh: Subcommand = {
  operands: [0, Infinity],
  run(screen, names) {
    if (names.length === 0) return statusOf(curses.wrefresh(screen.window(WHOLE_SCREEN).handle));
    let status = 0;
    for (const { handle, parent } of names.map((name) => screen.window(name))) {
      // A subwindow shares its parent's cells, and curses does not notice when they change that way.
      if (parent) curses.touchwin(parent.handle);
      status |= statusOf(curses.wnoutrefresh(handle));
    }
    return status | statusOf(curses.doupdate());
  },
};

export const touch: Subcommand = {
  operands: [1, Infinity],
  run: (screen, names) => statusOf(Math.min(...names.map((name) => curses.touchwin(screen.window(name).handle)))),
};

export const move: Subcommand = {
  operands: [3, 3],
  run: (screen, [name, line, column]) =>
    statusOf(curses.wmove(screen.window(name).handle, looseInteger(line), looseInteger(column))),
};

export const position: Subcommand = {
  operands: [2, 2],
  run(screen, [name, array], { shell }) {
    const { handle } = screen.window(name);
    const getters = [curses.getcury, curses.getcurx, curses.getbegy, curses.getbegx, curses.getmaxy, curses.getmaxx];
    shell.parameters.set(
      array,
      getters.map((get) => `${get(handle)}`),
    );
  },
};

export const scroll: Subcommand = {
  operands: [2, 2],
  run(screen, [name, how]) {
    const window = screen.window(name);
    if (how === 'on' || how === 'off') return statusOf(curses.scrollok(window.handle, (window.scrolls = how === 'on')));
    const lines = strictInteger(how, `scroll requires \`on', \`off' or integer: ${how}`);
    curses.scrollok(window.handle, true);
    const outcome = curses.wscrl(window.handle, lines);
    curses.scrollok(window.handle, window.scrolls);
    return statusOf(outcome);
  },
};

export const resize: Subcommand = {
  operands: [2, 3],
  run(screen, [height, width, how = '']) {
    if (!['', 'endwin', 'nosave', 'endwin_nosave'].includes(how)) {
      throw new BuiltinError("`resize' expects `endwin', `nosave' or `endwin_nosave' for third argument, if given");
    }
    const [lines, columns] = [height, width].map(looseInteger);
    if (lines === 0 && columns === 0 && how === '') return 0;
    const restarts = how.startsWith('endwin');
    if (restarts) curses.endwin();
    if (curses.resize_term(lines, columns) < 0) return 1;
    if (restarts) curses.wrefresh(screen.window(WHOLE_SCREEN).handle);
    if (!how.endsWith('nosave')) screen.saveModes();
    return 0;
  },
};
