import { type BuiltinCall, BuiltinError, defineState, type ModuleShell, sys } from 'tzsh/module';
import { curses, type Handle } from './addon.ts';

export const WHOLE_SCREEN = 'stdscr';

/** What ncurses reads from libc's environment, which is not the shell's. */
const LIBRARY_VARIABLES = /^(?:COLUMNS|ESCDELAY|HOME|LINES|NCURSES_\w+|TERMINFO|TERMINFO_DIRS)$/;

/** A window that the script has named. */
export interface Window {
  readonly handle: Handle;
  readonly parent: Window | undefined;
  scrolls: boolean;
}

/** One subcommand of `zcurses`. */
export interface Subcommand {
  readonly operands: readonly [least: number, most: number];
  run(screen: Screen, words: string[], call: BuiltinCall): number | void;
}

function shareEnvironment(shell: ModuleShell): void {
  for (const name of ['LINES', 'COLUMNS']) sys.setLibcVariable(name, undefined);
  for (const entry of shell.parameters.environment()) {
    const [name] = entry.split('=', 1);
    if (LIBRARY_VARIABLES.test(name)) sys.setLibcVariable(name, entry.slice(name.length + 1));
  }
}

function presentModes(): sys.TerminalModes | undefined {
  const modes = sys.getTerminalModes(1);
  return typeof modes === 'number' ? undefined : modes;
}

/** The terminal, while curses has it. */
export class Screen {
  /** By name, the oldest first. */
  readonly windows = new Map<string, Window>();
  /** The name of each colour pair, by number. */
  readonly pairs = ['default/default'];
  reportsMotion = false;
  /** The mouse events that were last asked for. */
  mouseEvents = 0;
  /** The modes that the terminal had before `begin`, until `end`, and those that curses wants. */
  private outerModes: sys.TerminalModes | undefined = undefined;
  private ownModes: sys.TerminalModes | undefined = undefined;

  get hasBegun(): boolean {
    return this.windows.has(WHOLE_SCREEN);
  }

  begin(shell: ModuleShell): void {
    this.outerModes ??= presentModes();
    if (this.hasBegun) {
      if (this.ownModes) sys.setTerminalModes(1, this.ownModes);
      return;
    }
    shareEnvironment(shell);
    const type = shell.parameters.get('TERM') || 'unknown';
    const handle = curses.start(type);
    if (handle === undefined) throw new BuiltinError(`cannot use a terminal of type \`${type}'`);
    this.windows.set(WHOLE_SCREEN, { handle, parent: undefined, scrolls: false });
    curses.start_color();
    curses.use_default_colors();
    curses.cbreak();
    curses.noecho();
    this.saveModes();
  }

  /** Takes the terminal's present modes as those to go back to at the next `begin`. */
  saveModes(): void {
    this.ownModes = presentModes();
  }

  end(): void {
    if (this.hasBegun) curses.endwin();
    if (this.outerModes) sys.setTerminalModes(1, this.outerModes);
    this.outerModes = undefined;
  }

  window(name: string): Window {
    const window = this.windows.get(name);
    if (window === undefined) throw new BuiltinError(`window ${name === '' ? 'name invalid' : 'undefined'}: ${name}`);
    return window;
  }

  /** Gives the terminal back, and frees the windows that the script made, each before its parent. */
  dispose(): void {
    if (this.outerModes) this.end();
    for (const [name, { handle }] of [...this.windows].reverse()) if (name !== WHOLE_SCREEN) curses.delwin(handle);
  }
}

export const screenOf = defineState(() => new Screen());

/** A number as C's `atoi` reads it. */
export function looseInteger(word: string): number {
  return Number.parseInt(word, 10) || 0;
}

/** A whole number, or else the error `complaint`. */
export function strictInteger(word: string | undefined, complaint: string): number {
  if (word === undefined || !/^[-+]?\d+$/.test(word)) throw new BuiltinError(complaint);
  return Number(word);
}
