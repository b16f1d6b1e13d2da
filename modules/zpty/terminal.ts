import { BuiltinError, type ChildProcess, loadAddon, type ModuleShell, sys } from 'tzsh/module';

/** A failure is a negative errno. */
interface Calls {
  open(): { master: number; slave: number; path: string } | number;
  /** Makes a terminal the controlling one of this session. */
  control(slave: number): number;
  /** One write, which may be short. */
  write(descriptor: number, data: string): number;
}

const calls = loadAddon<Calls>('zpty');
const FIRST_PRIVATE_DESCRIPTOR = 10;

/** What to run, and how its terminal is set up. */
export interface Request {
  readonly words: readonly string[];
  readonly echoes: boolean;
  readonly blocks: boolean;
}

function prepare(shell: ModuleShell, slave: number, request: Request): void {
  const modes = sys.getTerminalModes(slave);
  if (typeof modes !== 'number') sys.setTerminalModes(slave, { ...modes, ECHO: request.echoes }, 'now');
  if (!shell.options.current.interactive) return;
  const [rows, columns] = ['LINES', 'COLUMNS'].map((name) => shell.parameters.getInteger(name) ?? 0);
  sys.setWindowSize(slave, { rows, columns });
}

/** In the child: starts a session that has `slave` as its terminal and as its standard descriptors. */
function takeTerminal(slave: number): void {
  sys.setsid();
  calls.control(slave);
  for (const descriptor of [0, 1, 2]) sys.dup2(slave, descriptor);
  sys.close(slave);
}

/** A command that runs under a pseudo-terminal, seen from the master's side. */
export class PseudoTerminal {
  readonly master: number;
  readonly child: ChildProcess;
  /** Whether a read has met the end of the command's output. */
  private drained = false;

  /** `run` runs in the child, once it has the terminal. */
  constructor(
    private readonly shell: ModuleShell,
    readonly request: Request,
    run: () => number,
  ) {
    const opened = calls.open();
    if (typeof opened === 'number') throw new BuiltinError(`can't open pseudo terminal: ${sys.errorText(opened)}`);
    const master = (this.master = shell.descriptors.giveToScript(opened.master, 'closeOnExec'));
    const slave = sys.moveAbove(opened.slave, FIRST_PRIVATE_DESCRIPTOR);
    const started = sys.pipe();
    try {
      const failure = Math.min(master, slave, typeof started === 'number' ? started : 0);
      if (failure < 0 || typeof started === 'number') {
        throw new BuiltinError(`can't open pseudo terminal: ${sys.errorText(failure)}`);
      }
      prepare(shell, slave, request);
      if (!request.blocks) sys.setBlocking(master, 'nonBlocking');
      this.child = shell.processes.start(() => {
        shell.descriptors.takeFromScript(master);
        takeTerminal(slave);
        shell.parameters.set('TTY', opened.path);
        for (const end of started) sys.close(end);
        return run();
      });
    } catch (thrown) {
      shell.descriptors.takeFromScript(master);
      if (typeof started !== 'number') for (const end of started) sys.close(end);
      throw thrown;
    } finally {
      sys.close(slave);
    }
    // Until the child has its session, neither a typed Ctrl-C nor a hang-up would reach it.
    sys.close(started[1]);
    sys.readAll(started[0]);
    sys.close(started[0]);
  }

  /** Whether the command has ended and all its output has been read. */
  get finished(): boolean {
    if (this.drained) return true;
    if (this.child.isRunning() && sys.kill(this.child.pid, 0) === 0) return false;
    // Unlike a count of the pending input, a poll makes the kernel pass on what it still holds.
    sys.waitForInput(this.master, 0);
    return sys.pendingInput(this.master) <= 0;
  }

  /** Up to `limit` bytes, or none once the command has gone. Undefined if nothing comes in time; -1 waits for ever. */
  read(limit: number, milliseconds: number): string | undefined {
    const { code } = this.shell;
    while (!this.drained) {
      if (code.retryInterrupted(() => sys.waitForInput(this.master, milliseconds)) === 0) return undefined;
      const piece = code.retryInterrupted(() => sys.read(this.master, limit));
      if (typeof piece === 'string' && piece !== '') return piece;
      if (piece !== -sys.errno.EAGAIN) this.drained = true;
    }
    return '';
  }

  /** Types `data`, or as much of it as a terminal that does not block has room for. Gives how much went. */
  write(data: string): number {
    let done = 0;
    while (done < data.length) {
      const count = this.shell.code.retryInterrupted(() => calls.write(this.master, data.slice(done)));
      if (count < 0) break;
      done += count;
    }
    return done;
  }

  /** Hangs up. */
  close(): void {
    this.shell.descriptors.takeFromScript(this.master);
    sys.kill(-this.child.pid, sys.signals.HUP);
  }
}
