// Sorting of words, in the locale's order.
import * as sys from '../sys/index.ts';

/** How to sort. With `numeric`, runs of digits are compared as numbers; `signed` also heeds a minus before them. */
export interface SortOrder {
  readonly numeric?: 'unsigned' | 'signed' | undefined;
  readonly ignoreCase?: boolean;
  readonly reverse?: boolean;
}

const ZERO = 0x30;
const MINUS = 0x2d;
const LEADING_ZERO = /(?<!\d)0\d/;
/** With fewer words, making a key for each costs more than it saves. */
const FEWEST_SORTED_BY_KEYS = 16;

function isDigitAt(text: string, index: number): boolean {
  if (index < 0 || index >= text.length) return false;
  const code = text.charCodeAt(index);
  return code >= ZERO && code <= 0x39;
}

function skipZeros(text: string, start: number): number {
  let index = start;
  while (index < text.length && text.charCodeAt(index) === ZERO) index++;
  return index;
}

/** Compares the runs of digits at `start`, which may be of any length. */
function compareDigits(left: string, right: string, start: number): number {
  let leftIndex = skipZeros(left, start);
  let rightIndex = skipZeros(right, start);
  let firstDifference = 0;
  while (isDigitAt(left, leftIndex) && isDigitAt(right, rightIndex)) {
    firstDifference ||= left.charCodeAt(leftIndex) - right.charCodeAt(rightIndex);
    leftIndex++;
    rightIndex++;
  }
  return isDigitAt(left, leftIndex) ? 1 : isDigitAt(right, rightIndex) ? -1 : firstDifference;
}

function isNegativeAt(text: string, index: number): boolean {
  return text.charCodeAt(index) === MINUS && isDigitAt(text, index + 1);
}

/** Compares by number if the texts first differ within numbers, and else in the locale's order. */
function compareNumerically(left: string, right: string, numeric: SortOrder['numeric']): number {
  if (left === right) return 0;
  const shorter = Math.min(left.length, right.length);
  let start = 0;
  while (start < shorter && left.charCodeAt(start) === right.charCodeAt(start)) start++;
  const signed = numeric === 'signed';
  if (signed && isNegativeAt(left, start) && isDigitAt(right, start)) return -1;
  if (signed && isNegativeAt(right, start) && isDigitAt(left, start)) return 1;
  if (!isDigitAt(left, start) && !isDigitAt(right, start)) return sys.collate(left, right);
  while (isDigitAt(left, start - 1)) start--;
  const order = isDigitAt(left, start) && isDigitAt(right, start) ? compareDigits(left, right, start) : 0;
  return (signed && left.charCodeAt(start - 1) === MINUS ? -order : order) || sys.collate(left, right);
}

/** Text that sorts by its bytes as `word` does by its numbers: each is led by a zero and its length. */
function numericKey(word: string): string {
  let key = '';
  let copied = 0;
  for (let index = 0; index < word.length; index++) {
    if (!isDigitAt(word, index)) continue;
    const start = index;
    while (isDigitAt(word, index + 1)) index++;
    key += word.slice(copied, start) + String.fromCharCode(ZERO, index - start);
    copied = start;
  }
  return key + word.slice(copied);
}

/** What turns each of the words into text that sorts by its bytes, if anything can. */
function keyMaker(words: readonly string[], numeric: SortOrder['numeric']): ((word: string) => string) | undefined {
  if (numeric === undefined) return sys.collatesByBytes() ? (word) => word : sys.collationKey;
  if (numeric === 'signed' || !sys.collatesByBytes()) return undefined;
  return LEADING_ZERO.test(words.join(' ')) ? undefined : numericKey;
}

function sortByKeys(words: readonly string[], keyOf: (word: string) => string, reverse: boolean | undefined): string[] {
  const byKey = new Map<string, string[]>();
  const byWord = new Map<string, string[]>();
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    let equals = byWord.get(word);
    if (equals === undefined) {
      const key = keyOf(word);
      equals = byKey.get(key);
      if (equals === undefined) byKey.set(key, (equals = []));
      byWord.set(word, equals);
    }
    equals.push(word);
  }
  const keys = [...byKey.keys()].sort();
  if (reverse) keys.reverse();
  const sorted: string[] = [];
  for (let index = 0; index < keys.length; index++) byKey.get(keys[index])?.forEach((word) => sorted.push(word));
  return sorted;
}

/** The words in order, as a new array. Those that compare equal keep their order. */
export function sortWords(words: readonly string[], { numeric, ignoreCase, reverse }: SortOrder = {}): string[] {
  if (numeric === undefined && !ignoreCase && sys.collatesByBytes()) {
    return reverse ? words.toSorted().reverse() : words.toSorted();
  }
  if (words.length >= FEWEST_SORTED_BY_KEYS) {
    const keyOf = keyMaker(words, numeric);
    if (keyOf !== undefined)
      return sortByKeys(words, ignoreCase ? (word) => keyOf(sys.toLowerCase(word)) : keyOf, reverse);
  }
  const direction = reverse ? -1 : 1;
  const compare = (left: string, right: string): number =>
    direction * (numeric === undefined ? sys.collate(left, right) : compareNumerically(left, right, numeric));
  if (!ignoreCase) return words.toSorted(compare);
  const entries = words.map((word) => ({ word, key: sys.toLowerCase(word) }));
  return entries.sort((left, right) => compare(left.key, right.key)).map(({ word }) => word);
}
