// The completers that run others again under changed rules: `_ignored`, `_prefix` and `_match`.
import { tryCompleters } from '../control/main.ts';
import { headingOptions } from '../control/heading.ts';
import type { Run, Utility } from '../run.ts';
import { invoke } from '../shell-code.ts';

/** The completers that have come since the last use of `own`, unless the style names others in this context. */
function earlierCompleters(run: Run, own: string): readonly string[] {
  const isOwn = (completer: string): boolean => completer.split(':')[0] === own;
  const styled = run.style('', 'completer');
  if (styled !== undefined && !styled.some(isOwn)) return styled;
  const before = run.completers.slice(0, run.place);
  return before.slice(before.findLastIndex(isOwn) + 1);
}

/** Offers the word as it was typed, so that a menu can come back to it. */
export function addOriginal(run: Run, flags: readonly string[] = []): void {
  const { ignoredPrefix, prefix, suffix, ignoredSuffix } = run.completion;
  const options = headingOptions(run, 'original', { description: 'original', flags: ['-V', ...flags] });
  run.add([...options, '-UQ', '-S', '', '-i', ignoredPrefix, '-I', ignoredSuffix], [prefix + suffix]);
}

/** Whether the matches have a common start that is at least as long as the word, and the user wants that inserted. */
export function prefersUnambiguous(run: Run): boolean {
  const { prefix, suffix } = run.completion;
  if (run.flag('', 'insert-unambiguous') !== true) return false;
  return (run.shell.parameters.getKey('compstate', 'unambiguous') ?? '').length >= prefix.length + suffix.length;
}

export const ignored: Utility = (run) => {
  const { completion } = run;
  if (!run.ignores || completion.matches.ignored === 0) return false;
  run.ignores = false;
  const found = tryCompleters(run, earlierCompleters(run, '_ignored'));
  const single = completion.matches.count === 1 ? run.text('', 'single-ignored') : undefined;
  if (single === 'show') [completion.insert, completion.list] = ['', 'list force'];
  if (single === 'menu') {
    addOriginal(run);
    completion.insert = 'menu';
  }
  run.ignores = true;
  return found;
};

export const prefix: Utility = (run) => {
  const { completion } = run;
  if (completion.suffix === '') return false;
  completion.ignoredSuffix = (run.flag('', 'add-space') ? ' ' : '') + completion.suffix + completion.ignoredSuffix;
  completion.suffix = '';
  const found = tryCompleters(run, earlierCompleters(run, '_prefix'));
  if (found) completion.toEnd = '';
  return found;
};

export const match: Utility = (run) => {
  const { completion, shell } = run;
  if (!shell.patterns.hasOperators(completion.prefix + completion.suffix)) return false;
  const original = run.text('', 'match-original') ?? '';
  const saved = completion.patternMatch;
  const found = [...(original === '' ? [] : ['-']), ...(original === 'only' ? [] : ['*'])].some((mode) => {
    completion.patternMatch = mode;
    return invoke(shell, ['_complete']);
  });
  if (!found) completion.patternMatch = saved;
  else if (completion.matches.count > 1 && run.text('', 'insert-unambiguous') === 'pattern') completion.insert = '';
  else if (prefersUnambiguous(run)) completion.patternInsert = 'unambiguous';
  return found;
};
