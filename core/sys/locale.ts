import { native } from './addon.ts';

/** The parts of a locale. */
export type LocaleCategory = 'LC_ALL' | 'LC_COLLATE' | 'LC_CTYPE' | 'LC_MESSAGES' | 'LC_NUMERIC' | 'LC_TIME';

const nativeSetLocale: (category: LocaleCategory, name: string) => string | undefined = native('setLocale');
const switches = { count: 1 };

/** Switches locale and returns its name, or changes nothing and returns undefined if there is none such. */
export function setLocale(category: LocaleCategory, name: string): string | undefined {
  switches.count++;
  return nativeSetLocale(category, name);
}

/** A number above zero that changes whenever the locale may have. */
export function localeVersion(): number {
  return switches.count;
}

/** Sets or (with undefined) removes a variable that libc reads, such as `TZ`. Programs never see it. */
export const setLibcVariable: (name: string, value: string | undefined) => void = native('setLibcVariable');

/** The name of the locale's encoding, such as `UTF-8`. */
export const codeset: () => string = native('codeset');

/** The locale's decimal point. */
export const decimalPoint: () => string = native('decimalPoint');

/** The locale's separator of thousands, which may be empty. */
export const thousandsSeparator: () => string = native('thousandsSeparator');

// Kept current by `setLocale`: whether characters can be several bytes, are UTF-8, and sort as bytes.
const facts: Uint8Array = native('localeFacts');

/** Whether a character can be more than one byte. The MULTIBYTE option is the caller's business. */
export function isMultibyteLocale(): boolean {
  return facts[0] !== 0;
}

/** Whether the locale's encoding is UTF-8. */
export function isUtf8Locale(): boolean {
  return facts[1] !== 0;
}

/** Whether the locale sorts text by its bytes, as JavaScript's own comparison does. */
export function collatesByBytes(): boolean {
  return facts[2] !== 0;
}

const strcoll: (left: string, right: string) => number = native('collate');

/** Compares in the locale's order: negative, zero or positive. */
export function collate(left: string, right: string): number {
  if (!collatesByBytes()) return strcoll(left, right);
  return left < right ? -1 : Number(left > right);
}

/** A key whose byte order is the text's order in the locale, for sorting long lists. */
export const collationKey: (text: string) => string = native('collationKey');

const sortPlaces: (texts: string, places: Uint32Array, byLocale: boolean, reverse: boolean) => void =
  native('sortPlaces');

/** The places of `texts` in the locale's order. Those that collate alike keep their order. */
export function placesInOrder(texts: readonly string[], direction: 'ascending' | 'descending'): Uint32Array {
  const places = new Uint32Array(texts.length);
  for (let place = 0; place < texts.length; place++) places[place] = texts[place].length;
  sortPlaces(texts.join(''), places, !collatesByBytes(), direction === 'descending');
  return places;
}
