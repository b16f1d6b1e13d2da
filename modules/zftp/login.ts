// Opening and closing: connections, logins and sessions.
import { BuiltinError, type ModuleShell, sys, warn } from 'tzsh/module';
import { portNamed } from 'tzsh/zsh/net/tcp';
import { Connection } from './connection.ts';
import { noteDirectory } from './remote.ts';
import { type Call, FIRST_SESSION, type Subcommand } from './sessions.ts';
import { preferences } from './variables.ts';

const FTP_PORT = 21;
const NEEDS_PASSWORD = 331;
const NEEDS_ACCOUNT = 332;
const PROMPTS = ['Host: ', 'User: ', 'Password: ', 'Account: '];
const Field = { user: 1, password: 2, account: 3 } as const;

/** Reads one of the four fields from standard input. At a terminal it prompts, and a password is not echoed. */
function askUser(shell: ModuleShell, field: number, prompt: string = PROMPTS[field]): string {
  const modes = sys.getTerminalModes(0);
  const hides = typeof modes !== 'number' && field === Field.password;
  if (hides) sys.setTerminalModes(0, { ...modes, ECHO: false, ECHONL: true });
  if (typeof modes !== 'number') shell.descriptors.write(2, prompt);
  try {
    const line = shell.descriptors.readLine(0);
    return typeof line === 'string' ? line : '';
  } finally {
    if (hides) sys.setTerminalModes(0, modes);
  }
}

/** Asks what the server runs. Some tell only those who have logged in. */
function noteSystem(shell: ModuleShell, connection: Connection): void {
  if (connection.facts.SYSTEM !== undefined || preferences(shell).includes('D')) return;
  const { kind, text } = connection.ask('SYST', 'quiet');
  if (kind !== 2) return;
  connection.facts.SYSTEM = text;
  if (text.startsWith('UNIX Type: L8')) connection.update({ type: 'I' });
}

function logIn(call: Call, connection: Connection, given: string[]): number {
  const { shell } = call;
  const { facts } = connection;
  if (facts.USER !== undefined) {
    if (connection.ask('REIN').kind > 3) return 1;
    for (const fact of ['USER', 'ACCOUNT', 'PWD'] as const) delete facts[fact];
    connection.update({ serverType: 'A', mode: 'S' });
  }
  const next = (field: number): string => given.shift() ?? askUser(shell, field);
  const user = next(Field.user);
  let reply = connection.ask(`USER ${user}`);
  if (reply.code === NEEDS_PASSWORD) reply = connection.ask(`PASS ${next(Field.password)}`);
  const account = reply.code === NEEDS_ACCOUNT ? next(Field.account) : undefined;
  if (account !== undefined) reply = connection.ask(`ACCT ${account}`);
  if (reply.kind !== 2) throw new BuiltinError('login failed');
  if (given.length > 0) warn(call, `warning: ${given.length} command arguments not used`);
  Object.assign(facts, { USER: user, ACCOUNT: account });
  noteSystem(shell, connection);
  noteDirectory(call, connection);
  return 0;
}

function quit(connection: Connection | undefined): void {
  try {
    if (connection?.state.isOpen) connection.ask('QUIT');
  } catch (thrown) {
    // A server that has gone already needs no goodbye.
    if (!(thrown instanceof BuiltinError)) throw thrown;
  } finally {
    connection?.drop();
  }
}

/** `host`, `host:port`, `[address]` or `[address]:port`. */
function parseTarget(target: string): [host: string, port: number] {
  const parts = /^\[(.*)\](?::(.*))?$/.exec(target) ?? /^(?!\[)([^:]*)(?::(.*))?$/.exec(target);
  if (parts === null) throw new BuiltinError(`Invalid host format: ${target}`);
  return [parts[1], parts[2] ? portNamed(parts[2]) : FTP_PORT];
}

export const open: Subcommand = {
  operands: [0, 4],
  run(call) {
    const { shell, sessions, operands } = call;
    const [target, ...credentials] = operands.length > 0 ? operands : sessions.current.stored;
    if (target === undefined) throw new BuiltinError('no host specified');
    const [host, port] = parseTarget(target);
    quit(sessions.current.connection);
    sessions.current.connection = undefined;
    const connection = new Connection(shell, host, port);
    try {
      let greeting = connection.reply();
      while (greeting.kind === 1) greeting = connection.reply();
      if (greeting.kind !== 2) return 1;
      noteSystem(shell, connection);
      sessions.current.connection = connection;
    } finally {
      if (sessions.current.connection !== connection) connection.drop();
    }
    return credentials.length > 0 ? logIn(call, connection, credentials) : 0;
  },
};

export const login: Subcommand = {
  operands: [0, 3],
  needs: 'connection',
  run: (call, connection) => logIn(call, connection, call.operands),
};

export const close: Subcommand = {
  operands: [0, 0],
  needs: 'connection',
  run(_call, connection) {
    quit(connection);
    return 0;
  },
};

export const params: Subcommand = {
  operands: [0, 4],
  run({ shell, sessions: { current }, operands, out }) {
    if (operands.length === 0) {
      for (const [field, value] of current.stored.entries()) {
        out.write(`${field === Field.password ? '*'.repeat(value.length) : value}\n`);
      }
      return current.stored.length > 0 ? 0 : 1;
    }
    const read = (word: string, field: number): string =>
      word.startsWith('?') ? askUser(shell, field, word.slice(1) || undefined) : word.replace(/^\\/, '');
    current.stored = operands[0] === '-' ? [] : operands.map(read);
    return 0;
  },
};

export const session: Subcommand = {
  operands: [0, 1],
  run({ sessions, operands, out }) {
    if (operands.length > 0) sessions.choose(operands[0]);
    else for (const name of sessions.byName.keys()) out.write(`${name}\n`);
    return 0;
  },
};

export const rmsession: Subcommand = {
  operands: [0, 1],
  run({ sessions, operands }) {
    const doomed = sessions.byName.get(operands.at(0) ?? sessions.current.name);
    if (doomed === undefined) return 1;
    quit(doomed.connection);
    sessions.byName.delete(doomed.name);
    const [oldest = FIRST_SESSION] = sessions.byName.keys();
    if (doomed === sessions.current) sessions.choose(oldest);
    return 0;
  },
};
