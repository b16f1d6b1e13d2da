import * as sys from '../sys/index.ts';
import { FIRST_SHELL_DESCRIPTOR } from './descriptors.ts';
import type { Shell } from './shell.ts';

/** The terminal that the shell talks to, whatever the script does with descriptors 0 to 2. */
export class Terminal {
  /** The modes that commands run under. The line editor changes them only while it reads. */
  modes: sys.TerminalModes | undefined = undefined;
  /** Whether `ttyctl -f` keeps commands from changing `modes`. */
  frozen = false;
  /** The modes of a line editor that is at work. They outlast the programs that its widgets run. */
  heldModes: sys.TerminalModes | undefined = undefined;
  private opened: number | undefined = undefined;
  private readonly listeners = new Set<TerminalListener>();

  constructor(private readonly shell: Shell) {}

  /** A descriptor for reading and writing, opened when first asked for; negative where there is no terminal. */
  get descriptor(): number {
    if (this.opened !== undefined) return this.opened;
    this.opened = sys.moveAbove(this.open(), FIRST_SHELL_DESCRIPTOR);
    if (this.opened >= 0) this.shell.descriptors.reserve(this.opened);
    this.adoptModes();
    return this.opened;
  }

  /** Lets go of the terminal, so that the next use finds the one that the process has by then. */
  forget(): void {
    if (this.opened !== undefined) this.shell.descriptors.release(this.opened);
    this.opened = this.modes = undefined;
  }

  /** Takes the terminal's present modes as the ones to keep. */
  adoptModes(): void {
    if (this.heldModes || sys.getTermios(this.descriptor) === this.modes?.termios) return;
    const modes = sys.getTerminalModes(this.descriptor);
    if (typeof modes !== 'number') this.modes = modes;
  }

  /** Puts back the modes that a command has left changed. */
  restoreModes(): void {
    const modes = this.heldModes ?? this.modes;
    if (modes) sys.setTerminalModes(this.descriptor, modes);
  }

  /** Moves clear of any line being edited, if what is written to `descriptor` would land on it. */
  makeRoom(descriptor: number): void {
    if (this.listeners.size === 0 || !sys.isatty(descriptor)) return;
    for (const listener of this.listeners) listener.beforeMessage?.();
  }

  /** Has a line editor that is at work let go of the terminal, and puts back the modes. */
  leave(): void {
    for (const listener of this.listeners) listener.beforeMessage?.();
    this.restoreModes();
  }

  /** Writes a message that the user did not ask for, such as a job's end, clear of any line being edited. */
  announce(text: string): void {
    const { options, output } = this.shell;
    this.makeWayFor(() => output.write(options.interactive && this.descriptor >= 0 ? this.descriptor : 2, text));
  }

  /** Runs `print` with any line being edited out of the way. */
  makeWayFor(print: () => void): void {
    for (const listener of this.listeners) listener.beforeMessage?.();
    try {
      print();
    } finally {
      for (const listener of this.listeners) listener.afterMessage?.();
    }
  }

  /** Sets `LINES` and `COLUMNS` from the terminal, and tells the listeners if they changed. */
  noteSize(): void {
    const size = sys.getWindowSize(this.descriptor);
    if (typeof size === 'number' || size.columns === 0) return;
    const { parameters } = this.shell;
    const [rows, columns] = [String(size.rows), String(size.columns)];
    if (parameters.getScalar('LINES') === rows && parameters.getScalar('COLUMNS') === columns) return;
    parameters.set('LINES', rows);
    parameters.set('COLUMNS', columns);
    for (const listener of this.listeners) listener.resized?.();
  }

  /** Adds a listener, and returns the way to remove it. */
  listen(listener: TerminalListener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private open(): number {
    const flags = { read: true, write: true, closeOnExec: true };
    const name = sys.isatty(0) ? sys.ttyname(0) : -1;
    const byName = typeof name === 'string' ? sys.open(name, flags) : -1;
    if (byName >= 0) return byName;
    const shared = [0, 1].find((descriptor) => sys.isatty(descriptor));
    return shared === undefined ? sys.open('/dev/tty', flags) : sys.dupAbove(shared, FIRST_SHELL_DESCRIPTOR);
  }
}

/** What a line editor needs to be told. */
export interface TerminalListener {
  beforeMessage?(): void;
  afterMessage?(): void;
  resized?(): void;
}
