// zsh/net/socket: Unix domain sockets, as descriptors for the script.
import { builtin, type BuiltinCall, BuiltinError, defineModule, loadAddon, sys } from 'tzsh/module';

/** An address is opaque. A failure is a negative errno. */
interface Calls {
  localAddress(path: string): string | number;
  open(address: string): number;
  connect(descriptor: number, address: string): number;
  bind(descriptor: number, address: string): number;
  listen(descriptor: number): number;
  accept(listener: number): { descriptor: number; path: string } | number;
  stopWriting(descriptor: number): number;
}

const calls = loadAddon<Calls>('socket');
const OPTIONS = { a: 'flag', d: 'value', l: 'flag', s: 'flag', t: 'flag', v: 'flag' } as const;

type Call = BuiltinCall<typeof OPTIONS>;

/** A new socket, and what `-v` says before its number. */
type Opened = readonly [descriptor: number, description: string];

function operandOf({ operands }: Call, user: string): string {
  if (operands.length === 0) throw new BuiltinError(`${user} requires an argument`);
  return operands[0];
}

function positiveNumber(text: string, complaint: string = 'invalid numerical argument'): number {
  const number = Number.parseInt(text, 10);
  if (!(number > 0)) throw new BuiltinError(complaint);
  return number;
}

/** Opens a socket for `path` and has `prepare` connect or bind it. `complaint` words a failure. */
function openSocket(path: string, complaint: string, prepare: (descriptor: number, address: string) => number): number {
  const address = calls.localAddress(path);
  if (typeof address === 'number') throw new BuiltinError(`${complaint}: ${sys.errorText(address)}`);
  const descriptor = calls.open(address);
  if (descriptor < 0) throw new BuiltinError(`socket creation failed: ${sys.errorText(descriptor)}`);
  const outcome = prepare(descriptor, address);
  if (outcome === 0) return descriptor;
  sys.close(descriptor);
  throw new BuiltinError(`${complaint}: ${sys.errorText(outcome)}`);
}

function connect(call: Call): Opened {
  const path = operandOf(call, 'zsocket');
  return [openSocket(path, 'connection failed', calls.connect), `${path} is now`];
}

function listen(call: Call): Opened {
  const path = operandOf(call, '-l');
  const prepare = (descriptor: number, address: string): number =>
    calls.bind(descriptor, address) || calls.listen(descriptor);
  return [openSocket(path, `could not bind to ${path}`, prepare), `${path} listener is`];
}

function accept(call: Call): Opened | undefined {
  const listener = positiveNumber(operandOf(call, '-a'));
  if (call.options.t && sys.waitForInput(listener, 0) === 0) return undefined;
  const peer = call.shell.code.retryInterrupted(() => calls.accept(listener));
  if (typeof peer === 'number') throw new BuiltinError(`could not accept connection: ${sys.errorText(peer)}`);
  return [peer.descriptor, `new connection from ${peer.path} is`];
}

function shutDown(call: Call): number {
  const outcome = calls.stopWriting(positiveNumber(operandOf(call, '-s')));
  if (outcome < 0) throw new BuiltinError(`shutdown failed: ${sys.errorText(outcome)}`);
  return 0;
}

const zsocket = builtin({ options: OPTIONS, operands: [0, 3] }, (call) => {
  const { options, shell } = call;
  const target =
    options.d === undefined ? undefined : positiveNumber(options.d, `${options.d} is an invalid argument to -d`);
  if (options.s) return shutDown(call);
  const opened = (options.l ? listen : options.a ? accept : connect)(call);
  if (opened === undefined) return 1;
  const descriptor = shell.descriptors.giveToScriptAs(opened[0], target);
  if (descriptor < 0)
    throw new BuiltinError(`could not duplicate socket fd to ${target}: ${sys.errorText(descriptor)}`);
  shell.parameters.set('REPLY', `${descriptor}`);
  if (options.v) call.out.write(`${opened[1]} on fd ${descriptor}\n`);
  return 0;
});

export default defineModule({ strings: 'bytes', builtins: { zsocket } });
