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
/** A number with a leading zero, or too long for a byte to give its length. */
const NUMBER_WITHOUT_KEY = /(?<!\d)(?:0\d|\d{256})/;
/** With fewer words, making a key for each costs more than it saves. */
const FEWEST_SORTED_BY_KEYS = 16;
/** With more, the keys would take too much memory. */
const MOST_BYTES_SORTED_BY_KEYS = 64 << 20;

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

/** Texts that collate as the words are to be sorted, if there are such. */
function keysOf(words: readonly string[], { numeric, ignoreCase }: SortOrder): readonly string[] | undefined {
  const bytes = words.reduce((sum, word) => sum + word.length, 0);
  if (words.length < FEWEST_SORTED_BY_KEYS || bytes > MOST_BYTES_SORTED_BY_KEYS) return undefined;
  const texts = ignoreCase ? words.map((word) => sys.toLowerCase(word)) : words;
  if (numeric === undefined) return texts;
  if (numeric === 'signed' || !sys.collatesByBytes() || NUMBER_WITHOUT_KEY.test(texts.join(' '))) return undefined;
  return texts.map(numericKey);
}

/** The words in order, as a new array. Those that compare equal keep their order. */
export function sortWords(words: readonly string[], order: SortOrder = {}): string[] {
  const { numeric, ignoreCase, reverse } = order;
  const keys = keysOf(words, order);
  if (keys !== undefined) {
    const places = sys.placesInOrder(keys, reverse ? 'descending' : 'ascending');
    const sorted = words.slice();
    for (let index = 0; index < places.length; index++) sorted[index] = words[places[index]];
    return sorted;
  }
  const direction = reverse ? -1 : 1;
  const compare = (left: string, right: string): number =>
    direction * (numeric === undefined ? sys.collate(left, right) : compareNumerically(left, right, numeric));
  if (!ignoreCase) return words.toSorted(compare);
  const entries = words.map((word) => ({ word, key: sys.toLowerCase(word) }));
  return entries.sort((left, right) => compare(left.key, right.key)).map(({ word }) => word);
}
