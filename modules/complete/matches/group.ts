// A named group of matches, which is listed as a block with its explanations above.
import type { ModuleShell } from 'tzsh/module';
import type { Match } from './match.ts';

/** How a group treats its matches. Groups that differ in any of these are apart, even under one name. */
export interface GroupOrder {
  /** True if absent. */
  readonly sorted?: boolean;
  /** Sorts by the matches rather than by their display strings. */
  readonly byMatch?: boolean;
  readonly numeric?: boolean;
  readonly reverse?: boolean;
  /** `remove` if absent; `-1` asks for `consecutive` and `-2` for `keep`. */
  readonly duplicates?: 'remove' | 'consecutive' | 'keep';
}

/** Text above a group. A message is shown even if it has no matches. */
export interface Explanation {
  readonly text: string;
  /** How many matches were added with it. */
  count: number;
  isMessage: boolean;
}

function withoutBackslashes(text: string): string {
  return text.includes('\\') ? text.replace(/\\([^])/g, '$1') : text;
}

/** The matches and explanations that were added under one name. */
export class Group {
  readonly explanations: Explanation[] = [];
  /** In the order of adding, without duplicates. */
  readonly added: Match[] = [];
  private readonly byText = new Map<string, Match[]>();
  private ordered: readonly Match[] = [];

  constructor(
    private readonly shell: ModuleShell,
    readonly name: string,
    private readonly order: GroupOrder,
  ) {}

  /** In the order of the list and the menu. */
  get matches(): readonly Match[] {
    if (this.ordered.length !== this.added.length) this.ordered = this.sort();
    return this.ordered;
  }

  /** Adds a match, unless it is a duplicate that is to be removed. */
  add(match: Match): void {
    const { sorted = true, duplicates = 'remove' } = this.order;
    if (duplicates !== 'keep' && match.kind === 'word') {
      const alike = duplicates === 'consecutive' && !sorted ? this.added.slice(-1) : this.byText.get(match.text);
      if (alike?.some((other) => other.equals(match))) return;
      const twin = alike?.find((other) => other.text === match.text && other.display === undefined);
      if (twin !== undefined && match.display === undefined) twin.hasRepeats = match.isRepeat = true;
      if (alike === undefined) this.byText.set(match.text, [match]);
      else alike.push(match);
    }
    this.added.push(match);
  }

  /** Records that `count` more matches were added with an explanation. */
  explain(text: string, count: number, kind: 'explanation' | 'message'): void {
    let explanation = this.explanations.find((known) => known.text === text);
    if (explanation === undefined) this.explanations.push((explanation = { text, count: 0, isMessage: false }));
    explanation.count += count;
    explanation.isMessage ||= kind === 'message';
  }

  /** Display strings come first, those with a line of their own before the others. */
  private sort(): readonly Match[] {
    const { sorted = true, byMatch, reverse } = this.order;
    if (!sorted) return this.added.slice();
    const byText = (match: Match): string => match.text;
    const ranks: Match[][] = [[], [], []];
    for (const match of this.added)
      ranks[byMatch || match.display === undefined ? 2 : match.hasOwnLine ? 0 : 1].push(match);
    const runs = ranks.map((matches, rank) =>
      this.sortBy(matches, rank === 2 ? byText : (match) => match.display ?? ''),
    );
    const [first, ...others] = reverse ? runs.reverse() : runs;
    return first.concat(...others);
  }

  private sortBy(matches: Match[], keyOf: (match: Match) => string): Match[] {
    const keys = matches.map((match) => withoutBackslashes(keyOf(match)));
    const numeric = this.order.numeric || this.shell.options.current.numericGlobSort;
    const sorted = this.shell.expansion.sort(keys, { numeric, reverse: this.order.reverse });
    // The longest lists are of files, which come sorted.
    if (sorted.every((key, index) => key === keys[index])) return matches;
    const byKey = new Map<string, Match[]>();
    matches.forEach((match, index) => {
      const same = byKey.get(keys[index]);
      if (same === undefined) byKey.set(keys[index], [match]);
      else same.push(match);
    });
    return [...new Set(sorted)].flatMap((key) => byKey.get(key) ?? []);
  }
}
