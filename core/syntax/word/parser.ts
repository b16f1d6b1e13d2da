// Splits a text into literal runs, quotes and substitutions.
import { endOfArithmetic } from '../index.ts';
import { extended } from '../lists.ts';
import { endOfSubscript } from './names.ts';
import { parseBraced, parseUnbraced } from './parameter.ts';
import type { Invalid, Part, TextMode, WordOptions } from './parts.ts';
import { findEnd, invalid, type Parsed, type Quoting, skipSubstitution, type TextReader } from './reader.ts';

/** The characters that a backslash quotes where it does not quote them all. */
const ESCAPABLE: Readonly<Partial<Record<TextMode, string>>> = {
  quotedOperand: '$`\\"}',
  quotes: '$`\\"',
  document: '$`\\',
  subscript: '$`\\"[](){}',
};

const NUMBER_RANGE = /<\d*-\d*>/y;

/** Parses a text under the rules of `mode`. */
export function parseParts(text: string, mode: TextMode, options: WordOptions): Part[] {
  return new TextParser(options).parts(text, mode);
}

function unfinished(text: string, message: string): Parsed<Invalid> {
  return { part: { kind: 'invalid', message, unfinished: true }, end: text.length };
}

function literal(text: string, end: number, quoting: 'quoted' | 'bare'): Parsed<Part> {
  return { part: { kind: 'text', text, quoted: quoting === 'quoted' }, end };
}

/** An error in the flags of an outermost expansion quotes the rest of the word too. */
function quotingRest(parsed: Parsed | undefined, text: string): Parsed | undefined {
  if (parsed?.part.kind !== 'invalid' || !parsed.part.inFlags) return parsed;
  return { part: invalid(`${parsed.part.message.slice(0, -1)}${text.slice(parsed.end)}'`), end: parsed.end };
}

/** Like `extended`, but neighbouring text is merged. */
function joined(parts: Part[], part: Part): Part[] {
  const last = parts.at(-1);
  if (last?.kind !== 'text' || part.kind !== 'text' || last.quoted !== part.quoted) return extended(parts, part);
  parts[parts.length - 1] = { kind: 'text', text: last.text + part.text, quoted: part.quoted };
  return parts;
}

/** In the pattern of `${...}`, a `|` outside parentheses and a `)` that closes none are ordinary characters. */
function quotingStrayOperators(parts: readonly Part[]): Part[] {
  let result: Part[] = [];
  let depth = 0;
  for (const part of parts) {
    if (part.kind !== 'text' || part.quoted) result.push(part);
    else {
      for (const text of part.text.match(/[()|]|[^()|]+/g) ?? []) {
        result = joined(result, { kind: 'text', text, quoted: depth === 0 && (text === '|' || text === ')') });
        if (text === '(') depth++;
        else if (text === ')' && depth > 0) depth--;
      }
    }
  }
  return result;
}

class TextParser implements TextReader {
  constructor(readonly options: WordOptions) {}

