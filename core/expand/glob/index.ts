// Filename generation. A word is parted into a pattern and qualifiers; a walk finds the files that the pattern matches;
// the qualifiers select among them, and put them in order.
import { compilePathPattern, SplitSource } from '../../pattern/index.ts';
import { GlobError, type Shell } from '../../state/index.ts';
import { Order } from './order.ts';
import { type Qualifiers, takeQualifiers } from './qualifiers.ts';
import { Selection } from './select.ts';
import { QualifierCode } from './shell-code.ts';
import { Walk } from './walk.ts';

/** How a pattern fared. One that `(N)` allows to match nothing has not missed. */
export type GlobOutcome = 'matched' | 'missed';

function withinRange(names: string[], { range }: Qualifiers): string[] {
  if (range === undefined) return names;
  const [first, last] = range.map((index) => (index < 0 ? index + names.length : index));
  return names.slice(Math.max(first, 0), Math.max(last + 1, 0));
}

function withoutMatches(shell: Shell, word: string, { nullGlob }: Qualifiers): string[] {
  if (nullGlob || shell.options.cshNullGlob) return [];
  if (shell.options.nomatch) throw new GlobError(`no matches found: ${word}`);
  return [word];
}

/**
 * The words that `source` generates, as plain text. Throws a `GlobError` as NOMATCH and BAD_PATTERN ask. Under
 * CSH_NULL_GLOB it gives no words instead, and the caller, told by `onOutcome`, decides whether that is an error.
 */
export function generateFilenames(shell: Shell, source: string, onOutcome?: (outcome: GlobOutcome) => void): string[] {
  const word = SplitSource.of(source);
  const [path, qualifiers] = takeQualifiers(shell, word);
  const pattern = compilePathPattern(shell, path);
  if (pattern === undefined) {
    if (shell.options.badPattern) throw new GlobError(`bad pattern: ${word.text}`);
    return [word.text];
  }
  const code = new QualifierCode(shell);
  const selection = new Selection(shell, qualifiers, code);
  new Walk(shell, pattern, qualifiers, (file) => selection.consider(file)).run();
  if (selection.matches.length > 0) onOutcome?.('matched');
  else if (!qualifiers.nullGlob) onOutcome?.('missed');
  const names =
    selection.matches.length === 0
      ? withoutMatches(shell, word.text, qualifiers)
      : withinRange(new Order(shell, qualifiers, code).sort(selection.matches), qualifiers);
  const { before, after } = qualifiers;
  return before.length + after.length === 0 ? names : names.flatMap((name) => [...before, name, ...after]);
}
