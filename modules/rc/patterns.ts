// Patterns, in which a backslash protects each character that is to stand for itself. The core does the matching.
import type { List, Word } from './nodes.ts';
import type { Rc } from './state.ts';

/** Whether a word has a metacharacter that is unquoted and literally in the input. No other has any effect. */
export function isPattern(word: Word): boolean {
  if (word.kind === 'text') return !word.quoted && /[*?[]/.test(word.text);
  if (word.kind === 'list') return word.words.some(isPattern);
  return word.kind === 'concatenation' && word.parts.some(isPattern);
}

/** The files that a pattern names, or else its own text. */
export function glob({ wildcards }: Rc, pattern: string): List {
  const names = wildcards.glob(pattern);
  return names.length > 0 ? names : [wildcards.unquote(pattern)];
}

/** Whether any subject matches any pattern. The empty list matches itself and stars. */
export function matchesAny({ wildcards }: Rc, subjects: List, patterns: List): boolean {
  if (subjects.length === 0) return patterns.length === 0 || patterns.some((pattern) => /^\*+$/.test(pattern));
  for (const pattern of patterns) for (const subject of subjects) if (wildcards.matches(subject, pattern)) return true;
  return false;
}
