// From a folder as it is typed to its path.
import type { Completion } from '../state/completion.ts';

/** The path that typed text stands for. `~` and parameters are expanded; nothing is ever run. */
export function resolveFolder(completion: Completion, typed: string): string {
  const { shell } = completion;
  if (completion.openQuote.endsWith("'")) return completion.unquote(typed);
  const home = completion.openQuote === '' ? (/^~[\w.+-]*(?=\/)/.exec(typed)?.[0] ?? '') : '';
  const expandedHome = shell.options.locally(() => {
    shell.options.set('nomatch', false);
    return shell.expansion.filename(home);
  });
  const pieces = typed.slice(home.length).split(/(?<!\\)\$(\w+|\{\w+\})/);
  return (
    expandedHome +
    pieces
      .map((piece, index) =>
        index % 2 === 0 ? completion.unquote(piece) : (shell.parameters.get(piece.replace(/[{}]/g, '')) ?? ''),
      )
      .join('')
  );
}
