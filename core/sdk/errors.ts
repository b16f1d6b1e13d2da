import * as state from '../state/index.ts';
import { type Codec, toBytes } from './strings.ts';

/** Throw this to fail the running builtin. The message is printed under the builtin's name, and the script goes on. */
export class BuiltinError {
  constructor(
    readonly message: string,
    readonly status: number = 1,
  ) {}
}

/** Throw this for an error that ends a script, or returns an interactive shell to its prompt. */
export class ShellError {
  constructor(
    readonly message: string,
    readonly status: number = 1,
  ) {}
}

/** Whether something caught is the shell abandoning a command. Code that catches it must throw it again. */
export function isShellUnwinding(thrown: unknown): boolean {
  return thrown instanceof state.ShellError || thrown instanceof state.Unwind;
}

/** @internal One line, in bytes, that says what was thrown. */
export function describeThrown(thrown: unknown, codec: Codec): string {
  if (thrown instanceof BuiltinError || thrown instanceof ShellError) return codec.toShell(String(thrown.message));
  if (thrown instanceof state.BuiltinError || thrown instanceof state.ShellError) return thrown.message;
  const hasMessage = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return toBytes(String(hasMessage ? thrown.message : thrown).split('\n', 1)[0]);
}

/** @internal What a module threw, as the error of the builtin that was running. */
export function asBuiltinError(thrown: unknown, codec: Codec): unknown {
  if (isShellUnwinding(thrown) || thrown instanceof state.BuiltinError) return thrown;
  const message = describeThrown(thrown, codec);
  if (thrown instanceof ShellError) return new state.ShellError(message, thrown.status);
  return new state.BuiltinError(message, thrown instanceof BuiltinError ? thrown.status : 1);
}

/** @internal What a module threw where no builtin is running. An unplanned exception is blamed on `feature`. */
export function asShellError(thrown: unknown, codec: Codec, feature: string): unknown {
  if (isShellUnwinding(thrown)) return thrown;
  const message = describeThrown(thrown, codec);
  if (thrown instanceof ShellError || thrown instanceof BuiltinError) {
    return new state.ShellError(message, thrown.status);
  }
  return new state.ShellError(`${feature}: ${message}`);
}

/** @internal Refuses the promise that an `async` function returns, since nothing would ever run the rest of it. */
export function refusePromise(result: unknown): void {
  if (result instanceof Promise) throw new Error('cannot wait for a promise: a module must be synchronous');
}
