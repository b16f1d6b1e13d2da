// `_describe`: matches with descriptions.
import { type EntrySet, layOut, readEntries } from 'tzsh/zsh/computil';
import { HEADING_FLAGS } from '../control/heading.ts';
import { want } from '../control/tags.ts';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { expandArray } from '../shell-code.ts';

/** Adds those of the entries that match, listed as the styles for `tag` say. */
export function addDescribed(run: Run, tag: string, sets: readonly EntrySet[], options: readonly string[]): boolean {
  const { completion, shell } = run;
  const screenWidth = shell.parameters.getInteger('COLUMNS') || 80;
  const hidesSign = tag === 'options' && run.flag(tag, 'prefix-hidden') === true;
  const batches = layOut(
    sets.map((set) => run.matching([...(set[0]?.options ?? []), ...options], set, ({ match }) => match)),
    {
      separator: run.flag(tag, 'verbose') === false ? undefined : `${run.text(tag, 'list-separator') ?? '--'} `,
      grouped: run.flag(tag, 'list-grouped') !== false,
      namesWidth: Number(run.text(tag, 'max-matches-width')) || Math.floor(screenWidth / 2),
      screenWidth,
      hiddenSign: hidesSign ? (/^(?:--|[-+])/.exec(completion.prefix)?.[0] ?? '') : '',
      options,
    },
  );
  const { list } = completion;
  for (const batch of batches) {
    completion.list = batch.packed ? `${list.replace('rows', '')} packed` : list;
    run.add(batch.options, batch.matches, batch.displays);
  }
  completion.list = list;
  return batches.length > 0;
}

/** Reads `NAMES [MATCHES] [OPTION...]`, any number of times with `--` between. */
function readSets({ shell }: Run, args: string[]): EntrySet[] {
  const sets: EntrySet[] = [];
  while (args.length > 0) {
    const [names, ...rest] = args
      .splice(0, args.includes('--') ? args.indexOf('--') + 1 : args.length)
      .filter((word) => word !== '--');
    const matches = /^[^-]/.test(rest[0] ?? '') ? expandArray(shell, rest.shift() ?? '') : [];
    if (names !== undefined) sets.push(readEntries(expandArray(shell, names), matches, rest));
  }
  return sets;
}

export const describe: Utility = (run, args) => {
  const options = new Options(args, `${HEADING_FLAGS}oOt:`);
  if (args[0] === '--') args.shift();
  const tag = options.value('t') ?? (options.has('o') || options.has('O') ? 'options' : 'values');
  const needsSign = tag === 'options' && !options.has('O') && run.flag(tag, 'prefix-needed') !== false;
  if (needsSign && !/^[-+]/.test(run.completion.prefix)) return false;
  const heading = { description: args.shift() ?? '', flags: options.words(HEADING_FLAGS) };
  const sets = readSets(run, args);
  return want(run, tag, heading, (headed) => addDescribed(run, tag, sets, headed));
};
