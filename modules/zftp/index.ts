// zsh/zftp: an FTP client.
import { builtin, BuiltinError, defineModule, sys, warn } from 'tzsh/module';
import { close, login, open, params, rmsession, session } from './login.ts';
import { cd, cdup, forEachPath, local, mode, remote, rename, type, typeSetter, verbatim } from './remote.ts';
import { type Call, sessionsOf, type Subcommand } from './sessions.ts';
import { copying, listing } from './transfer.ts';
import { setDefaults } from './variables.ts';

const CLOSED_BY_SERVER = 2;

/** Reads what the server has said unasked, which is how it closes an idle connection. */
function test(call: Call): number {
  const { connection } = call.sessions.current;
  if (connection === undefined) return 1;
  try {
    while (sys.waitForInput(connection.descriptor, 0) > 0) connection.reply();
    return 0;
  } catch (thrown) {
    if (!(thrown instanceof BuiltinError)) throw thrown;
    warn(call, thrown.message);
    return CLOSED_BY_SERVER;
  }
}

const subcommands = new Map<string, Subcommand>(
  Object.entries<Subcommand>({
    open,
    login,
    user: login,
    params,
    test: { operands: [0, 0], run: test },
    close,
    quit: close,
    session,
    rmsession,
    cd,
    cdup,
    type,
    ascii: typeSetter('A'),
    binary: typeSetter('I'),
    mode,
    remote,
    local,
    delete: forEachPath('DELE', Infinity),
    mkdir: forEachPath('MKD', 1),
    rmdir: forEachPath('RMD', 1),
    rename,
    site: verbatim('SITE '),
    quote: verbatim(''),
    dir: listing('LIST'),
    ls: listing('NLST'),
    get: copying('RETR', 'start'),
    getat: copying('RETR', 'offset'),
    put: copying('STOR', 'start'),
    putat: copying('STOR', 'offset'),
    append: copying('APPE', 'start'),
    appendat: copying('APPE', 'offset'),
  }),
);

function dispatch(call: Call, subcommand: Subcommand): number {
  const [least, most] = subcommand.operands;
  if (call.operands.length < least || call.operands.length > most) throw new BuiltinError('wrong number of arguments');
  if (subcommand.needs === undefined) return subcommand.run(call);
  const { connection } = call.sessions.current;
  if (connection === undefined) throw new BuiltinError('not connected.');
  if (test(call) === CLOSED_BY_SERVER) return 1;
  if (subcommand.needs === 'login' && connection.facts.USER === undefined) throw new BuiltinError('not logged in.');
  return subcommand.run(call, connection);
}

const zftp = builtin({ operands: [1, Infinity] }, ({ shell, name, operands: [action, ...operands], out }) => {
  const subcommand = subcommands.get(action);
  if (subcommand === undefined) throw new BuiltinError(`no such subcommand: ${action}`);
  const call: Call = { shell, name: `${name} ${action}`, operands, out, sessions: sessionsOf(shell) };
  call.sessions.publish();
  try {
    return dispatch(call, subcommand);
  } catch (thrown) {
    if (thrown instanceof BuiltinError) return warn(call, thrown.message);
    throw thrown;
  } finally {
    call.sessions.publish();
  }
});

export default defineModule({
  strings: 'bytes',
  builtins: { zftp },
  setUp(shell) {
    setDefaults(shell);
    sessionsOf(shell).publish();
  },
  cleanUp(shell) {
    for (const { connection } of sessionsOf(shell).byName.values()) connection?.drop();
  },
});
