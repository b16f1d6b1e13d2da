// Sorting matches.
import type { Shell } from '../../state/index.ts';
import type * as sys from '../../sys/index.ts';
import { sortWords } from '../sort.ts';
import type { Match } from './found-file.ts';
import type { Qualifiers, SortKey } from './qualifiers.ts';
import type { QualifierCode } from './shell-code.ts';

/** Compares two matches, given by their places in the list. */
type Comparison = (left: number, right: number) => number;

const BY_NAME: SortKey = { letter: 'n', code: '', descending: false, view: 'link' };
const TIMES = new Map<string, 'atime' | 'mtime' | 'ctime'>([
  ['a', 'atime'],
  ['m', 'mtime'],
  ['c', 'ctime'],
]);

/** Where two paths part, the one that goes on into a directory comes first. */
function compareDepths(left: string, right: string): number {
  let common = 0;
  while (common < left.length && left[common] === right[common]) common++;
  const goesDeeper = (path: string): number => {
    const slash = path.indexOf(
      '/',
      left[common - 1] === '/' && (common === left.length || common === right.length) ? common - 1 : common,
    );
    return Number(slash >= 0 && slash < path.length - 1);
  };
  return goesDeeper(right) - goesDeeper(left);
}

function compareTexts(texts: readonly string[], { numericSort }: Qualifiers): Comparison {
  const sorted = sortWords(texts, { numeric: numericSort ? 'unsigned' : undefined });
  const ranks = new Map(sorted.map((text, rank) => [text, rank]));
  const rankAt = texts.map((text) => ranks.get(text) ?? 0);
  return (left, right) => rankAt[left] - rankAt[right];
}

function compareStatuses(matches: readonly Match[], { letter, view }: SortKey): Comparison {
  const statuses = matches.map(({ file }) => file.status(view));
  const difference = (field: Exclude<keyof sys.FileStatus, 'type' | 'inode'>, left: number, right: number): number =>
    (statuses[left]?.[field] ?? 0) - (statuses[right]?.[field] ?? 0);
  const time = TIMES.get(letter);
  if (time === undefined) return (left, right) => difference(letter === 'L' ? 'size' : 'links', left, right);
  const fraction = `${time}Nanoseconds` as const;
  return (left, right) => difference(time, right, left) || difference(fraction, right, left);
}

/** Puts the names of matches in the order that the qualifiers ask for. */
export class Order {
  constructor(
    private readonly shell: Shell,
    private readonly qualifiers: Qualifiers,
    private readonly code: QualifierCode,
  ) {}

  sort(matches: readonly Match[]): string[] {
    const { sortKeys, limit, numericSort } = this.qualifiers;
    const names = matches.map(({ name }) => name);
    if (sortKeys.length === 0 ? limit !== Infinity : sortKeys[0].letter === 'N') return names;
    const keys = sortKeys.length === 0 ? [BY_NAME] : sortKeys.filter(({ letter }) => letter !== 'N');
    if (keys[0].letter === 'n' && keys.length === 1) {
      return sortWords(names, { numeric: numericSort ? 'unsigned' : undefined, reverse: keys[0].descending });
    }
    const comparisons = keys.map((key) => this.comparison(key, matches, names));
    // Matches that tie come in the reverse of the order in which they were found.
    const places = names.map((_, place) => place).reverse();
    places.sort((left, right) => {
      for (let index = 0; index < keys.length; index++) {
        const outcome = comparisons[index](left, right);
        if (outcome !== 0) return keys[index].descending ? -outcome : outcome;
      }
      return 0;
    });
    return places.map((place) => names[place]);
  }

  private comparison(key: SortKey, matches: readonly Match[], names: readonly string[]): Comparison {
    if (key.letter === 'n') return compareTexts(names, this.qualifiers);
    if (key.letter === 'd') return (left, right) => compareDepths(names[left], names[right]);
    if (key.letter !== 'e') return compareStatuses(matches, key);
    const texts = names.map((name) => {
      this.code.run(key.code, name, 'globsort');
      return this.shell.parameters.getScalar('REPLY') ?? name;
    });
    return compareTexts(texts, this.qualifiers);
  }
}
