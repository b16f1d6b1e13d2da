// The three wildcards that every shell has, put into the notation of the core, which does the matching and globbing.
import { generateFilenames } from '../../expand/glob/index.ts';
import { type Pattern, tryCompilePattern } from '../../pattern/index.ts';
import { defaultOptions, type OptionName, type Options, Recent, type Shell } from '../../state/index.ts';
import * as sys from '../../sys/index.ts';

const MOST_CACHED = 500;
const PUNCTUATION = /[!-\-:-@[-^`{-~]/g;

const quote = (text: string): string => text.replace(PUNCTUATION, '\\$&');
const unquote = (pattern: string): string => pattern.replace(/\\([^])/g, '$1');
const isWildcard = (piece: string): boolean => /^[*?[]/.test(piece);

/**
 * Patterns of `*`, `?` and `[...]` alone, whatever zsh's options are. A backslash quotes the next character, and a `[`
 * that is not closed stands for itself. Strings are bytes.
 */
export class Wildcards {
  /** @internal */
  private readonly shell: Shell;
  /** @internal */
  private readonly options: Options;
  /** @internal */
  private readonly piece: RegExp;
  /** @internal */
  private readonly compiled = new Recent<string, Pattern | undefined>(MOST_CACHED);

  /** @internal */
  constructor(shell: Shell, negation: string) {
    const not = quote(negation);
    this.shell = shell;
    this.options = defaultOptions('zsh', new Map<OptionName, boolean>([['nullGlob', true]]));
    this.piece = new RegExp(String.raw`\[(${not}?)(?!${not})(\]?(?:\\[^]|[^\]\\])*)\]|\\?[^][\x80-\xbf]*`, 'g');
  }

  /** The pattern that matches only `text`. */
  quote(text: string): string {
    return quote(text);
  }

  /** The text of a pattern, without its backslashes. */
  unquote(pattern: string): string {
    return unquote(pattern);
  }

  matches(subject: string, pattern: string): boolean {
    return this.compile(pattern)?.test(subject) ?? false;
  }

  /** What each wildcard matched, with each `*` as short as it can be. Undefined if the subject does not match. */
  extract(subject: string, pattern: string): string[] | undefined {
    if (!this.matches(subject, pattern)) return undefined;
    const pieces = pattern.match(this.piece) ?? [];
    const found: string[] = [];
    let at = 0;
    for (const [index, piece] of pieces.entries()) {
      const start = at;
      if (piece === '*') {
        const rest = this.compile(pieces.slice(index + 1).join(''));
        while (at < subject.length && !rest?.matchRange(subject, at, subject.length))
          at += sys.characterLength(subject, at);
      } else at = this.compile(piece)?.matchAt(subject, at, 'longest') ?? at;
      if (isWildcard(this.translate(piece))) found.push(subject.slice(start, at));
    }
    return found;
  }

  /** The files that match, in the order of their bytes. A name that starts with a dot, `.` and `..` too, needs the dot. */
  glob(pattern: string): string[] {
    let paths = [''];
    for (const [index, component] of pattern.split('/').entries()) {
      const folders = index === 0 ? paths : paths.map((path) => `${path}/`);
      paths = folders.flatMap((folder) => this.entries(folder, component));
    }
    return paths.filter((path) => typeof sys.lstat(path) !== 'number').sort();
  }

  /** @internal */
  private entries(folder: string, pattern: string): string[] {
    if (this.compile(pattern)?.literal !== undefined) return [folder + unquote(pattern)];
    const dots = pattern.startsWith('.') ? ['.', '..'].filter((name) => this.matches(name, pattern)) : [];
    const files = this.underOwnOptions(() => generateFilenames(this.shell, quote(folder) + this.translate(pattern)));
    return [...dots.map((name) => folder + name), ...files];
  }

  /** @internal */
  private compile(pattern: string): Pattern | undefined {
    let compiled = this.compiled.get(pattern);
    if (compiled !== undefined) return compiled;
    compiled = this.underOwnOptions(() => tryCompilePattern(this.shell, this.translate(pattern)));
    this.compiled.set(pattern, compiled);
    return compiled;
  }

  /** @internal */
  private translate(pattern: string): string {
    return pattern.replace(this.piece, (piece: string, negation?: string, members?: string) => {
      if (!members) return piece === '*' || piece === '?' ? piece : quote(unquote(piece));
      const plain = members.replace(/\\[^]|[^-]/g, (member) => quote(unquote(member)));
      return `[${negation ? '^' : ''}${plain}]`;
    });
  }

  /** @internal */
  private underOwnOptions<Result>(body: () => Result): Result {
    const saved = this.shell.options;
    this.shell.options = this.options;
    try {
      return body();
    } finally {
      this.shell.options = saved;
    }
  }
}
