// Where a parameter's name, a subscript and a list of modifiers end.
import { isDigit } from '../lexer/characters.ts';
import { delimiterAt, readDelimited } from './flags.ts';

/** The parameters whose name is one punctuation mark. */
export const SPECIAL_NAMES = '*@#?-$!';

/** The length in bytes of the letter or digit past ASCII at an index, or 0 if there is none. */
export type WideLetter = (text: string, index: number) => number;

function endOfDigits(text: string, start: number): number {
  let index = start;
  while (isDigit(text.charCodeAt(index))) index++;
  return index;
}

/** The end of the identifier or number at `start`, or `start` if there is none. */
export function endOfIdentifier(text: string, start: number, wideLetter: WideLetter): number {
  if (isDigit(text.charCodeAt(start))) return endOfDigits(text, start);
  let index = start;
  for (;;) {
    const code = text.charCodeAt(index);
    const lower = code | 0x20;
    const length =
      code >= 0x80
        ? wideLetter(text, index)
        : Number((lower >= 0x61 && lower <= 0x7a) || code === 0x5f || isDigit(code));
    if (length === 0) return index;
    index += length;
  }
}

/** The same, where a namespace is allowed: `.space.name`, `.space`, `space.name` and `space.`. */
export function endOfName(text: string, start: number, wideLetter: WideLetter): number {
  const first = text[start] === '.' ? start + 1 : start;
  if (isDigit(text.charCodeAt(first))) return first === start ? endOfDigits(text, start) : start;
  const end = endOfIdentifier(text, first, wideLetter);
  if (end === first) return start;
  if (text[end] !== '.') return end;
  if (first === start) return endOfIdentifier(text, endOfDigits(text, end + 1), wideLetter);
  const last = endOfIdentifier(text, end + 1, wideLetter);
  return last === end + 1 ? end : last;
}

/** The index just past the `]` that matches the `[` at `start`, or -1. `skip` passes over what one of `openers` starts. */
export function endOfSubscript(text: string, start: number, skip: (index: number) => number, openers = '$`'): number {
  let depth = 0;
  for (let index = start; index < text.length;) {
    const character = text[index];
    if (character === '[') depth++;
    else if (character === ']' && --depth === 0) return index + 1;
    if (character === '\\') index += 2;
    else index = openers.includes(character) ? skip(index) : index + 1;
  }
  return -1;
}

/** The name and subscripts that a text starts with, as `(P)` reads them. Anything after them is passed over. */
export function parseReference(text: string, wideLetter: WideLetter): { name: string; subscripts: string[] } {
  let index = endOfName(text, 0, wideLetter);
  if (index === 0 && text !== '' && SPECIAL_NAMES.includes(text[0])) index = 1;
  const name = text.slice(0, index);
  const subscripts: string[] = [];
  while (name !== '' && text[index] === '[') {
    const end = endOfSubscript(text, index, (at) => at + 1);
    subscripts.push(end < 0 ? '' : text.slice(index + 1, end - 1));
    index = end;
  }
  return { name, subscripts };
}

/** The end of `s/old/new/`, whose `s` is just before `start`. The last delimiter may be left out before `limit`. */
function endOfSubstitution(text: string, start: number, limit: string | undefined): number {
  if (text[start] === limit) return start;
  const delimiter = delimiterAt(text, start);
  let index = start + delimiter.length;
  for (let left = 2; left > 0 && index < text.length && text[index] !== limit;) {
    if (text.startsWith(delimiter, index)) {
      left--;
      index += delimiter.length;
    } else index += text[index] === '\\' ? 2 : 1;
  }
  return Math.min(index, text.length);
}

function endOfModifier(text: string, start: number, limit: string | undefined): number {
  let index = start;
  for (;;) {
    const letter = text.charAt(index++);
    if (letter === '') return -1;
    if (letter === 's' || letter === 'S') return endOfSubstitution(text, index, limit);
    if ('aAcehlPqQrtu&'.includes(letter)) return index;
    if (letter === 'F' || letter === 'W') index = readDelimited(text, index)?.end ?? text.length;
    else if (!'gfw'.includes(letter)) return -1;
  }
}

/** The end of the modifiers at `start`, after a name without braces. `limit` is the quote that ends the text. */
export function endOfModifiers(text: string, start: number, limit: string | undefined): number {
  let index = start;
  while (text[index] === ':') {
    const end = endOfModifier(text, index + 1, limit);
    if (end < 0) break;
    index = end;
  }
  return index;
}
