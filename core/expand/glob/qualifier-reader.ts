import type { SplitSource } from '../../pattern/index.ts';
import { GlobError } from '../../state/index.ts';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);
/** Delimiters that differ from their own quoted form. */
const METACHARACTERS = '*?|[({<^#~=';

/** Reads the text of a list of qualifiers. */
export class QualifierReader {
  private at = 0;

  constructor(private readonly source: SplitSource) {}

  get done(): boolean {
    return this.at >= this.source.text.length;
  }

  /** The next character, or nothing at the end. */
  next(): string {
    return this.source.text[this.at++] ?? '';
  }

  /** Takes what the anchored `expression` matches next, if it does. */
  take(expression: RegExp): string | undefined {
    const text = expression.exec(this.source.text.slice(this.at))?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  /** Takes all that is left. */
  rest(): string {
    const text = this.source.text.slice(this.at);
    this.at += text.length;
    return text;
  }

  number(): number {
    const digits = this.take(/^\d+/);
    if (digits === undefined) throw new GlobError('number expected');
    return Number(digits);
  }

  /** Takes text between delimiters. `complaint` is the error if it has no end. */
  delimited(complaint: string = 'missing end of string'): string {
    const { text, active } = this.source;
    const opener = text[this.at] ?? '';
    const closer = CLOSERS.get(opener) ?? opener;
    const isActive = (at: number): boolean => active[at] === text[at];
    for (let end = this.at + 1; end < text.length; end++) {
      if (text[end] !== closer || (METACHARACTERS.includes(opener) && isActive(end) !== isActive(this.at))) continue;
      const inside = text.slice(this.at + 1, end);
      this.at = end + 1;
      return inside;
    }
    throw new GlobError(complaint);
  }

  /** Takes the shell code that follows `e` or `+`. */
  code(introducer: string): string {
    const code = introducer === 'e' ? this.delimited() : this.take(/^[\w\x80-\xff]+/);
    if (code === undefined) throw new GlobError("missing identifier after `+'");
    return code;
  }

  /** Takes a subscript whose `[` has been read, and gives the expressions on either side of its comma. */
  subscript(): string[] {
    const { text } = this.source;
    const bounds: string[] = [];
    let depth = 0;
    for (let end = this.at; end < text.length && bounds.length < 2; end++) {
      if (depth === 0 && (text[end] === ',' || text[end] === ']')) {
        bounds.push(text.slice(this.at, end));
        this.at = end + 1;
        if (text[end] === ']') return bounds;
      } else if (text[end] === '[' || text[end] === '(') depth++;
      else if (text[end] === ']' || text[end] === ')') depth--;
    }
    throw new GlobError('invalid subscript');
  }
}
