import { native } from './addon.ts';

/** The switches of a terminal that a shell touches, named as in termios. */
export type TerminalFlag =
  | 'ICANON'
  | 'ECHO'
  | 'ECHOE'
  | 'ECHOK'
  | 'ECHONL'
  | 'ECHOCTL'
  | 'ISIG'
  | 'IEXTEN'
  | 'TOSTOP'
  | 'FLUSHO'
  | 'ICRNL'
  | 'INLCR'
  | 'IGNCR'
  | 'IXON'
  | 'IXOFF'
  | 'ISTRIP'
  | 'OPOST'
  | 'ONLCR'
  | 'XTABS';

/** A terminal's special characters, and the `VMIN` and `VTIME` counts. 0 turns a character off. */
export type TerminalCharacter =
  | 'VINTR'
  | 'VQUIT'
  | 'VERASE'
  | 'VKILL'
  | 'VEOF'
  | 'VTIME'
  | 'VMIN'
  | 'VSTART'
  | 'VSTOP'
  | 'VSUSP'
  | 'VREPRINT'
  | 'VDISCARD'
  | 'VWERASE'
  | 'VLNEXT';

/** A terminal's modes. Change them by copying: `{ ...modes, ECHO: false, VMIN: 1 }`. */
export interface TerminalModes
  extends Readonly<Record<TerminalFlag, boolean>>, Readonly<Record<TerminalCharacter, number>> {
  /** The output speed in bits a second; only read. */
  readonly baud: number;
  /** The whole termios, which keeps whatever has no name above. */
  readonly termios: string;
}

/** Whether a descriptor is a terminal. */
export const isatty: (fd: number) => boolean = native('isatty');

/** The path of a terminal. */
export const ttyname: (fd: number) => string | number = native('ttyname');

/** Reads a terminal's modes. */
export const getTerminalModes: (fd: number) => TerminalModes | number = native('getTerminalModes');

/** Sets a terminal's modes: by default once output has drained; 'flush' also drops unread input. */
export const setTerminalModes: (fd: number, modes: TerminalModes, when?: 'now' | 'drain' | 'flush') => number =
  native('setTerminalModes');

/** Reads only the `termios` of a terminal's modes, which is much quicker. */
export const getTermios: (fd: number) => string | number = native('getTermios');

/** Gives a terminal, at once, the modes that a `termios` was read from. */
export const setTermios: (fd: number, termios: string) => number = native('setTermios');

/** A terminal's size in characters; either may be 0 if nobody has set it. */
export interface WindowSize {
  readonly rows: number;
  readonly columns: number;
}

/** Reads a terminal's size. */
export const getWindowSize: (fd: number) => WindowSize | number = native('getWindowSize');

/** Sets a terminal's size. */
export const setWindowSize: (fd: number, size: WindowSize) => number = native('setWindowSize');

/** A terminal's foreground process group. */
export const getForegroundGroup: (fd: number) => number = native('getForegroundGroup');

/** Hands a terminal to a process group, without being stopped for it. */
export const setForegroundGroup: (fd: number, group: number) => number = native('setForegroundGroup');

/** How many bytes can be read without waiting. */
export const pendingInput: (fd: number) => number = native('pendingInput');

/** Drops what was typed and not yet read. */
export const discardInput: (fd: number) => number = native('discardInput');
