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
}
