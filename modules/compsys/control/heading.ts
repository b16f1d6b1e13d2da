// From a tag and a description to the options of `compadd`: `_description`, `_setup` and `_message`.
import { indexOfUnescaped, unescape } from 'tzsh/zsh/computil';
import { Options } from '../options.ts';
import { isTrue, type Run, type Utility } from '../run.ts';
import { invoke, resultOf } from '../shell-code.ts';

/** The flags that say how matches are grouped and headed. */
export const HEADING_FLAGS = '12VJx';

export interface Heading {
  readonly description: string;
  /** Some of `HEADING_FLAGS`, as words. */
  readonly flags?: readonly string[];
  /** More escapes for the `format` style, as `character:text`. */
  readonly escapes?: readonly string[];
}

/** `timeout (seconds) (0-60) [20]` */
const DESCRIPTION_PARTS = /^(.*?)(?: +\(([^)]*[^)\d-][^)]*)\))?(?: +\(([\d-]+)\))?(?: +\[([^\]]+)\])?$/s;

/** Fills in a value of the `format` style. */
export function format({ shell }: Run, template: string, escapes: readonly string[]): string {
  return (
    resultOf(shell, () => invoke(shell, ['builtin', 'zformat', '-Fq', '_comp_result', template, ...escapes]))[0] ?? ''
  );
}

function headingText(run: Run, tag: string, { description, escapes = [] }: Heading): string {
  const template = run.text(tag, 'format') ?? run.text('descriptions', 'format') ?? '';
  const text = description.trim();
  if (template === '' || (text === '' && escapes.length === 0)) return '';
  const parts = DESCRIPTION_PARTS.exec(text)?.slice(1) ?? [];
  const derived = [...'hmro'].flatMap((letter, index) =>
    parts[index] === undefined ? [] : `${letter}:${parts[index]}`,
  );
  return format(run, template, [`d:${text}`, ...(escapes.length > 0 ? escapes : derived)]);
}

function wordsToIgnore(run: Run, tag: string): readonly string[] {
  const { words, current, oldList } = run.completion;
  const mode = run.text(tag, 'ignore-line');
  if (mode === 'other') return words.toSpliced(current - 1, 1);
  if (mode === 'current' || (mode === 'current-shown' && oldList.includes('shown')))
    return words.slice(current - 1, current);
  return isTrue(mode) ? words : [];
}

function ignoreOptions(run: Run, tag: string): string[] {
  if (!run.ignores) return [];
  const { shell, completion } = run;
  const onLine = wordsToIgnore(run, tag).map((word) => shell.patterns.escape(completion.unquote(word)));
  const patterns = [...(run.style(tag, 'ignored-patterns') ?? []), ...onLine];
  shell.parameters.set('_comp_ignore', patterns);
  return patterns.length === 0 ? [] : ['-F', '_comp_ignore'];
}

function sortOptions(run: Run, tag: string, flags: readonly string[]): string[] {
  if (flags.includes('-V')) return ['-o', 'nosort'];
  const sort = run.style(tag, 'sort') ?? run.style('', 'sort') ?? [];
  if (sort.length === 0 || isTrue(sort[0]) || sort[0] === 'menu') return [];
  return ['-o', sort.every((order) => /^(?:match|numeric|reverse)$/.test(order)) ? sort.join(',') : 'nosort'];
}

/** Applies the styles that say how the matches for a tag are listed and inserted. */
export function applyListStyles(run: Run, tag: string, group: string): void {
  const { completion, initial } = run;
  const choose = (name: string, on: string, otherwise: string): string => {
    const flag = run.flag(tag, name) ?? run.flag('default', name);
    return flag === undefined ? otherwise : flag ? on : '';
  };
  const layout = (name: string, word: string): string => choose(name, word, initial.list.includes(word) ? word : '');
  const listing = completion.list.split(' ').filter((word) => word !== 'packed' && word !== 'rows');
  completion.list = [...listing, layout('list-packed', 'packed'), layout('list-rows-first', 'rows')]
    .filter(Boolean)
    .join(' ');
  completion.lastPrompt = choose('last-prompt', 'yes', initial.lastPrompt);
  completion.exact = choose('accept-exact', 'accept', initial.exact);

  for (const color of run.style(tag, 'list-colors') ?? []) {
    run.colors.add(tag === 'default' || color === '' || color.startsWith('(') ? color : `(${group})${color}`);
  }
  const force = run.text(tag, 'force-list');
  run.forceListFrom = Math.min(run.forceListFrom, force === 'always' ? 0 : Number(force) || Infinity);
  if (tag !== 'default') run.menus.push({ values: run.style(tag, 'menu'), count: completion.matches.count });
}

