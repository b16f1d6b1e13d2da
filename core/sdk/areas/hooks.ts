import { type ColorMapper, ModuleHooks } from '../../state/index.ts';
import { asShellError, refusePromise } from '../errors.ts';
import type { ModuleShell } from '../facade.ts';
import type { Release } from '../owner.ts';
import { Area } from './area.ts';

const hookNames = ['chpwd', 'periodic', 'precmd', 'preexec', 'zshaddhistory', 'zshexit'] as const;

export type { ColorMapper } from '../../state/index.ts';

/** The moments at which the shell calls hook functions, each as its manual describes. */
export type HookName = (typeof hookNames)[number];

/** Runs at a hook, with the arguments that hook functions get. An error in it is reported, and goes no further. */
export type Hook = (shell: ModuleShell, args: readonly string[]) => void;

/** Runs around the body of each shell function, in that function's scope. It calls `run` once and returns its result. */
export type FunctionWrapper = (shell: ModuleShell, name: string, run: () => number) => number;

/** Hooks that come and go while a module is loaded. Lasting ones are simpler to declare in `defineModule`. */
export class HooksArea extends Area {
  /** Has `hook` called at the moment `name`. */
  add(name: HookName, hook: Hook): Release {
    const { shell, facade, codec } = this;
    shell.journal.leaveProcess();
    const listener = (args: readonly string[]): void => {
      shell.journal.leaveProcess();
      facade.code.attempt(() => refusePromise(hook(facade, codec.listFromShell(args))));
    };
    return this.owner.own(shell.service(ModuleHooks).listen(name, listener));
  }

  /** @internal Adds the hooks of a module's definition. */
  addAll(hooks: { readonly [Name in HookName]?: Hook }): void {
    for (const [name, hook] of Object.entries(hooks)) {
      const known = hookNames.find((other) => other === name);
      if (known === undefined) throw new Error(`there is no hook called \`${name}'`);
      if (typeof hook !== 'function') throw new Error(`the hook \`${name}' is not a function`);
      this.add(known, hook);
    }
  }

  /** Has `mapper` choose a palette colour for each that is given in hex. It must change nothing. The newest wins. */
  mapColors(mapper: ColorMapper): Release {
    const { shell, codec, owner } = this;
    const hooks = shell.service(ModuleHooks);
    const previous = hooks.colorMapper;
    let mapping = true;
    const release = owner.own(() => {
      mapping = false;
      if (hooks.colorMapper === guarded) hooks.colorMapper = previous;
    });
    const guarded: ColorMapper = (color, paletteSize) => {
      try {
        return (mapping ? mapper : previous)?.(color, paletteSize);
      } catch (thrown) {
        throw asShellError(thrown, codec, owner.name);
      }
    };
    hooks.colorMapper = guarded;
    return release;
  }

  /** Puts `wrapper` around every call of a shell function. In a subshell it may run before there is a new process. */
  wrapFunctions(wrapper: FunctionWrapper): Release {
    const { shell, facade, codec } = this;
    shell.journal.leaveProcess();
    const guarded = (name: string, run: () => number): number => {
      try {
        return wrapper(facade, codec.fromShell(name), run);
      } catch (thrown) {
        throw asShellError(thrown, codec, this.owner.name);
      }
    };
    return this.owner.own(shell.service(ModuleHooks).addWrapper(guarded));
  }
}
