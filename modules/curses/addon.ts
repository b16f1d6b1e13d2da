import { loadAddon } from 'tzsh/module';

/** ncurses' own record of a window. */
export type Handle = object;

type Getter = 'getbegx' | 'getbegy' | 'getcurx' | 'getcury' | 'getmaxx' | 'getmaxy';
type Action = 'delwin' | 'touchwin' | 'wclear' | 'wclrtobot' | 'wclrtoeol' | 'werase' | 'wnoutrefresh' | 'wrefresh';
type ScreenAction = 'cbreak' | 'doupdate' | 'endwin' | 'noecho' | 'start_color' | 'use_default_colors';

/** A name in lower case is the function that curses(3) describes. A status is negative on failure. */
interface Calls extends Record<Getter | Action, (window: Handle) => number>, Record<ScreenAction, () => number> {
  /** Whether the system has the library. Without it, call nothing. */
  readonly isAvailable: boolean;
  box(window: Handle, vertical: number, horizontal: number): number;
  init_pair(pair: number, foreground: number, background: number): number;
  keypad(window: Handle, on: boolean): number;
  mouseinterval(milliseconds: number): number;
  resize_term(lines: number, columns: number): number;
  scrollok(window: Handle, on: boolean): number;
  wattroff(window: Handle, attributes: number): number;
  wattron(window: Handle, attributes: number): number;
  wmove(window: Handle, line: number, column: number): number;
  wscrl(window: Handle, lines: number): number;

  /** Takes over the terminal, and gives the whole screen's window. */
  start(terminalType: string): Handle | undefined;
  create(lines: number, columns: number, top: number, left: number, parent?: Handle): Handle | undefined;
  colorCount(): number;
  pairCount(): number;
  addText(window: Handle, text: string): number;
  setPair(window: Handle, pair: number): number;
  setTimeout(window: Handle, milliseconds: number): void;
  setBackground(window: Handle, character: number, attributes: number, pair: number): number;
  /** `-EINTR` if a signal came, and undefined if no key did. */
  readKey(window: Handle): { code: number; isNamed: boolean } | number | undefined;
  readCell(window: Handle): { code: number; attributes: number; pair: number } | undefined;
  watchMouse(events: number): void;
  /** `place` is the device, then x, y and z. */
  readMouse(): { place: number[]; buttons: number } | undefined;
  keyName(code: number): string | undefined;
}

export const curses = loadAddon<Calls>('curses');

/** A status of curses as one of the shell. */
export function statusOf(outcome: number): number {
  return outcome < 0 ? 1 : 0;
}
