// The last stages, which fit a value to the place where the expansion stands.
import type { ParameterExpansion } from '../../syntax/word/index.ts';
import { FieldSeparators } from '../separators.ts';
import type { Context } from '../word/context.ts';
import { applyFilenames } from '../word/filenames.ts';
import { activateOutcome } from '../word/glob-substitution.ts';
import { type Outcome, Value } from '../word/value.ts';
import { forValues, type Rule } from './stage.ts';

/** Whether each word of an array is combined with the text around the expansion. */
export function distributes({ prefixes }: ParameterExpansion, { dialect }: Context): boolean {
  return prefixes.distribute ?? dialect.rcExpandParam;
}

/** Whether the result is a pattern. */
export function substitutesGlobs({ prefixes }: ParameterExpansion, { dialect, quoted }: Context): boolean {
  return !quoted && (prefixes.glob ?? dialect.globSubst);
}

/** GLOB_SUBST and `${~name}`. */
export const globSubstitution: Rule = (expansion, context) => {
  if (!substitutesGlobs(expansion, context)) return undefined;
  const forced = expansion.prefixes.glob === true;
  const expandsNow = context.wants === 'value' && !context.dialect.shFileExpansion;
  const activate = (input: Outcome): Outcome => {
    const outcome = activateOutcome(context.shell, input);
    if (expandsNow && typeof outcome !== 'string') applyFilenames(context.shell, outcome, 'word');
    return outcome;
  };
  return { onText: activate, onValue: (value) => (value.settled && !forced ? value : activate(value)) };
};

/** A plain string, if that says all there is to say. */
function simplify(value: Value): Outcome {
  const { words } = value;
  if (typeof words !== 'string' || value.sources !== undefined || value.breaksBefore || value.breaksAfter) return value;
  return words === '' && value.keepsEmpty ? value : words;
}

/** Joins the words where only one is wanted, and settles which empty words are fields. */
export const delivery: Rule = (expansion, context) => {
  const { shell, quoted, wants } = context;
  if (wants === 'single') {
    const separators = shell.service(FieldSeparators);
    return forValues((value) => {
      if (typeof value.words !== 'string') value.join(separators.current.first);
      if (quoted) value.sources = undefined;
      value.breaksBefore = value.breaksAfter = value.keepsEmpty = false;
      return simplify(value);
    });
  }
  const { flags } = expansion;
  // For historical reasons, double quotes do not save the empty words that splitting made, unless `(@)` is given.
  const quotesKeepEmpty = flags.separate || (flags.split === undefined && expansion.prefixes.split !== true);
  if (wants === 'value') return forValues((value) => deliverNested(value, context, { quotesKeepEmpty }));
  const distributing = distributes(expansion, context);
  const zips = expansion.operation?.kind === 'combine' && !flags.separate;
  return forValues((value) => {
    if (quoted) {
      if (zips && !distributing && !value.separate && value.words.length === 0) return '';
      value.spellOutBreaks().sources = undefined;
      if (!quotesKeepEmpty && !distributing && !value.keepsEmpty) dropInnerEmpty(value);
      value.keepsEmpty = typeof value.words !== 'string';
    }
    value.distributes = distributing;
    return simplify(value);
  });
};

function deliverNested(value: Value, { quoted }: Context, rules: { readonly quotesKeepEmpty: boolean }): Outcome {
  if (quoted) value.sources = undefined;
  if (quoted && rules.quotesKeepEmpty && typeof value.words !== 'string') value.keepsEmpty = true;
  const { words, sources, keepsEmpty } = value.dropEmpty();
  const result = new Value(words);
  result.sources = sources;
  result.keepsEmpty = keepsEmpty && typeof words !== 'string' && words.includes('');
  return simplify(result);
}

// The first and last words touch the quotes, which keep them.
function dropInnerEmpty(value: Value): void {
  const { words } = value;
  if (typeof words === 'string') return;
  value.words = words.filter((word, index) => word !== '' || index === 0 || index === words.length - 1);
}
