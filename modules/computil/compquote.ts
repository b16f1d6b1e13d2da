// The two builtins that only pass something on to zsh/complete.
import { builtin, type ModuleShell, warn } from 'tzsh/module';
import { type Completion, requireCompletion } from 'tzsh/zsh/complete';

/** Quotes text for the innermost quotes around the cursor. `place` says whether it will start the word. */
export function quoteInnermost(
  shell: ModuleShell,
  completion: Completion,
  text: string,
  place: 'start' | 'inside',
): string {
  if (text === '') return text;
  switch (completion.allQuotes[0]) {
    case "'":
      return shell.quoting.quote(text, 'single').slice(1, -1);
    case '"':
      return shell.quoting.quote(text, 'double').slice(1, -1);
    case '$':
      return shell.quoting.quote(text, 'dollar').slice(2, -1);
    default:
      return place === 'start'
        ? shell.quoting.quote(text, 'backslash')
        : shell.quoting.quote(`x${text}`, 'backslash').slice(1);
  }
}

export const compquote = builtin({ options: { p: 'flag' }, operands: [1, Infinity] }, (call) => {
  const { shell, options, operands } = call;
  const completion = requireCompletion();
  const quote = (text: string): string => quoteInnermost(shell, completion, text, options.p ? 'inside' : 'start');
  for (const name of operands) {
    const type = shell.parameters.typeOf(name);
    if (type === 'scalar') shell.parameters.set(name, quote(shell.parameters.get(name) ?? ''));
    else if (type === 'array') shell.parameters.set(name, (shell.parameters.getArray(name) ?? []).map(quote));
    else warn(call, `${type === undefined ? 'unknown parameter' : 'invalid parameter type'}: ${name}`);
  }
});

/** Gives a group its place in the list, whichever of the six kinds its matches turn out to be. */
export function declareGroup(completion: Completion, name: string): void {
  for (const sorted of [false, true]) {
    for (const duplicates of ['keep', 'consecutive', 'remove'] as const)
      completion.matches.open(name, { sorted, duplicates });
  }
}

export const compgroups = builtin({ keeps: 'both', operands: [1, Infinity] }, ({ operands }) => {
  const completion = requireCompletion();
  for (const name of operands) declareGroup(completion, name);
});
