// The commonest expansions read a plain scalar or integer by its name, and need none of the general machinery.
import { decimalText, type Binding, type Content, isAssociation } from '../../state/index.ts';
import { noFlags, type ParameterExpansion } from '../../syntax/word/index.ts';
import type { Context } from '../word/context.ts';
import { substitutesGlobs } from './delivery.ts';
import { splitsAtSeparators } from './joining.ts';

/** The text of a binding's parameter, if it is a plain scalar or integer. */
export function plainTextOf({ parameter }: Binding): string | undefined {
  if (parameter === undefined || !parameter.plain) return undefined;
  const { value } = parameter;
  return typeof value === 'string' ? value : typeof value === 'number' ? decimalText(value) : undefined;
}

/** The value of a binding's parameter, if it is plain and is not a number. */
export function plainContentOf({ parameter }: Binding): Content | undefined {
  if (parameter === undefined || !parameter.plain) return undefined;
  const { value } = parameter;
  if (typeof value === 'string' || Array.isArray(value)) return value;
  return isAssociation(value) ? value : undefined;
}

/** The name that an expansion reads, if it does nothing at all to a scalar's text. */
export function bareName(expansion: ParameterExpansion, context: Context): string | undefined {
  const { flags, prefixes, subject, subscripts, operation } = expansion;
  if (subject.kind !== 'name' || flags !== noFlags || operation !== undefined || subscripts.length > 0)
    return undefined;
  if (prefixes.length || prefixes.test || prefixes.bang || subject.name === '') return undefined;
  return splitsAtSeparators(expansion, context) || substitutesGlobs(expansion, context) ? undefined : subject.name;
}
