// Where in a command `!` is special. Expansion comes before parsing, so this follows the quotes by itself.
import { unquote } from '../syntax/quote.ts';

type Enclosure = 'single' | 'dollar-single' | 'double' | 'parentheses' | 'backquote' | 'comment';

const DOCUMENT_START = /^<<-?[ \t]*((?:'[^']*'|"[^"]*"|\\.|[^\s;&|<>()'"\\])+)/;
const WORD_BREAK = /^[\s;&|()]?$/;

/** Is given a command's text piece by piece, and knows what the next character is inside. */
export class QuoteTracker {
  private readonly open: Enclosure[] = [];
  /** The delimiters of the here-documents that will start after this line, and of those that have started. */
  private readonly announced: string[] = [];
  private readonly documents: string[] = [];
  private escaped = false;
  private previous = '';
  private line = '';
  private documentOperators: number[] = [];

  /** `commentCharacter` is empty when comments are off. */
  constructor(private readonly commentCharacter: string) {}

  /** `literal` text has no references. In `quoted` text a backslash is removed only before a few characters. */
  get place(): 'literal' | 'quoted' | 'plain' {
    if (this.documents.length > 0) return 'literal';
    const innermost = this.open.at(-1);
    if (innermost === 'single' || innermost === 'dollar-single' || innermost === 'comment') return 'literal';
    return innermost === 'double' ? 'quoted' : 'plain';
  }

  /** Whether a backslash quotes the next character. */
  get afterBackslash(): boolean {
    return this.escaped;
  }

  /** Whether the last character is a `$` that starts a substitution. */
  private get afterDollar(): boolean {
    return this.previous === '$';
  }

  /** Moves past `text`. */
  pass(text: string): void {
    for (const character of text) {
      const { escaped } = this;
      this.escaped = false;
      if (this.documents.length === 0 && !escaped) this.follow(character);
      this.previous = escaped ? '\\' : character;
      if (character === '\n') this.endLine();
      else this.line += character;
    }
  }

  private follow(character: string): void {
    const { open } = this;
    const innermost = open.at(-1);
    if (innermost === 'single' || innermost === 'comment') {
      if (character === (innermost === 'single' ? "'" : '\n')) open.pop();
    } else if (character === '\\') this.escaped = true;
    else if (innermost === 'dollar-single') {
      if (character === "'") open.pop();
    } else if (character === '`') this.toggle('backquote');
    else if (character === '"') this.toggle('double');
    else if (character === '(' && (innermost !== 'double' || this.afterDollar)) open.push('parentheses');
    else if (innermost !== 'double') this.followUnquoted(character);
  }

  private followUnquoted(character: string): void {
    const { open, previous } = this;
    if (character === "'") open.push(this.afterDollar ? 'dollar-single' : 'single');
    else if (character === ')' && open.at(-1) === 'parentheses') open.pop();
    else if (character === this.commentCharacter && WORD_BREAK.test(previous)) open.push('comment');
    else if (character === '<' && previous !== '<' && !this.inArithmetic) this.documentOperators.push(this.line.length);
  }

  private get inArithmetic(): boolean {
    return this.open.at(-1) === 'parentheses' && this.open.at(-2) === 'parentheses';
  }

  private toggle(enclosure: Enclosure): void {
    if (this.open.at(-1) === enclosure) this.open.pop();
    else this.open.push(enclosure);
  }

  private endLine(): void {
    const { line, announced, documents } = this;
    if (line.replace(/^\t+/, '') === documents.at(0)) documents.shift();
    for (const start of this.documentOperators) {
      const word = DOCUMENT_START.exec(line.slice(start))?.[1];
      if (word !== undefined) announced.push(unquote(word));
    }
    if (this.place === 'plain') documents.push(...announced.splice(0));
    this.line = '';
    this.documentOperators = [];
  }
}
