import { decodeEscapes, quote, type QuoteStyle, unquote, visible } from '../../syntax/quote.ts';
import { Area } from './area.ts';

/** Quoting, and its reverse. */
export class QuotingArea extends Area {
  /** Quotes text so that the shell reads it back as one word. The default style is that of `typeset -p`. */
  quote(text: string, style: QuoteStyle = 'readable'): string {
    return this.codec.fromShell(quote(this.codec.toShell(text), style, this.shell.options));
  }

  /** Removes one level of quotes, as `${(Q)text}` does. */
  unquote(text: string): string {
    return this.codec.fromShell(unquote(this.codec.toShell(text)));
  }

  /** Spells out what cannot be printed, as `${(V)text}` does. */
  visible(text: string): string {
    return this.codec.fromShell(visible(this.codec.toShell(text)));
  }

  /** Replaces backslash escapes as `$'...'` or the named builtin does. */
  decodeEscapes(text: string, style: 'dollarQuote' | 'echo' | 'print' | 'printf' | 'bindkey'): string {
    return this.codec.fromShell(decodeEscapes(this.codec.toShell(text), style));
  }
}
