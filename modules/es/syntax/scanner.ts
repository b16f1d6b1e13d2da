// The characters of a program: blanks, quotes, escapes, descriptor numbers and here documents.
import { flattened, type ListTree, quoted, type Tree, variable } from './tree.ts';

/** Gives the next line with its newline, if it has one; undefined at the end. */
export type LineSource = () => string | undefined;

export class ParseError extends Error {}

export const namePattern = /[\w%*-]+/y;
export const escapes: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

interface HereDocument {
  readonly marker: string;
  readonly literal: boolean;
  readonly content: ListTree;
}

export function linesOf(text: string): LineSource {
  let start = 0;
  return () => {
    if (start >= text.length) return undefined;
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end);
    start = end;
    return line;
  };
}

/** Asks for a line only when it needs a character of it, so that a command runs before the next one is read. */
export class Scanner {
  readonly documents: HereDocument[] = [];
  private readonly source: LineSource;
  private line = '';
  private at = 0;
  private ended = false;

  constructor(source: LineSource) {
    this.source = source;
  }

  fail(message = 'syntax error'): never {
    throw new ParseError(message);
  }

  /** The next character, or '' at the end. */
  peek(): string {
    while (this.at >= this.line.length && !this.ended) {
      const line = this.source();
      this.ended = line === undefined;
      this.line = line ?? '';
      this.at = 0;
    }
    return this.line.charAt(this.at);
  }

  sees(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    return pattern.exec(this.line)?.[0];
  }

  /** Consumes a text, or the match of a sticky pattern, if it is next. */
  take(wanted: string | RegExp): string | undefined {
    this.peek();
    const found =
      typeof wanted !== 'string' ? this.sees(wanted) : this.line.startsWith(wanted, this.at) ? wanted : undefined;
    this.at += found?.length ?? 0;
    return found;
  }

  /** Passes blanks, continuations and a comment, and gives the character after them. */
  skipBlanks(): string {
    while (this.take(/[ \t]+|\\\n|#[^\n]*/y));
    return this.peek();
  }

  takeNewline(): boolean {
    if (this.skipBlanks() !== '\n') return false;
    this.at++;
    for (const document of this.documents.splice(0)) this.readDocument(document);
    return true;
  }

  skipNewlines(): void {
    while (this.takeNewline());
  }

  expect(text: string): void {
    this.skipBlanks();
    if (!this.take(text)) this.fail();
  }

  /** The text up to the closing quote. */
  quotation(): string {
    let text = '';
    for (;;) {
      if (this.peek() === '') this.fail('eof in quoted string');
      if (this.take("''")) text += "'";
      else if (this.take("'")) return text;
      else text += this.take(/[^']+/y);
    }
  }

  /** The character that the text after a backslash stands for. */
  escape(): string {
    const digits = this.take(/[xX][\da-fA-F]{1,2}|[0-7]{1,3}/y);
    if (digits !== undefined) {
      const code = /^x/i.test(digits) ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
      return code > 0 && code < 256 ? String.fromCharCode(code) : this.fail('bad backslash escape');
    }
    const character = this.take(/[abefnrt]|[^a-zA-Z\d]/y) ?? this.fail('bad backslash escape');
    return escapes[character] ?? character;
  }

  /** Reads `[n]`, `[n=m]` or `[n=]`, if one is next. */
  descriptors(): { first?: string; second?: string; closes?: boolean } {
    if (!this.take('[')) return {};
    const first = this.take(/\d+/y) ?? this.fail("expected digit after '['");
    if (this.take(']')) return { first };
    if (!this.take('=')) this.fail("expected '=' or ']' after digit");
    if (this.take(']')) return { first, closes: true };
    const second = this.take(/\d+/y) ?? this.fail("expected digit or ']' after '='");
    if (!this.take(']')) this.fail("expected ']' after digit");
    return { first, second };
  }

  private readDocument({ marker, literal, content }: HereDocument): void {
    let text = '';
    for (;;) {
      const line = this.source() ?? this.fail('incomplete here document');
      if (line === marker || line === `${marker}\n`) break;
      text += line;
    }
    content.items.push(...(literal ? [quoted(text)] : substitutions(text)));
  }
}

function substitutions(text: string): Tree[] {
  return text.split(/(\$\$|\$[\w%*-]+\^?)/).flatMap((part, index) => {
    if (index % 2 === 0) return part === '' ? [] : quoted(part);
    return part === '$$' ? quoted('$') : flattened(' ', variable(part.replace(/^\$|\^$/g, '')));
  });
}
