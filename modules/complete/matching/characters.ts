// Matching counts characters, so it works on decoded text. Everything outside this folder is bytes.
import { sys, toBytes, toText } from 'tzsh/module';

/** Bytes as the characters of the locale. */
export function decode(bytes: string): string {
  return sys.isAscii(bytes) || !sys.isUtf8Locale() ? bytes : toText(bytes);
}

/** The reverse of `decode`. */
export function encode(text: string): string {
  return sys.isAscii(text) || !sys.isUtf8Locale() ? text : toBytes(text);
}

/** Whether cutting `text` at `index` would split a character in two. */
export function splitsCharacter(text: string, index: number): boolean {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff;
}
