// `_files`: file names, in the rounds of patterns that the `file-patterns` style gives.
import { indexOfUnescaped } from 'tzsh/zsh/computil';
import { forEachUse, offerTags } from '../control/tags.ts';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { addFiles, ALL_FILES, FILE_OPTIONS, FOLDERS, patternsOf, splitPatterns } from './path-files.ts';

/** Files that are offered under one tag. */
interface Kind {
  readonly patterns: readonly string[];
  readonly tag: string;
  readonly description?: string;
}

/** Reads `pattern:tag:description`, where `%p` stands for the caller's patterns. */
function parseKind(run: Run, text: string, wanted: readonly string[]): Kind {
  const colon = indexOfUnescaped(text, ':');
  const [tag, ...description] = text.slice(colon + 1).split(':');
  const pattern = text.slice(0, colon).replaceAll('\\:', ':');
  const filled = pattern.includes('%p')
    ? wanted.map((each) => pattern.replace('%p', () => asFlags(each, pattern)))
    : [pattern];
  const patterns = filled.flatMap((each) => run.shell.expansion.braces(each));
  return { patterns, tag: tag || 'files', description: description.join(':').replaceAll('\\ ', ' ') || undefined };
}

/** A pattern whose bare qualifiers are rewritten so that more can follow them, if any will. */
function asFlags(pattern: string, template: string): string {
  return template.endsWith('%p') ? pattern : pattern.replace(/\((?!#)([^|~()]+)\)$/, '(#q$1)');
}

function roundsOf(run: Run, wanted: readonly string[]): Kind[][] {
  const styled = run.style('', 'file-patterns') ?? [];
  if (styled.length > 0) return styled.map((value) => splitPatterns(value).map((text) => parseKind(run, text, wanted)));
  const folders: Kind = { patterns: [FOLDERS], tag: 'directories' };
  const all: Kind = { patterns: [ALL_FILES], tag: 'all-files' };
  if (wanted.join() === FOLDERS) return [[folders], [all]];
  if (run.flag('', 'list-dirs-first'))
    return [[{ ...folders, description: 'directory' }, parseKind(run, '%p(#q^-/):globbed-files', wanted)], [all]];
  return wanted.join() === ALL_FILES
    ? [[{ ...all, tag: 'globbed-files' }]]
    : [[{ patterns: wanted, tag: 'globbed-files' }, folders], [all]];
}

export const files: Utility = (run, args) => {
  const options = new Options(args, FILE_OPTIONS);
  const passed = options.words('JVXxMFPSrRo12nqW');
  return roundsOf(run, patternsOf(run, options)).some((kinds) => {
    const offer = offerTags(
      run,
      kinds.map(({ tag }) => tag),
    );
    // The first of two options wins, so a description in the style goes before the caller's.
    const add = ({ patterns, tag, description }: Kind): boolean =>
      forEachUse(run, offer, tag, { description: description ?? 'file' }, (headed) =>
        addFiles(run, patterns, description === undefined ? [...passed, ...headed] : [...headed, ...passed]),
      );
    while (offer.advance()) if (kinds.map(add).includes(true)) return true;
    return false;
  });
};
