import type { Runnable, Shell } from '../state/index.ts';
import type { List } from '../syntax/index.ts';
import { compileList } from './list.ts';
import { type Context, Runtime } from './runtime.ts';

/** Compiles trees to closures, and keeps those that run again for as long as their trees live. */
export class Compiler {
  private readonly numbered = new WeakMap<List, Runnable>();
  private readonly unnumbered = new WeakMap<List, Runnable>();
  private readonly runtime: Runtime;

  constructor(private readonly shell: Shell) {
    this.runtime = shell.service(Runtime);
  }

  /** The context for code whose line `origin` is `$LINENO` 0. */
  context(origin: number | undefined): Context {
    return { shell: this.shell, runtime: this.runtime, origin };
  }

  /** Code that sets `$LINENO` as it goes. */
  body(list: List, origin: number = 0): Runnable {
    return this.cached(this.numbered, list, origin);
  }

  /** Code that leaves `$LINENO` as it finds it, as a trap's does. */
  trap(list: List): Runnable {
    return this.cached(this.unnumbered, list, undefined);
  }

  private cached(cache: WeakMap<List, Runnable>, list: List, origin: number | undefined): Runnable {
    let run = cache.get(list);
    if (run === undefined) cache.set(list, (run = compileList(this.context(origin), list)));
    return run;
  }
}
