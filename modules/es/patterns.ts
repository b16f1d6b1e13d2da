// Wildcards, for `~`, `~~` and file names. In a pattern's text, a backslash marks a character that was quoted.
import { sys } from 'tzsh/module';

type Element = '*' | ((character: string) => boolean) | { readonly literal: string };

export const escapePattern = (text: string): string => text.replace(/[\\*?[\]~-]/g, '\\$&');
export const unescapePattern = (pattern: string): string => pattern.replace(/\\([^])/g, '$1');
const hasWildcard = (pattern: string): boolean => /[*?[]/.test(pattern.replace(/\\[^]/g, ''));
const charactersOf = (text: string): ArrayLike<string> => (sys.isAscii(text) ? text : sys.splitCharacters(text));
const codeOf = (character: string): number => sys.decodeCharacter(character, 0).code;

/** The characters of a pattern, each with its backslash if it has one. */
function unitsOf(pattern: string): string[] {
  const characters = sys.splitCharacters(pattern);
  const units: string[] = [];
  for (let at = 0; at < characters.length; at++)
    units.push(characters[at] === '\\' ? `\\${characters[++at]}` : characters[at]);
  return units;
}

function characterClass(units: readonly string[]): Element {
  const negated = units[0] === '~';
  const ranges: [number, number][] = [];
  for (let at = negated ? 1 : 0; at < units.length; at++) {
    const low = units[at];
    if (units[at + 1] === '-' && at + 2 < units.length) at += 2;
    ranges.push([codeOf(unescapePattern(low)), codeOf(unescapePattern(units[at]))]);
  }
  return (character) => ranges.some(([low, high]) => low <= codeOf(character) && codeOf(character) <= high) !== negated;
}

function compile(pattern: string): Element[] {
  const units = unitsOf(pattern);
  const elements: Element[] = [];
  for (let at = 0; at < units.length; at++) {
    const unit = units[at];
    const end = unit === '[' ? units.indexOf(']', at + (units[at + 1] === '~' ? 3 : 2)) : -1;
    if (end >= 0) {
      elements.push(characterClass(units.slice(at + 1, end)));
      at = end;
    } else if (unit === '?') elements.push(() => true);
    else elements.push(unit === '*' ? unit : { literal: unescapePattern(unit) });
  }
  return elements;
}

/** What each wildcard matched, with each `*` as short as it can be; undefined if the subject does not match. */
export function extract(subject: string, pattern: string): string[] | undefined {
  if (!hasWildcard(pattern)) return subject === unescapePattern(pattern) ? [] : undefined;
  const elements = compile(pattern);
  const characters = Array.from(charactersOf(subject));
  const starts: number[] = [];
  // Only the latest star ever needs to grow, which keeps the time polynomial.
  let star = -1;
  let at = 0;
  for (let index = 0; index < elements.length || at < characters.length; index++) {
    const element: Element | undefined = elements[index];
    starts[index] = at;
    if (element === '*') star = index;
    else if (element && at < characters.length && accepts(element, characters[at])) at++;
    else if (star < 0 || starts[star + 1] >= characters.length) return undefined;
    else {
      at = starts[star + 1] + 1;
      index = star;
    }
  }
  starts[elements.length] = at;
  return elements.flatMap((element, index) =>
    typeof element === 'object' ? [] : characters.slice(starts[index], starts[index + 1]).join(''),
  );
}

const accepts = (element: Exclude<Element, '*'>, character: string): boolean =>
  typeof element === 'function' ? element(character) : element.literal === character;

export function matchesAny(subjects: readonly string[], patterns: readonly string[]): boolean {
  if (subjects.length === 0) return patterns.length === 0 || patterns.some((pattern) => /^\*+$/.test(pattern));
  return patterns.some((pattern) => subjects.some((subject) => extract(subject, pattern)));
}

function entriesMatching(directory: string, pattern: string): string[] {
  if (!hasWildcard(pattern)) return [unescapePattern(pattern)];
  const listing = sys.readDirectory(directory || '.');
  if (typeof listing === 'number') return [];
  const names = pattern.startsWith('.')
    ? [...new Set(['.', '..', ...listing.names])]
    : listing.names.filter((name) => !name.startsWith('.'));
  return names.filter((name) => extract(name, pattern));
}

/** The files that a pattern names, or its own text if there are none. */
export function glob(pattern: string): string[] {
  if (!hasWildcard(pattern)) return [unescapePattern(pattern)];
  let paths = [''];
  for (const [index, component] of pattern.split('/').entries()) {
    const directories = index === 0 ? paths : paths.map((path) => `${path}/`);
    paths = directories.flatMap((directory) => entriesMatching(directory, component).map((name) => directory + name));
  }
  const found = paths.filter((path) => typeof sys.lstat(path) !== 'number');
  return found.length > 0 ? found.sort() : [unescapePattern(pattern)];
}
