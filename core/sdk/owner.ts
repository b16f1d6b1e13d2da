import type { Shell } from '../state/index.ts';
import type { Codec } from './strings.ts';

/** Takes back something that a module added. Calling it again does nothing, and unloading the module calls it too. */
export type Release = () => void;

/** @internal The modules of a shell, as the registry lets one of them see the others. */
export interface ModuleDirectory {
  /** As `zmodload -s`: whether the module is loaded afterwards. */
  loadQuietly(name: string): boolean;
  isLoaded(name: string): boolean;
  /** What `$modules` shows. */
  states(): Map<string, string>;
}

/** @internal One load of a module, which keeps the account of all that must be taken back when it is unloaded. */
export class Owner {
  private readonly releases = new Set<Release>();

  constructor(
    readonly shell: Shell,
    readonly name: string,
    /** Ordinary text. */
    readonly folder: string,
    readonly directory: ModuleDirectory,
  ) {}

  /** Has `undo` run at unloading, unless the result is called before that. */
  own(undo: () => void): Release {
    this.shell.journal.leaveProcess();
    const release = (): void => {
      if (!this.releases.has(release)) return;
      this.shell.journal.leaveProcess();
      this.releases.delete(release);
      undo();
    };
    this.releases.add(release);
    return release;
  }

  /** Takes everything back, the newest first. */
  releaseAll(): void {
    for (const release of [...this.releases].reverse()) release();
  }
}

/** @internal What every area of the facade is made from. */
export interface AreaContext {
  readonly shell: Shell;
  readonly codec: Codec;
  readonly owner: Owner;
}
