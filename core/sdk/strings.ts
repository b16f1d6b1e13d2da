// The shell holds bytes. A module sees either those, one character for each, or ordinary text.
import * as sys from '../sys/index.ts';

/**
 * What a module's strings are.
 * - `text`: ordinary JavaScript text, which is UTF-8 in the shell. A byte that is not valid UTF-8 arrives as a lone
 *   surrogate from U+DC80 to U+DCFF and goes back as the same byte, so nothing is ever lost.
 * - `bytes`: one character for each byte, as the shell itself holds them. Nothing is converted or copied.
 */
export type StringForm = 'text' | 'bytes';

const ESCAPE_BASE = 0xdc00;
const VALID_RUN_OR_BYTE =
  /((?:[\0-\x7f]|[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]){1,4096})|[^]/g;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** A string of bytes as ordinary text. */
export function toText(bytes: string): string {
  const text = sys.bytesToText(bytes);
  if (!text.includes('\ufffd')) return text;
  return bytes.replace(VALID_RUN_OR_BYTE, (byte: string, run: string | undefined) =>
    run === undefined ? String.fromCharCode(ESCAPE_BASE + byte.charCodeAt(0)) : sys.bytesToText(run),
  );
}

/** Ordinary text as a string of bytes. */
export function toBytes(text: string): string {
  if (sys.isAscii(text)) return text;
  return text
    .split(ESCAPED_BYTE)
    .map((piece, index) =>
      index % 2 === 0 ? sys.textToBytes(piece) : String.fromCharCode(piece.charCodeAt(0) - ESCAPE_BASE),
    )
    .join('');
}

/** @internal Carries strings between the shell and a module. The list forms may hand back the list that they got. */
export interface Codec {
  readonly form: StringForm;
  toShell(text: string): string;
  fromShell(bytes: string): string;
  listToShell<List extends readonly string[]>(list: List): List | string[];
  listFromShell<List extends readonly string[]>(list: List): List | string[];
}

function same<Value>(value: Value): Value {
  return value;
}

// Modules in plain JavaScript have no checker, and a value of the wrong type must not get into the shell.
function checkedToBytes(text: string): string {
  if (typeof text !== 'string') throw new TypeError(`expected a string, got ${typeof text}`);
  return toBytes(text);
}

/** @internal */
export const codecs: Readonly<Record<StringForm, Codec>> = {
  bytes: { form: 'bytes', toShell: same, fromShell: same, listToShell: same, listFromShell: same },
  text: {
    form: 'text',
    toShell: checkedToBytes,
    fromShell: toText,
    listToShell: (list) => Array.from(list, checkedToBytes),
    listFromShell: (list) => list.map(toText),
  },
};
