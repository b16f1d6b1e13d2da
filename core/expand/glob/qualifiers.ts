// Glob qualifiers: finding them at the end of a word, and reading what they ask for.
import { evaluateInteger } from '../../arith/index.ts';
import type { SplitSource } from '../../pattern/index.ts';
import { GlobError, type Shell } from '../../state/index.ts';
import { type FileTest, readFileTest } from './file-tests.ts';
import type { LinkView } from './found-file.ts';
import { QualifierReader } from './qualifier-reader.ts';

const MOST_SORT_KEYS = 12;

/** One condition on a file: a test, or the shell code of `e` and `+`. */
export interface Condition {
  readonly test: FileTest | { readonly code: string };
  readonly negated: boolean;
}

/** One `o` or `O` qualifier. */
export interface SortKey {
  /** One of `nLlamcdN`, or `e` for shell code. */
  readonly letter: string;
  readonly code: string;
  readonly descending: boolean;
  readonly view: LinkView;
}

/** What the qualifiers of a word ask for, on top of the options. */
export interface Qualifiers {
  /** For each pair of parentheses, its comma-separated lists. A file must satisfy a whole list of every pair. */
  readonly conditions: Condition[][][];
  nullGlob: boolean;
  globDots: boolean;
  numericSort: boolean;
  markDirectories: boolean;
  markTypes: boolean;
  markView: LinkView;
  limit: number;
  readonly sortKeys: SortKey[];
  /** The first and the last match to keep, counted from 0, or back from -1. */
  range: readonly [first: number, last: number] | undefined;
  readonly before: string[];
  readonly after: string[];
  /** Each from its first colon. */
  readonly modifiers: string[];
}

/** The index of the `(` that the last character of `active` closes, or -1. */
function finalGroupStart(active: string): number {
  if (!active.endsWith(')')) return -1;
  let depth = 0;
  for (let at = active.length - 1; at >= 0; at--) {
    if (active[at] === ')') depth++;
    else if (active[at] === '(' && --depth === 0) return at;
  }
  return -1;
}

function isExtended(shell: Shell, operator: string): boolean {
  return shell.options.extendedGlob && !shell.disabledPatterns.has(operator);
}

/** The index of a final `(#q...)`, or -1. */
function explicitQualifiersStart(shell: Shell, { active, text }: SplitSource): number {
  const open = isExtended(shell, '#') ? finalGroupStart(active) : -1;
  return open >= 0 && active[open + 1] === '#' && text[open + 2] === 'q' ? open : -1;
}

function bareQualifiersStart(shell: Shell, { active }: SplitSource): number {
  const open = shell.options.bareGlobQual ? finalGroupStart(active) : -1;
  if (open < 0) return -1;
  const inside = active.slice(open + 1, -1);
  const isPattern =
    inside.includes('(') ||
    (inside.includes('|') && !shell.disabledPatterns.has('|')) ||
    (inside.includes('~') && isExtended(shell, '~')) ||
    (inside.startsWith('#') && isExtended(shell, '#'));
  return isPattern ? -1 : open;
}

/** Reads the qualifiers inside one pair of parentheses. */
class ListReader {
  private readonly lists: Condition[][] = [[]];
  private negated = false;
  private view: LinkView = 'link';

  constructor(
    private readonly shell: Shell,
    private readonly reader: QualifierReader,
    private readonly qualifiers: Qualifiers,
  ) {}

  read(): void {
    while (!this.reader.done) {
      const letter = this.reader.next();
      if (!this.readPunctuation(letter) && !this.readSetting(letter)) this.readCondition(letter);
    }
    if (this.lists[0].length > 0) this.qualifiers.conditions.push(this.lists);
  }

