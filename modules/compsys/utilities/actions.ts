// The actions of `_arguments`, `_values` and `_alternative`.
import { indexOfUnescaped, readEntries, type TagOffer } from 'tzsh/zsh/computil';
import { showExpectation } from '../control/heading.ts';
import { forEachUse, offerTags } from '../control/tags.ts';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { evaluate, expandWords, invoke, withLocals } from '../shell-code.ts';
import { addDescribed } from './describe.ts';

export interface Step {
  readonly tag: string;
  readonly message: string;
  readonly action: string;
  /** More options for `compadd`. */
  readonly options: readonly string[];
}

/** The state that an action of the form `->state` names. */
export function stateOf(action: string): string | undefined {
  return action.startsWith('->') ? action.slice(2).trim() : undefined;
}

/** The elements of the array that `-O` names. */
export function namedOptions({ shell }: Run, options: Options): readonly string[] {
  return options.values('O').flatMap((name) => shell.parameters.getList(name) ?? []);
}

function performOnce(run: Run, { tag, action, options: extra }: Step, options: readonly string[]): boolean {
  const { shell } = run;
  if (/^\(\(.*\)\)$/s.test(action))
    return addDescribed(run, tag, [readEntries(expandWords(shell, action.slice(2, -2)), [], extra)], options);
  if (/^\(.*\)$/s.test(action)) return run.add([...extra, ...options], expandWords(shell, action.slice(1, -1)));
  return withLocals(shell, { expl: options }, () => {
    if (/^\{.*\}$/s.test(action)) return evaluate(shell, action.slice(1, -1));
    const words = expandWords(shell, action);
    return (
      words.length > 0 && invoke(shell, action.startsWith(' ') ? words : words.toSpliced(1, 0, ...extra, ...options))
    );
  });
}

/** Carries out an action for each use of its tag in the set being tried. */
export function perform(run: Run, offer: TagOffer, step: Step): void {
  const { tag, message, action } = step;
  if (offer.usesOf(tag).length === 0) return;
  if (action.trim() === '') showExpectation(run, tag, message);
  else forEachUse(run, offer, tag, { description: message }, (options) => performOnce(run, step, options));
}

export const alternative: Utility = (run, args) => {
  const given = new Options(args, 'O:C:');
  const options = namedOptions(run, given);
  const steps = args
    .filter((text) => text.indexOf(':') > 0)
    .map((text): Step => {
      const first = text.indexOf(':');
      const second = indexOfUnescaped(text, ':', first + 1);
      return {
        tag: text.slice(0, first),
        message: text.slice(first + 1, second),
        action: text.slice(second + 1),
        options,
      };
    });
  return run.within('argument', given.value('C'), () => {
    const offer = offerTags(
      run,
      steps.map(({ tag }) => tag),
    );
    while (offer.advance())
      if (steps.map((step) => run.adds(() => perform(run, offer, step))).includes(true)) return true;
    return false;
  });
};
