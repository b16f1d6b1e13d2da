// What an incremental search looks for in each line.
import { type ModuleShell, sys } from 'tzsh/module';
import type { Range } from '../model/line.ts';

/** Finds the matches of a search in lines. */
export interface Matcher {
  /** Text that every line that matches has in it, in one case or the other. */
  readonly clue?: string;
  test(line: string): boolean;
  /** In the order of their starts. */
  all(line: string): Range[];
}

/** Whether lower-case letters are to match capitals too. */
export type Folding = 'exact' | 'folded';

function escapeBytes(text: string): string {
  return text.replace(/[^\w]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** The matcher for plain text, which a leading `^` anchors. */
export function textMatcher(search: string, folding: Folding): Matcher {
  const anchor = search.startsWith('^') ? '^' : '';
  const either = (character: string): string => {
    const upper = folding === 'folded' ? sys.toUpperCase(character) : character;
    if (upper === character) return escapeBytes(character);
    return sys.isAscii(character + upper)
      ? `[${character}${upper}]`
      : `(?:${escapeBytes(character)}|${escapeBytes(upper)})`;
  };
  const characters = sys.splitCharacters(search.slice(anchor.length));
  const choices = characters.map(either);
  const source = anchor + choices.join('');
  const firstWide = choices.findIndex((choice) => choice.startsWith('('));
  const [anywhere, each] = [new RegExp(source), new RegExp(`(?=(${source}))`, 'g')];
  return {
    clue: characters.slice(0, firstWide < 0 ? undefined : firstWide).join(''),
    test: (line) => anywhere.test(line),
    all: (line) =>
      Array.from(line.matchAll(each), ({ index, 1: text }) => ({ start: index, end: index + text.length })),
  };
}

/** The matcher for a pattern; undefined if that is not valid. */
export function patternMatcher(shell: ModuleShell, search: string, folding: Folding): Matcher | undefined {
  const anchored = search.startsWith('^');
  const source = anchored ? search.slice(1) : search;
  const { patterns, options } = shell;
  if (!patterns.hasOperators(source) && !source.includes('\\')) return textMatcher(search, folding);
  if (patterns.compile(source) === undefined) return undefined;
  const [pattern, whole] = options.locally(() => {
    // The flag that folds case needs EXTENDED_GLOB, which must not give the user's characters a new meaning.
    const plain = options.current.extendedGlob
      ? source
      : source.replace(/\\[^]|\[[!^]?\]?[^\]]*\]|[#^~]/g, (part) => (part.length === 1 ? `\\${part}` : part));
    options.set('extendedglob', true);
    const body = `(${folding === 'folded' ? '(#l)' : ''}${plain})`;
    return [patterns.compile(body), patterns.compile(`${anchored ? '' : '*'}${body}*`)];
  });
  if (pattern === undefined || whole === undefined) return undefined;
  return {
    test: (line) => whole.matches(line),
    all(line) {
      const ranges: Range[] = [];
      for (let start = 0; start <= (anchored ? 0 : line.length);) {
        const match = pattern.prefix(line.slice(start), 'longest');
        if (match !== undefined) ranges.push({ start, end: start + match.length });
        start += match?.length || (start < line.length ? sys.characterLength(line, start) : 1);
      }
      return ranges;
    },
  };
}
