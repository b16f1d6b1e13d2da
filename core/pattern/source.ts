// Pattern source is text in which a backslash quotes the next byte.
import type { Shell } from '../state/index.ts';

const ACTIVE = /[\\*?[\]()|<>^#~={},!-]/;
const EVERY_ACTIVE = new RegExp(ACTIVE, 'g');
const POSSIBLE_OPERATOR = /[*?[(|<^#]/;
const NUMERIC_RANGE = /<(\d*)\\?-(\d*)>/y;

/** Source that stands for `text` itself in braces, filename expansion and patterns. */
export function escapePattern(text: string): string {
  return ACTIVE.test(text) ? text.replace(EVERY_ACTIVE, '\\$&') : text;
}

/** The text of `source` with its quoting removed. */
export function unescapePattern(source: string): string {
  let backslash = source.indexOf('\\');
  if (backslash < 0) return source;
  let text = '';
  let from = 0;
  while (backslash >= 0 && backslash < source.length - 1) {
    text += source.slice(from, backslash);
    from = backslash + 1;
    backslash = source.indexOf('\\', backslash + 2);
  }
  return text + source.slice(from);
}

/** The index of the first unquoted `character` at or after `from`, or -1. */
export function indexOfUnquoted(source: string, character: string, from: number = 0): number {
  for (let at = from; at < source.length; at++) {
    if (source[at] === character) return at;
    if (source[at] === '\\') at++;
  }
  return -1;
}

/** Reads `<low-high>` at `at`: the whole of it, and its two bounds. */
export function readNumericRange(source: string, at: number): RegExpExecArray | null {
  NUMERIC_RANGE.lastIndex = at;
  return NUMERIC_RANGE.exec(source);
}

/** Whether `source` calls for filename generation under the current options. GLOB itself is the caller's business. */
export function hasPatternCharacters(shell: Shell, source: string): boolean {
  if (!POSSIBLE_OPERATOR.test(source) || source === '[') return false;
  const { options, disabledPatterns } = shell;
  for (let at = 0; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at++;
    else if (character === '(' && options.kshGlob && opensKshGroup(shell, source[at - 1])) return true;
    else if (isOperator(shell, source, at) && !disabledPatterns.has(character)) return true;
  }
  return false;
}

function opensKshGroup(shell: Shell, before: string | undefined): boolean {
  return before !== undefined && '?*+!@'.includes(before) && !shell.disabledPatterns.has(`${before}(`);
}

function isOperator({ options }: Shell, source: string, at: number): boolean {
  switch (source[at]) {
    case '*':
    case '?':
    case '[':
    case '|':
      return true;
    case '(':
      return !options.shGlob;
    case '<':
      return !options.shGlob && readNumericRange(source, at) !== null;
    case '^':
    case '#':
      return options.extendedGlob;
    default:
      return false;
  }
}

const STAR = 0x2a;
const BACKSLASH = 0x5c;
/** For each ASCII code, whether it can be an operator other than a star. */
const MAY_BE_OPERATOR = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(/[?[()|<^#~]/.test(String.fromCharCode(code))),
);

/** The texts around the stars of `source`, if it is all ASCII and has no other operator under any options. */
export function splitAtStars(source: string): string[] | undefined {
  let pieces: string[] | undefined;
  let start = 0;
  for (let at = 0; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === BACKSLASH) {
      if (++at === source.length || source.charCodeAt(at) >= 0x80) return undefined;
    } else if (code === STAR) {
      if (at > start || at === 0) (pieces ??= []).push(unescapePattern(source.slice(start, at)));
      start = at + 1;
    } else if (code >= 0x80 || MAY_BE_OPERATOR[code] === 1) return undefined;
  }
  const last = unescapePattern(source.slice(start));
  pieces?.push(last);
  return pieces ?? [last];
}

/** Source with its quoting taken apart, so that an index means the same in both of its strings. */
export class SplitSource {
  private constructor(
    /** The bytes, without their quoting. */
    readonly text: string,
    /** The same, with a space in place of each quoted byte. */
    readonly active: string,
  ) {}

  static of(source: string): SplitSource {
    if (!source.includes('\\')) return new SplitSource(source, source);
    return new SplitSource(unescapePattern(source), source.replace(/\\./gs, ' '));
  }

  slice(start: number, end?: number): SplitSource {
    return new SplitSource(this.text.slice(start, end), this.active.slice(start, end));
  }
}
