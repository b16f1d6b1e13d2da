// The input of the parser: characters, blanks, quotes, descriptor numbers and here-documents.
import { RcError, type Word } from './nodes.ts';

/** Gives more input, in whole lines. Undefined at the end. */
export type Source = () => string | undefined;

interface PendingDocument {
  readonly marker: string;
  readonly quoted: boolean;
  readonly redirection: { target: Word };
}

const BLANKS = /(?:[ \t]|#[^\n]*)*/y;
const DIGITS = /\d+/y;
const TOKEN = /\w+|[^]/y;

/** The lines of a text, one at a time. */
export function linesOf(text: string): Source {
  let start = 0;
  return () =>
    start < text.length ? text.slice(start, (start = text.indexOf('\n', start) + 1 || text.length)) : undefined;
}

function documentWord(body: string): Word {
  const parts = body.split(/(\$\$|\$[\w*]+\^?)/).map((text, index): Word => {
    if (index % 2 === 0 || text === '$$') return { kind: 'text', text: index % 2 ? '$' : text, quoted: true };
    return { kind: 'flat', name: { kind: 'text', text: text.replace(/[$^]/g, ''), quoted: false } };
  });
  return parts.length === 1 ? parts[0] : { kind: 'concatenation', parts };
}

/** Holds one line, and asks for the next only when it is needed. */
export class Scanner {
  line = 0;
  protected readonly documents: PendingDocument[] = [];
  protected text = '';
  protected position = 0;
  private ended = false;

  constructor(private readonly source: Source) {}

  /** Drops what is left of a command that could not be read. */
  discardLine(): void {
    this.position = this.text.length;
    this.documents.length = 0;
  }

  /** The next character, or nothing at the end of the input. */
  protected peek(): string {
    if (this.position >= this.text.length && !this.ended) {
      const text = this.source();
      this.ended = text === undefined;
      if (text === undefined) return '';
      this.text = text;
      this.position = 0;
      this.line++;
    }
    return this.text.charAt(this.position);
  }

  protected take(text: string): boolean {
    const found = this.peek() !== '' && this.text.startsWith(text, this.position);
    if (found) this.position += text.length;
    return found;
  }

  /** What a sticky pattern matches here. */
  protected see(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  protected scan(pattern: RegExp): string | undefined {
    const text = this.see(pattern);
    this.position += text?.length ?? 0;
    return text;
  }

  /** Skips blanks and comments, and gives the character after them. */
  protected skipBlanks(): string {
    do this.scan(BLANKS);
    while (this.take('\\\n'));
    return this.peek();
  }

  protected takeNewline(): boolean {
    this.skipBlanks();
    if (!this.take('\n')) return false;
    this.readDocuments();
    return true;
  }

  protected skipNewlines(): void {
    while (this.takeNewline());
  }

  protected expect(text: string): void {
    this.skipBlanks();
    if (!this.take(text)) this.unexpected();
  }

  protected fail(message: string, near?: string): never {
    throw new RcError(message, this.line, near);
  }

  protected unexpected(): never {
    const token = this.see(TOKEN);
    const name = token === undefined ? 'eof' : token === '\n' ? 'end of line' : /\w/.test(token) ? token : `'${token}'`;
    return this.fail('syntax error', name);
  }

  /** The rest of a quoted string. */
  protected quotedText(): string {
    for (let text = ''; ;) {
      if (this.peek() === '') this.fail('eof in quoted string');
      text += this.scan(/[^']*/y);
      if (this.take("''")) text += "'";
      else if (this.take("'")) return text;
    }
  }

  /** `[n]`, `[n=m]` or `[n=]`, if one comes next. */
  protected descriptors(): { first: number; second: number | 'closed' | undefined } | undefined {
    if (!this.take('[')) return undefined;
    const first = Number(this.scan(DIGITS) ?? this.fail("expected digit after '['"));
    if (this.take(']')) return { first, second: undefined };
    if (!this.take('=')) this.fail("expected '=' or ']' after digit");
    if (this.take(']')) return { first, second: 'closed' };
    const second = Number(this.scan(DIGITS) ?? this.fail("expected digit or ']' after '='"));
    if (!this.take(']')) this.fail("expected ']' after digit");
    return { first, second };
  }

  protected readDocuments(): void {
    for (const { marker, quoted, redirection } of this.documents.splice(0)) {
      let text = '';
      for (;;) {
        const line = this.scan(/[^]+/y) ?? this.fail('heredoc incomplete');
        if (line === `${marker}\n` || line === marker) break;
        text += line;
      }
      redirection.target = quoted ? { kind: 'text', text, quoted } : documentWord(text);
    }
  }
}
