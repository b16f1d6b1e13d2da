// The parser's view of a shell.
import { type Shell, ShellError } from '../state/index.ts';
import {
  type AliasPosition,
  type List,
  type ParseContext,
  ParseError,
  parseProgram,
  type SyntaxOptions,
} from '../syntax/index.ts';

/** How scripts and strings are read: always with comments. */
export class ScriptContext implements ParseContext {
  constructor(protected readonly shell: Shell) {}

  get options(): SyntaxOptions {
    return this.shell.options;
  }

  get commentCharacter(): string {
    return this.shell.parameters.specialText('histchars')[2] ?? '#';
  }

  alias(name: string, position: AliasPosition): string | undefined {
    const { aliases, suffixAliases } = this.shell;
    if (position === 'suffix') return suffixAliases.get(name)?.text;
    const alias = aliases.get(name);
    return alias && (alias.global || position === 'command') ? alias.text : undefined;
  }

  isReserved(word: string): boolean {
    return this.shell.reservedWords.get(word) !== undefined;
  }
}

/** How typed commands are read: with comments only under INTERACTIVE_COMMENTS. */
export class PromptContext extends ScriptContext {
  override get commentCharacter(): string {
    return this.shell.options.interactiveComments ? super.commentCharacter : '';
  }
}

/** A syntax error as the shell reports it. It moves `$LINENO` to the place. */
export function asShellError(shell: Shell, error: unknown): unknown {
  if (!(error instanceof ParseError)) return error;
  shell.line = error.line;
  return new ShellError(error.message);
}

/** Parses all of `text`. Throws a `ShellError` on a syntax error. */
export function parseText(shell: Shell, text: string, firstLine: number = 1): List {
  try {
    return parseProgram(text, shell.service(ScriptContext), firstLine);
  } catch (error) {
    throw asShellError(shell, error);
  }
}
