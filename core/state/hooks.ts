/** Told that the shell has reached a hook, such as `chpwd`, and given the arguments that hook functions get. */
export type HookListener = (args: readonly string[]) => void;

/** Runs around the body of every shell function. It calls `run` once, and returns the status. */
export type FunctionWrapper = (name: string, run: () => number) => number;

/** Gives the number to use for a colour on a terminal with `paletteSize` colours; undefined if none will do. */
export type ColorMapper = (
  color: readonly [red: number, green: number, blue: number],
  paletteSize: number,
) => number | undefined;

/** What modules have asked to be told of. The lists are replaced, never changed, so one may leave while it runs. */
export class ModuleHooks {
  wrappers: readonly FunctionWrapper[] = [];
  /** Asked about each colour that is given in hex. */
  colorMapper: ColorMapper | undefined = undefined;
  private readonly listeners = new Map<string, readonly HookListener[]>();

  /** Has `listener` called at `hook`. Returns the way to stop that. */
  listen(hook: string, listener: HookListener): () => void {
    const current = (): readonly HookListener[] => this.listeners.get(hook) ?? [];
    this.listeners.set(hook, [...current(), listener]);
    return () => {
      const others = current().filter((other) => other !== listener);
      this.listeners.set(hook, others);
    };
  }

  /** Whether anything listens for `hook`. */
  isHeard(hook: string): boolean {
    return (this.listeners.get(hook)?.length ?? 0) > 0;
  }

  /** Tells the listeners of `hook`, the oldest first. */
  notify(hook: string, args: readonly string[] = []): void {
    for (const listener of this.listeners.get(hook) ?? []) listener(args);
  }

  /** Puts `wrapper` around every function call, inside the older ones. Returns the way to remove it. */
  addWrapper(wrapper: FunctionWrapper): () => void {
    this.wrappers = [...this.wrappers, wrapper];
    return () => {
      this.wrappers = this.wrappers.filter((other) => other !== wrapper);
    };
  }

  /** Runs the body of the function `name` inside all the wrappers. */
  wrap(name: string, body: () => number): number {
    return this.wrappers.reduceRight<() => number>((inner, wrapper) => () => wrapper(name, inner), body)();
  }
}
