import { compilePattern, type Pattern } from '../../pattern/index.ts';
import type { Shell } from '../../state/index.ts';
import type { PatternSource } from './compile.ts';

/** A closure that gives the pattern for a source, and compiles it again only when the source or the options change. */
export function patternFrom(shell: Shell, source: PatternSource, settings?: { extended?: boolean }): () => Pattern {
  let pattern: Pattern | undefined;
  if (typeof source === 'string') {
    return () => (pattern?.isCurrent() ? pattern : (pattern = compilePattern(shell, source, settings)));
  }
  let compiledFrom = '';
  return () => {
    const text = source();
    if (text === compiledFrom && pattern?.isCurrent()) return pattern;
    pattern = compilePattern(shell, text, settings);
    compiledFrom = text;
    return pattern;
  };
}
