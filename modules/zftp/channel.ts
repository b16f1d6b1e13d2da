// The data connection, and the two ways in which bytes cross it.
import { BuiltinError, type ModuleShell, type Release, sys } from 'tzsh/module';
import { accept, connect, listen, ownEndpoint, send } from 'tzsh/zsh/net/tcp';
import { awaitInput, type Connection, keep } from './connection.ts';
import { patience, preferences } from './variables.ts';

/** The most that a block can hold. */
export const BLOCK_SIZE = 0xffff;
const BlockFlag = { endOfFile: 64, restartMarker: 16 } as const;

/** The port on which the server offers to listen. Undefined if it will not. */
function passivePort(connection: Connection): number | undefined {
  const extended = connection.address.includes(':');
  const { kind, text } = connection.ask(extended ? 'EPSV' : 'PASV');
  connection.lacksPassive = kind === 5;
  if (kind !== 2) return undefined;
  const numbers = (extended ? /\(\D{3}()(\d+)\D\)/ : /(?:\d+,){4}(\d+),(\d+)/).exec(text);
  if (numbers === null) throw new BuiltinError(`bad response to PASV: ${text}`);
  return Number(numbers[1]) * 256 + Number(numbers[2]);
}

/** A data connection for one transfer. */
export class Channel {
  private socket: { descriptor: number; release: Release };
  private isListening = false;
  private hasEnded = false;
  private readonly inBlocks: boolean;

  /** Connects to the server, or tells it where to connect, as `ZFTP_PREFS` says. */
  constructor(
    private readonly shell: ModuleShell,
    connection: Connection,
  ) {
    const ways = preferences(shell).replaceAll(/[^PS]/g, '');
    if (ways === '') throw new BuiltinError('Must set preference S or P to transfer data');
    this.inBlocks = connection.state.mode === 'B';
    const port = ways[0] === 'P' && !connection.lacksPassive ? passivePort(connection) : undefined;
    if (port !== undefined) {
      // The host that the reply names is passed over: a server has no business sending its client elsewhere.
      this.socket = keep(shell, connect(shell, connection.address, port, patience(shell)).descriptor);
      return;
    }
    if (!ways.includes('S')) throw new BuiltinError('only sendport mode available for data');
    this.socket = keep(shell, listen(0, ownEndpoint(connection.descriptor).host).descriptor);
    try {
      this.announce(connection);
    } catch (thrown) {
      this.close();
      throw thrown;
    }
  }

  /** Call this once the server has agreed to the transfer. */
  begin(): void {
    if (!this.isListening) return;
    if (!awaitInput(this.shell, this.socket.descriptor)) throw new BuiltinError('timeout waiting for data connection');
    const accepted = keep(this.shell, accept(this.shell, this.socket.descriptor).descriptor);
    this.close();
    this.socket = accepted;
  }

  /** The next piece of the file, which is empty at its end. */
  read(): string {
    if (!this.inBlocks) return this.receive(BLOCK_SIZE);
    while (!this.hasEnded) {
      const header = this.receiveExactly(3);
      const data = this.receiveExactly(header.charCodeAt(1) * 256 + header.charCodeAt(2));
      this.hasEnded = (header.charCodeAt(0) & BlockFlag.endOfFile) !== 0;
      if (data !== '' && (header.charCodeAt(0) & BlockFlag.restartMarker) === 0) return data;
    }
    return '';
  }

  /** Sends a piece of at most `BLOCK_SIZE` bytes. An empty one ends the file. */
  write(data: string): void {
    const flags = data === '' ? BlockFlag.endOfFile : 0;
    const header = this.inBlocks ? String.fromCharCode(flags, data.length >> 8, data.length & 0xff) : '';
    const outcome = send(this.shell, this.socket.descriptor, header + data, patience(this.shell));
    if (outcome < 0) throw new BuiltinError(`write failed: ${sys.errorText(outcome)}`);
  }

  close(): void {
    this.socket.release();
  }

  private announce(connection: Connection): void {
    const { host, port } = ownEndpoint(this.socket.descriptor);
    const command = host.includes(':')
      ? `EPRT |2|${host}|${port}|`
      : `PORT ${[...host.split('.'), port >> 8, port & 0xff].join()}`;
    if (connection.order(command) !== 0) throw new BuiltinError('port command failed');
    this.isListening = true;
  }

  private receive(limit: number): string {
    const { descriptor } = this.socket;
    if (!awaitInput(this.shell, descriptor)) throw new BuiltinError('timeout on network read');
    const data = this.shell.code.retryInterrupted(() => sys.read(descriptor, limit));
    if (typeof data === 'number') throw new BuiltinError(`read failed: ${sys.errorText(data)}`);
    return data;
  }

  private receiveExactly(length: number): string {
    let data = '';
    while (data.length < length) {
      const piece = this.receive(length - data.length);
      if (piece === '') throw new BuiltinError('failed to read FTP data block');
      data += piece;
    }
    return data;
  }
}
