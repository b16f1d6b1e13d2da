import { abbreviateDirectory, Directories } from '../../state/index.ts';
import { Area } from './area.ts';

/** The working directory and the directory stack. */
export class DirectoriesArea extends Area {
  /** The working directory, by the path that led to it. */
  get current(): string {
    return this.codec.fromShell(this.shell.service(Directories).logical);
  }

  /** `$dirstack`: the stack without the working directory. */
  get stack(): readonly string[] {
    return this.codec.listFromShell(this.shell.service(Directories).stack);
  }

  set stack(paths: readonly string[]) {
    this.shell.service(Directories).setStack(this.codec.listToShell(paths).slice());
  }

  /** `path` with its longest named prefix written with `~`. */
  abbreviate(path: string): string {
    return this.codec.fromShell(abbreviateDirectory(this.shell, this.codec.toShell(path)));
  }
}
