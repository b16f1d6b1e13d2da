// Sets up a completion from the line.
import type { ModuleShell } from 'tzsh/module';
import { Completion } from '../state/completion.ts';
import { locate } from './locate.ts';
import { findParameter } from './parameter.ts';
import { type OpenBrace, splitVerbatim, splitWord } from './word.ts';

/** The stretch of the edited line that a match replaces. */
export interface Target {
  /** Negative if the word began on an earlier line. */
  readonly start: number;
  readonly end: number;
  /** Where completion takes the cursor to be. */
  readonly cursor: number;
  readonly braces: readonly OpenBrace[];
}

/** The line, with the earlier lines of the same command. */
export interface TypedLine {
  readonly previousLines: string;
  readonly text: string;
  readonly cursor: number;
}

/** A completion for the word at the cursor, and where that word is. */
export function prepareCompletion(shell: ModuleShell, line: TypedLine): { completion: Completion; target: Target } {
  const whole = line.previousLines + line.text;
  const shift = line.previousLines.length;
  const { start, end, inBackquotes, ...place } = locate(shell, whole, shift + line.cursor);
  const word = whole.slice(start, end);
  const cursor = shell.options.current.completeInWord ? shift + line.cursor - start : word.length;
  const completion = Object.assign(new Completion(shell), place);

  const parameter = findParameter(word, cursor);
  const name = parameter?.name ?? { start: 0, end: word.length };
  const isVerbatim = parameter?.name !== undefined || place.context === 'math' || place.context === 'subscript';
  const { braces, ...pieces } = isVerbatim
    ? splitVerbatim(word, name.start, cursor, name.end)
    : splitWord(shell, word, cursor);
  Object.assign(completion, pieces);
  // Functions look for the closing bracket in `ISUFFIX`, to know whether to add one.
  const closing = place.context === 'subscript' && whole[end] === ']' ? ']' : '';
  completion.ignoredSuffix += closing;
  if (parameter !== undefined) {
    completion.context = parameter.form === 'braced' ? 'brace_parameter' : 'parameter';
    completion.parameterForm = parameter.form;
    completion.parameter = '';
  }
  if (inBackquotes) completion.openQuote ||= '`';
  completion.lineBefore = whole.slice(shift, Math.max(start, shift));
  return {
    completion,
    target: { start: start - shift, end: end + closing.length - shift, cursor: start + cursor - shift, braces },
  };
}
