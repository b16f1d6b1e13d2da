// `_approximate` and `_correct`: completion that forgives typing errors.
import { headingOptions } from '../control/heading.ts';
import { offerTags } from '../control/tags.ts';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { invoke } from '../shell-code.ts';
import { addOriginal, prefersUnambiguous } from './retries.ts';

function mostErrors(run: Run, args: string[]): number {
  const setting = new Options(args, 'a:').value('a') ?? run.text('', 'max-errors') ?? '2 numeric';
  const numeric = run.shell.parameters.getInteger('NUMERIC') ?? 1;
  if (numeric !== 1 && setting.includes('numeric')) return setting.includes('not-numeric') ? 0 : Math.max(numeric, 1);
  return Number(/\d+/.exec(setting)?.[0] ?? 0);
}

function tryWithErrors(run: Run, errors: number, reach: '*' | '-'): boolean {
  const { completion } = run;
  const word = completion.prefix + completion.suffix;
  const saved = completion.patternMatch;
  const escapes = [`e:${errors}`, `o:${word}`];
  run.corrections = headingOptions(run, 'corrections', { description: 'corrections', escapes });
  [completion.allowedErrors, completion.patternMatch] = [errors, reach];
  const found = run.adds(() => invoke(run.shell, ['_complete']));
  [completion.allowedErrors, run.corrections] = [0, undefined];
  if (!found) completion.patternMatch = saved;
  return found;
}

function offerChoice(run: Run): void {
  const { completion } = run;
  if (prefersUnambiguous(run)) completion.patternInsert = 'unambiguous';
  else if (completion.matches.count > 1 || run.flag('', 'original')) {
    addOriginal(run);
    if (completion.list !== '') completion.list = 'list force';
  }
}

/** `reach` says whether a match may go on after the word. */
function corrector(reach: '*' | '-'): Utility {
  return (run, args) => {
    const { prefix, suffix } = run.completion;
    if (offerTags(run, ['corrections']).current.length === 0) return false;
    // With as many errors as the word has characters, anything would match.
    const most = Math.min(mostErrors(run, args), prefix.length + suffix.length - 1);
    const name = run.context.split(':')[1];
    for (let errors = 1; errors <= most; errors++) {
      const found = run.within('completer', `${name}-${errors}`, () => {
        if (!tryWithErrors(run, errors, reach)) return false;
        offerChoice(run);
        return true;
      });
      if (found) return true;
    }
    return false;
  };
}

export const approximate = corrector('*');
export const correct = corrector('-');
