// Characters within byte strings, in the current locale. UTF-8 is decoded here, and other encodings
// by libc. A byte that starts no valid character counts as one character by itself.
import { native, results } from './addon.ts';
import { lowerCode, upperCode, wcwidth } from './characters.ts';
import { isMultibyteLocale, isUtf8Locale } from './locale.ts';

// Native code is many times as fast, but a call into it is slow to start.
const longestScannedByHand = 24;

/** Whether every byte is below 128, so that bytes are characters in any locale. */
export function isAscii(text: string): boolean {
  if (text.length > longestScannedByHand) return Buffer.byteLength(text) === text.length;
  let bits = 0;
  for (let index = 0; index < text.length; index++) bits |= text.charCodeAt(index);
  return bits < 0x80;
}

/** Whether some character of the text may be longer than a byte. */
export function needsDecoding(text: string): boolean {
  return isMultibyteLocale() && !isAscii(text);
}

/** One character of a byte string. */
export interface Character {
  /** The code point, or the byte itself when it is not valid. */
  readonly code: number;
  /** Its length in bytes, at least 1. */
  readonly length: number;
  readonly valid: boolean;
}

const longestCharacter = 6;
// The lowest code point that needs each length. Like glibc, this takes sequences of up to six bytes.
const lowestOfLength = [0, 0, 0x80, 0x800, 0x1_0000, 0x20_0000, 0x400_0000];

/** libc's decoding of the first character: its length, -1 if invalid or -2 if cut short. */
const nativeDecode: (bytes: string) => number = native('decodeCharacter');
const nativeEncode: (code: number) => string | undefined = native('encodeCharacter');

function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

function decodeUtf8(text: string, index: number, lead: number): Character {
  const length = Math.clz32(~lead << 24);
  if (length < 2 || length > longestCharacter) return { code: lead, length: 1, valid: false };
  let code = lead & (0x7f >> length);
  for (let offset = 1; offset < length; offset++) {
    const byte = text.charCodeAt(index + offset);
    if (!isContinuation(byte)) return { code: lead, length: 1, valid: false };
    code = (code << 6) | (byte & 0x3f);
  }
  const valid = code >= lowestOfLength[length] && (code < 0xd800 || code > 0xdfff);
  return valid ? { code, length, valid } : { code: lead, length: 1, valid };
}

/** The character that starts at a byte index within the text. */
export function decodeCharacter(text: string, index: number): Character {
  const lead = text.charCodeAt(index);
  if (lead < 0x80) return { code: lead, length: 1, valid: true };
  if (isUtf8Locale()) return decodeUtf8(text, index, lead);
  const length = nativeDecode(text.slice(index, index + longestCharacter));
  return length > 0 ? { code: results[0], length, valid: true } : { code: lead, length: 1, valid: false };
}

/** The length in bytes of the character that starts at an index. */
export function characterLength(text: string, index: number): number {
  return text.charCodeAt(index) < 0x80 || !isMultibyteLocale() ? 1 : decodeCharacter(text, index).length;
}

/** Where the character that ends just before byte `index` starts. */
export function previousCharacterStart(text: string, index: number): number {
  if (!isMultibyteLocale()) return index - 1;
  if (isUtf8Locale()) {
    let start = index - 1;
    while (start > 0 && index - start < longestCharacter && isContinuation(text.charCodeAt(start))) start--;
    return start + characterLength(text, start) === index ? start : index - 1;
  }
  let start = 0;
  for (let next = 0; next < index; next += characterLength(text, next)) start = next;
  return start;
}

/** Whether the bytes are the start of a character that more input could complete. */
export function isIncompleteCharacter(bytes: string): boolean {
  return bytes.charCodeAt(0) >= 0x80 && nativeDecode(bytes) === -2;
}

/** The text's characters, each as its bytes. */
export function splitCharacters(text: string): string[] {
  if (!needsDecoding(text)) return text.split('');
  const characters: string[] = [];
  for (let index = 0; index < text.length;) {
    const end = index + characterLength(text, index);
    characters.push(text.slice(index, end));
    index = end;
  }
  return characters;
}

/** Passes at most `most` characters, and gives their bytes. It leaves their number in `results`. */
const passUtf8: (text: string, most: number) => number = native('passUtf8');

/** How many characters the text has. */
export function countCharacters(text: string): number {
  if (!needsDecoding(text)) return text.length;
  if (text.length > longestScannedByHand && isUtf8Locale()) {
    passUtf8(text, text.length);
    return results[0] | 0;
  }
  let count = 0;
  for (let index = 0; index < text.length; index += characterLength(text, index)) count++;
  return count;
}

/** The byte index that lies `count` characters after byte `start`, or the text's length. */
export function skipCharacters(text: string, start: number, count: number): number {
  const most = Math.min(count, text.length - start);
  if (most > longestScannedByHand && isUtf8Locale()) {
    return start + passUtf8(text.slice(start, start + most * longestCharacter), most);
  }
  let index = start;
  for (let left = count; left > 0 && index < text.length; left--) index += characterLength(text, index);
  return index;
}

/** A code point below 2^31 in UTF-8, whatever the locale. */
export function encodeUtf8(code: number): string {
  if (code < 0x80) return String.fromCharCode(code);
  let length = 2;
  while (length < longestCharacter && code >= lowestOfLength[length + 1]) length++;
  let bytes = String.fromCharCode(((0xff00 >> length) & 0xff) | (code >> (6 * (length - 1))));
  for (let shift = 6 * (length - 2); shift >= 0; shift -= 6)
    bytes += String.fromCharCode(0x80 | ((code >> shift) & 0x3f));
  return bytes;
}

/** A code point in the locale's encoding; undefined if that has no such character. */
export function encodeCharacter(code: number): string | undefined {
  if (code < 0 || code > 0x7fff_ffff) return undefined;
  return code < 0x80 || isUtf8Locale() ? encodeUtf8(code) : nativeEncode(code);
}

/** Ordinary JavaScript text as a byte string in UTF-8. */
export function textToBytes(text: string): string {
  return isAscii(text) ? text : Buffer.from(text, 'utf8').toString('latin1');
}

/** A byte string in UTF-8 as ordinary JavaScript text. Invalid bytes become U+FFFD. */
export function bytesToText(bytes: string): string {
  return isAscii(bytes) ? bytes : Buffer.from(bytes, 'latin1').toString('utf8');
}

/** The columns that the text takes. An invalid byte takes one, and an unprintable character none. */
export function textWidth(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length;) {
    const { code, length, valid } = decodeCharacter(text, index);
    width += valid ? Math.max(wcwidth(code), 0) : 1;
    index += length;
  }
  return width;
}

function mapCharacters(text: string, change: (code: number) => number): string {
  let changed = '';
  for (let index = 0; index < text.length;) {
    const { code, length, valid } = decodeCharacter(text, index);
    changed += (valid ? encodeCharacter(change(code)) : undefined) ?? text.slice(index, index + length);
    index += length;
  }
  return changed;
}

/** The text in upper case. */
export function toUpperCase(text: string): string {
  return isAscii(text) ? text.toUpperCase() : mapCharacters(text, upperCode);
}

/** The text in lower case. */
export function toLowerCase(text: string): string {
  return isAscii(text) ? text.toLowerCase() : mapCharacters(text, lowerCode);
}
