import { type ModuleShell, sys } from 'tzsh/module';

/** The modes for editing, and what they were made from. */
interface Modes {
  readonly usual: sys.TerminalModes;
  readonly flowControl: boolean;
  readonly editing: sys.TerminalModes;
}

/** The terminal as a device: its modes, and output that is collected to go out in one write. */
export class Device {
  descriptor = -1;
  /** The character that means the end of input. */
  endOfFile = '\x04';
  /** The modes to put back, while the editor's own are in force. */
  private usual: sys.TerminalModes | undefined = undefined;
  private last: Modes | undefined = undefined;
  private output = '';

  constructor(private readonly shell: ModuleShell) {}

  get isTaken(): boolean {
    return this.usual !== undefined;
  }

  /** Sets the modes for editing: keys arrive one by one and unechoed, and only Ctrl-C is a signal. */
  take(): void {
    if (this.usual) return;
    const { descriptor, last } = this;
    const { screen, options } = this.shell;
    const { flowControl } = options.current;
    const isKnown = last?.usual.termios === sys.getTermios(descriptor) && last.flowControl === flowControl;
    if (isKnown) sys.setTermios(descriptor, last.editing.termios);
    else this.last = this.changeModes(flowControl);
    if (this.last === undefined) return;
    this.usual = this.last.usual;
    this.endOfFile = String.fromCharCode(this.usual.VEOF);
    if (descriptor === screen.descriptor) screen.holdModes(this.last.editing);
  }

  private changeModes(flowControl: boolean): Modes | undefined {
    const usual = sys.getTerminalModes(this.descriptor);
    if (typeof usual === 'number') return undefined;
    const input = { ICANON: false, ECHO: false, INLCR: true, ICRNL: true, IXON: usual.IXON && flowControl };
    const output = { FLUSHO: false, XTABS: false, OPOST: true, ONLCR: true };
    const characters = { VMIN: 1, VTIME: 0, VQUIT: 0, VSUSP: 0, VLNEXT: 0, VDISCARD: 0 };
    const wanted = { ...usual, ...input, ...output, ...characters };
    if (sys.setTerminalModes(this.descriptor, wanted, 'now') < 0) return undefined;
    const editing = sys.getTerminalModes(this.descriptor);
    return typeof editing === 'number' ? undefined : { usual, flowControl, editing };
  }

  /** Puts back the modes that the terminal had. */
  release(): void {
    // What is yet to be written counts on a newline's going to the first column.
    if (!(this.usual?.ONLCR && this.usual.OPOST)) this.flush();
    if (this.usual) sys.setTermios(this.descriptor, this.usual.termios);
    this.usual = undefined;
    this.shell.screen.holdModes(undefined);
    this.flush();
  }

  write(bytes: string): void {
    this.output += bytes;
  }

  flush(): void {
    if (this.output === '') return;
    sys.write(this.descriptor, this.output);
    this.output = '';
  }
}
