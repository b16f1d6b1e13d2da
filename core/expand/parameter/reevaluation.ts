// Rule 21: `(e)`.
import { Evaluations } from '../../state/index.ts';
import { compileWord } from '../word/compile.ts';
import { type Context, parseIn, remembering } from '../word/context.ts';
import { type Outcome, toValue } from '../word/value.ts';
import type { Rule } from './stage.ts';

/** Substitutes in each word again. The text is read like a here-document, but arrays in it can give several words. */
export const reevaluation: Rule = ({ flags }, { shell, dialect, quoted, wants }) => {
  if (!flags.evaluate) return undefined;
  const context: Context = {
    shell,
    dialect,
    quoted: quoted && !flags.separate,
    wants: wants === 'single' ? wants : 'fields',
    split: undefined,
  };
  const compile = remembering((text): (() => Outcome) => {
    const parts = parseIn(context, text, 'document');
    const unfinished = parts.some((part) => part.kind === 'invalid' && part.unfinished);
    return unfinished && !flags.reportErrors ? () => '' : compileWord(parts, context).substitute;
  });
  const evaluations = shell.service(Evaluations);
  const evaluate = (text: string): Outcome => {
    if (!/[$`\\]/.test(text)) return text;
    evaluations.enter();
    try {
      return compile(text)();
    } finally {
      evaluations.leave();
    }
  };
  const wordsOf = (text: string): readonly string[] => toValue(evaluate(text)).dropEmpty().list;
  return {
    onText: (text) => {
      const outcome = evaluate(text);
      if (typeof outcome === 'string') return outcome;
      outcome.dropEmpty().sources = undefined;
      return quoted && outcome.list.length === 0 ? '' : outcome;
    },
    onValue: (value) => {
      const { words } = value;
      return value.replace(
        typeof words === 'string' ? toValue(evaluate(words)).dropEmpty().words : words.flatMap(wordsOf),
      );
    },
  };
};
