// Arguments that stand for arrays, as the completion builtins take them.
import type { ModuleShell } from 'tzsh/module';

/** The elements of the named array, or of a literal one such as `(a b\ c,d)`. Undefined if there is no such parameter. */
export function arrayFrom(shell: ModuleShell, source: string): readonly string[] | undefined {
  if (!source.startsWith('(')) return shell.parameters.getList(source);
  const words =
    source
      .slice(1)
      .replace(/\)$/, '')
      .match(/(?:\\[^]|[^\\ \t\n,])+/g) ?? [];
  return words.map((word) => word.replace(/\\([^])/g, '$1'));
}
