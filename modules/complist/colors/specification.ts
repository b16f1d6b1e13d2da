// Reads $ZLS_COLORS.

/** One `name=value`. */
export interface ColorRule {
  /** The source of a pattern for the groups that it is for; undefined for all. */
  readonly group: string | undefined;
  /** A two-letter name, the end of a file name, or the source of a pattern. */
  readonly subject: string;
  /** The code, and for a pattern, those of its parenthesised parts. */
  readonly codes: readonly string[];
}

/** The rules of each form, in the order in which they are tried. */
export interface ColorRules {
  readonly named: ReadonlyMap<string, readonly ColorRule[]>;
  readonly endings: readonly ColorRule[];
  readonly patterns: readonly ColorRule[];
}

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  _: ' ',
  '?': '\x7f',
};

function decodeCode(text: string): string {
  return text.replace(
    /\\([0-7]{1,3})|\\([^])|\^([?@-_a-z])/g,
    (_, octal?: string, letter?: string, control?: string) => {
      if (octal !== undefined) return String.fromCharCode(Number.parseInt(octal, 8) & 0xff);
      if (letter !== undefined) return ESCAPES[letter] ?? letter;
      return control === '?' ? '\x7f' : String.fromCharCode((control ?? '').charCodeAt(0) & 0x1f);
    },
  );
}

class RuleReader {
  index = 0;

  constructor(private readonly text: string) {}

  take(character: string): boolean {
    if (this.text[this.index] !== character) return false;
    this.index++;
    return true;
  }

  /** The text up to one of `stops`. A backslash hides the next character, and `nested` parentheses hide their inside. */
  upTo(stops: string, parentheses?: 'nested'): string {
    const { text } = this;
    const start = this.index;
    for (let depth = 0; this.index < text.length; this.index++) {
      const character = text[this.index];
      if (depth <= 0 && stops.includes(character)) break;
      if (character === '\\') this.index++;
      else if (parentheses && character === '(') depth++;
      else if (parentheses && character === ')') depth--;
    }
    return text.slice(start, this.index);
  }
}

/** The rules in a value of `$ZLS_COLORS`. What is malformed is passed over. */
export function parseColors(text: string): ColorRules {
  const named = new Map<string, ColorRule[]>();
  const endings: ColorRule[] = [];
  const patterns: ColorRule[] = [];
  const reader = new RuleReader(text);
  while (reader.index < text.length) {
    const group = reader.take('(') ? reader.upTo(')', 'nested') : undefined;
    if (group !== undefined) reader.take(')');
    const form = reader.take('*') ? endings : reader.take('=') ? patterns : undefined;
    const subject = form === patterns ? reader.upTo('=', 'nested') : reader.upTo('=:');
    const codes: string[] = [];
    while (reader.take('=')) codes.push(decodeCode(reader.upTo(form === patterns ? '=:' : ':')));
    reader.take(':');
    if (codes.length === 0) continue;
    if (form === undefined) named.set(subject, [...(named.get(subject) ?? []), { group, subject, codes }]);
    else form.push({ group, subject, codes });
  }
  return { named, endings, patterns };
}
