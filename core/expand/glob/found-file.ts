import * as sys from '../../sys/index.ts';

/** Whether a question is about a symbolic link itself, or about the file that it leads to. */
export type LinkView = 'link' | 'target';

/** A file that a pattern matched. It asks the system only for what its directory entry did not say. */
export class FoundFile {
  private own: sys.FileStatus | number | undefined = undefined;
  private target: sys.FileStatus | number | undefined = undefined;

  constructor(
    readonly path: string,
    private readonly listedType: sys.FileType,
  ) {}

  /** Undefined if the file is gone. A broken link is its own target. */
  status(view: LinkView): sys.FileStatus | undefined {
    if (view === 'target') {
      this.target ??= sys.stat(this.path);
      if (typeof this.target !== 'number') return this.target;
    }
    this.own ??= sys.lstat(this.path);
    return typeof this.own === 'number' ? undefined : this.own;
  }

  type(view: LinkView): sys.FileType | undefined {
    const listed = this.listedType;
    return listed === 'unknown' || (listed === 'symlink' && view === 'target') ? this.status(view)?.type : listed;
  }
}

/** One word that filename generation yields, and the file that it came from. */
export interface Match {
  readonly name: string;
  readonly file: FoundFile;
}
