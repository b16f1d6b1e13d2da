// What other people's code expects of Node, fitted to a shell: it has no event loop, it forks, and it owns the
// process's descriptors, environment, directory and children.
import { toBytes, toText } from '../../sdk/host.ts';
import type { Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

const NO_EVENT_LOOP = 'the shell has no event loop';

const ASYNCHRONOUS_MODULES = new Set([
  'cluster',
  'dgram',
  'dns',
  'dns/promises',
  'fs/promises',
  'http',
  'http2',
  'https',
  'net',
  'readline',
  'readline/promises',
  'stream/promises',
  'timers',
  'timers/promises',
  'tls',
  'worker_threads',
]);

function refusal(name: string, reason: string): () => never {
  // Not an arrow function, so that `new` gets the same error.
  return function () {
    throw new Error(`${name} cannot be used in a module: ${reason}`);
  };
}

/** The globals that would never call back, each with what a module's own code gets in its place. */
export function refusedGlobals(): Map<string, () => never> {
  const names = ['fetch', 'queueMicrotask', 'setImmediate', 'setInterval', 'setTimeout'];
  return new Map(names.map((name) => [name, refusal(name, NO_EVENT_LOOP)]));
}

function refusing(name: string, library: object, reasonFor: (key: string) => string | undefined): object {
  const restricted: Record<string, unknown> = { ...library };
  for (const [key, value] of Object.entries(restricted)) {
    const reason = typeof value === 'function' ? reasonFor(key) : undefined;
    if (reason !== undefined) restricted[key] = refusal(`${name}.${key}`, reason);
  }
  return restricted;
}

function withoutCallbacks(name: string, library: object): object {
  const restricted = refusing(name, library, (key) => {
    if (`${key}Sync` in library) return `${NO_EVENT_LOOP} (use ${key}Sync)`;
    return name === 'fs' && /^(?:create\w+Stream|watch)/.test(key) ? NO_EVENT_LOOP : undefined;
  });
  if (!('promises' in library) || !(library.promises instanceof Object)) return restricted;
  return { ...restricted, promises: refusing(`${name}.promises`, library.promises, () => NO_EVENT_LOOP) };
}

/** Loads a library for a module's own code. In one of Node's, each call that cannot work says so when it is made. */
export function restrictNodeModule(specifier: string, load: () => object): unknown {
  const name = specifier.replace(/^node:/, '');
  if (name === 'child_process') return refusing(name, load(), () => 'the shell owns its children (use shell.code)');
  if (name === 'fs' || name === 'zlib' || name === 'crypto') return withoutCallbacks(name, load());
  return ASYNCHRONOUS_MODULES.has(name) ? refusing(name, load(), () => NO_EVENT_LOOP) : load();
}

/** Making one points `console` and `process` at the shell. That happens when the first code from outside loads. */
export class NodeEnvironment {
  constructor(private readonly shell: Shell) {
    // A shell that starts from the image has Node as it was in the build.
    sys.reseedLibraries();
    this.replace('pid', shell.pid);
    this.redirectOutput();
    this.replace('env', this.liveEnvironment());
    this.replace('cwd', () => toText(String(sys.getcwd())));
    this.replace('chdir', refusal('process.chdir', 'the shell owns its directory (run cd with shell.code)'));
    this.replace('exit', refusal('process.exit', 'it would end the shell (use shell.processes.exit)'));
    Object.defineProperty(process, 'stdin', {
      get: refusal('process.stdin', `${NO_EVENT_LOOP} (use shell.descriptors)`),
      enumerable: false,
    });
  }

  private replace(key: string, value: unknown): void {
    Object.defineProperty(process, key, { value, configurable: true, writable: true });
  }

  // Node's own streams would make the descriptors non-blocking, and go on writing to them after a redirection.
  private redirectOutput(): void {
    const stream = (fd: number) => ({
      fd,
      get isTTY(): boolean {
        return sys.isatty(fd);
      },
      write: (data: string | Uint8Array): boolean => {
        const bytes = typeof data === 'string' ? toBytes(data) : Buffer.from(data).toString('latin1');
        return this.shell.output.write(fd, bytes) >= 0;
      },
    });
    const [stdout, stderr] = [stream(1), stream(2)];
    this.replace('stdout', stdout);
    this.replace('stderr', stderr);
    const printer =
      (target: typeof stdout) =>
      (...values: unknown[]): void =>
        void target.write(`${process.getBuiltinModule('node:util').format(...values)}\n`);
    console.log = console.info = console.debug = printer(stdout);
    console.error = console.warn = printer(stderr);
  }

  /** Libraries assign to it as they load. What they assign is theirs to read back, and never reaches the shell. */
  private liveEnvironment(): object {
    const { parameters } = this.shell;
    const changed = new Map<string | symbol, string | undefined>();
    const read = (key: string | symbol): string | undefined => {
      if (changed.has(key)) return changed.get(key);
      const value = typeof key === 'string' ? parameters.exportedValue(toBytes(key)) : undefined;
      return value === undefined ? undefined : toText(value);
    };
    const exported = (): string[] => parameters.environment().map((entry) => toText(entry.split('=', 1)[0]));
    return new Proxy(
      {},
      {
        get: (target, key) => read(key) ?? Reflect.get(target, key),
        has: (_target, key) => read(key) !== undefined,
        ownKeys: () => [...new Set([...exported(), ...changed.keys()])],
        getOwnPropertyDescriptor: (_target, key) =>
          read(key) === undefined ? undefined : { value: read(key), enumerable: true, configurable: true },
        set: (_target, key, value) => Boolean(changed.set(key, String(value))),
        deleteProperty: (_target, key) => Boolean(changed.set(key, undefined)),
      },
    );
  }
}
