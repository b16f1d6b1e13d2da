// The work of `compadd`: testing candidates, and making matches of those that pass.
import type { Pattern } from 'tzsh/module';
import type { Specification } from '../matching/specification.ts';
import { type Found, patternMatcher, type Surroundings, typedWordMatcher, type WordMatcher } from '../matching/word.ts';
import type { Completion } from '../state/completion.ts';
import type { Group, GroupOrder } from './group.ts';
import { type Batch, Match } from './match.ts';

/** The options of `compadd`, by what they mean. */
export interface AddSettings extends GroupOrder {
  /** `-P`, `-S`, `-p`, `-s`, `-i`, `-I` and `-W` */
  readonly prefix?: string;
  readonly suffix?: string;
  readonly hiddenPrefix?: string;
  readonly hiddenSuffix?: string;
  readonly ignoredPrefix?: string;
  readonly ignoredSuffix?: string;
  readonly filePrefix?: string;
  /** `-f`, `-e`, `-Q`, `-U` and `-n` */
  readonly files?: boolean;
  readonly parameters?: boolean;
  readonly verbatim?: boolean;
  readonly unconditional?: boolean;
  readonly hidden?: boolean;
  /** `-q`, `-r` and `-R` */
  readonly removable?: boolean;
  readonly removeCharacters?: string;
  readonly removeFunction?: string;
  /** `-J` or `-V`, `-X` and `-x` */
  readonly group?: string;
  readonly explanation?: string;
  readonly message?: string;
  /** `-d` and `-l` */
  readonly displays?: readonly string[];
  readonly ownLines?: boolean;
  /** `-F` and `-M` */
  readonly ignoredPatterns?: readonly string[];
  readonly specification?: Specification;
  /** `-E` and `-C` */
  readonly fillers?: number;
  readonly all?: boolean;
}

/** Tests the candidates of one call. */
export class Selector {
  readonly around: Surroundings;
  readonly matcher: WordMatcher | undefined;
  private readonly ignored: Pattern[];
  private readonly quoteWord: (word: string) => string;

  constructor(
    private readonly completion: Completion,
    private readonly settings: AddSettings,
  ) {
    const { files, verbatim, unconditional, hiddenPrefix } = settings;
    const quote = (text: string): string => (verbatim ? completion.quoteOuter(text) : completion.quote(text));
    const quoteStart = files && !verbatim ? (text: string): string => completion.quoteFile(text) : quote;
    this.quoteWord = hiddenPrefix === undefined ? quoteStart : quote;
    this.around = {
      linePrefix: completion.quotePrefix + (unconditional ? '' : completion.quoteOuter(completion.ignoredPrefix)),
      ignoredPrefix: settings.ignoredPrefix ?? '',
      prefix: settings.prefix ?? '',
      hiddenPrefix: quoteStart(hiddenPrefix ?? ''),
      hiddenSuffix: quote(settings.hiddenSuffix ?? ''),
      suffix: settings.suffix ?? '',
      ignoredSuffix: settings.ignoredSuffix ?? '',
      lineSuffix: (unconditional ? '' : completion.quoteOuter(completion.ignoredSuffix)) + completion.quoteSuffix,
    };
    this.ignored = settings.ignoredPatterns?.flatMap((source) => completion.shell.patterns.compile(source) ?? []) ?? [];
    this.matcher = this.chooseMatcher();
  }

  /** The match that `word` makes, if it does. */
  select(word: string): Found | undefined {
    if (this.matcher === undefined) return undefined;
    if (this.ignored.length > 0) {
      const whole = (this.settings.hiddenPrefix ?? '') + word + (this.settings.hiddenSuffix ?? '');
      if (this.ignored.some((pattern) => pattern.matches(whole))) {
        this.completion.matches.ignored++;
        return undefined;
      }
    }
    return this.matcher.match(this.quoteWord(word));
  }

  private chooseMatcher(): WordMatcher | undefined {
    const { completion, settings, around } = this;
    if (settings.unconditional) return patternMatcher(undefined, around);
    const pattern = this.linePattern();
    if (pattern === undefined) return typedWordMatcher(completion, around, settings.specification ?? []);
    completion.matches.hasPattern = true;
    return patternMatcher(pattern, around);
  }

