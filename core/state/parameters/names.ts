import * as sys from '../../sys/index.ts';
import type { Options } from '../options/index.ts';

const SIMPLE_NAME = /^(?:[A-Za-z_]\w*|\d+)$/;
// `name`, `name.`, `name.part`, `.space` and `.space.part`. Only without the first dot can a part be like `4ar`.
const DOTTED_NAME = /^(?:[A-Za-z_]\w*\.\w*|\.[A-Za-z_]\w*(?:\.(?:[A-Za-z_]\w*|\d+))?)$/;
const DIGITS = /^\d+$/;

/** Whether `name` is that of a positional parameter, or of `$0`. */
export function isPositionalName(name: string): boolean {
  return name.charCodeAt(0) <= 57 && DIGITS.test(name);
}

/** `name` with each alphanumeric character beyond ASCII replaced by a letter. */
function withPlainLetters(name: string): string {
  return sys
    .splitCharacters(name)
    .map((character) =>
      character.length > 1 && sys.isInClass(sys.decodeCharacter(character, 0).code, 'alnum') ? 'a' : character,
    )
    .join('');
}

/** Whether `name`, which has no subscript, can be assigned to: an identifier, perhaps in a namespace, or a number. */
export function isParameterName(name: string, options: Options): boolean {
  if (SIMPLE_NAME.test(name)) return true;
  const allowsWide = options.multibyte && !options.posixIdentifiers;
  const plain = allowsWide && sys.needsDecoding(name) ? withPlainLetters(name) : name;
  if (SIMPLE_NAME.test(plain)) return true;
  return (!options.posixIdentifiers || options.emulation === 'ksh') && DOTTED_NAME.test(plain);
}

/** A name and the raw text between its outermost brackets. */
export interface SubscriptedName {
  readonly name: string;
  readonly subscript: string | undefined;
}

/** Splits `name[subscript]`. Text with no such ending is all name. */
export function splitSubscript(text: string): SubscriptedName {
  const open = text !== '' && text[text.length - 1] === ']' ? text.indexOf('[') : -1;
  if (open <= 0) return { name: text, subscript: undefined };
  return { name: text.slice(0, open), subscript: text.slice(open + 1, -1) };
}
