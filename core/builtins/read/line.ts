// A line as `read` sees it, and its fields.
import type { Separators } from '../../expand/index.ts';
import type { Source } from './source.ts';

/** A line without its delimiter, and without any backslashes that quoted. */
export interface Line {
  readonly text: string;
  /** False if the input ended first. */
  readonly complete: boolean;
  /** The indices of the characters that a backslash quoted. */
  readonly quoted?: ReadonlySet<number>;
}

/** Reads a line in which a backslash quotes the next character, or before the delimiter joins the next line on. */
export function readCooked(source: Source, delimiter: string): Line {
  let piece = source.readUpTo(delimiter);
  if (!piece.text.includes('\\')) return piece;
  const quoted = new Set<number>();
  let text = '';
  for (; ; piece = source.readUpTo(delimiter)) {
    let from = 0;
    let continues = false;
    for (let at = piece.text.indexOf('\\'); at >= 0; at = piece.text.indexOf('\\', at + 2)) {
      text += piece.text.slice(from, at);
      from = at + 1;
      continues = from === piece.text.length;
      if (!continues) quoted.add(text.length);
    }
    text += piece.text.slice(from);
    if (!continues || !piece.complete) return { text, complete: piece.complete, quoted };
  }
}

/** Takes fields off the front of a line. */
class FieldReader {
  /** Whether the last field taken reached the end of the line. */
  exhausted = false;
  private index = 0;
  /** Blanks and one delimiter together make a single break. */
  private afterDelimiter = true;

  constructor(
    private readonly line: Line,
    private readonly separators: Separators,
  ) {}

  next(): string {
    const { line, separators } = this;
    const { text } = line;
    const start = this.skipBreak();
    let end = separators.find(text, start);
    while (line.quoted?.has(end)) end = separators.find(text, separators.after(text, end));
    this.exhausted = end === text.length;
    this.afterDelimiter = this.exhausted || !separators.isBlank(text, end);
    this.index = this.exhausted ? end : separators.after(text, end);
    return text.slice(start, end);
  }

  /** All that is left, without blanks at its ends. */
  rest(): string {
    const { text } = this.line;
    const start = this.skipBreak();
    let end = text.length;
    while (end > start && this.separators.isBlank(text, end - 1)) end--;
    return text.slice(start, end);
  }

  private skipBreak(): number {
    const { line, separators } = this;
    const { text } = line;
    let { index, afterDelimiter } = this;
    while (index < text.length && !line.quoted?.has(index)) {
      if (separators.isBlank(text, index)) index++;
      else if (afterDelimiter || !separators.isDelimiter(text, index)) break;
      else {
        index = separators.after(text, index);
        afterDelimiter = true;
      }
    }
    return index;
  }
}

/** Exactly `count` fields, the last with all that is left over; with no count, every field. */
export function splitLine(line: Line, separators: Separators, count: number | undefined): string[] {
  const reader = new FieldReader(line, separators);
  const fields: string[] = [];
  if (count === undefined) {
    while (!reader.exhausted) fields.push(reader.next());
  } else {
    while (fields.length < count - 1) fields.push(reader.next());
    fields.push(reader.rest());
  }
  return fields;
}
