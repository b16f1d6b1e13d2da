// Making TCP sockets. Each function throws a `BuiltinError` in zsh's words, and leaves nothing open when it does.
import { BuiltinError, loadAddon, type ModuleShell, sys } from 'tzsh/module';

/** A host and a port. */
export interface Endpoint {
  readonly host: string;
  readonly port: number;
}

/** An address is opaque. A failure is a negative errno. */
interface Calls {
  /** Without a host, the addresses on which to listen. */
  resolve(host: string | undefined, port: number, version6: boolean): string[];
  describe(address: string, lookUp: boolean): Endpoint;
  servicePort(name: string): number | undefined;
  open(address: string): number;
  connect(descriptor: number, address: string): number;
  ownAddress(descriptor: number): string | number;
  setPatience(descriptor: number, seconds: number): number;
  send(descriptor: number, data: string): number;
  bind(descriptor: number, address: string): number;
  listen(descriptor: number): number;
  accept(listener: number): Socket | number;
  stopWriting(descriptor: number): number;
}

/** An open socket, which programs do not inherit. */
export interface Socket {
  readonly descriptor: number;
  /** The peer's address, or for a listener its own. */
  readonly address: string;
}

const calls = loadAddon<Calls>('socket');
const LAST_PORT = 65_535;

/** The port that a number or a service's name means. */
export function portNamed(name: string): number {
  const port = calls.servicePort(name) ?? Number.parseInt(name, 10);
  if (!(port > 0 && port <= LAST_PORT)) throw new BuiltinError('bad service name or port number');
  return port;
}

/** The host and port of an address, with the host by `name` if it has one. */
export function endpointOf(address: string, form: 'name' | 'number'): Endpoint {
  return calls.describe(address, form === 'name');
}

/** Opens a socket and has `prepare` connect or bind it. Gives a negative errno if that fails. */
function openSocket(address: string, prepare: (descriptor: number) => number): Socket | number {
  const descriptor = calls.open(address);
  if (descriptor < 0) return descriptor;
  let outcome = -1;
  try {
    outcome = prepare(descriptor);
  } finally {
    if (outcome < 0) sys.close(descriptor);
  }
  return outcome < 0 ? outcome : { descriptor, address };
}

/** IPv6 is for a host that has no other address. */
function addressesOf(host: string | undefined, port: number): string[] {
  const addresses = calls.resolve(host, port, false);
  if (addresses.length === 0) addresses.push(...calls.resolve(host, port, true));
  if (addresses.length === 0) throw new BuiltinError(`host resolution failure: ${host}`);
  return addresses;
}

/** Connects to the first of a host's addresses that answers. Each may take `seconds`, or for ever if that is 0. */
export function connect(shell: ModuleShell, host: string, port: number, seconds: number = 0): Socket {
  let error = 0;
  for (const address of addressesOf(host, port)) {
    const socket = openSocket(address, (descriptor) => {
      calls.setPatience(descriptor, seconds);
      return shell.code.retryInterrupted(() => calls.connect(descriptor, address));
    });
    if (typeof socket !== 'number') return socket;
    error = socket;
  }
  throw new BuiltinError(`connection failed: ${sys.errorText(error)}`);
}

/** Listens on the address of `host`, or on every IPv4 address. Port 0 is any that is free. */
export function listen(port: number, host?: string): Socket {
  const [address] = addressesOf(host, port);
  const socket = openSocket(address, (descriptor) => calls.bind(descriptor, address) || calls.listen(descriptor));
  if (typeof socket === 'number') throw new BuiltinError(`could not bind to port ${port}: ${sys.errorText(socket)}`);
  return socket;
}

/** Waits for the next connection to a listener. */
export function accept(shell: ModuleShell, listener: number): Socket {
  const socket = shell.code.retryInterrupted(() => calls.accept(listener));
  if (typeof socket === 'number') throw new BuiltinError(`could not accept connection: ${sys.errorText(socket)}`);
  return socket;
}

/** This end of a socket. */
export function ownEndpoint(descriptor: number): Endpoint {
  const address = calls.ownAddress(descriptor);
  if (typeof address === 'number') throw new BuiltinError(`getsockname failed: ${sys.errorText(address)}`);
  return endpointOf(address, 'number');
}

/** Sends all of `data`, and gives 0 or a negative errno. It may stall for `seconds`, or for ever if that is 0. */
export function send(shell: ModuleShell, descriptor: number, data: string, seconds: number): number {
  calls.setPatience(descriptor, seconds);
  for (let done = 0; done < data.length;) {
    const count = shell.code.retryInterrupted(() => calls.send(descriptor, data.slice(done)));
    if (count < 0) return count;
    done += count;
  }
  return 0;
}

/** Tells the peer that nothing more will be sent. */
export function stopWriting(descriptor: number): void {
  const outcome = calls.stopWriting(descriptor);
  if (outcome < 0) throw new BuiltinError(`shutdown failed: ${sys.errorText(outcome)}`);
}
