// Command substitution and process substitution.
import type { CommandSubstitution, ProcessSubstitution } from '../syntax/word/index.ts';
import { FieldSeparators } from './separators.ts';
import type { Context } from './word/context.ts';
import { activateOutcome } from './word/glob-substitution.ts';
import type { Outcome } from './word/value.ts';

/** The text without the newlines at its end. */
export function trimNewlines(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 0x0a) end--;
  return text.slice(0, end);
}

/** `$(...)` and backquotes. Outside double quotes, the output is split at `$IFS`. */
export function compileCommandSubstitution({ code }: CommandSubstitution, context: Context): () => Outcome {
  const { shell, dialect, quoted, wants } = context;
  const embedded = shell.interpreter.embed(code);
  const capture = (): string => trimNewlines(embedded.capture());
  if (quoted) return capture;
  const separators = shell.service(FieldSeparators);
  const split = (): Outcome => {
    const output = capture();
    const value = separators.current.split(output);
    if (wants === 'value') value.breaksBefore = value.breaksAfter = false;
    return value;
  };
  const substitute = wants === 'single' ? capture : split;
  return dialect.globSubst ? () => activateOutcome(shell, substitute()) : substitute;
}

/** `<(...)`, `>(...)` and `=(...)`. */
export function compileProcessSubstitution({ code, operator }: ProcessSubstitution, { shell }: Context): () => string {
  const embedded = shell.interpreter.embed(code);
  return () => embedded.asFile(operator);
}
