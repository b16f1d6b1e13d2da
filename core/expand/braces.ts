// Brace expansion, on source in which a backslash quotes the next byte.
import { escapePattern, unescapePattern } from '../pattern/index.ts';
import { LONGEST_LIST, type Shell, ShellError } from '../state/index.ts';
import { visible } from '../syntax/quote.ts';
import * as sys from '../sys/index.ts';

const WORDS_BETWEEN_INTERRUPTS = 2 ** 14;
const NUMERIC_RANGE = /^(-?\d+)\.\.(-?\d+)(?:\.\.(-?\d+))?$/;
const FAULTY_RANGE = /^(?=.*\d)(?!-\d*\.\.-?$)-?\d*\.\.-?\d*(?:\.\.-?\d*)?$/;

/** A pair of braces, and the commas directly inside it. */
interface Braces {
  readonly open: number;
  readonly commas: number[];
  close: number;
}

/** The pairs from `from` on, in the order in which they open. One that is never closed has a `close` of -1. */
function findBraces(source: string, from: number): Braces[] {
  const pairs: Braces[] = [];
  const unclosed: Braces[] = [];
  for (let at = from; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (character === ',') unclosed.at(-1)?.commas.push(at);
    else if (character === '{') {
      const pair = { open: at, commas: [], close: -1 };
      pairs.push(pair);
      unclosed.push(pair);
    } else if (character === '}') {
      const pair = unclosed.pop();
      if (pair !== undefined) pair.close = at;
    }
  }
  return pairs;
}

function checkCount(count: number): void {
  if (count > LONGEST_LIST) throw new ShellError(`brace expansion too large: more than ${LONGEST_LIST} words`);
}

function padded(digits: string, width: number): string {
  return digits[0] === '-' ? `-${digits.slice(1).padStart(width - 1, '0')}` : digits.padStart(width, '0');
}

function numbers(firstText: string, lastText: string, stepText: string): string[] | undefined {
  const first = BigInt.asIntN(64, BigInt(firstText));
  const last = BigInt.asIntN(64, BigInt(lastText));
  const size = BigInt(stepText.replace('-', ''));
  if (size === 0n) return undefined;
  const step = first > last ? -size : size;
  const count = Number((last - first) / step) + 1;
  checkCount(count);
  const words: string[] = [];
  if ([first, last, step, last - first].every((value) => Number.isSafeInteger(Number(value)))) {
    const stride = Number(step);
    for (let value = Number(first); words.length < count; value += stride) words.push(`${value}`);
  } else {
    for (let value = first; words.length < count; value += step) words.push(`${value}`);
  }
  if (stepText[0] === '-') words.reverse();
  const width = [firstText, lastText, stepText].find((text) => /^-?0/.test(text) && text !== '0')?.length;
  return width === undefined ? words : words.map((word) => padded(word, width));
}

/** The code of `text`, if that is a single character. */
function codeOf(text: string, multibyte: boolean): number | undefined {
  if (text === '') return undefined;
  if (!multibyte) return text.length === 1 ? text.charCodeAt(0) : undefined;
  const { code, length, valid } = sys.decodeCharacter(text, 0);
  return valid && length === text.length ? code : undefined;
}

function characters(shell: Shell, text: string): string[] | undefined {
  const multibyte = shell.options.multibyte && sys.isMultibyteLocale();
  const dots = text.indexOf('..', 1);
  if (dots < 0) return undefined;
  const first = codeOf(text.slice(0, dots), multibyte);
  const last = codeOf(text.slice(dots + 2), multibyte);
  if (first === undefined || last === undefined) return undefined;
  checkCount(Math.abs(last - first));
  const words: string[] = [];
  for (let code = Math.min(first, last); code <= Math.max(first, last); code++) {
    const character = multibyte ? sys.encodeCharacter(code) : String.fromCharCode(code);
    if (character !== undefined) words.push(escapePattern(visible(character)));
  }
  return first > last ? words.reverse() : words;
}

/** BRACE_CCL: each byte that is listed or in a range, in order. */
function characterClass(text: string): string[] {
  const codes = new Set<number>();
  for (let at = 0; at < text.length; at++) {
    const low = text.charCodeAt(at - 1);
    const high = text.charCodeAt(at + 1);
    if (text[at] === '-' && low <= high) for (let code = low; code < high; code++) codes.add(code);
    else codes.add(text.charCodeAt(at));
  }
  return [...codes].sort((left, right) => left - right).map((code) => escapePattern(String.fromCharCode(code)));
}

/** What a pair of braces with no commas stands for; undefined if it is left as it is. */
function range(shell: Shell, inside: string): string[] | undefined {
  const text = unescapePattern(inside);
  const bounds = NUMERIC_RANGE.exec(text);
  const words = bounds === null ? characters(shell, text) : numbers(bounds[1], bounds[2], bounds[3] ?? '1');
  if (words !== undefined) return words;
  if (shell.options.braceCcl && text !== '') return characterClass(text);
  // What nearly is a range of numbers loses its braces.
  return FAULTY_RANGE.test(text) ? [inside] : undefined;
}

function listed(source: string, { open, commas, close }: Braces): string[] {
  return [...commas, close].map((end, index) => source.slice((index === 0 ? open : commas[index - 1]) + 1, end));
}

/** The words for the first braces in `source` that stand for any, with the text before and after those braces. */
function expandFirst(shell: Shell, source: string): [before: string, words: string[], after: string] | undefined {
  const start = source.indexOf('{');
  if (start < 0) return undefined;
  for (const pair of findBraces(source, source[start - 1] === '\\' ? 0 : start)) {
    // Under BRACE_CCL, a brace that is never closed protects all that follows it.
    if (pair.close < 0 && shell.options.braceCcl) break;
    if (pair.close < 0) continue;
    const before = source.slice(0, pair.open);
    const after = source.slice(pair.close + 1);
    if (pair.commas.length > 0) {
      return [before, listed(source, pair).flatMap((item) => expandBraces(shell, item)), after];
    }
    const words = range(shell, source.slice(pair.open + 1, pair.close));
    if (words !== undefined) return [before, words, after];
  }
  return undefined;
}

function combine(shell: Shell, heads: readonly string[], between: string, tails: string[]): string[] {
  if (heads.length === 1 && heads[0] === '' && between === '') return tails;
  const words: string[] = [];
  for (const head of heads) {
    const start = head + between;
    for (let index = 0; index < tails.length; index++) {
      if (words.push(start + tails[index]) % WORDS_BETWEEN_INTERRUPTS === 0) shell.checkInterrupt();
    }
  }
  return words;
}

/** The words that the braces in `source` stand for, as sources. */
export function expandBraces(shell: Shell, source: string): string[] {
  const factors: [before: string, words: string[], after: string][] = [];
  let count = 1;
  let rest = source;
  for (let found = expandFirst(shell, rest); found !== undefined; found = expandFirst(shell, rest)) {
    checkCount((count *= found[1].length));
    factors.push(found);
    rest = found[2];
  }
  let words = [''];
  for (const [before, tails] of factors) words = combine(shell, words, before, tails);
  return rest === '' ? words : combine(shell, words, '', [rest]);
}
