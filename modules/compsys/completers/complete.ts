// `_complete`: ordinary completion, by the context of the cursor.
import { commandNames, completeCommandLine, dispatchTo, runDefinition } from '../control/dispatch.ts';
import { want } from '../control/tags.ts';
import type { Run, Utility } from '../run.ts';
import { alternative } from '../utilities/actions.ts';
import { addDescribed } from '../utilities/describe.ts';

/** Completes as `$compcontext` says, in whichever of its forms. */
function completeAsTold(run: Run, told: string): boolean {
  const { parameters } = run.shell;
  const association = parameters.getAssociation('compcontext');
  const array = parameters.getArray('compcontext');
  if (association !== undefined) {
    const entries = [...association].map(([name, text]) => ({
      name,
      match: name,
      description: text || undefined,
      options: [],
    }));
    return want(run, 'values', { description: 'value' }, (options) => addDescribed(run, 'values', [entries], options));
  }
  if (array !== undefined) return want(run, 'values', { description: 'value' }, (options) => run.add(options, array));
  if (told.includes(':')) return alternative(run, [told]) === true;
  return run.within('command', told, () => runDefinition(run, told) ?? false);
}

/** `-redirect-,2>,make`, then the same with `-default-` for the command, for the detail, and for both. */
function completeDetailed(run: Run, context: string, detail: string, commands: readonly string[]): boolean {
  const names = [detail, '-default-'].flatMap((each) =>
    [...commands, '-default-'].map((command) => `${context},${each},${command}`),
  );
  return dispatchTo(run, `${context},${detail},${commands.at(-1) ?? ''}`, names);
}

function completeInContext(run: Run): boolean {
  const { context, words, redirect, parameter, current } = run.completion;
  if (context === 'command') return completeCommandLine(run);
  if (context === 'redirect')
    return completeDetailed(run, '-redirect-', redirect, current > 1 ? commandNames(run, words[0]) : ['']);
  if (context === 'value' || context === 'array_value') {
    const isKeyed =
      context === 'array_value' && current % 2 === 0 && run.shell.parameters.typeOf(parameter) === 'association';
    const name = isKeyed ? `${parameter}-${words[current - 2]}` : parameter;
    return runDefinition(run, `-${context.replace('_', '-')}-`) ?? completeDetailed(run, '-value-', name, ['']);
  }
  const name = `-${context.replaceAll('_', '-')}-`;
  return run.within('command', name, () => runDefinition(run, name) ?? false);
}

export const complete: Utility = (run) => {
  const { parameters } = run.shell;
  const told = parameters.get('compcontext');
  if (told) return completeAsTold(run, told);
  const first = runDefinition(run, '-first-') ?? false;
  const found = parameters.get('_compskip') === 'all' ? false : run.adds(() => completeInContext(run));
  parameters.set('_compskip', '');
  return first || found;
};
