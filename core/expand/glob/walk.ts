// Walking directories in search of the paths that a pattern matches.
import { MachineMatcher, type Matcher, type PathPattern, type Segment } from '../../pattern/index.ts';
import { type Shell, ShellError } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import { FoundFile } from './found-file.ts';

const NO_MATCH = -1;
const NO_ENTRIES: sys.DirectoryListing = { names: [], types: [] };

/** A directory that the walk has reached. */
class Place {
  private listing: sys.DirectoryListing | undefined = undefined;

  /** `prefix` is empty or ends in a slash. `errors` is how many `(#a)` has forgiven on the way. */
  constructor(
    readonly prefix: string,
    readonly errors: number,
  ) {}

  entries(): sys.DirectoryListing {
    if (this.listing === undefined) {
      const listing = sys.readDirectory(this.prefix === '' ? '.' : this.prefix);
      // An unreadable directory has no matches, but this one may have many.
      if (listing === -sys.errno.EMFILE) throw new ShellError(`${sys.errorText(listing)}: ${this.prefix || '.'}`);
      this.listing = typeof listing === 'number' ? NO_ENTRIES : listing;
    }
    return this.listing;
  }
}

/** One search. It reports a directory's own matches before those beneath it. */
export class Walk {
  private finished = false;

  /** `found` is given each match, and says whether more are wanted. */
  constructor(
    private readonly shell: Shell,
    private readonly pattern: PathPattern,
    private readonly settings: { readonly globDots: boolean },
    private readonly found: (file: FoundFile) => boolean,
  ) {}

  run(): void {
    this.search(new Place('', 0), 0);
  }

  private search(place: Place, index: number): void {
    const segment = this.pattern.segments[index];
    const { literal } = segment.matcher;
    if (segment.recursion !== undefined) this.descend(place, index, segment, segment.recursion.least);
    else if (literal === undefined) this.matchEntries(place, index, segment.matcher);
    else if (!this.isLast(index)) this.search(new Place(`${place.prefix}${literal}/`, place.errors), index + 1);
    else {
      const file = new FoundFile(place.prefix + literal, 'unknown');
      if (file.status('link') !== undefined) this.report(file);
    }
  }

  private isLast(index: number): boolean {
    return index === this.pattern.segments.length - 1;
  }

  private matchEntries(place: Place, index: number, matcher: Matcher): void {
    this.shell.checkInterrupt();
    const { names, types } = place.entries();
    const isLast = this.isLast(index);
    for (let entry = 0; entry < names.length && !this.finished; entry++) {
      const type = types[entry];
      if (!isLast && type !== 'directory' && type !== 'symlink' && type !== 'unknown') continue;
      const errors = this.match(matcher, names[entry], place.errors);
      if (errors === NO_MATCH) continue;
      const path = place.prefix + names[entry];
      if (isLast) this.report(new FoundFile(path, type));
      else this.search(new Place(`${path}/`, errors), index + 1);
    }
  }

  private descend(place: Place, index: number, segment: Segment, least: number): void {
    this.shell.checkInterrupt();
    if (least === 0) this.search(place, index + 1);
    const { names, types } = place.entries();
    const view = segment.recursion?.followsLinks ? 'target' : 'link';
    for (let entry = 0; entry < names.length && !this.finished; entry++) {
      if (types[entry] === 'file') continue;
      const errors = this.match(segment.matcher, names[entry], place.errors);
      const path = place.prefix + names[entry];
      if (errors === NO_MATCH || new FoundFile(path, types[entry]).type(view) !== 'directory') continue;
      this.descend(new Place(`${path}/`, errors), index, segment, 0);
    }
  }

  /** The fewest errors with which the path matches so far, or `NO_MATCH`. */
  private match(matcher: Matcher, name: string, errors: number): number {
    const hidden = name.charCodeAt(0) === 46 && !this.settings.globDots;
    if (!(matcher instanceof MachineMatcher) || matcher.mostErrors <= errors) {
      if (errors > 0 && matcher instanceof MachineMatcher)
        return matcher.matchName(name, { hidden, errors }) ? errors : NO_MATCH;
      return (hidden ? matcher.matchHidden(name) : matcher.matchRange(name, 0, name.length)) ? errors : NO_MATCH;
    }
    for (let made = 0; errors + made <= matcher.mostErrors; made++) {
      if (matcher.matchName(name, { hidden, errors: matcher.mostErrors - made })) return errors + made;
    }
    return NO_MATCH;
  }

  private report(file: FoundFile): void {
    const { path } = file;
    for (const excluded of this.pattern.excluded) if (excluded.matchRange(path, 0, path.length)) return;
    if (!this.found(file)) this.finished = true;
  }
}
