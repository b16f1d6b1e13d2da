import { Area } from './area.ts';

/** Shell functions. */
export class FunctionsArea extends Area {
  /** How many functions are running. */
  get depth(): number {
    return this.shell.functionDepth;
  }

  /** Whether a function is defined, or marked for autoloading, and not disabled. */
  has(name: string): boolean {
    return this.shell.functions.get(this.codec.toShell(name)) !== undefined;
  }

  /** Calls a function and gives its status, or undefined if there is none. `beforeReturn` can still see its locals. */
  call(name: string, args: readonly string[] = [], beforeReturn?: () => void): number | undefined {
    const found = this.shell.functions.get(this.codec.toShell(name));
    return found && this.shell.interpreter.callFunction(found, [...this.codec.listToShell(args)], beforeReturn);
  }

  /** Calls the function `name` and those listed in `${name}_functions`, keeping `$?`. Undefined if there are none. */
  callHook(name: string, args: readonly string[] = []): number | undefined {
    return this.shell.interpreter.callHook(this.codec.toShell(name), [...this.codec.listToShell(args)]);
  }
}
