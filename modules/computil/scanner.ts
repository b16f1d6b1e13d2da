// The pieces that the specifications of options, arguments and values have in common.

/** Where one of the characters `stops` first stands with no backslash before it, or the length of `text`. */
export function indexOfUnescaped(text: string, stops: string, from = 0): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (stops.includes(text[at])) return at;
  }
  return text.length;
}

/** Removes one level of backslashes. */
export function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\([^])/g, '$1') : text;
}

function unescapeColons(text: string): string {
  return text.includes('\\') ? text.replaceAll('\\:', ':') : text;
}

/** `name` or `name:description`, as `_describe` takes it. */
export function describedName(name: string, description: string | undefined): string {
  const escaped = name.replaceAll(':', '\\:');
  return description === undefined ? escaped : `${escaped}:${description}`;
}

/** Reads one specification from left to right. */
export class Scanner {
  private at = 0;

  constructor(readonly text: string) {}

  get ended(): boolean {
    return this.at >= this.text.length;
  }

  peek(ahead = 0): string {
    return this.text.charAt(this.at + ahead);
  }

  /** Steps over `expected` if it comes next. */
  take(expected: string): boolean {
    if (!this.text.startsWith(expected, this.at)) return false;
    this.at += expected.length;
    return true;
  }

  /** The text up to an unescaped character of `stops`, with `\:` read as a colon. */
  until(stops: string): string {
    const start = this.at;
    this.at = indexOfUnescaped(this.text, stops, start);
    return unescapeColons(this.text.slice(start, this.at));
  }

  /** The same, up to the end. */
  remainder(): string {
    return this.until('');
  }

  /** The names of a leading `(a b)`: none if there is no list, and undefined if it is not closed. */
  exclusions(): string[] | undefined {
    if (!this.take('(')) return [];
    const list = this.until(')');
    return this.take(')') ? (list.match(/[^ \t\n]+/g) ?? []) : undefined;
  }

  /** The text of a `[description]`, with its backslashes: empty if there is none, and undefined if it is not closed. */
  description(): string | undefined {
    if (!this.take('[')) return '';
    const start = this.at;
    this.at = indexOfUnescaped(this.text, ']', start);
    return this.take(']') ? this.text.slice(start, this.at - 1) : undefined;
  }
}
