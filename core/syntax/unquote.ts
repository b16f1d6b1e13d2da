// Removes one level of quotes, as `(Q)` and `:Q` do. Commands in `$(...)` and backquotes keep theirs.
import { decodeEscapes } from './escapes.ts';

const MAY_QUOTE = /[\\'"`$]/;
const DOLLAR_QUOTES = /\$'((?:\\[^]|[^\\'])*)'/y;
const SINGLE_QUOTES = /'([^']*)'/y;
const RC_QUOTES = /'((?:[^']|'')*)'/y;
const BACKQUOTES = /`(?:\\[^]|[^\\`])*`/y;

/** What a text is without its quotes, or else the mark that is never closed. */
export type Unquoted = string | { readonly unmatched: string };

/** The option that unquoting depends on. `shell.options` is one. */
export interface UnquoteOptions {
  readonly rcQuotes?: boolean;
}

class Unquoter {
  private index = 0;
  /** The first mark that was found to have no partner. */
  unmatched: string | undefined = undefined;

  constructor(
    private readonly text: string,
    private readonly rcQuotes: boolean,
  ) {}

  /** Reads up to and past `closer`, or with none to the end. */
  until(closer: ')' | '"' | undefined, quoted: boolean): string {
    let result = '';
    while (this.index < this.text.length && this.text[this.index] !== closer) {
      if (closer === ')' && this.text[this.index] === '(') this.command(1);
      else result += this.piece(quoted);
    }
    if (this.index++ >= this.text.length && closer !== undefined) this.unmatched ??= closer === ')' ? '(' : closer;
    return result;
  }

  private piece(quoted: boolean): string {
    const { text, index } = this;
    const next = text.charAt(index + 1);
    if (text[index] === '\\' && (!quoted || '$`"\\\n'.includes(next))) {
      this.index += 2;
      return next === '\n' ? '' : next;
    }
    if (text[index] === '`') return this.take(BACKQUOTES, '`')?.[0] ?? '';
    if (text[index] === '$' && next === '(') return this.command(2);
    if (text[index] === '$' && next === "'" && !quoted) {
      return decodeEscapes(this.take(DOLLAR_QUOTES, "'")?.[1] ?? '', 'dollarQuote');
    }
    if (text[index] === "'" && !quoted) {
      return this.take(this.rcQuotes ? RC_QUOTES : SINGLE_QUOTES, "'")?.[1].replaceAll("''", "'") ?? '';
    }
    this.index++;
    return text[index] === '"' ? this.until('"', true) : text[index];
  }

  private command(openerLength: number): string {
    const start = this.index;
    this.index += openerLength;
    this.until(')', false);
    return this.text.slice(start, this.index);
  }

  private take(expression: RegExp, mark: string): RegExpExecArray | undefined {
    expression.lastIndex = this.index;
    const found = expression.exec(this.text) ?? undefined;
    if (found === undefined) this.unmatched ??= mark;
    this.index = found === undefined ? this.text.length : expression.lastIndex;
    return found;
  }
}

/** The text with one level of quotes removed, if they all pair up. */
export function tryUnquote(text: string, { rcQuotes = false }: UnquoteOptions = {}): Unquoted {
  if (!MAY_QUOTE.test(text)) return text;
  const unquoter = new Unquoter(text, rcQuotes);
  const result = unquoter.until(undefined, false);
  return unquoter.unmatched === undefined ? result : { unmatched: unquoter.unmatched };
}

/** The text with one level of quotes removed. If one is never closed, they all stay. */
export function unquote(text: string, options?: UnquoteOptions): string {
  const result = tryUnquote(text, options);
  return typeof result === 'string' ? result : text;
}
