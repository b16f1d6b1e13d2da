// Rule 7: the operator after the name.
import { ShellError } from '../../state/index.ts';
import type { Modifiers } from '../../syntax/word/index.ts';
import { compileModifiers } from '../modifiers/index.ts';
import type { Context } from '../word/context.ts';
import { combining } from './arrays.ts';
import { conditional, isConditional } from './conditionals.ts';
import { filtering, replacing, trimming } from './matching.ts';
import { forEachWord, forValues, type Rule, type Stage } from './stage.ts';
import { nameOf } from './subject.ts';

/** Under NO_UNSET, a missing parameter is an error unless the expansion tests for it. */
export const unsetCheck: Rule = (expansion, { shell }) => {
  const { operation, prefixes } = expansion;
  if (operation === undefined ? prefixes.test : isConditional(operation)) return undefined;
  return forValues((value) => {
    if (!value.isSet && !shell.options.unset) throw new ShellError(`${nameOf(expansion, value)}: parameter not set`);
    return value;
  });
};

function modifying({ text, braced }: Modifiers, { shell, quoted }: Context): Stage {
  return forEachWord(compileModifiers(shell, text, { braced, quoting: quoted ? 'quoted' : 'bare' }));
}

/** Applies the operator. Of a slice, only the modifiers after it are left to do. */
export const modification: Rule = (expansion, context) => {
  const { operation, flags } = expansion;
  if (operation === undefined) return undefined;
  switch (operation.kind) {
    case 'trim':
      return trimming(operation, flags, context);
    case 'filter':
      return filtering(operation, flags, context);
    case 'replace':
      return replacing(operation, flags, context);
    case 'combine':
      return combining(operation, context);
    case 'slice':
      return operation.modifiers && modifying(operation.modifiers, context);
    case 'modifiers':
      return modifying(operation, context);
    default:
      return conditional(operation, expansion, context);
  }
};
