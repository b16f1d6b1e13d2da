// GLOB_SUBST: the text that a substitution gives is taken as a pattern.
import type { Shell } from '../../state/index.ts';
import { type Outcome, Value } from './value.ts';

const SPECIAL = /[\\*?[\]()|<>^#~=!-]/;
/** A backslash with the special character that it quotes, or else a character that must be quoted. */
const INERT = /\\[\\*?[\]()|<>^#~=!-]|[\\{}]/g;
const INERT_UNDER_SH_GLOB = /\\[\\*?[\]()|<>^#~=!-]|[\\{}()|<]/g;

/** Text as pattern source. A backslash in it quotes only what is special, and braces stay inert. */
export function activate(shell: Shell, text: string): string {
  const inert = shell.options.shGlob ? INERT_UNDER_SH_GLOB : INERT;
  return text.replace(inert, (found) => (found.length === 2 ? found : `\\${found}`));
}

/** Makes the special characters of every word active. */
export function activateOutcome(shell: Shell, outcome: Outcome): Outcome {
  if (typeof outcome === 'string')
    return SPECIAL.test(outcome) ? Value.active(outcome, activate(shell, outcome)) : outcome;
  const { list } = outcome;
  if (list.some((word) => SPECIAL.test(word))) outcome.sources = list.map((word) => activate(shell, word));
  return outcome;
}
