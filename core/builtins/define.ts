// The one shape of a builtin: it declares its interface and says what it does. Options, the wording of errors and
// buffering are handled here.
import { type Builtin, BuiltinError, type Declaration, type Shell, ShellError, Unwind } from '../state/index.ts';
import * as sys from '../sys/index.ts';
import { type GivenOptions, OptionParser, type OptionSyntax, type OptionTable } from './option-parser.ts';

const FLUSH_SIZE = 1 << 16;

/** A builtin's standard output. It is written when the builtin ends, after any warnings; `flush` before blocking or running code. */
export class BuiltinOutput {
  /** Where the text goes. Flush before changing it. */
  descriptor = 1;
  /** The negative errno of a write that failed, or 0. */
  failure = 0;
  private pending = '';

  constructor(private readonly shell: Shell) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length > FLUSH_SIZE) this.flush();
  }

  flush(): void {
    if (this.pending === '') return;
    const text = this.pending;
    this.pending = '';
    const result = this.shell.output.write(this.descriptor, text);
    if (result < 0) this.failure = result;
  }
}

type Traits = Pick<Builtin, 'special' | 'assigns' | 'undoable'>;

/** What a builtin declares about itself. */
export interface BuiltinInterface<Table extends OptionTable> extends OptionSyntax<Table>, Traits {
  /** The least and the most operands that it takes. */
  readonly operands?: readonly [least: number, most: number];
}

/** One run of a builtin. */
export interface BuiltinCall<Table extends OptionTable = OptionTable> {
  readonly shell: Shell;
  /** What it was called as. */
  readonly name: string;
  readonly options: GivenOptions<Table>;
  readonly operands: string[];
  /** For `typeset` and its kin: set at the index of each operand that the parser read as an assignment. */
  readonly declarations: readonly (Declaration | undefined)[] | undefined;
  readonly out: BuiltinOutput;
}

/** Reports a problem under the builtin's name, and returns 1. To stop as well, throw a `BuiltinError`. */
export function warn(call: Pick<BuiltinCall, 'shell' | 'name' | 'out'>, message: string): number {
  call.shell.diagnostics.warn(message, call.name);
  return 1;
}

/** Reports a problem under the builtin's name that ends the script too, as a `ShellError` would. */
export function abort(call: Pick<BuiltinCall, 'shell' | 'name' | 'out'>, message: string): never {
  call.shell.diagnostics.report(new ShellError(message), call.name);
  throw new Unwind();
}

/** Makes a builtin from its interface and its body, which returns the status. */
export function builtin<const Table extends OptionTable = Record<never, never>>(
  declared: BuiltinInterface<Table>,
  body: (call: BuiltinCall<Table>) => number,
): Builtin {
  let parser: OptionParser<Table> | undefined;
  const least = declared.operands?.[0] ?? 0;
  const most = declared.operands?.[1] ?? Infinity;

  function run(shell: Shell, name: string, args: string[], assigned?: readonly (Declaration | undefined)[]): number {
    const out = new BuiltinOutput(shell);
    let status: number;
    try {
      const count = args.length;
      const options = (parser ??= new OptionParser(declared)).take(args);
      if (args.length < least) throw new BuiltinError('not enough arguments');
      if (args.length > most) throw new BuiltinError('too many arguments');
      const declarations = count === args.length ? assigned : assigned?.slice(count - args.length);
      status = body({ shell, name, options, operands: args, declarations, out });
    } catch (error) {
      if (!(error instanceof BuiltinError)) throw error;
      warn({ shell, name, out }, error.message);
      status = error.status;
    } finally {
      out.flush();
    }
    if (out.failure === 0) return status;
    if (out.descriptor === 1) shell.output.failure = -out.failure;
    // A descriptor that was closed on purpose does not fail the builtin.
    if (out.failure === -sys.errno.EBADF) return status;
    return warn({ shell, name, out }, `write error: ${sys.errorText(-out.failure)}`);
  }

  return bareBuiltin(declared, run);
}

/** Makes a builtin that reads its own arguments and reports its own errors. */
export function bareBuiltin({ special, assigns, undoable }: Traits, run: Builtin['run']): Builtin {
  return { run, special, assigns, undoable };
}

class DeferredBuiltin implements Builtin {
  private found: Builtin | undefined = undefined;

  constructor(private readonly find: () => Builtin) {}

  get special(): boolean | undefined {
    return (this.found ??= this.find()).special;
  }

  get assigns(): boolean | undefined {
    return (this.found ??= this.find()).assigns;
  }

  get undoable(): boolean | undefined {
    return (this.found ??= this.find()).undoable;
  }

  run(shell: Shell, name: string, args: string[], declarations?: readonly (Declaration | undefined)[]): number {
    return (this.found ??= this.find()).run(shell, name, args, declarations);
  }
}

/** Stands for the builtin that `find` gives, whose code is then not loaded until it is used. */
export function deferred(find: () => Builtin): Builtin {
  return new DeferredBuiltin(find);
}
