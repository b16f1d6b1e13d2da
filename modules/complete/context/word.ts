// Turns the current word, as it stands on the line, into `$PREFIX`, `$SUFFIX` and their kin.
import { type ModuleShell, sys } from 'tzsh/module';
import type { WordState } from '../state/completion.ts';
import { quoteAtLevel } from '../state/quoting.ts';

/** An unclosed brace expansion, which matching does not see: `text` goes back in after `before`. */
export interface OpenBrace {
  readonly before: string;
  readonly text: string;
}

/** The current word in pieces. */
export interface SplitWord extends Omit<WordState, 'words' | 'current'> {
  readonly braces: readonly OpenBrace[];
}

/** A character or a substitution of the word. `isQuoted` text is to be quoted anew; the rest stays as typed. */
interface Unit {
  readonly start: number;
  readonly text: string;
  readonly isQuoted: boolean;
}

const ESCAPE_IN_DOLLAR_QUOTES = /\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[^])/y;

/** Takes the quotes out of a word. */
class UnitReader {
  readonly units: Unit[] = [];
  /** The quote that is open at the end, and whether anything inside double quotes is to be substituted. */
  quote = '';
  substitutesInQuotes = false;
  /** Whether the word's last character closes a quote. */
  endsWithQuote = false;

  constructor(
    private readonly shell: ModuleShell,
    private readonly word: string,
  ) {
    for (let index = 0; index < word.length;) index = this.read(index);
  }

  private add(start: number, end: number, text: string, kind: 'quoted' | 'bare'): number {
    this.units.push({ start, text, isQuoted: kind === 'quoted' });
    return end;
  }

  private read(index: number): number {
    const { word, quote, shell } = this;
    const character = word[index];
    if (quote === "'" && word.startsWith("''", index) && shell.options.current.rcQuotes) {
      return this.add(index, index + 2, "'", 'quoted');
    }
    if (quote !== '' && character === quote.at(-1)) {
      this.quote = '';
      this.endsWithQuote = index === word.length - 1;
      return index + 1;
    }
    if (character === '\\' && quote !== "'") return this.readEscape(index);
    if (quote === '' && (character === '"' || character === "'" || word.startsWith("$'", index))) {
      this.quote = character === '$' ? "$'" : character;
      return index + this.quote.length;
    }
    if ((character === '$' || character === '`') && (quote === '' || quote === '"')) {
      this.substitutesInQuotes ||= quote === '"';
      const end = Math.max(
        shell.code.endOfConstruct(word, index, quote === '' ? 'unquoted' : 'double') ?? word.length,
        index + 1,
      );
      for (let at = index; at < end; at++) this.add(at, at + 1, word[at], 'bare');
      return end;
    }
    const end = index + sys.characterLength(word, index);
    return this.add(index, end, word.slice(index, end), quote === '' ? 'bare' : 'quoted');
  }

  private readEscape(index: number): number {
    const { word, quote } = this;
    if (index + 1 === word.length) return index + 1;
    if (quote === "$'") {
      ESCAPE_IN_DOLLAR_QUOTES.lastIndex = index;
      const escape = ESCAPE_IN_DOLLAR_QUOTES.exec(word)?.[0] ?? '\\';
      return this.add(index, index + escape.length, this.shell.quoting.decodeEscapes(escape, 'dollarQuote'), 'quoted');
    }
    if (word[index + 1] === '\n') return index + 2;
    if (quote === '"' && !'$`"\\!'.includes(word[index + 1])) return this.add(index, index + 1, '\\', 'quoted');
    const end = index + 1 + sys.characterLength(word, index + 1);
    return this.add(index, end, word.slice(index + 1, end), 'quoted');
  }
}

/** The ranges of units, from each unclosed `{` to its last comma. */
function openBraceRanges(units: readonly Unit[], cursor: number): { start: number; end: number }[] {
  const open: { start: number; end: number; isParameter: boolean }[] = [];
  for (const [index, { start, text, isQuoted }] of units.entries()) {
    const last = open.at(-1);
    if (isQuoted) continue;
    if (text === '{') open.push({ start: index, end: index + 1, isParameter: units[index - 1]?.text === '$' });
    else if (text === '}') open.pop();
    else if (text === ',' && last !== undefined && start < cursor) last.end = index + 1;
  }
  return open.filter((range) => !range.isParameter && units[range.start].start < cursor);
}

/** Splits `word` at offset `cursor`. If it starts with a quote, all of it is put inside that kind of quote. */
export function splitWord(shell: ModuleShell, word: string, cursor: number): SplitWord {
  const { units, endsWithQuote, substitutesInQuotes } = new UnitReader(shell, word);
  const openQuote = substitutesInQuotes ? '' : (/^(?:\$?'|")/.exec(word)?.[0] ?? '');
  const level = openQuote.charAt(0) || '\\';
  const closingQuote = openQuote.slice(-1);
  // `~` and `=` need quoting only at the start.
  const written = units.map(({ text, isQuoted }, index) => {
    if (!isQuoted) return text;
    return index === 0 ? quoteAtLevel(shell, text, level) : quoteAtLevel(shell, `x${text}`, level).slice(1);
  });
  const braces: OpenBrace[] = [];
  for (const { start, end } of shell.options.current.ignoreBraces ? [] : openBraceRanges(units, cursor)) {
    braces.push({ before: written.slice(0, start).join(''), text: written.slice(start, end).join('') });
    written.fill('', start, end);
  }
  const count = units.filter((unit) => unit.start < cursor).length;
  return {
    quotePrefix: openQuote,
    ignoredPrefix: '',
    prefix: written.slice(0, count).join(''),
    suffix: written.slice(count).join(''),
    ignoredSuffix: '',
    quoteSuffix: endsWithQuote && word.endsWith(closingQuote) ? closingQuote : '',
    openQuote,
    allQuotes: level,
    closingQuote,
    braces,
  };
}

/** Splits text in which quotes mean nothing, such as an arithmetic expression. */
export function splitVerbatim(word: string, start: number, cursor: number, end: number): SplitWord {
  return {
    quotePrefix: '',
    ignoredPrefix: word.slice(0, start),
    prefix: word.slice(start, cursor),
    suffix: word.slice(cursor, end),
    ignoredSuffix: word.slice(end),
    quoteSuffix: '',
    openQuote: '',
    allQuotes: '\\',
    closingQuote: '',
    braces: [],
  };
}
