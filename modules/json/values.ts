// JSON values and their text. `JSON.parse` would round large numbers and reorder keys that look like integers.

/** A value. A number, `true`, `false` or `null` keeps the text that it was written in. */
export type Json =
  | { readonly type: 'string' | 'number' | 'boolean' | 'null'; readonly text: string }
  | { readonly type: 'array'; readonly items: readonly Json[] }
  | { readonly type: 'object'; readonly members: ReadonlyMap<string, Json> };

/** Text that is not JSON. */
export class JsonError extends Error {}

const DEEPEST = 1000;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const KEYWORD = /true|false|null/y;
const PLAIN_CHARACTERS = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const BLANKS = /[ \t\n\r]*/y;
/** A byte that is no part of a UTF-8 character reaches a module as half of a surrogate pair. */
const STRAY_BYTE = /\p{Surrogate}/u;
const UTF_16 = /^(?:\udcff\udcfe|\udcfe\udcff|[^\0]\0|\0[^\0])/;

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  document(): Json {
    if (UTF_16.test(this.text)) throw new JsonError('the text is in UTF-16: save it as UTF-8');
    const stray = this.text.search(STRAY_BYTE);
    if (stray >= 0) throw new JsonError(`${this.place(stray)}: the text is not UTF-8`);
    const value = this.value(0);
    this.take(BLANKS);
    return this.at === this.text.length ? value : this.fail('the end');
  }

  private value(depth: number): Json {
    if (depth > DEEPEST) throw new JsonError(`nested more than ${DEEPEST} deep`);
    if (this.skip('"')) return { type: 'string', text: this.restOfString() };
    if (this.skip('[')) return { type: 'array', items: this.list(']', () => this.value(depth + 1)) };
    if (this.skip('{')) return { type: 'object', members: new Map(this.list('}', () => this.member(depth + 1))) };
    const text = this.take(NUMBER);
    if (text !== '') return { type: 'number', text };
    const keyword = this.take(KEYWORD) || this.fail('a value');
    return { type: keyword === 'null' ? 'null' : 'boolean', text: keyword };
  }

  private member(depth: number): [string, Json] {
    const key = this.skip('"') ? this.restOfString() : this.fail('a key');
    return this.skip(':') ? [key, this.value(depth)] : this.fail("`:'");
  }

  private list<Item>(end: string, item: () => Item): Item[] {
    if (this.skip(end)) return [];
    const items = [item()];
    while (this.skip(',')) items.push(item());
    return this.skip(end) ? items : this.fail(`\`,' or \`${end}'`);
  }

  private restOfString(): string {
    const start = this.at - 1;
    const plain = this.take(PLAIN_CHARACTERS);
    while (this.text[this.at] !== '"') {
      if (this.take(ESCAPE) === '') this.fail(this.text[this.at] === '\\' ? 'a valid escape' : '`"\'');
      this.take(PLAIN_CHARACTERS);
    }
    this.at++;
    return this.at - start === plain.length + 2 ? plain : String(JSON.parse(this.text.slice(start, this.at)));
  }

  private take(token: RegExp): string {
    const start = (token.lastIndex = this.at);
    if (token.test(this.text)) this.at = token.lastIndex;
    return this.text.slice(start, this.at);
  }

  private skip(character: string): boolean {
    if (this.text.charCodeAt(this.at) <= 0x20) this.take(BLANKS);
    const found = this.text[this.at] === character;
    if (found) this.at++;
    return found;
  }

  private fail(expected: string): never {
    throw new JsonError(`${this.place(this.at)}: expected ${expected}${this.cause()}`);
  }

  private place(at: number): string {
    const lines = this.text.slice(0, at).split('\n');
    return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  }

  /** Names what people often write that JSON does not allow. */
  private cause(): string {
    const before = this.text.slice(0, this.at).trimEnd();
    const next = this.text.slice(this.at, this.at + 2);
    if (before === '' && next === '') return ' (the text is empty)';
    if (/^(?:\/[/*]|#)/.test(next)) return ' (JSON has no comments)';
    if (/^-?(?:NaN|Infinity)/.test(this.text.slice(this.at))) return ' (JSON has no NaN or Infinity)';
    if (next.startsWith("'")) return ' (JSON has only double quotes)';
    if (next === '``') return ' (JSON has no Markdown fence around it)';
    return before.endsWith(',') && /^[\]}]/.test(next) ? ' (JSON has no comma after the last item)' : '';
  }
}

/** Reads one value. Throws a `JsonError` that says where the text goes wrong. */
export function parseJson(text: string): Json {
  return new Parser(text).document();
}

/** A value as JSON, on one line. */
export function printJson(value: Json): string {
  if (value.type === 'array') return `[${value.items.map(printJson).join(',')}]`;
  if (value.type !== 'object') return value.type === 'string' ? JSON.stringify(value.text) : value.text;
  return `{${Array.from(value.members, ([key, member]) => `${JSON.stringify(key)}:${printJson(member)}`).join(',')}}`;
}
