// The control connection: commands out, replies in.
import { BuiltinError, type ModuleShell, type Release, sys } from 'tzsh/module';
import { connect, endpointOf, send, sessionsOf } from 'tzsh/zsh/net/tcp';
import { patience, show } from './variables.ts';

const SERVICE_CLOSING = 421;
const LONGEST_LINE = 1 << 16;

/** A server's answer. `kind` is its first digit, and `text` the rest of its last line. */
export interface Reply {
  readonly code: number;
  readonly kind: number;
  readonly text: string;
}

/** What a subshell can change that its parent must know, such as the type that the server was last told. */
export interface SharedState {
  readonly isOpen: boolean;
  readonly type: 'A' | 'I';
  readonly serverType: 'A' | 'I';
  readonly mode: 'S' | 'B';
}

/** Waits for something to read, for as long as `ZFTP_TMOUT` allows. */
export function awaitInput(shell: ModuleShell, descriptor: number): boolean {
  const seconds = patience(shell);
  const deadline = sys.monotonicSeconds() + seconds;
  const left = (): number => (seconds === 0 ? -1 : Math.max(0, deadline - sys.monotonicSeconds()) * 1000);
  return shell.code.retryInterrupted(() => sys.waitForInput(descriptor, left())) > 0;
}

/** Makes a descriptor the module's own, or throws. */
export function keep(shell: ModuleShell, descriptor: number): { descriptor: number; release: Release } {
  const kept = shell.descriptors.keep(descriptor);
  if (typeof kept === 'number') throw new BuiltinError(`cannot keep a descriptor: ${sys.errorText(kept)}`);
  return kept;
}

/** A connection to a server. */
export class Connection {
  readonly descriptor: number;
  /** The server's address in numbers. */
  readonly address: string;
  /** What is known of the server and the login, by the names of their `ZFTP_` parameters. */
  readonly facts: { SYSTEM?: string; USER?: string; ACCOUNT?: string; PWD?: string } = {};
  /** Whether the server has turned down passive mode. */
  lacksPassive = false;
  /** A nameless file, which forked copies of the shell share. */
  private readonly stateFile: number;
  private releases: Release[] = [];

  constructor(
    private readonly shell: ModuleShell,
    readonly host: string,
    readonly port: number,
  ) {
    const socket = connect(shell, host, port, patience(shell));
    const control = keep(shell, socket.descriptor);
    this.descriptor = control.descriptor;
    this.address = endpointOf(socket.address, 'number').host;
    this.releases.push(control.release);
    try {
      const state = keep(shell, sys.memfd('+AAS'));
      this.stateFile = state.descriptor;
      this.releases.push(state.release);
    } catch (thrown) {
      control.release();
      throw thrown;
    }
    sessionsOf(shell).set(this.descriptor, { address: socket.address, kind: 'zftp', close: () => this.drop() });
  }

  get state(): SharedState {
    const letters =
      this.releases.length > 0 && sys.seek(this.stateFile, 0, 'start') === 0 ? `${sys.read(this.stateFile, 4)}` : '';
    return {
      isOpen: letters[0] === '+',
      type: letters[1] === 'I' ? 'I' : 'A',
      serverType: letters[2] === 'I' ? 'I' : 'A',
      mode: letters[3] === 'B' ? 'B' : 'S',
    };
  }

  update(changes: Partial<SharedState>): void {
    const { isOpen, type, serverType, mode } = { ...this.state, ...changes };
    if (this.releases.length === 0 || sys.seek(this.stateFile, 0, 'start') < 0) return;
    sys.write(this.stateFile, `${isOpen ? '+' : '-'}${type}${serverType}${mode}`);
  }

  /** Sends a command and gives the reply. A `quiet` reply is not shown, whatever `ZFTP_VERBOSE` says. */
  ask(command: string, manner: 'shown' | 'quiet' = 'shown'): Reply {
    // A line end in a file's name would start a command of its own.
    if (/[\r\n]/.test(command)) throw new BuiltinError('an argument cannot have a line end in it');
    if (this.releases.length === 0) throw new BuiltinError('not connected.');
    const outcome = send(
      this.shell,
      this.descriptor,
      `${command.replaceAll('\xff', '\xff\xff')}\r\n`,
      patience(this.shell),
    );
    if (outcome < 0) throw this.lost(`failure sending control message: ${sys.errorText(outcome)}`);
    return this.reply(manner);
  }

  /** Sends a command, and gives the status that its reply stands for. */
  order(command: string): number {
    return this.ask(command).kind > 2 ? 1 : 0;
  }

  /** Reads one reply, of however many lines. */
  reply(manner: 'shown' | 'quiet' = 'shown'): Reply {
    const { shell } = this;
    let line = this.readLine();
    const digits = /^[1-5]\d\d/.exec(line)?.[0];
    if (digits === undefined) throw this.lost(`not an FTP reply: ${line}`);
    const verbosity = manner === 'quiet' ? '' : (shell.parameters.get('ZFTP_VERBOSE') ?? '');
    const isRaw = verbosity.includes(digits[0]);
    for (let continues = line[3] === '-'; continues; continues = line !== digits && !line.startsWith(`${digits} `)) {
      const forPeople = line.startsWith(`${digits}-`) || line.startsWith('    ') ? line.slice(4) : line;
      if (isRaw || verbosity.includes('0')) shell.descriptors.write(2, `${isRaw ? line : forPeople}\n`);
      line = this.readLine();
    }
    if (isRaw) shell.descriptors.write(2, `${line}\n`);
    const reply = { code: Number(digits), kind: Number(digits[0]), text: line.slice(4) };
    show(shell, 'CODE', digits);
    show(shell, 'REPLY', reply.text);
    if (reply.code === SERVICE_CLOSING) throw this.lost('remote server has closed connection');
    return reply;
  }

  /** Closes the connection without a word to the server. */
  drop(): void {
    this.update({ isOpen: false });
    if (this.releases.length > 0) sessionsOf(this.shell).delete(this.descriptor);
    for (const release of this.releases.splice(0)) release();
  }

  private lost(reason: string): BuiltinError {
    this.drop();
    return new BuiltinError(reason);
  }

  /** A byte at a time, since what follows the line may be for a subshell to read. */
  private readLine(): string {
    let line = '';
    while (!line.endsWith('\n')) {
      if (!awaitInput(this.shell, this.descriptor)) throw this.lost('timeout getting response');
      const byte = this.shell.code.retryInterrupted(() => sys.read(this.descriptor, 1));
      if (typeof byte === 'number' || byte === '') throw this.lost('remote server has closed connection');
      if (line.length < LONGEST_LINE || byte === '\n') line += byte;
    }
    return line.replace(/\r?\n$/, '').replaceAll('\xff\xff', '\xff');
  }
}
