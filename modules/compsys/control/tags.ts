// Trying tags in the order that the user wants: `_tags`, `_requested`, `_next_label`, `_all_labels` and `_wanted`.
import { BuiltinError } from 'tzsh/module';
import { declareGroup, indexOfUnescaped, TagOffer, type TagUse } from 'tzsh/zsh/computil';
import { Options } from '../options.ts';
import type { Run, Utility } from '../run.ts';
import { invoke, splitWords } from '../shell-code.ts';
import { type Heading, HEADING_FLAGS, headingOptions } from './heading.ts';

const ARGUMENTS_FIRST = ['(|*-)argument-* (|*-)option[-+]* values', 'options'];

/** Sorts tags into the sets of the `tag-order` style. */
export function offerTags(run: Run, offered: readonly string[]): TagOffer {
  const { shell } = run;
  for (const group of run.style('', 'group-order') ?? []) declareGroup(run.completion, group);
  const offer = new TagOffer(run.context, offered);
  const order = run.style('', 'tag-order') ?? (offered.includes('options') ? ARGUMENTS_FIRST : []);
  for (const value of order) {
    if (value.startsWith('!')) {
      const unwanted = splitWords(value.slice(1)).map((source) => shell.patterns.compile(source));
      offer.plan(offered.filter((tag) => !unwanted.some((pattern) => pattern?.matches(tag))));
    } else {
      offer.planByPatterns(shell, value);
    }
  }
  if (!order.includes('-')) offer.plan(offered);
  return offer;
}

/** The options of `compadd` for one use of a tag, under the name and description that its label gives it. */
function optionsForUse(run: Run, use: TagUse, heading: Heading): string[] {
  const label = TagOffer.nameOf(use);
  const colon = use.label === undefined ? label.length : indexOfUnescaped(label, ':');
  const description =
    colon < label.length ? label.slice(colon + 1).replaceAll('%d', () => heading.description) : heading.description;
  run.shell.parameters.set('curtag', label.slice(0, colon));
  return headingOptions(run, label.slice(0, colon), { ...heading, description });
}

/** Calls `add` for each use of `tag` in the set being tried, and says whether any call succeeded. */
export function forEachUse(
  run: Run,
  offer: TagOffer,
  tag: string,
  heading: Heading,
  add: (options: string[]) => boolean,
): boolean {
  return offer
    .usesOf(tag)
    .map((use) => add(optionsForUse(run, use, heading)))
    .includes(true);
}

/** Offers one tag, and calls `add` for its uses until a set of them succeeds. */
export function want(run: Run, tag: string, heading: Heading, add: (options: string[]) => boolean): boolean {
  const offer = offerTags(run, [tag]);
  while (offer.advance()) if (forEachUse(run, offer, tag, heading, add)) return true;
  return false;
}

/** The offer of the function that has called the running one. */
function callersOffer(run: Run): TagOffer {
  const offer = run.offers.get(run.shell.functions.depth);
  if (offer === undefined) throw new BuiltinError('no tags registered');
  return offer;
}

/** `[FLAGS] TAG NAME DESCRIPTION COMMAND...`, where the command gets the options before a lone `-`, or else first. */
function readRequest(
  run: Run,
  args: string[],
  flags: Options,
): { tag: string; heading: Heading; add(options: string[]): boolean } {
  const [tag = '', name = 'expl', description = '', ...command] = args;
  const hyphen = command.indexOf('-');
  const add = (options: string[]): boolean => {
    run.shell.parameters.set(name, options);
    if (command.length === 0) return true;
    return invoke(
      run.shell,
      command.toSpliced(hyphen < 0 ? 1 : hyphen, hyphen === command.length - 1 ? 1 : 0, ...options),
    );
  };
  return { tag, heading: { description, flags: flags.words(HEADING_FLAGS) }, add };
}

export const tags: Utility = (run, args) => {
  if (args.length === 0) return callersOffer(run).advance();
  const context = new Options(args, 'C:').value('C');
  if (/^--?$/.test(args[0] ?? '')) args.shift();
  const offer = run.within('argument', context, () => offerTags(run, args));
  run.offers.set(run.shell.functions.depth, offer);
  return offer.current.length > 0;
};

export const allLabels: Utility = (run, args) => {
  const { tag, heading, add } = readRequest(run, args, new Options(args, HEADING_FLAGS));
  return forEachUse(run, callersOffer(run), tag, heading, add);
};

export const requested: Utility = (run, args) => {
  const { tag, heading, add } = readRequest(run, args, new Options(args, HEADING_FLAGS));
  const offer = callersOffer(run);
  if (args.length > 3) return forEachUse(run, offer, tag, heading, add);
  return offer.usesOf(tag).length > 0 && (args.length < 2 || add(headingOptions(run, tag, heading)));
};

export const nextLabel: Utility = (run, args) => {
  const flags = new Options(args, HEADING_FLAGS).words(HEADING_FLAGS);
  const [tag = '', name = 'expl', description = '', ...extra] = args;
  const use = callersOffer(run).nextUse(tag);
  if (use !== undefined) run.shell.parameters.set(name, [...extra, ...optionsForUse(run, use, { description, flags })]);
  return use !== undefined;
};

export const wanted: Utility = (run, args) => {
  const flags = new Options(args, `${HEADING_FLAGS}C:`);
  const { tag, heading, add } = readRequest(run, args, flags);
  return run.within('argument', flags.value('C'), () => want(run, tag, heading, add));
};