  parts(text: string, mode: TextMode): Part[] {
    const { part: parts } = this.partsUntil(text, 0, mode, undefined);
    return mode === 'pattern' && /[|)]/.test(text) ? quotingStrayOperators(parts) : parts;
  }

  dollar(text: string, index: number, quoting: Quoting): Parsed | undefined {
    const next = text[index + 1];
    if (next === '(') return this.parenthesized(text, index, quoting);
    if (next === '[') {
      const end = endOfSubscript(text, index + 1, (at) => skipSubstitution(this, text, at, 'double'));
      return end < 0
        ? unfinished(text, 'closing bracket missing')
        : this.arithmetic(text.slice(index + 2, end - 1), end);
    }
    if (next !== '{') return parseUnbraced(this, text, index, quoting);
    const end = findEnd(this, text, index, quoting);
    if (end < 0) return { part: invalid('bad substitution'), end: text.length };
    return { part: parseBraced(this, text.slice(index, end), quoting), end };
  }

  private partsUntil(text: string, start: number, mode: TextMode, limit: '"' | undefined): Parsed<Part[]> {
    let parts: Part[] = [];
    const quoted = mode === 'quotes' || mode === 'document' || mode === 'subscript';
    let runStart = start;
    let index = start;
    while (index < text.length && text[index] !== limit) {
      const parsed = this.construct(text, index, mode);
      if (parsed === undefined) {
        index++;
        continue;
      }
      if (index > runStart) parts = joined(parts, { kind: 'text', text: text.slice(runStart, index), quoted });
      if (parsed.part !== undefined) parts = joined(parts, parsed.part);
      runStart = index = parsed.end;
    }
    if (index > runStart) parts = joined(parts, { kind: 'text', text: text.slice(runStart, index), quoted });
    return { part: parts, end: index + 1 };
  }

  /** What starts at `index`, unless that is an ordinary character. */
  private construct(text: string, index: number, mode: TextMode): Parsed<Part | undefined> | undefined {
    const bare = mode === 'word' || mode === 'operand' || mode === 'pattern';
    switch (text[index]) {
      case '\\':
        return this.backslash(text, index, mode);
      case "'":
        return bare ? this.singleQuotes(text, index) : undefined;
      case '"':
        return bare || mode === 'quotedOperand' ? this.doubleQuotes(text, index) : undefined;
      case '`':
        return this.backquotes(text, index, mode);
      case '$':
        if (bare && text[index + 1] === "'") return this.dollarQuotes(text, index);
        return quotingRest(this.dollar(text, index, bare ? 'unquoted' : 'double'), text);
      case '<':
      case '>':
        return mode === 'word' ? (this.process(text, index) ?? this.numberRange(text, index)) : undefined;
      case '=':
        return bare && mode !== 'pattern' && index === 0 ? this.process(text, index) : undefined;
      default:
        return undefined;
    }
  }

  private backslash(text: string, index: number, mode: TextMode): Parsed<Part | undefined> | undefined {
    const next = text.charAt(index + 1);
    if (next === '\n' && mode === 'quotes' && this.options.syntax.cshJunkieQuotes)
      return literal(next, index + 2, 'quoted');
    if (next === '\n') return { part: undefined, end: index + 2 };
    const escapable = ESCAPABLE[mode];
    if (escapable !== undefined && (next === '' || !escapable.includes(next))) return undefined;
    return literal(next, index + 2, 'quoted');
  }

  private singleQuotes(text: string, start: number): Parsed<Part> | undefined {
    let end = text.indexOf("'", start + 1);
    if (end < 0) return undefined;
    let content = text.slice(start + 1, end);
    while (this.options.syntax.rcQuotes && text[end + 1] === "'" && text.includes("'", end + 2)) {
      const next = text.indexOf("'", end + 2);
      content += text.slice(end + 1, next);
      end = next;
    }
    if (this.options.syntax.cshJunkieQuotes) content = content.replaceAll('\\\n', '\n');
    return literal(content, end + 1, 'quoted');
  }

  private doubleQuotes(text: string, start: number): Parsed<Part> {
    const { part: parts, end } = this.partsUntil(text, start + 1, 'quotes', '"');
    if (parts.length === 0) return literal('', end, 'quoted');
    return { part: parts.length === 1 && parts[0].kind === 'text' ? parts[0] : { kind: 'quotes', parts }, end };
  }

  private dollarQuotes(text: string, start: number): Parsed<Part> | undefined {
    const end = findEnd(this, text, start, 'unquoted');
    return end < 0 ? undefined : { part: { kind: 'escapes', text: text.slice(start + 2, end - 1) }, end };
  }

  private backquotes(text: string, start: number, mode: TextMode): Parsed<Part> {
    let end = start + 1;
    while (end < text.length && text[end] !== '`') end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) return unfinished(text, 'unmatched `');
    const escape = mode === 'quotes' || mode === 'quotedOperand' ? /\\([$`\\"])/g : /\\([$`\\])/g;
    return { part: { kind: 'command', code: text.slice(start + 1, end).replace(escape, '$1') }, end: end + 1 };
  }

  private parenthesized(text: string, start: number, quoting: Quoting): Parsed {
    const arithmeticEnd = text[start + 2] === '(' ? endOfArithmetic(text, start, this.options.syntax) : -1;
    if (arithmeticEnd >= 0) return this.arithmetic(text.slice(start + 3, arithmeticEnd - 2), arithmeticEnd);
    const end = findEnd(this, text, start, quoting);
    if (end < 0) return unfinished(text, 'parse error');
    return { part: { kind: 'command', code: text.slice(start + 2, end - 1) }, end };
  }

  private arithmetic(expression: string, end: number): Parsed {
    return { part: { kind: 'arithmetic', parts: this.parts(expression, 'quotes') }, end };
  }

  private process(text: string, start: number): Parsed<Part> | undefined {
    const operator = text[start];
    if (text[start + 1] !== '(' || (operator !== '<' && operator !== '>' && operator !== '=')) return undefined;
    const end = findEnd(this, text, start, 'unquoted');
    if (end < 0) return unfinished(text, `unterminated \`${operator}(...)'`);
    return { part: { kind: 'process', operator, code: text.slice(start + 2, end - 1) }, end };
  }

  // This is read as a whole so that the `>(` of `<1-9>(a|b)` is not taken for a process substitution.
  private numberRange(text: string, start: number): Parsed<Part> | undefined {
    NUMBER_RANGE.lastIndex = start;
    const range = NUMBER_RANGE.exec(text)?.[0];
    return range === undefined ? undefined : literal(range, start + range.length, 'bare');
  }
}
