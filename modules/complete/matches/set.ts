// All that one run of completion has found.
import type { ModuleShell } from 'tzsh/module';
import { CommonFinder } from '../matching/common.ts';
import { Group, type GroupOrder } from './group.ts';
import type { Match } from './match.ts';

/** The groups of matches, and what is known of them as a whole. */
export class MatchSet {
  readonly common = new CommonFinder();
  /** The first match that is just what was typed, and whether another that differs from it is so too. */
  exact: { readonly match: Match; readonly isAccepted: boolean; isContested: boolean } | undefined = undefined;
  /** How many candidates `-F` has turned away. */
  ignored = 0;
  /** Whether some match was added with `-U`. */
  hasUnmatched = false;
  /** Whether the word on the line was taken as a pattern. */
  hasPattern = false;
  /** False once a match is added while `compstate[last_prompt]` is empty. */
  returnsToPrompt = true;
  private readonly byIdentity = new Map<string, Group>();

  constructor(private readonly shell: ModuleShell) {
    this.open('default', {});
  }

  /** In the order in which they were opened. */
  get groups(): Group[] {
    return [...this.byIdentity.values()];
  }

  /** `compstate[nmatches]` */
  get count(): number {
    let count = 0;
    for (const group of this.byIdentity.values()) count += group.added.length;
    return count;
  }

  /** The text after the matches that completion leaves alone. */
  get ignoredEnd(): string {
    for (const group of this.byIdentity.values()) {
      const batch = group.added.find((match) => match.kind === 'word')?.batch;
      if (batch !== undefined) return batch.ignoredSuffix + batch.lineSuffix;
    }
    return '';
  }

  /** Every match, in the order of the list. */
  all(): Match[] {
    return Array<Match>().concat(...this.groups.map((group) => group.matches));
  }

  /** The group of that name and order, which is made if it is new. */
  open(name: string, order: GroupOrder): Group {
    const { sorted = true, byMatch = false, numeric = false, reverse = false, duplicates = 'remove' } = order;
    const identity = `${sorted} ${byMatch} ${numeric} ${reverse} ${duplicates} ${name}`;
    let group = this.byIdentity.get(identity);
    if (group === undefined) this.byIdentity.set(identity, (group = new Group(this.shell, name, order)));
    return group;
  }

  /** Whether the matches differ in what they would insert. */
  get isAmbiguous(): boolean {
    let first: Match | undefined;
    for (const group of this.byIdentity.values()) {
      for (const match of group.added) {
        if (match.kind === 'filler') continue;
        if (first === undefined) first = match;
        else if (first.text !== match.text || first.opening !== match.opening) return true;
        else if (first.batch.hiddenSuffix !== match.batch.hiddenSuffix || first.batch.suffix !== match.batch.suffix)
          return true;
      }
    }
    return false;
  }
}
