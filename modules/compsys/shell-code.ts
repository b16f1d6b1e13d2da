// Calls from the engine back into the shell.
import { defineState, type ModuleShell } from 'tzsh/module';

/** Thrown to give up the running function, after an error or an interrupt in code that it called. */
export class Stopped extends Error {}

const runArguments = defineState((shell) => shell.code.compile('"$@"', 'compsys'));

function succeeded(shell: ModuleShell, status: number | undefined): boolean {
  if (shell.code.stopping) throw new Stopped();
  return status === 0;
}

/** Runs a function, builtin or program. The words are never read as shell code. */
export function invoke(shell: ModuleShell, words: readonly string[]): boolean {
  const { parameters } = shell;
  const saved = parameters.positional;
  parameters.positional = words;
  try {
    return succeeded(shell, runArguments(shell)?.());
  } finally {
    parameters.positional = saved;
  }
}

/** Runs what its author wrote as shell code. */
export function evaluate(shell: ModuleShell, code: string): boolean {
  return succeeded(shell, shell.code.evaluate(code));
}

/** Runs `body` with some local parameters. */
export function withLocals<Result>(
  shell: ModuleShell,
  locals: Readonly<Record<string, string | readonly string[]>>,
  body: () => Result,
): Result {
  return shell.parameters.inScope(() => {
    for (const [name, value] of Object.entries(locals)) shell.parameters.declareLocal(name, value);
    return body();
  });
}

/** The array that `body` leaves in `$_comp_result`. */
export function resultOf(shell: ModuleShell, body: () => void): string[] {
  return withLocals(shell, { _comp_result: [] }, () => {
    body();
    return [...(shell.parameters.getList('_comp_result') ?? [])];
  });
}

/** Expands what its author wrote as shell words. */
export function expandWords(shell: ModuleShell, text: string): string[] {
  if (/^[\w ./,+-]*$/.test(text)) return splitWords(text);
  return resultOf(shell, () => evaluate(shell, `_comp_result=( ${text}\n)`));
}

/** Splits at the blanks that have no backslash before them. */
export function splitWords(text: string): string[] {
  return text.match(/(?:\\[^]|[^ \t\n\\])+/g) ?? [];
}

/** The elements of an array that is named, or written as shell words in parentheses, with quotes and expansions. */
export function expandArray(shell: ModuleShell, source: string): readonly string[] {
  if (source.startsWith('(')) return expandWords(shell, source.slice(1).replace(/\)$/, ''));
  return shell.parameters.getList(source) ?? [];
}
