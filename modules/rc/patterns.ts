// Patterns. A word is first made into a *marked* string, in which a backslash protects each character that is to stand
// for itself. That is put into the core's notation, and the core does the matching.
import { isShellUnwinding, type Pattern } from 'tzsh/module';
import type { List, Word } from './nodes.ts';
import type { Rc } from './state.ts';

const PIECE = /\\[^]|\[(~?)(?!~)(\]?(?:\\[^]|[^\]\\])*)\]|[[\]~-]/g;
const MOST_CACHED = 500;

/** Whether a word has a metacharacter that is unquoted and literally in the input. No other has any effect. */
export function isPattern(word: Word): boolean {
  if (word.kind === 'text') return !word.quoted && /[*?[]/.test(word.text);
  if (word.kind === 'list') return word.words.some(isPattern);
  return word.kind === 'concatenation' && word.parts.some(isPattern);
}

export const markLiteral = (text: string): string => text.replace(/[!-\-:-@[-^`{-~]/g, '\\$&');
export const markBare = (text: string): string => text.replace(/[!-)+,:->@\\^`{-}]/g, '\\$&');
const unmark = (marked: string): string => marked.replace(/\\([^])/g, '$1');

function translate(marked: string): string {
  return marked.replace(PIECE, (piece: string, negation?: string, members?: string) => {
    if (piece[0] === '\\') return piece;
    if (!members) return markLiteral(piece);
    return `[${negation ? '^' : ''}${members.replace(/\\[^]|[[\]~]/g, (member) => `\\${member.at(-1)}`)}]`;
  });
}

/** The files that a marked string names, or else its own text. */
export function glob(rc: Rc, marked: string): List {
  const source = translate(marked);
  if (!/[*?[]/.test(source.replace(/\\[^]/g, ''))) return [unmark(marked)];
  try {
    const names = rc.shell.expansion.glob(source);
    if (names.length > 0) return names.sort();
  } catch (error) {
    // To the core it is an error that nothing matches.
    if (!isShellUnwinding(error) || rc.shell.code.stopping) throw error;
  }
  return [unmark(marked)];
}

/** Makes a test of whether any subject matches any of some marked strings. */
export function createMatcher(rc: Rc): (subjects: List, patterns: List) => boolean {
  const cache = new Map<string, Pattern | undefined>();
  return (subjects, patterns) => {
    if (subjects.length === 0) return patterns.length === 0 || patterns.some((marked) => /^\*+$/.test(marked));
    if (cache.size > MOST_CACHED) cache.clear();
    for (const marked of patterns) {
      let pattern = cache.get(marked);
      if (!pattern) cache.set(marked, (pattern = rc.shell.patterns.compile(translate(marked))));
      for (const subject of subjects) if (pattern?.test(subject)) return true;
    }
    return false;
  };
}
