import type { LoadedModule } from './loaded-module.ts';

/** The name under which the shell itself is listed. It is always loaded at start, and has no features. */
export const MAIN_MODULE = 'zsh/main';

/** What the first use of an autoloaded feature enables: that one feature, or all of the module's. */
export type AutoloadExtent = 'feature' | 'module';

/** All that is known of one module, loaded or not. */
export class ModuleRecord {
  state: 'unloaded' | 'loading' | 'loaded' = 'unloaded';
  instance: LoadedModule | undefined = undefined;
  readonly dependencies = new Set<string>();
  /** They outlast loading, so that the stand-ins come back when the module is unloaded. */
  readonly autoloads = new Map<string, AutoloadExtent>();

  constructor(readonly name: string) {}

  depend(names: Iterable<string>): void {
    for (const name of names) this.dependencies.add(name);
  }

  /** Whether there is anything to remember it for. */
  get isKnown(): boolean {
    return this.state !== 'unloaded' || this.dependencies.size > 0 || this.autoloads.size > 0;
  }
}

/** The modules that have been mentioned, and the aliases for them. */
export class ModuleRecords {
  readonly aliases = new Map<string, string>();
  private readonly byName = new Map<string, ModuleRecord>();

  constructor() {
    this.ensure(MAIN_MODULE).state = 'loaded';
  }

  /** The name at the end of a chain of aliases. */
  resolve(name: string): string {
    const target = this.aliases.get(name);
    return target === undefined ? name : this.resolve(target);
  }

  /** The module that `name` stands for, if anything is known of it. */
  find(name: string): ModuleRecord | undefined {
    const record = this.byName.get(this.resolve(name));
    return record?.isKnown ? record : undefined;
  }

  /** The record of the module that `name` stands for, made if need be. */
  ensure(name: string): ModuleRecord {
    const resolved = this.resolve(name);
    let record = this.byName.get(resolved);
    if (record === undefined) this.byName.set(resolved, (record = new ModuleRecord(resolved)));
    return record;
  }

  /** The known modules, in order of name. */
  list(): ModuleRecord[] {
    const known = [...this.byName.values()].filter((record) => record.isKnown);
    return known.sort((one, other) => (one.name < other.name ? -1 : 1));
  }
}

// zsh allows only letters, digits, `_` and `/`. The rest is what the names of npm packages need.
const MODULE_NAME = /^@?(?:[\w/]|(?<=\w)[.-](?=\w))*$/;

/** Whether `name` can be that of a module. It can never lead out of a folder of `module_path`. */
export function isModuleName(name: string): boolean {
  return MODULE_NAME.test(name);
}
