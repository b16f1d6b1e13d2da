// zsh's history file: one record for each entry, which a backslash before a newline continues.
import type { HistoryEntry } from '../state/index.ts';

const ESCAPE = '\x83';
const ESCAPE_FLIP = 0x20;
const NEEDS_ESCAPE = /[\0\x83-\xa2]/g;
const ESCAPED = /\x83([^])/g;
const ENDS_IN_BACKSLASH = /\\ *$/;
const BACKSLASH = 0x5c;
const COLON = 0x3a;
const SPACE = 0x20;

function flipped(byte: string): string {
  return String.fromCharCode(byte.charCodeAt(0) ^ ESCAPE_FLIP);
}

/** The record of an entry, with its newline. */
export function encodeRecord(entry: HistoryEntry, form: 'plain' | 'extended'): string {
  const text = entry.text.replace(NEEDS_ESCAPE, (byte) => ESCAPE + flipped(byte)).replaceAll('\n', '\\\n');
  const plainPrefix = text.startsWith(':') ? '\\' : '';
  const prefix = form === 'extended' ? `: ${entry.started}:${entry.elapsed};` : plainPrefix;
  // The space keeps a last backslash from continuing the record.
  return `${prefix}${text}${ENDS_IN_BACKSLASH.test(text) ? ' ' : ''}\n`;
}

/** The records in a file's content, without their newlines, and what follows the last whole one. */
export function splitRecords(content: string): { records: string[]; rest: string } {
  const records: string[] = [];
  let start = 0;
  for (let end = content.indexOf('\n'); end >= 0; end = content.indexOf('\n', end + 1)) {
    if (end > start && content.charCodeAt(end - 1) === BACKSLASH) continue;
    records.push(content.slice(start, end));
    start = end + 1;
  }
  return { records, rest: content.slice(start) };
}

/** What must follow a file that ends in `tail`, so that a record cut short does not swallow the next one. */
export function closingFor(tail: string): string {
  if (tail.endsWith('\\\n')) return '\n';
  if (tail === '' || tail.endsWith('\n')) return '';
  return tail.endsWith('\\') ? ' \n' : '\n';
}

/** Reads the records of one file. */
export class RecordDecoder {
  private readonly hasEscapes: boolean;
  private readonly hasZeros: boolean;
  private readonly hasContinuations: boolean;

  /** A record with no time of its own gets `defaults.started`. */
  constructor(
    content: string,
    private readonly defaults: Pick<HistoryEntry, 'started' | 'origin' | 'words'>,
  ) {
    this.hasEscapes = content.includes(ESCAPE);
    this.hasZeros = content.includes('\0');
    this.hasContinuations = content.includes('\\\n');
  }

  /** The entry that a record holds. No record is refused, however damaged. */
  decode(record: string): HistoryEntry {
    // A crash can leave a run of zero bytes where data never reached the disk.
    let text = this.hasZeros ? record.replaceAll('\0', '') : record;
    let { started } = this.defaults;
    let elapsed = 0;
    const first = text.charCodeAt(0);
    const semicolon = first === COLON ? text.indexOf(';') : -1;
    const colon = semicolon < 0 ? -1 : text.indexOf(':', 1);
    if (colon > 0 && colon < semicolon) {
      started = digitsIn(text, 1, colon);
      elapsed = digitsIn(text, colon + 1, semicolon);
      text = text.slice(semicolon + 1);
    } else if (first === BACKSLASH && text.charCodeAt(1) === COLON) text = text.slice(1);
    if (text.charCodeAt(text.length - 1) === SPACE && ENDS_IN_BACKSLASH.test(text)) text = text.slice(0, -1);
    if (this.hasContinuations && text.includes('\n')) text = text.replaceAll('\\\n', '\n');
    if (this.hasEscapes && text.includes(ESCAPE)) text = text.replace(ESCAPED, (_, byte: string) => flipped(byte));
    const { origin, words } = this.defaults;
    return { number: 0, text, started, elapsed, origin, storage: 'written', words };
  }
}

function digitsIn(text: string, start: number, end: number): number {
  let value = 0;
  for (let index = start; index < end; index++) {
    const digit = text.charCodeAt(index) - 0x30;
    if (digit >= 0 && digit <= 9) value = value * 10 + digit;
  }
  return value;
}