function addFakes(run: Run, tag: string, name: string, options: readonly string[]): void {
  for (const fake of run.style(tag, name) ?? []) {
    const colon = indexOfUnescaped(fake, ':');
    const word = unescape(fake.slice(0, colon));
    if (colon === fake.length) run.add(options, [word]);
    else
      run.add(
        ['-l', ...options],
        [word],
        [`${word}  ${run.text(tag, 'list-separator') ?? '--'} ${fake.slice(colon + 1)}`],
      );
  }
}

/** The options of `compadd` for matches with a tag. */
export function headingOptions(run: Run, tag: string, heading: Heading): string[] {
  const { description, flags = [] } = heading;
  if (description.trim() !== '') run.sought.add(description.trim());
  const name = run.text(tag, 'group-name');
  const group = name === undefined ? '-default-' : name || tag;
  applyListStyles(run, tag, group);

  const hidden = run.text(tag, 'hidden');
  const text = hidden === 'all' ? '' : headingText(run, tag, heading);
  const matchers = [run.text(tag, 'matcher'), run.matcher].flatMap((matcher) => (matcher ? ['-M', matcher] : []));
  const options = [
    ...(hidden === 'all' || isTrue(hidden) ? ['-n'] : []),
    ...matchers,
    ...flags.filter((flag) => flag === '-1' || flag === '-2'),
    ...sortOptions(run, tag, flags),
    ...(run.corrections ?? ['-J', group, ...(text === '' ? [] : [flags.includes('-x') ? '-x' : '-X', text])]),
  ];
  const filtering = [...ignoreOptions(run, tag), ...options];
  addFakes(run, tag, 'fake', filtering);
  addFakes(run, tag, 'fake-always', options);
  return filtering;
}

/** Shows what is expected where nothing can be offered for it. */
export function showExpectation(run: Run, tag: string, description: string): void {
  const { completion } = run;
  run.add(headingOptions(run, tag, { description, flags: ['-x'] }), []);
  run.hasMessage = true;
  // What the user is typing may be right, so matches that are added later must not replace it.
  if (completion.matches.count === 0 && completion.insert.includes('unambiguous')) completion.insert = '';
}

/** Shows a message, if the `format` style says how. */
export function showMessage(run: Run, text: string, options: readonly string[] = []): void {
  const template = run.text('messages', 'format') ?? run.text('descriptions', 'format');
  if (!template) return;
  run.add([...options, '-x', format(run, template, [`d:${text}`])], []);
  run.hasMessage = true;
}

export const description: Utility = (run, args) => {
  const flags = new Options(args, HEADING_FLAGS).words(HEADING_FLAGS);
  const [tag = '', name = 'expl', text = '', ...escapes] = args;
  run.shell.parameters.set(name, headingOptions(run, tag, { description: text, flags, escapes }));
  return true;
};

export const setup: Utility = (run, [tag = '', group = tag]) => {
  applyListStyles(run, tag, group);
  return true;
};

export const message: Utility = (run, args) => {
  const options = new Options(args, 're12nqV:J:F:M:o:S:X:x:');
  if (args.length > 1 && /^--?$/.test(args[0])) args.shift();
  const [first = '', second] = args;
  if (options.has('e')) {
    showExpectation(run, second === undefined ? (run.shell.parameters.get('curtag') ?? '') : first, second ?? first);
  } else if (options.has('r')) {
    run.add([...options.words('12VJ'), '-x', first], []);
    run.hasMessage = true;
  } else {
    showMessage(run, first, options.words('12VJ'));
  }
  return true;
};
