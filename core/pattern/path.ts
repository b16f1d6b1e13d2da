// Patterns for filename generation, in which `/` parts one name from the next.
import type { Shell } from '../state/index.ts';
import { amendedFlags } from './flags.ts';
import { createMatcher, type Matcher } from './matcher.ts';
import { BadPattern, type PatternNode } from './nodes.ts';
import { PatternParser } from './parser.ts';
import type { SplitSource } from './source.ts';

/** What one part of a path must be. */
export interface Segment {
  readonly matcher: Matcher;
  /** For `**` and `(pattern/)#`: it stands for any number of directories, or at least one. */
  readonly recursion?: { readonly least: 0 | 1; readonly followsLinks: boolean };
}

/** A pattern for whole paths. The first segment of an absolute one is empty, and so is the last after a final `/`. */
export interface PathPattern {
  readonly segments: readonly Segment[];
  /** What follows each `~`, to be matched against the whole path. */
  readonly excluded: readonly Matcher[];
}

class PathParser {
  private readonly parser: PatternParser;

  constructor(
    private readonly shell: Shell,
    source: SplitSource,
  ) {
    this.parser = new PatternParser(shell, source);
    this.parser.isPath = this.parser.stopsAtSlash = true;
    if (!shell.options.caseGlob) this.parser.flags = amendedFlags(this.parser.flags, { letterCase: 'ignored' });
  }

  parse(): PathPattern {
    const { parser, shell } = this;
    const segments: Segment[] = [];
    for (;;) {
      this.leadingFlags();
      const recursive = this.doubleStar() ?? this.repeatedDirectory();
      segments.push(recursive ?? this.name());
      if (recursive !== undefined) continue;
      if (parser.source.text[parser.at] !== '/') break;
      parser.at++;
    }
    const excluded = parser.exclusions().map((tree) => createMatcher(shell, tree));
    if (parser.at < parser.source.text.length) throw new BadPattern();
    return { segments, excluded };
  }

  /** Flags may stand before `**`. An assertion is left for the name that it is part of. */
  private leadingFlags(): void {
    const { parser } = this;
    while (parser.atFlags()) {
      const { at } = parser;
      const assertions: PatternNode[] = [];
      parser.readFlags(assertions);
      if (assertions.length === 0) continue;
      parser.at = at;
      return;
    }
  }

  private matcherFor(root: PatternNode): Matcher {
    return createMatcher(this.shell, { root, flags: this.parser.flags });
  }

  private name(): Segment {
    const { parser, shell } = this;
    const start = parser.at;
    const root = parser.alternatives();
    const text = parser.source.text.slice(start, parser.at);
    const isPlain = root.kind === 'literal' && root.text === text;
    const keepsCase = isPlain && !shell.options.caseGlob && shell.options.casePaths && parser.flags.errors === 0;
    // No directory lists these three, so they are never searched for.
    if (text === '' || text === '.' || text === '..' || keepsCase) {
      const flags = amendedFlags(parser.flags, { letterCase: 'exact', errors: 0, multibyte: false });
      return { matcher: createMatcher(shell, { root: { kind: 'literal', text, flags }, flags }) };
    }
    return { matcher: this.matcherFor(root) };
  }

  private doubleStar(): Segment | undefined {
    const { parser } = this;
    if (!parser.isOperator('*') || !parser.isOperator('*', parser.at + 1)) return undefined;
    const followsLinks = parser.isOperator('*', parser.at + 2);
    const end = parser.at + (followsLinks ? 3 : 2);
    if (parser.source.text[end] === '/') parser.at = end + 1;
    // The last star is read again, as the start of the name.
    else if (this.shell.options.globStarShort) parser.at = end - 1;
    else return undefined;
    return { matcher: this.matcherFor({ kind: 'star', flags: parser.flags }), recursion: { least: 0, followsLinks } };
  }

  private repeatedDirectory(): Segment | undefined {
    const { parser } = this;
    const { at, flags, source } = parser;
    if (!parser.isOperator('(') || !source.active.includes('/)#', at)) return undefined;
    const root = parser.directoryGroup();
    if (root === undefined || !parser.isOperator('#')) {
      parser.at = at;
      parser.flags = flags;
      return undefined;
    }
    const least = parser.isOperator('#', parser.at + 1) ? 1 : 0;
    parser.at += 1 + least;
    const matcher = this.matcherFor(root);
    parser.flags = flags;
    return { matcher, recursion: { least, followsLinks: false } };
  }
}

/** The path pattern for `source`, which has no qualifiers; undefined if it is bad. */
export function compilePathPattern(shell: Shell, source: SplitSource): PathPattern | undefined {
  try {
    return new PathParser(shell, source).parse();
  } catch (error) {
    if (error instanceof BadPattern) return undefined;
    throw error;
  }
}
