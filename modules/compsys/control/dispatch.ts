// Finds the function for a command or a context: `_dispatch` and `_normal`.
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { evaluate, withLocals } from '../shell-code.ts';

/** Runs the completion that is defined for exactly this name. Undefined if there is none. */
export function runDefinition({ shell }: Run, name: string): boolean | undefined {
  const code = shell.parameters.getKey('_comps', name);
  if (!code) return undefined;
  return withLocals(shell, { service: shell.parameters.getKey('_services', name) ?? name }, () =>
    evaluate(shell, code),
  );
}

/** Tries the patterns before, the first of `names` that has a completion, the patterns after, and `-default-` last. */
export function dispatchTo(run: Run, context: string, names: readonly string[]): boolean {
  const { shell } = run;
  const skips = (what: string): boolean => new RegExp(`all|${what}`).test(shell.parameters.get('_compskip') ?? '');
  const results: (boolean | undefined)[] = [];
  const tryPatterns = (table: string): boolean => {
    const before = results.length;
    for (const [source, code] of shell.parameters.getAssociation(table) ?? []) {
      const service = names.find((name) => shell.patterns.compile(source)?.matches(name));
      if (service !== undefined && !skips('patterns'))
        results.push(withLocals(shell, { service }, () => evaluate(shell, code)));
    }
    return results.length > before;
  };
  run.within('command', context, () => {
    tryPatterns('_patcomps');
    const name = names.find((each) => shell.parameters.getKey('_comps', each));
    const isDefault = name === '-default-';
    if (name !== undefined && !isDefault && !skips('all')) results.push(runDefinition(run, name));
    if (!tryPatterns('_postpatcomps') && isDefault && !skips('default')) results.push(runDefinition(run, name));
  });
  shell.parameters.set('_compskip', '');
  return results.includes(true);
}

/** The names under which a command's completion may be defined, the most specific first. */
export function commandNames({ shell }: Run, word: string): string[] {
  if (word.startsWith('%')) return ['fg'];
  const name = shell.quoting.unquote(word).replace(/^=(?=.)/, '');
  const path = name.includes('/') ? name : shell.tables.commands().get(name);
  return [...new Set([name, path ?? name, name.slice(name.lastIndexOf('/') + 1)])];
}

/** Completes the command's name, or one of its arguments. */
export function completeCommandLine(run: Run): boolean {
  const { words, current } = run.completion;
  if (current <= 1) return run.within('command', '-command-', () => runDefinition(run, '-command-') ?? false);
  const names = commandNames(run, words[0]);
  return dispatchTo(run, names[0].slice(names[0].lastIndexOf('/') + 1), [...names, '-default-']);
}

export const dispatch: Utility = (run, [context = '', ...names]) => dispatchTo(run, context, names);

export const normal: Utility = (run, args) => {
  const options = new Options(args, 'Pp:');
  const before = options.has('P') ? [] : (run.shell.parameters.getArray('precommands') ?? []);
  return withLocals(run.shell, { precommands: [...before, ...options.values('p')] }, () => completeCommandLine(run));
};