  /** The word on the line as a pattern, if it has operators and `compstate[pattern_match]` lets them work. */
  private linePattern(): Pattern | undefined {
    const { patternMatch, allowedErrors, prefix, suffix, shell } = this.completion;
    if (patternMatch === '') return undefined;
    const added = this.around.prefix;
    const start = (prefix.startsWith(added) ? prefix.slice(added.length) : prefix).replace(/^~/, '\\~');
    // A part of the word that is no longer than the number of errors would match anything.
    const tolerance = allowedErrors > 0 && (start + suffix).length > allowedErrors ? `(#a${allowedErrors})` : '';
    if (tolerance === '' && !shell.patterns.hasOperators(start + suffix)) return undefined;
    return shell.patterns.compile(tolerance + start + (patternMatch.startsWith('*') ? '*' : '') + suffix);
  }
}

function describeBatch(completion: Completion, settings: AddSettings, around: Surroundings): Batch {
  const { verbatim = false, hiddenPrefix = '' } = settings;
  const folder = verbatim ? completion.unquote(hiddenPrefix) : hiddenPrefix;
  return {
    hasSuffix: settings.suffix !== undefined,
    removable: settings.removable ?? false,
    removeCharacters: settings.removeCharacters,
    removeFunction: settings.removeFunction,
    directory: settings.files ? expandTilde(completion, settings.filePrefix ?? folder) : undefined,
    parameters: settings.parameters ? (completion.parameterForm ?? 'bare') : undefined,
    closingQuote: completion.closingQuote,
    verbatim,
    hidden: settings.hidden ?? false,
    ownLines: settings.ownLines ?? false,
    packed: completion.list.includes('packed'),
    rowsFirst: completion.list.includes('rows'),
    ...around,
  };
}

function expandTilde({ shell }: Completion, path: string): string {
  if (!path.startsWith('~')) return path;
  return shell.options.locally(() => {
    shell.options.set('nomatch', false);
    return shell.expansion.filename(`~${shell.patterns.escape(path.slice(1))}`);
  });
}

function openGroup({ matches }: Completion, settings: AddSettings): Group {
  const order: GroupOrder = settings.fillers === undefined ? settings : { sorted: false, duplicates: 'keep' };
  return settings.group === undefined ? matches.open('default', {}) : matches.open(settings.group, order);
}

function noteExact(completion: Completion, match: Match): void {
  const { matches } = completion;
  const isAccepted = completion.exact === 'accept';
  if (matches.exact?.isAccepted) matches.exact.isContested ||= isAccepted && !matches.exact.match.equals(match);
  else matches.exact = { match, isAccepted, isContested: false };
  if (matches.exact.isContested) completion.exactString = undefined;
  else completion.exactString ||= match.batch.hiddenPrefix + match.text + match.batch.hiddenSuffix;
}

/** Adds those of `words` that match the line, as `compadd` does. True if there was any. */
export function addMatches(completion: Completion, words: readonly string[], settings: AddSettings = {}): boolean {
  const { matches } = completion;
  const { displays = [], specification = [], unconditional = false, verbatim } = settings;
  const group = openGroup(completion, settings);
  if (settings.message !== undefined) group.explain(settings.message, 0, 'message');
  const selector = new Selector(completion, settings);
  const { matcher } = selector;
  const batch = describeBatch(completion, settings, selector.around);
  let count = 0;
  for (let index = 0; matcher !== undefined && index < words.length; index++) {
    const word = words[index];
    const found = selector.select(word);
    if (found === undefined) continue;
    const name = verbatim && settings.files ? completion.unquote(word) : word;
    const match = new Match('word', found.text, name, displays[index], batch);
    group.add(match);
    matches.common.add(found, matcher, specification, !unconditional);
    if (matcher.isExact(found)) noteExact(completion, match);
    count++;
  }
  matches.hasUnmatched ||= unconditional && count > 0;
  if (completion.lastPrompt === '') matches.returnsToPrompt = false;

  let next = words.length;
  if (settings.all) group.add(new Match('all', '<all>', '', displays[next++], batch));
  for (let filler = 0; filler < (settings.fillers ?? 0); filler++) {
    group.add(new Match('filler', '', '', displays[next++] ?? '', batch));
  }
  count += next - words.length;
  if (settings.explanation !== undefined) group.explain(settings.explanation, count, 'explanation');
  return count > 0;
}
