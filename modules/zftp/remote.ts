// The subcommands that need no data connection.
import { BuiltinError, sys, warn } from 'tzsh/module';
import type { Connection } from './connection.ts';
import type { Call, Subcommand } from './sessions.ts';
import { preferences } from './variables.ts';

const NOT_UNDERSTOOD = new Set([500, 502]);
const UNSUPPORTED = 2;

/** Asks where on the server the session is, and tells `zftp_chpwd`. */
export function noteDirectory({ shell, sessions }: Call, connection: Connection): void {
  if (!preferences(shell).includes('D')) {
    const { kind, text } = connection.ask('PWD');
    const path = /^\s*"((?:[^"]|"")*)"/.exec(text)?.[1].replaceAll('""', '"') ?? text.trim().split(' ')[0];
    if (kind === 2) connection.facts.PWD = path;
    else delete connection.facts.PWD;
  }
  sessions.publish();
  shell.functions.call('zftp_chpwd');
}

/** Tells the server how the next data is to be sent, unless it knows. Says whether it agrees. */
export function agreeOnType(connection: Connection, type: 'A' | 'I'): boolean {
  if (connection.state.serverType === type) return true;
  if (connection.order(`TYPE ${type}`) !== 0) return false;
  connection.update({ serverType: type });
  return true;
}

function changeDirectory(call: Call, connection: Connection, path: string): number {
  if (connection.order(path === '..' || path === '../' ? 'CDUP' : `CWD ${path}`) !== 0) return 1;
  noteDirectory(call, connection);
  return 0;
}

export const cd: Subcommand = {
  operands: [1, 1],
  needs: 'login',
  run: (call, connection) => changeDirectory(call, connection, call.operands[0]),
};

export const cdup: Subcommand = {
  operands: [0, 0],
  needs: 'login',
  run: (call, connection) => changeDirectory(call, connection, '..'),
};

function setType(connection: Connection, word: string): number {
  const letter = word.toUpperCase();
  if (!['A', 'I', 'B'].includes(letter)) throw new BuiltinError(`transfer type ${word} not recognised`);
  connection.update({ type: letter === 'A' ? 'A' : 'I' });
  return 0;
}

export const type: Subcommand = {
  operands: [0, 1],
  needs: 'login',
  run({ operands, out }, connection) {
    if (operands.length > 0) return setType(connection, operands[0]);
    out.write(`${connection.state.type}\n`);
    return 0;
  },
};

/** `ascii` or `binary`. */
export function typeSetter(letter: string): Subcommand {
  return { operands: [0, 0], needs: 'login', run: (_call, connection) => setType(connection, letter) };
}

export const mode: Subcommand = {
  operands: [0, 1],
  needs: 'login',
  run({ operands, out }, connection) {
    const letter = operands.at(0)?.toUpperCase();
    if (letter === undefined) out.write(`${connection.state.mode}\n`);
    else if (letter !== 'S' && letter !== 'B') throw new BuiltinError(`transfer mode ${operands[0]} not recognised`);
    else if (connection.order(`MODE ${letter}`) === 0) connection.update({ mode: letter });
    else return 1;
    return 0;
  },
};

/** A subcommand that sends `command` with each of its operands. */
export function forEachPath(command: string, most: number): Subcommand {
  return {
    operands: [1, most],
    needs: 'login',
    run: ({ operands }, connection) => Math.max(...operands.map((path) => connection.order(`${command} ${path}`))),
  };
}

/** A subcommand that sends its operands as they are, after `prefix`. */
export function verbatim(prefix: string): Subcommand {
  return {
    operands: [1, Infinity],
    needs: 'connection',
    run: ({ operands }, connection) => connection.order(prefix + operands.join(' ')),
  };
}

export const rename: Subcommand = {
  operands: [2, 2],
  needs: 'login',
  run: ({ operands: [from, to] }, connection) =>
    connection.ask(`RNFR ${from}`).kind === 3 ? connection.order(`RNTO ${to}`) : 1,
};

function describe({ operands, out }: Call, path: string, size: string, time: string): void {
  out.write(`${operands.length > 1 ? `${path} ` : ''}${size} ${time}\n`);
}

export const remote: Subcommand = {
  operands: [1, Infinity],
  needs: 'login',
  run(call, connection) {
    let status = 0;
    // A size depends on the type, and some servers give none for text.
    agreeOnType(connection, connection.state.type);
    for (const path of call.operands) {
      const size = connection.ask(`SIZE ${path}`);
      const last = size.kind === 2 ? connection.ask(`MDTM ${path}`) : size;
      if (NOT_UNDERSTOOD.has(last.code)) return UNSUPPORTED;
      if (last.kind === 2) describe(call, path, size.text.trim(), last.text.trim().slice(0, 'CCYYMMDDhhmmSS'.length));
      else status = 1;
    }
    return status;
  },
};

export const local: Subcommand = {
  operands: [0, Infinity],
  run(call) {
    let status = 0;
    for (const path of call.operands.length > 0 ? call.operands : [undefined]) {
      const file = path === undefined ? sys.fstat(0) : sys.stat(path);
      if (typeof file === 'number') status = warn(call, `${path ?? 0}: ${sys.errorText(file)}`);
      else describe(call, path ?? '', `${file.size}`, sys.strftime('%Y%m%d%H%M%S', file.mtime, 'utc') ?? '');
    }
    return status;
  },
};
