// The state of one rc, and what all its parts need: messages, signals, subshells and the way out.
import { type DialectJob, isShellUnwinding, type ModuleShell, sys, type Wildcards } from 'tzsh/module';
import { type List, NOTHING, RcError } from './nodes.ts';
import { exitCode, FALSE, isTrue, signalName, signalNumbers, TRUE } from './status.ts';
import { type Binding, Names, type RcFunction } from './variables.ts';

/** A compiled command. It sets the status, and says whether that is true. */
export type Runnable = () => boolean;

/** Anything but `Normal` makes each enclosing command return at once. */
export enum Flow {
  Normal,
  Break,
  Continue,
  Return,
}

/** Thrown by `exit` in code that a zsh builtin runs, to end that code alone. */
export class Exit {}

/** The higher layers, as the lower ones need them. */
export interface Layers {
  compileFunction(rc: Rc, definition: RcFunction): Runnable;
}

const MOST_CALLS = 1000;

export class Rc {
  readonly names = new Names();
  readonly arguments = this.names.bind('*');
  readonly zero = this.names.bind('0');
  readonly flags = new Set<string>();
  /** The `e` and `x` flags, which every command looks at. */
  exitsOnFailure = false;
  traces = false;
  /** Whether this is the guest of a zsh, whose process it must not end. */
  embedded = false;
  status: List = TRUE;
  flow = Flow.Normal;
  line = 0;
  /** How many loops, functions and tests enclose the running command. */
  loops = 0;
  calls = 0;
  tests = 0;
  /** The jobs in the background that have not been waited for, by process id. */
  readonly children = new Map<string, DialectJob>();
  /** The descriptors of `<{}` and `>{}` that are open. */
  readonly branches: number[] = [];
  readonly signalFlags: Int32Array;
  readonly wildcards: Wildcards;

  constructor(
    readonly shell: ModuleShell,
    private readonly layers: Layers,
  ) {
    this.signalFlags = shell.dialect.signalFlags;
    this.wildcards = shell.dialect.wildcards('~');
  }

  setFlag(flag: string, state: '+' | '-'): void {
    if (state === '+') this.flags.add(flag);
    else this.flags.delete(flag);
    this.exitsOnFailure = this.flags.has('e');
    this.traces = this.flags.has('x');
  }

  /** Sets the status of a command that has ended, and says whether it is true. */
  finish(status: List): boolean {
    this.status = status;
    if (isTrue(status)) return true;
    if (this.exitsOnFailure && this.tests === 0 && this.flow === Flow.Normal) this.exit();
    return false;
  }

  print(text: string): List {
    return this.shell.descriptors.write(1, text) < 0 ? FALSE : TRUE;
  }

  /** Writes a line on standard error, and gives the status of a failure. */
  complain(line: string): List {
    this.shell.descriptors.write(2, `${line}\n`);
    return FALSE;
  }

  complainOf(subject: string, errno: number): List {
    return this.complain(`rc: ${subject}: ${sys.strerror(-errno)}`);
  }

  /** Reports an error of the script's. Anything else is thrown again. */
  report(thrown: unknown): void {
    const error = thrown instanceof RangeError ? new RcError('too deeply nested, or too large') : thrown;
    if (!(error instanceof RcError)) throw error;
    const { message, line = this.line, near } = error;
    const located = `line ${line}: ${message}${near ? ` near ${near}` : ''}`;
    this.status = this.complain(`rc: ${this.flags.has('i') ? message : located}`);
    this.flow = Flow.Normal;
  }

  call(binding: Binding, definition: RcFunction, args: List): boolean {
    if (this.calls >= MOST_CALLS) throw new RcError(`${binding.name}: functions are nested too deeply`);
    const run = (definition.run ??= this.layers.compileFunction(this, definition));
    const { loops } = this;
    const outerArguments = this.arguments.value;
    const outerZero = this.zero.value;
    this.arguments.value = args;
    this.zero.value = [binding.name];
    this.loops = 0;
    this.calls++;
    try {
      run();
    } finally {
      this.calls--;
      this.loops = loops;
      this.arguments.value = outerArguments;
      this.zero.value = outerZero;
    }
    this.flow = Flow.Normal;
    return isTrue(this.status);
  }

  /** Calls the function `name`, if there is one, and leaves the status as it was. */
  callHook(name: string): void {
    const binding = this.names.find(name);
    if (!binding?.function) return;
    const { status, flow } = this;
    this.flow = Flow.Normal;
    this.call(binding, binding.function, []);
    this.status = status;
    this.flow = flow;
  }

  define(name: string, definition: RcFunction | undefined): void {
    this.names.define(this.names.bind(name), definition);
    const signal = signalNumbers.get(name);
    if (signal === undefined || signal === sys.signals.CHLD) return;
    this.shell.dialect.trap(signal, !definition ? 'default' : definition.body === NOTHING ? 'ignore' : 'catch');
  }

  handleSignals(): void {
    for (const signal of this.shell.dialect.takeSignals()) this.callHook(signalName(signal));
  }

  /** What a forked copy of the shell does to run `body`. It gives the code to exit with. */
  inChild(body: () => unknown): () => number {
    return () => {
      this.embedded = false;
      this.loops = this.calls = 0;
      this.children.clear();
      for (const name of ['sigexit', ...signalNumbers.keys()]) {
        const binding = this.names.find(name);
        if (binding) binding.function = undefined;
      }
      try {
        body();
      } catch (error) {
        this.report(error);
      }
      return this.lastRites();
    };
  }

  /** Runs `sigexit`, once, and gives the code to exit with. */
  lastRites(): number {
    const code = exitCode(this.status);
    const binding = this.names.bind('sigexit');
    const handler = binding.function;
    binding.function = undefined;
    this.flow = Flow.Normal;
    try {
      if (handler) this.call(binding, handler, []);
    } catch (error) {
      if (!isShellUnwinding(error)) this.report(error);
    }
    return code;
  }

  exit(): never {
    if (this.embedded) throw new Exit();
    return this.shell.processes.exit(this.lastRites());
  }

  /** Closes the descriptors of `<{}` and `>{}`, but for the first `kept`. */
  closeBranches(kept: number): void {
    for (const descriptor of this.branches.splice(kept)) sys.close(descriptor);
  }
}
