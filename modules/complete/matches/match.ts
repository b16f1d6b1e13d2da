// One possible completion.
import { sys } from 'tzsh/module';
import type { Surroundings } from '../matching/word.ts';

/** What the matches of one `compadd` share. */
export interface Batch extends Surroundings {
  /** Whether `-S` was given, even if empty. */
  readonly hasSuffix: boolean;
  /** `-q`, `-r` and `-R` */
  readonly removable: boolean;
  readonly removeCharacters: string | undefined;
  readonly removeFunction: string | undefined;
  /** For file names: what to put before one to reach the file. */
  readonly directory: string | undefined;
  /** For parameter names: how they stand on the line. */
  readonly parameters: 'bare' | 'braced' | undefined;
  /** The quote that is to be closed after a finished word. */
  readonly closingQuote: string;
  /** Whether the matches are already quoted, as with `-Q`. */
  readonly verbatim: boolean;
  /** `-n` and `-l` */
  readonly hidden: boolean;
  readonly ownLines: boolean;
  /** From `compstate[list]` at the time. */
  readonly packed: boolean;
  readonly rowsFirst: boolean;
}

/** A `filler` (`-E`) only takes room in the list, and `all` (`-C`) stands for every other match. */
export type MatchKind = 'word' | 'filler' | 'all';

/** A match, as it is listed and inserted. */
export class Match {
  /** Whether an earlier match looks the same in the list, so that this one is left out. */
  isRepeat = false;
  /** Whether it is that earlier match. */
  hasRepeats = false;
  private status: sys.FileStatus | number | undefined = undefined;

  constructor(
    readonly kind: MatchKind,
    /** The body, quoted for the line. */
    readonly text: string,
    /** The name of the file or parameter that it stands for. */
    readonly name: string,
    readonly display: string | undefined,
    readonly batch: Batch,
  ) {}

  /** Where its file is, if it is a file name. */
  get path(): string | undefined {
    const { directory } = this.batch;
    return directory === undefined || this.kind !== 'word' ? undefined : directory + this.name;
  }

  /** The status of its file, not following a link. The disk is asked only now, since most matches are never shown. */
  get file(): sys.FileStatus | undefined {
    const { path } = this;
    if (path === undefined || this.name === '' || this.name.endsWith('/')) return undefined;
    this.status ??= sys.lstat(path);
    return typeof this.status === 'number' ? undefined : this.status;
  }

  /** Whether it has its own line in the list. */
  get hasOwnLine(): boolean {
    return this.batch.ownLines && this.display !== undefined;
  }

  /** All that goes on the line before the body. */
  get opening(): string {
    const { linePrefix, ignoredPrefix, prefix, hiddenPrefix } = this.batch;
    return linePrefix + ignoredPrefix + prefix + hiddenPrefix;
  }

  /** Whether inserting and listing it would do just the same as `other`. */
  equals(other: Match): boolean {
    if (this.text !== other.text || this.display !== other.display) return false;
    const [mine, theirs] = [this.batch, other.batch];
    if (mine === theirs) return true;
    return this.opening === other.opening && mine.hiddenSuffix === theirs.hiddenSuffix && mine.suffix === theirs.suffix;
  }
}
