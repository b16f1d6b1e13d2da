// Brace expansion and filename expansion, applied to what the substitutions of a word gave.
import { unescapePattern } from '../../pattern/index.ts';
import type { Shell } from '../../state/index.ts';
import { expandBraces } from '../braces.ts';
import { expandFilename } from '../filename.ts';
import { runningSegment, type Segment } from './segments.ts';
import { Value } from './value.ts';

/** Where `~` and `=` are looked for: at the start, after colons too, or after the first `=` and the colons past it. */
export type FilenamePlace = 'word' | 'assignment' | 'argument';

/** What may still be quoted or active once braces are expanded. A range of characters can bring in either. */
const OUTLASTS_BRACES = /[\\*?[\]()|<>^#~=]|\D\.\.|\.\.-?[^\d-]|\.\.-\D/;

/** Expands the braces in each word. */
export function applyBraces(shell: Shell, value: Value): void {
  const { sources } = value;
  if (sources === undefined || shell.options.ignoreBraces || !sources.some((source) => source.includes('{'))) return;
  const expanded =
    sources.length === 1 ? expandBraces(shell, sources[0]) : sources.flatMap((source) => expandBraces(shell, source));
  if (expanded.length === sources.length && expanded.every((source, index) => source === sources[index])) return;
  const inert = !shell.options.braceCcl && !sources.some((source) => OUTLASTS_BRACES.test(source));
  value.sources = inert ? undefined : expanded;
  value.words = inert ? expanded : expanded.map(unescapePattern);
  // Empty words were dropped before, so those that remain are the braces' own.
  value.keepsEmpty = true;
}

function mayHaveFilename(source: string, place: FilenamePlace): boolean {
  return place === 'word' ? source[0] === '~' || source[0] === '=' : source.includes('~') || source.includes('=');
}

/** Expands `~` and `=` in each word. */
export function applyFilenames(shell: Shell, value: Value, place: FilenamePlace): void {
  const { sources, list } = value;
  if (sources === undefined || !sources.some((source) => mayHaveFilename(source, place))) return;
  const expanded = sources.map((source) => expandFilename(shell, source, place));
  const words = expanded.map((source, index) => (source === sources[index] ? list[index] : unescapePattern(source)));
  value.keepsEmpty ||= words.some((word, index) => word === '' && list[index] !== '');
  value.sources = expanded;
  value.words = typeof value.words === 'string' ? words[0] : words;
}

/** SH_FILE_EXPANSION: the literal text of a word has its `~` and `=` expanded before anything is substituted. */
export function expandFilenamesFirst(shell: Shell, segments: readonly Segment[], place: FilenamePlace): Segment[] {
  return segments.map((segment, index) => {
    if (segment.source === undefined) return segment;
    // A `$` stands for the substitutions on either side. No directory's name can contain one.
    const before = index > 0 ? '$' : '';
    const after = index < segments.length - 1 ? '$' : '';
    const source = before + segment.source + after;
    if (!mayHaveFilename(source, place)) return segment;
    const run = (): Value => {
      const expanded = expandFilename(shell, source, place);
      const inner = expanded.slice(before.length, expanded.length - after.length);
      const value = Value.active(unescapePattern(inner), inner);
      value.keepsEmpty = true;
      return value;
    };
    return runningSegment(run, { keeps: true });
  });
}
