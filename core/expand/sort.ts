// Sorting of words, in the locale's order.
import { isDigitAt } from '../syntax/lexer/characters.ts';
import * as sys from '../sys/index.ts';

/** How to sort. With `numeric`, runs of digits are compared as numbers; `signed` also heeds a minus before them. */
export interface SortOrder {
  readonly numeric?: 'unsigned' | 'signed' | undefined;
  readonly ignoreCase?: boolean;
  readonly reverse?: boolean;
}

type Comparison = (left: string, right: string) => number;

const ZERO = 0x30;
const MINUS = 0x2d;
/** A number with a leading zero, or too long for a byte to give its length. */
const NUMBER_WITHOUT_KEY = /(?<!\d)(?:0\d|\d{256})/;
/** With fewer words, making a key for each costs more than it saves. */
const FEWEST_SORTED_BY_KEYS = 16;
/** With more, the keys would take too much memory. */
const MOST_BYTES_SORTED_BY_KEYS = 64 << 20;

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
function compareNumerically(left: string, right: string, numeric: SortOrder['numeric'], collate: Comparison): number {
  if (left === right) return 0;
  const shorter = Math.min(left.length, right.length);
  let start = 0;
  while (start < shorter && left.charCodeAt(start) === right.charCodeAt(start)) start++;
  const signed = numeric === 'signed';
  if (signed && isNegativeAt(left, start) && isDigitAt(right, start)) return -1;
  if (signed && isNegativeAt(right, start) && isDigitAt(left, start)) return 1;
  if (!isDigitAt(left, start) && !isDigitAt(right, start)) return collate(left, right);
  while (isDigitAt(left, start - 1)) start--;
  const order = isDigitAt(left, start) && isDigitAt(right, start) ? compareDigits(left, right, start) : 0;
  return (signed && left.charCodeAt(start - 1) === MINUS ? -order : order) || collate(left, right);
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

function isWorthKeys(texts: readonly string[]): boolean {
  if (texts.length < FEWEST_SORTED_BY_KEYS) return false;
  return texts.reduce((bytes, text) => bytes + text.length, 0) <= MOST_BYTES_SORTED_BY_KEYS;
}

/** Keys that collate as the texts are to be sorted, if there are such. */
function keysOf(texts: readonly string[], numeric: SortOrder['numeric']): readonly string[] | undefined {
  if (numeric === undefined) return texts;
  if (numeric === 'signed' || !sys.collatesByBytes() || NUMBER_WITHOUT_KEY.test(texts.join(' '))) return undefined;
  return texts.map(numericKey);
}

/** Collates any two of `texts`, which libc has then to see only once. */
function collationOf(texts: readonly string[]): Comparison {
  if (sys.collatesByBytes() || !isWorthKeys(texts)) return sys.collate;
  const ranks = new Map<string, number>();
  sys.placesInOrder(texts, 'ascending').forEach((place, rank) => ranks.set(texts[place], rank));
  return (left, right) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0);
}

/** The places of the texts in order. */
function placesOf(texts: readonly string[], { numeric, reverse }: SortOrder): ArrayLike<number> {
  const keys = isWorthKeys(texts) ? keysOf(texts, numeric) : undefined;
  if (keys !== undefined) return sys.placesInOrder(keys, reverse ? 'descending' : 'ascending');
  const collate = collationOf(texts);
  const compare: Comparison =
    numeric === undefined ? collate : (left, right) => compareNumerically(left, right, numeric, collate);
  const direction = reverse ? -1 : 1;
  return texts.map((_, place) => place).sort((left, right) => direction * compare(texts[left], texts[right]));
}

/** The words in order, as a new array. Those that compare equal keep their order. */
export function sortWords(words: readonly string[], order: SortOrder = {}): string[] {
  const sorted = words.slice();
  if (words.length < 2) return sorted;
  const places = placesOf(order.ignoreCase ? words.map((word) => sys.toLowerCase(word)) : words, order);
  for (let index = 0; index < places.length; index++) sorted[index] = words[places[index]];
  return sorted;
}
