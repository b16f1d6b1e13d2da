import type { Shell } from '../../state/index.ts';
import type { ModuleShell } from '../facade.ts';
import type { Owner } from '../owner.ts';
import type { Codec } from '../strings.ts';

/** One subject of the facade. To add one, extend this in a file of its own, and list it in facade.ts and index.ts. */
export abstract class Area {
  /** @internal */
  protected readonly shell: Shell;
  /** @internal Every string that crosses the facade goes through this. */
  protected readonly codec: Codec;
  /** @internal Whatever an area adds to the shell is given to this, to be taken back at unloading. */
  protected readonly owner: Owner;
  /** @internal */
  protected readonly facade: ModuleShell;

  /** @internal */
  constructor(facade: ModuleShell) {
    this.facade = facade;
    this.shell = facade.context.shell;
    this.codec = facade.context.codec;
    this.owner = facade.context.owner;
  }
}
