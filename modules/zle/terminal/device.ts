import { type ModuleShell, sys } from 'tzsh/module';

/** The terminal as a device: its modes, and output that is collected to go out in one write. */
export class Device {
  descriptor = -1;
  /** The character that means the end of input. */
  endOfFile = '\x04';
  /** The modes to put back, while the editor's own are in force. */
  private usual: sys.TerminalModes | undefined = undefined;
  private output = '';

  constructor(private readonly shell: ModuleShell) {}

  get isTaken(): boolean {
    return this.usual !== undefined;
  }

  /** Sets the modes for editing: keys arrive one by one and unechoed, and only Ctrl-C is a signal. */
  take(): void {
    if (this.usual) return;
    const usual = sys.getTerminalModes(this.descriptor);
    if (typeof usual === 'number') return;
    const { screen, options } = this.shell;
    const IXON = usual.IXON && options.current.flowControl;
    const switches = { ICANON: false, ECHO: false, FLUSHO: false, XTABS: false, ONLCR: true, INLCR: true, ICRNL: true };
    const characters = { VMIN: 1, VTIME: 0, VQUIT: 0, VSUSP: 0, VLNEXT: 0, VDISCARD: 0 };
    const modes = { ...usual, ...switches, ...characters, IXON };
    this.usual = usual;
    this.endOfFile = String.fromCharCode(usual.VEOF);
    sys.setBlocking(this.descriptor, 'blocking');
    sys.setTerminalModes(this.descriptor, modes, 'now');
    if (this.descriptor === screen.descriptor) screen.holdModes(modes);
  }

  /** Puts back the modes that the terminal had. */
  release(): void {
    // What is yet to be written counts on a newline's going to the first column.
    if (!(this.usual?.ONLCR && this.usual.OPOST)) this.flush();
    if (this.usual) sys.setTerminalModes(this.descriptor, this.usual, 'now');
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
