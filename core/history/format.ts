// zsh's history file: one record for each entry, which a backslash before a newline continues.
import type { HistoryEntry, StoredEvents, Where } from '../state/index.ts';

const ESCAPE = '\x83';
const ESCAPE_FLIP = 0x20;
const NEEDS_ESCAPE = /[\0\x83-\xa2]/g;
const ESCAPED = /\x83([^])/g;
const ENDS_IN_BACKSLASH = /\\ *$/;
/** What may stand just before the command in a record. */
const BEFORE_COMMAND = '\n;\\\0';
const BACKSLASH = 0x5c;
const COLON = 0x3a;
const SPACE = 0x20;

function flipped(byte: string): string {
  return String.fromCharCode(byte.charCodeAt(0) ^ ESCAPE_FLIP);
}

function escaped(text: string): string {
  return text.replace(NEEDS_ESCAPE, (byte) => ESCAPE + flipped(byte)).replaceAll('\n', '\\\n');
}

/** The record of an entry, with its newline. */
export function encodeRecord(entry: HistoryEntry, form: 'plain' | 'extended'): string {
  const text = escaped(entry.text);
  const plainPrefix = text.startsWith(':') ? '\\' : '';
  const prefix = form === 'extended' ? `: ${entry.started}:${entry.elapsed};` : plainPrefix;
  // The space keeps a last backslash from continuing the record.
  return `${prefix}${text}${ENDS_IN_BACKSLASH.test(text) ? ' ' : ''}\n`;
}

/** What must follow a file that ends in `tail`, so that a record cut short does not swallow the next one. */
export function closingFor(tail: string): string {
  if (tail.endsWith('\\\n')) return '\n';
  if (tail === '' || tail.endsWith('\n')) return '';
  return tail.endsWith('\\') ? ' \n' : '\n';
}

/** Where each whole record starts, and after those where the last one ends. */
function findStarts(content: string): number[] {
  const starts = [0];
  for (let end = content.indexOf('\n'); end >= 0; end = content.indexOf('\n', end + 1)) {
    if (end === 0 || content.charCodeAt(end - 1) !== BACKSLASH) starts.push(end + 1);
  }
  return starts;
}

/** The records in a file's content. Each is decoded only when it is asked for. */
export class Records implements StoredEvents {
  /** How many are whole, and how many bytes those take. One more may follow that lacks its end. */
  readonly length: number;
  readonly size: number;
  private readonly starts: number[];
  private readonly hasZeros: boolean;
  /** The content as it is searched. */
  private lowerCase: string | undefined = undefined;

  /** A record with no time of its own gets `defaults.started`. */
  constructor(
    private readonly content: string,
    private readonly defaults: Pick<HistoryEntry, 'started' | 'origin' | 'words'>,
  ) {
    this.starts = findStarts(content);
    this.length = this.starts.length - 1;
    this.size = this.starts[this.length];
    this.hasZeros = content.includes('\0');
  }

  /** The bytes of the records from `first` up to `end`. */
  bytes(first: number, end: number): string {
    return this.content.slice(this.starts[Math.max(0, first)], this.starts[end]);
  }

  /** The entries of all the whole records, each numbered by its index. */
  entries(): HistoryEntry[] {
    return Array.from({ length: this.length }, (_, index) => this.entry(index, index));
  }

  candidate(text: string, from: number, direction: 'older' | 'newer', where: Where): number | undefined {
    const { starts } = this;
    const content = (this.lowerCase ??= this.content.toLowerCase());
    const wanted = escaped(text).toLowerCase();
    const older = direction === 'older';
    let place = older ? content.lastIndexOf(wanted, starts[from + 1] - 1) : content.indexOf(wanted, starts[from]);
    while (where === 'start' && place > 0 && !BEFORE_COMMAND.includes(content[place - 1])) {
      place = older ? content.lastIndexOf(wanted, place - 1) : content.indexOf(wanted, place + 1);
    }
    if (place < 0 || place >= this.size) return undefined;
    let [low, high] = [0, this.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (starts[middle + 1] <= place) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** No record is refused, however damaged. */
  entry(index: number, number: number): HistoryEntry {
    const record = this.content.slice(this.starts[index], this.starts[index + 1] - 1);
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
    if (text.includes('\n')) text = text.replaceAll('\\\n', '\n');
    if (text.includes(ESCAPE)) text = text.replace(ESCAPED, (_, byte: string) => flipped(byte));
    const { origin, words } = this.defaults;
    return { number, text, started, elapsed, origin, storage: 'written', words };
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
