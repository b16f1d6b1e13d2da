// The subcommands that move data: listings, and files in both directions.
import { BuiltinError, type ModuleShell, sys } from 'tzsh/module';
import { BLOCK_SIZE, Channel } from './channel.ts';
import type { Connection } from './connection.ts';
import { agreeOnType } from './remote.ts';
import type { Subcommand } from './sessions.ts';
import { preferences, show } from './variables.ts';

/** One command that uses a data connection. */
interface Transfer {
  readonly command: string;
  readonly type: 'A' | 'I';
  /** Where in the remote file to start. */
  readonly offset?: string | undefined;
  /** Moves the data, and tells of each piece's length. */
  readonly copy: typeof download;
  readonly onProgress?: (count: number) => void;
}

function download(shell: ModuleShell, channel: Channel, type: 'A' | 'I', onPiece: (length: number) => void): void {
  const write = (data: string): void => {
    const outcome = shell.descriptors.write(1, data);
    if (outcome < 0) throw new BuiltinError(`write failed: ${sys.errorText(outcome)}`);
  };
  // A line end may be split between two pieces.
  let held = '';
  for (let piece = channel.read(); piece !== ''; piece = channel.read()) {
    const data = type === 'A' ? (held + piece).replaceAll('\r\n', '\n') : piece;
    held = type === 'A' && data.endsWith('\r') ? '\r' : '';
    write(data.slice(0, data.length - held.length));
    onPiece(data.length - held.length);
  }
  write(held);
}

function upload(shell: ModuleShell, channel: Channel, type: 'A' | 'I', onPiece: (length: number) => void): void {
  for (;;) {
    // Text may double in length.
    const piece = shell.code.retryInterrupted(() => sys.read(0, BLOCK_SIZE >> 1));
    if (typeof piece === 'number') throw new BuiltinError(`read failed: ${sys.errorText(piece)}`);
    channel.write(type === 'A' ? piece.replaceAll('\n', '\r\n') : piece);
    if (piece === '') return;
    onPiece(piece.length);
  }
}

function perform(shell: ModuleShell, connection: Connection, transfer: Transfer): number {
  if (!agreeOnType(connection, transfer.type)) return 1;
  const channel = new Channel(shell, connection);
  let isReplyOwed = false;
  let status = 0;
  try {
    if (transfer.offset !== undefined && connection.ask(`REST ${transfer.offset}`).kind > 3) return 1;
    const { kind } = connection.ask(transfer.command);
    if (kind > 2) return 1;
    isReplyOwed = kind === 1;
    channel.begin();
    let count = 0;
    transfer.onProgress?.(count);
    transfer.copy(shell, channel, transfer.type, (length) => {
      if (length > 0) transfer.onProgress?.((count += length));
      shell.code.checkInterrupt();
    });
  } finally {
    channel.close();
    // Even after a failure or an interrupt, or the next command would take this reply for its own.
    if (isReplyOwed && connection.reply().kind > 2) status = 1;
  }
  return status;
}

/** `ls` or `dir`. */
export function listing(command: string): Subcommand {
  return {
    operands: [0, Infinity],
    needs: 'login',
    run: ({ shell, operands }, connection) =>
      perform(shell, connection, { command: [command, ...operands].join(' '), type: 'A', copy: download }),
  };
}

function sizeOf(shell: ModuleShell, connection: Connection, direction: 'G' | 'P', path: string): number | undefined {
  if (direction === 'P') {
    const input = sys.fstat(0);
    return typeof input !== 'number' && input.type === 'file' ? input.size : undefined;
  }
  if (preferences(shell).includes('D') || !agreeOnType(connection, connection.state.type)) return undefined;
  const { kind, text } = connection.ask(`SIZE ${path}`, 'quiet');
  return kind === 2 && /^\d+/.test(text) ? Number.parseInt(text, 10) : undefined;
}

/** Performs a transfer, and calls `zftp_progress` as it goes. */
function performWatched(shell: ModuleShell, connection: Connection, transfer: Transfer, path: string): number {
  const direction = transfer.copy === download ? 'G' : 'P';
  let hasBegun = false;
  const onProgress = (count: number): void => {
    hasBegun = true;
    show(shell, 'COUNT', count + Number(transfer.offset ?? 0));
    shell.functions.call('zftp_progress');
  };
  try {
    show(shell, 'SIZE', sizeOf(shell, connection, direction, path));
    show(shell, 'FILE', path);
    show(shell, 'TRANSFER', direction);
    return perform(shell, connection, { ...transfer, onProgress });
  } finally {
    show(shell, 'TRANSFER', `${direction}F`);
    if (hasBegun) shell.functions.call('zftp_progress');
    for (const name of ['SIZE', 'FILE', 'TRANSFER', 'COUNT']) show(shell, name, undefined);
  }
}

/** `get`, `put` or `append`: of whole files, or of one from an offset. */
export function copying(verb: 'RETR' | 'STOR' | 'APPE', from: 'start' | 'offset'): Subcommand {
  return {
    operands: from === 'start' ? [1, Infinity] : [2, 2],
    needs: 'login',
    run({ shell, operands }, connection) {
      const offset = from === 'offset' ? operands.pop() : undefined;
      if (offset !== undefined && !/^\d+$/.test(offset)) throw new BuiltinError(`integer expected: ${offset}`);
      let status = 0;
      for (const path of operands) {
        const transfer = {
          command: `${verb} ${path}`,
          type: connection.state.type,
          offset,
          copy: verb === 'RETR' ? download : upload,
        };
        const isWatched = shell.functions.has('zftp_progress');
        status |= isWatched ? performWatched(shell, connection, transfer, path) : perform(shell, connection, transfer);
      }
      return status;
    },
  };
}
