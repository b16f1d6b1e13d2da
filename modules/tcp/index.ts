// zsh/net/tcp: TCP connections as descriptors for the script, with a table of them that zsh/zftp shares.
import { builtin, type BuiltinCall, BuiltinError, defineModule, sys } from 'tzsh/module';
import { describeSession, type Session, sessionsOf } from './sessions.ts';
import { accept, connect, endpointOf, listen, portNamed, type Socket, stopWriting } from './sockets.ts';

export { type Session, sessionsOf } from './sessions.ts';
export * from './sockets.ts';

const OPTIONS = {
  a: 'flag',
  c: 'flag',
  d: 'value',
  f: 'flag',
  l: 'flag',
  L: 'flag',
  s: 'flag',
  t: 'flag',
  v: 'flag',
} as const;
const TELNET_PORT = 23;

type Call = BuiltinCall<typeof OPTIONS>;

/** A new socket, and what `-v` says before its number. */
type Opened = readonly [socket: Socket, kind: Session['kind'], description: string];

function operandOf({ operands }: Call, option: string): string {
  if (operands.length === 0) throw new BuiltinError(`${option} requires an argument`);
  return operands[0];
}

function descriptorIn(text: string, option: string): number {
  const descriptor = Number.parseInt(text, 10);
  if (descriptor > 0) return descriptor;
  throw new BuiltinError(
    option === '-a' ? 'invalid numerical argument' : `${text} is an invalid argument to ${option}`,
  );
}

function chosenSession(call: Call, option: string): [descriptor: number, session: Session] {
  const descriptor = descriptorIn(operandOf(call, option), option);
  const session = sessionsOf(call.shell).get(descriptor);
  if (session !== undefined) return [descriptor, session];
  throw new BuiltinError(
    `fd ${descriptor} ${option === '-a' ? 'is not registered as a tcp connection' : 'not found in tcp table'}`,
  );
}

function close(call: Call): void {
  const sessions = sessionsOf(call.shell);
  const chosen = call.operands.length === 0 ? [...sessions] : [chosenSession(call, '-c')];
  for (const [descriptor, session] of chosen) {
    if (session.kind !== 'zftp' || call.options.f) {
      sessions.delete(descriptor);
      session.close();
    } else if (call.operands.length > 0) {
      throw new BuiltinError('use -f to force closure of a zftp control connection');
    }
  }
}

function shutDown(call: Call): void {
  const [descriptor, session] = chosenSession(call, '-s');
  stopWriting(descriptor);
  if (session.kind === 'inbound' || session.kind === 'outbound') session.kind = 'shutDown';
}

function list({ shell, options, out }: Call): void {
  for (const [descriptor, session] of sessionsOf(shell)) {
    out.write(describeSession(descriptor, session, options.L ? 'scripts' : 'people'));
  }
}

function openListener(call: Call): Opened {
  const port = portNamed(operandOf(call, '-l'));
  return [listen(port), 'listener', `${port} listener is`];
}

function openInbound(call: Call): Opened | undefined {
  const [listener, session] = chosenSession(call, '-a');
  if (session.kind !== 'listener') throw new BuiltinError('tcp connection not a listener');
  if (call.options.t && sys.waitForInput(listener, 0) === 0) return undefined;
  const socket = accept(call.shell, listener);
  return [socket, 'inbound', `${endpointOf(socket.address, 'number').port} is`];
}

function openOutbound({ shell, operands: [host, service] }: Call): Opened {
  const port = service === undefined ? TELNET_PORT : portNamed(service);
  return [connect(shell, host, port), 'outbound', `${host}:${port} is now`];
}

function open(call: Call): number {
  const { options, shell } = call;
  const target = options.d === undefined ? undefined : descriptorIn(options.d, '-d');
  const opened = (options.l ? openListener : options.a ? openInbound : openOutbound)(call);
  if (opened === undefined) return 1;
  const [{ descriptor: made, address }, kind, description] = opened;
  const descriptor = shell.descriptors.giveToScriptAs(made, target, kind === 'listener' ? 'closeOnExec' : 'inherit');
  if (descriptor < 0)
    throw new BuiltinError(`could not duplicate socket fd to ${target}: ${sys.errorText(descriptor)}`);
  sessionsOf(shell).set(descriptor, { address, kind, close: () => shell.descriptors.takeFromScript(descriptor) });
  shell.parameters.set('REPLY', `${descriptor}`);
  if (options.v) call.out.write(`${description} on fd ${descriptor}\n`);
  return 0;
}

const ztcp = builtin({ options: OPTIONS, operands: [0, 3] }, (call) => {
  const { options } = call;
  if (options.c) return close(call);
  if (options.s) return shutDown(call);
  return options.l || options.a || call.operands.length > 0 ? open(call) : list(call);
});

export default defineModule({
  strings: 'bytes',
  builtins: { ztcp },
  cleanUp: (shell) => sessionsOf(shell).forEach((session) => session.close()),
});
