// CORRECT and CORRECT_ALL: offering a better spelling for each doubtful word of a command.
import { askForKey } from '../exec/index.ts';
import { expandPrompt } from '../expand/prompt/index.ts';
import { suggestCommand, suggestParameter, suggestPath } from '../history/index.ts';
import type { Shell } from '../state/index.ts';
import type { ObservedToken } from '../syntax/index.ts';

/** A word that the user has agreed to change. */
export interface Correction {
  readonly token: ObservedToken;
  readonly text: string;
}

/** What the user has said. To `abort` or to `edit` ends the questions. */
export interface Corrections {
  readonly accepted: readonly Correction[];
  readonly next: 'run' | 'abort' | 'edit';
}

/** Words with quotes, substitutions or patterns, and options and jobs, are taken to be meant. */
const LEFT_ALONE = /^[-%=]|['"\\$`*?[\]{}()<>|^#]/;

function suggestion(shell: Shell, { role, text }: ObservedToken): string | undefined {
  const [, name, rest] = /^\$([A-Za-z_]\w+)(\/.*)?$/s.exec(text) ?? [];
  const parameter = name === undefined ? undefined : suggestParameter(shell, name);
  if (parameter !== undefined) return `$${parameter}${rest ?? ''}`;
  if (text.length < 2 || LEFT_ALONE.test(text)) return undefined;
  return role === 'command' ? suggestCommand(shell, text) : suggestPath(shell, text);
}

/** The words to check: none after `nocorrect`, which an alias may supply, until its command ends. */
function* checkedWords(shell: Shell, tokens: readonly ObservedToken[]): Generator<ObservedToken> {
  let exempt = false;
  for (const token of tokens) {
    const { role, text } = token;
    const meaning = role === 'alias' ? (shell.aliases.get(text)?.text ?? '') : role === 'reserved' ? text : '';
    if (/(?:^|\s)nocorrect(?:\s|$)/.test(meaning)) exempt = true;
    else if (role === 'separator' || role === 'operator') exempt = false;
    else if (!exempt && (role === 'command' || (role === 'argument' && shell.options.correctAll))) yield token;
  }
}

/** Asks about each word that seems misspelt. */
export function offerCorrections(shell: Shell, tokens: readonly ObservedToken[]): Corrections {
  const accepted: Correction[] = [];
  const defined = new Set(tokens.filter((_, index) => tokens[index + 1]?.text === '()').map(({ text }) => text));
  for (const token of checkedWords(shell, tokens)) {
    const correction = defined.has(token.text) ? undefined : suggestion(shell, token);
    if (correction === undefined) continue;
    const spelling = { correction, original: token.text };
    const question = expandPrompt(shell, shell.parameters.specialText('SPROMPT'), { spelling });
    const answer = askForKey(shell, 'nyae', question);
    if (answer === 'y') accepted.push({ token, text: correction });
    if (answer === 'a' || answer === 'e') return { accepted, next: answer === 'a' ? 'abort' : 'edit' };
  }
  return { accepted, next: 'run' };
}
