import { BuiltinError, defineState, type ModuleShell } from 'tzsh/module';
import { arrayFrom } from 'tzsh/zsh/complete';
import { assign, Parsed, queryBuiltin } from '../queries.ts';
import { type Batch, type EntrySet, type Layout, layOut, readEntries } from './layout.ts';

/** The batches that are still to be handed out, the next one last. */
const parsed = defineState(() => new Parsed<Batch[]>());

function requireArray(shell: ModuleShell, source: string): readonly string[] {
  const elements = source === '()' ? undefined : arrayFrom(shell, source);
  if (elements === undefined) throw new BuiltinError(`invalid argument: ${source}`);
  return elements;
}

/** Reads `NAMES [MATCHES] [OPTION...]`, any number of times with `--` between. */
function readSets(shell: ModuleShell, args: readonly string[]): EntrySet[] {
  const sets: EntrySet[] = [];
  for (let at = 0; at < args.length;) {
    const items = requireArray(shell, args[at++]);
    const matches = at < args.length && !args[at].startsWith('-') ? requireArray(shell, args[at++]) : [];
    const end = args.includes('--', at) ? args.indexOf('--', at) : args.length;
    sets.push(readEntries(items, matches, args.slice(at, end)));
    at = end + 1;
  }
  return sets;
}

function prepare(shell: ModuleShell, args: readonly string[], layout: Omit<Layout, 'screenWidth'>): void {
  const store = parsed(shell);
  store.stored = undefined;
  const screenWidth = shell.parameters.getInteger('COLUMNS') || 80;
  const namesWidth = Math.min(layout.namesWidth, screenWidth - (layout.separator?.length ?? 0) - 4);
  store.stored = layOut(readSets(shell, args), { ...layout, namesWidth, screenWidth }).reverse();
}

export const compdescribe = queryBuiltin({
  '-i': {
    operands: [3, Infinity],
    run: (shell, [hiddenSign, , ...args]) =>
      prepare(shell, args, { hiddenSign, namesWidth: 0, separator: undefined, grouped: false, options: [] }),
  },
  '-I': {
    operands: [5, Infinity],
    run(shell, [hiddenSign, width, separator, optionsName, ...args]) {
      const options = shell.parameters.getArray(optionsName);
      if (options === undefined) throw new BuiltinError(`unknown parameter: ${optionsName}`);
      const grouped = args[0] === '-g';
      const described = args.slice(grouped ? 1 : 0);
      prepare(shell, described, {
        hiddenSign,
        namesWidth: Number(width) || 0,
        separator,
        grouped,
        options: [...options],
      });
    },
  },
  '-g': {
    operands: [4, 4],
    run(shell, names) {
      const batch = parsed(shell).state.pop();
      if (batch !== undefined)
        assign(shell, names, batch.packed ? 'packed' : '', batch.options, batch.matches, batch.displays);
      return batch !== undefined;
    },
  },
});