  private readPunctuation(letter: string): boolean {
    if (letter === '^') this.negated = !this.negated;
    else if (letter === '-') this.view = this.view === 'link' ? 'target' : 'link';
    else if (letter === ':') this.qualifiers.modifiers.push(`:${this.reader.rest()}`);
    else if (letter === ',') {
      if (this.lists[this.lists.length - 1].length > 0) this.lists.push([]);
      this.negated = false;
      this.view = 'link';
    } else return false;
    return true;
  }

  private readSetting(letter: string): boolean {
    const { qualifiers, reader, negated } = this;
    if (letter === 'N') qualifiers.nullGlob = !negated;
    else if (letter === 'D') qualifiers.globDots = !negated;
    else if (letter === 'n') qualifiers.numericSort = !negated;
    else if (letter === 'Y') qualifiers.limit = negated ? Infinity : reader.number() || Infinity;
    else if (letter === 'P') (negated ? qualifiers.after : qualifiers.before).push(reader.delimited());
    else if (letter === 'o' || letter === 'O') this.readSortKey(letter);
    else if (letter === '[') this.readRange();
    else if (letter === 'M' || letter === 'T') {
      qualifiers[letter === 'M' ? 'markDirectories' : 'markTypes'] = !negated;
      qualifiers.markView = this.view;
    } else return false;
    return true;
  }

  private readCondition(letter: string): void {
    const isCode = letter === 'e' || letter === '+';
    const test = isCode ? { code: this.reader.code(letter) } : readFileTest(this.reader, letter, this.view);
    this.lists[this.lists.length - 1].push({ test, negated: this.negated });
  }

  private readSortKey(direction: string): void {
    const { reader, view } = this;
    const { sortKeys } = this.qualifiers;
    if (sortKeys.length === MOST_SORT_KEYS) throw new GlobError('too many glob sort specifiers');
    const letter = reader.take(/^[nLlamcdNe+]/);
    if (letter === undefined) throw new GlobError('unknown sort specifier');
    const descending = (direction === 'O') !== this.negated;
    if (letter === 'e' || letter === '+') {
      sortKeys.push({ letter: 'e', code: reader.code(letter), descending, view });
    } else if (sortKeys.some((key) => key.letter === letter && (key.view === view || 'ndN'.includes(letter)))) {
      throw new GlobError('doubled sort specifier');
    } else {
      sortKeys.push({ letter, code: '', descending, view });
    }
  }

  private readRange(): void {
    const { shell } = this;
    const [first, last = first] = this.reader.subscript().map((bound) => evaluateInteger(shell, bound));
    const origin = shell.options.kshArrays ? 0 : 1;
    // Counting from 1, the subscript 0 stands before the first match.
    const index = (bound: number): number => (bound < 0 ? bound : bound < origin ? -Infinity : bound - origin);
    this.qualifiers.range = [index(first), index(last)];
  }
}

/** Parts `word` into its pattern and what its qualifiers ask for. */
export function takeQualifiers(shell: Shell, word: SplitSource): [pattern: SplitSource, qualifiers: Qualifiers] {
  const { options } = shell;
  const lists: SplitSource[] = [];
  let pattern = word;
  const take = (open: number, opener: string): void => {
    lists.unshift(pattern.slice(open + opener.length, -1));
    pattern = pattern.slice(0, open);
  };
  const bare = bareQualifiersStart(shell, pattern);
  if (bare >= 0) take(bare, '(');
  for (let open; (open = explicitQualifiersStart(shell, pattern)) >= 0;) take(open, '(#q');
  const qualifiers: Qualifiers = {
    conditions: [],
    nullGlob: options.nullGlob,
    globDots: options.globDots,
    numericSort: options.numericGlobSort,
    markDirectories: options.markDirs,
    markTypes: false,
    markView: 'link',
    limit: Infinity,
    sortKeys: [],
    range: undefined,
    before: [],
    after: [],
    modifiers: [],
  };
  for (const list of lists) new ListReader(shell, new QualifierReader(list), qualifiers).read();
  return [pattern, qualifiers];
}
