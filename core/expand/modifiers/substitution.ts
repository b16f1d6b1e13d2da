// `:s/left/right/` and `:&`.
import type { Pattern } from '../../pattern/index.ts';
import { type Shell, ShellError } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';
import type { Word } from '../../syntax/index.ts';
import { compilePatternWord, compileScalar, compileText } from '../words.ts';

/** Where modifiers are written: after a parameter, bare or in double quotes, or in text that is already expanded. */
export type Quoting = 'bare' | 'quoted' | 'expanded';

/** One side of a substitution as it is written, with its backslashes and quotes. */
export interface Side {
  readonly text: string;
  readonly quoting: Quoting;
}

function wordOf(shell: Shell, text: string): Word {
  return { text, start: 0, end: text.length, syntax: shell.options };
}

const QUOTE_MARKS: Readonly<Record<Quoting, RegExp>> = {
  bare: /\\([^])|['"]/g,
  quoted: /\\([^])|"/g,
  expanded: /\\([^])/g,
};

function unquoted({ text, quoting }: Side): string {
  return text.replace(QUOTE_MARKS[quoting], '$1');
}

/** A substitution, ready to apply. */
export class Substitution {
  private readonly literal: string;
  private replacement: (() => string) | undefined = undefined;
  private matcher: PatternReplacer | undefined = undefined;

  /** `reading` is `pattern` for `:S`. With `:s`, HIST_SUBST_PATTERN decides. */
  constructor(
    private readonly shell: Shell,
    readonly left: Side,
    private readonly right: Side,
    private readonly reading: 'pattern' | 'option',
  ) {
    this.literal = unquoted(left);
  }

  /** `word` with the first match replaced, or with them all; undefined if nothing matches. */
  apply(word: string, extent: 'first' | 'all'): string | undefined {
    if (this.reading === 'pattern' || this.shell.options.histSubstPattern) {
      this.matcher ??= new PatternReplacer(this.shell, this.literal, unquoted(this.right));
      return this.matcher.apply(word, extent);
    }
    if (this.literal === '' || !word.includes(this.literal)) return undefined;
    this.replacement ??= this.compileReplacement();
    return extent === 'all'
      ? word.replaceAll(this.literal, this.replacement)
      : word.replace(this.literal, this.replacement);
  }

  /** An `&` stands for the left side. Substitutions are made only where the modifier is not quoted. */
  private compileReplacement(): () => string {
    const { text, quoting } = this.right;
    const parts = (text.match(/(?:\\[^]?|[^\\&])+|&/g) ?? []).map((part): (() => string) => {
      if (quoting === 'bare' && /[$`]/.test(part)) return compileScalar(this.shell, wordOf(this.shell, part));
      const constant = part === '&' ? this.literal : unquoted({ text: part, quoting });
      return () => constant;
    });
    return () => parts.map((part) => part()).join('');
  }
}

/** Replaces what a pattern matches. A leading `#` or `%` ties it to the start or the end. */
class PatternReplacer {
  private readonly atStart: boolean;
  private readonly atEnd: boolean;
  private readonly pattern: () => Pattern;
  private readonly replacement: () => string;

  constructor(
    private readonly shell: Shell,
    left: string,
    right: string,
  ) {
    const anchors = /^#?%?/.exec(left)?.[0] ?? '';
    this.atStart = anchors.includes('#');
    this.atEnd = anchors.includes('%');
    this.pattern = compilePatternWord(shell, wordOf(shell, left.slice(anchors.length)));
    this.replacement = compileText(shell, right);
  }

  apply(word: string, extent: 'first' | 'all'): string | undefined {
    const pattern = this.pattern();
    let result: string | undefined;
    let copied = 0;
    for (let from = 0; from === 0 || from < word.length;) {
      const [start, end] = this.find(pattern, word, from);
      if (start < 0 || end < 0 || (start === word.length && from > 0)) break;
      pattern.capture(word, start, end);
      result = (result ?? '') + word.slice(copied, start) + this.replacement();
      copied = end;
      if (extent === 'first' || this.atStart || this.atEnd) break;
      from = end > start ? end : end + (this.shell.options.multibyte ? sys.characterLength(word, end) : 1);
    }
    return result === undefined ? undefined : result + word.slice(copied);
  }

  private find(pattern: Pattern, word: string, from: number): [start: number, end: number] {
    if (this.atStart && this.atEnd) return [0, pattern.matchRange(word, 0, word.length) ? word.length : -1];
    if (this.atEnd) return [pattern.matchSuffix(word, 'longest'), word.length];
    const start = this.atStart ? 0 : pattern.search(word, from);
    return [start, start < 0 ? -1 : pattern.matchAt(word, start, 'longest')];
  }
}

/** The last substitution, which parameters, file names and history all share. */
export class SubstitutionMemory {
  last: Substitution | undefined = undefined;

  constructor(private readonly shell: Shell) {}

  /** Gives the substitution that is written, on each use. An empty left side is that of the last one. */
  compile(left: Side, right: Side, reading: 'pattern' | 'option'): () => Substitution {
    const { shell } = this;
    const fixed = left.text === '' ? undefined : new Substitution(shell, left, right, reading);
    return () => {
      const { last } = this;
      const substitution = fixed ?? (last && new Substitution(shell, last.left, right, reading));
      if (substitution === undefined) throw new ShellError('no previous substitution');
      if (substitution !== last) shell.journal.remember<SubstitutionMemory>(this, 'last');
      return (this.last = substitution);
    };
  }
}
