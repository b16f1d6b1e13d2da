import type { Table } from '../../state/index.ts';
import { BuiltinError } from '../errors.ts';
import type { BuiltinFeature } from '../features/builtin.ts';
import type { MathFunctionFeature } from '../features/math-function.ts';
import type { Release } from '../owner.ts';
import { codecs } from '../strings.ts';
import { Area } from './area.ts';

/** The module that holds this facade, and the others. */
export class ModulesArea extends Area {
  /** The name under which this module was loaded. */
  get ownName(): string {
    return this.owner.name;
  }

  /** The folder that this module was loaded from. */
  get ownFolder(): string {
    return this.codec.fromShell(codecs.text.toShell(this.owner.folder));
  }

  /** Has `undo` run when this module is unloaded. Use it for whatever one module adds to another. */
  onUnload(undo: () => void): Release {
    return this.owner.own(() => this.facade.code.attempt(undo));
  }

  /** Loads a module as `zmodload -s` does, and says whether it is there. */
  load(name: string): boolean {
    return this.owner.directory.loadQuietly(this.codec.toShell(name));
  }

  isLoaded(name: string): boolean {
    return this.owner.directory.isLoaded(this.codec.toShell(name));
  }

  /** Each known module, with `loaded`, `autoloaded` or `alias:NAME`. */
  states(): Map<string, string> {
    return this.owner.directory.states();
  }

  /** Adds a builtin whose name is not known in advance. `zmodload -F` does not list it. A name in use is an error. */
  addBuiltin(name: string, feature: BuiltinFeature): Release {
    const bound = feature.bind({ facade: this.facade, name, undoable: false });
    return this.add(this.shell.builtins, 'builtin', name, bound);
  }

  /** The same for a math function. */
  addMathFunction(name: string, feature: MathFunctionFeature): Release {
    const bound = feature.bind({ facade: this.facade, name, undoable: false });
    return this.add(this.shell.mathFunctions, 'math function', name, bound);
  }

  private add<Entry>(table: Table<Entry>, noun: string, name: string, entry: Entry): Release {
    const key = this.codec.toShell(name);
    if (table.find(key) !== undefined) throw new BuiltinError(`${noun} already exists: ${name}`);
    const release = this.owner.own(() => void (table.find(key) === entry && table.delete(key)));
    table.set(key, entry);
    return release;
  }
}
