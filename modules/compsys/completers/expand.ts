// `_expand`: offers what the word expands to.
import { resolveFolder } from 'tzsh/zsh/complete';
import { sys } from 'tzsh/module';
import { forEachUse, offerTags } from '../control/tags.ts';
import { Options } from '../options.ts';
import { isTrue, type Run, type Utility } from '../run.ts';
import { evaluate, resultOf } from '../shell-code.ts';

const LEADING_NAME = /^(?:~[\w.+-]*|\$\w+|\$\{\w+\})(?=\/)/;
/** What the `suffix` style holds back: a path after a tilde, but as in zsh only one character after a parameter. */
const SUFFIXED = /^(?:~[\w.+-]*(?=\/)|.*\$(?:\w+(?=\W$)|\{\w+\}(?=.$)))(.*)$/s;

/** Whether the word is still being typed, and so is better completed than expanded. */
function isUnfinished(run: Run, word: string): boolean {
  const { shell } = run;
  const rest = SUFFIXED.exec(word)?.[1];
  if (
    rest !== undefined &&
    run.flag('', 'suffix') !== false &&
    !/[$`{]/.test(rest) &&
    !shell.patterns.hasOperators(rest)
  )
    return true;
  if (/\$\{[^}]*$|\[[^\]]*$/.test(word)) return true;
  const name = /\$(\w*)$/.exec(word)?.[1];
  if (name === undefined) return false;
  if (shell.parameters.typeOf(name) === undefined) return true;
  const exact = run.text('', 'accept-exact');
  return (
    !isTrue(exact) &&
    exact !== 'continue' &&
    shell.parameters.names().some((other) => other !== name && other.startsWith(name))
  );
}

function expansionsOf(run: Run, word: string, options: Options): string[] {
  const { shell } = run;
  const chosen = options.has('s') || options.has('g');
  const substitutes = chosen ? options.has('s') : run.flag('', 'substitute') !== false;
  const globs = chosen ? options.has('g') : run.flag('', 'glob') !== false;
  const onlyGlobs = options.has('o') || run.flag('', 'subst-globs-only') === true;
  if ((!substitutes && /[$`{]/.test(word)) || (onlyGlobs && !shell.patterns.hasOperators(word.replace(/^~/, ''))))
    return [];
  return shell.options.locally(() => {
    shell.options.set('glob', globs);
    shell.options.set('rcexpandparam', shell.parameters.getKey('_comp_caller_options', 'rcexpandparam') === 'on');
    shell.parameters.declareLocal('_comp_word', word);
    // The user has typed the word as shell code, and asks for it to be expanded as such.
    return resultOf(shell, () => evaluate(shell, 'eval "_comp_result=( $_comp_word )" 2>/dev/null'));
  });
}

/** Quotes the expansions, with a leading `~` or parameter put back as the `keep-prefix` style says. */
function spell(run: Run, word: string, expansions: readonly string[]): string[] {
  const { completion } = run;
  const quoted = expansions.map((each) => completion.quote(each));
  const lead = LEADING_NAME.exec(word)?.[0];
  const style = run.text('', 'keep-prefix') ?? 'changed';
  if (lead === undefined || !(isTrue(style) || style === 'changed')) return quoted;
  const folder = completion.quote(resolveFolder(completion, `${lead}/`));
  const kept = quoted.map((each) => (each.startsWith(folder) ? `${lead}/${each.slice(folder.length)}` : each));
  return style === 'changed' && kept.length === 1 && kept[0] === word ? quoted : kept;
}

function suffixFor(run: Run, word: string, path: string): string[] {
  const style = run.text('', 'add-space') ?? 'file';
  const type = sys.fileType(path);
  const adds = style
    .split(' ')
    .some((value) => isTrue(value) || value === 'subst' || (value === 'file' && type !== undefined));
  if (!adds || (style.includes('subst') && /\$[({]/.test(word)) || path.endsWith('/')) return ['-S', ''];
  return type === 'directory' ? ['-qS', '/'] : ['-qS', ' '];
}

/** The indexes of some paths, with those of folders first. */
function foldersFirst(paths: readonly string[]): number[] {
  const ranks = paths.map((path) => Number(sys.fileType(path) !== 'directory'));
  return [...paths.keys()].sort((one, other) => ranks[one] - ranks[other]);
}

export const expand: Utility = (run, args) => {
  const { completion } = run;
  const word = completion.ignoredPrefix + completion.prefix + completion.suffix + completion.ignoredSuffix;
  if (completion.openQuote !== '' || completion.context === 'tilde' || isUnfinished(run, word)) return false;
  const expansions = expansionsOf(run, word, new Options(args, 'gos'));
  const spelt = spell(run, word, expansions);
  if (spelt.length === 0 || (spelt.length === 1 && (spelt[0] === word || expansions[0] === completion.unquote(word))))
    return false;

  const sort = run.text('', 'sort');
  const heading = (description: string, sorted = false) => ({
    description,
    flags: sorted ? [] : ['-V'],
    escapes: [`o:${word}`],
  });
  const offer = offerTags(
    run,
    spelt.length === 1 ? ['expansions', 'original'] : ['expansions', 'all-expansions', 'original'],
  );
  if (!offer.advance()) return false;
  forEachUse(run, offer, 'expansions', heading('expansions', isTrue(sort) || sort === 'menu'), (options) =>
    foldersFirst(expansions)
      .map((index) => run.add([...options, '-UQ', ...suffixFor(run, word, expansions[index])], [spelt[index]]))
      .includes(true),
  );
  const all = (isTrue(sort) ? spelt.toSorted(sys.collate) : spelt).join(' ');
  const room = (run.shell.parameters.getInteger('COLUMNS') || 80) - 5;
  forEachUse(run, offer, 'all-expansions', heading('all expansions'), (options) =>
    all.length > room
      ? run.add([...options, '-UQl', '-qS', ' '], [all], [`${all.slice(0, room)} ...`])
      : run.add([...options, '-UQ', '-qS', ' '], [all]),
  );
  forEachUse(run, offer, 'original', heading('original', true), (options) => run.add([...options, '-UQ'], [word]));
  if (completion.matches.count > 1 && completion.insert !== '') completion.insert = 'menu';
  return run.text('', 'accept-exact') !== 'continue';
};
