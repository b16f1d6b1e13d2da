// Prompt expansion: `%` escapes, conditions, truncation and text attributes.
import { Evaluations, type Shell, ShellError } from '../../state/index.ts';
import { expandText } from '../words.ts';
import type { TextAttributes } from './attributes.ts';
import { PromptExpander } from './expander.ts';
import type { PromptSegment } from './segments.ts';

export * from './attributes.ts';
export type { PromptSegment } from './segments.ts';
export * from './styler.ts';
export * from './time.ts';

/** Which kinds of expansion to do. Each follows its option unless it is given. */
export interface PromptSettings {
  /** PROMPT_SUBST */
  readonly substitute?: boolean;
  /** PROMPT_PERCENT */
  readonly percent?: boolean;
  /** PROMPT_BANG */
  readonly bang?: boolean;
  /** The attributes in force where the prompt starts. Those that are not given are unknown. */
  readonly attributes?: TextAttributes;
  /** What `%r` and `%R` show in a spelling prompt. */
  readonly spelling?: { readonly correction: string; readonly original: string };
}

/** A prompt as a line editor needs it. */
export interface RenderedPrompt {
  readonly segments: readonly PromptSegment[];
  /** The attributes in force at its end. */
  readonly attributes: TextAttributes;
}

function substituted(shell: Shell, text: string, settings: PromptSettings): string {
  if (!(settings.substitute ?? shell.options.promptSubst)) return text;
  const { status } = shell;
  const evaluations = shell.service(Evaluations);
  evaluations.enter();
  try {
    return expandText(shell, text);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    // A fault in a prompt costs only the prompt.
    shell.diagnostics.warn(error.message);
    return '';
  } finally {
    evaluations.leave();
    shell.status = status;
  }
}

/** Expands a prompt, and keeps apart the stretches that take no room. */
export function renderPrompt(shell: Shell, text: string, settings: PromptSettings = {}): RenderedPrompt {
  return new PromptExpander(shell, substituted(shell, text, settings), settings).render();
}

/** Expands a prompt to the bytes that show it. */
export function expandPrompt(shell: Shell, text: string, settings: PromptSettings = {}): string {
  const source = substituted(shell, text, settings);
  if (!source.includes('%') && !source.includes('!')) return source;
  let expanded = '';
  for (const segment of new PromptExpander(shell, source, settings).render().segments) expanded += segment.text;
  return expanded;
}
