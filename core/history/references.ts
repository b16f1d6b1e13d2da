// One history reference: its event, and the words that it takes from it.
import { SubstitutionMemory } from '../expand/modifiers/index.ts';
import { History, type HistoryEntry, type Shell, ShellError, type WordRange } from '../state/index.ts';
import { splitWords } from '../syntax/index.ts';
import type { Cursor } from './cursor.ts';

/** The text and words of an event, which may be the command being typed. */
interface Event {
  readonly text: string;
  readonly words: readonly WordRange[];
}

/** The last `!?text?`, whose word `%` names, even in a later command. */
class LastSearch {
  found: { readonly event: Event; readonly word: number } | undefined = undefined;
}

/** The start of a command, by which it is named. A hyphen or a `!` can only end it. */
const NAME = /-|[^ \t\n;:^$*%}'"`#!-]*[#!]?/y;

/** Resolves the references of one command. */
export class References {
  /** The event of the last reference, which one that names none shares. */
  private latest: Event | undefined = undefined;
  private readonly history: History;

  constructor(private readonly shell: Shell) {
    this.history = shell.service(History);
  }

  /** The text of the command before this one. */
  previousCommand(): string {
    return (this.latest = this.previous()).text;
  }

  /** Reads the designators that follow `!`. `typed` is the command so far. */
  resolve(cursor: Cursor, bang: string, typed: string): string {
    const named = this.event(cursor, bang, typed);
    const event = named ?? (this.shell.options.cshJunkieHistory ? undefined : this.latest) ?? this.previous();
    this.latest = event;
    if (cursor.match(/:?%/y)) return this.searchedWord(named);
    return this.words(cursor, event);
  }

  private event(cursor: Cursor, bang: string, typed: string): Event | undefined {
    const { history } = this;
    if (cursor.take('?')) return this.containing(cursor);
    if (cursor.take(bang)) return this.previous();
    if (cursor.take('#')) return this.current(typed);
    const digits = cursor.match(/-?0*[1-9]\d*/y);
    if (digits !== '') return this.numbered(digits[0] === '-' ? history.nextNumber + Number(digits) : Number(digits));
    const name = cursor.match(NAME);
    if (name === '') return undefined;
    const entry = history.search(
      history.nextNumber,
      'older',
      name,
      (other) => other.origin !== 'foreign' && other.text.startsWith(name),
    );
    if (!entry) throw new ShellError(`event not found: ${name}`);
    return this.eventOf(entry);
  }

  private previous(): Event {
    const { history } = this;
    const entry = history.find(history.nextNumber, 'older', ({ origin }) => origin !== 'foreign');
    return entry ? this.eventOf(entry) : this.numbered(0);
  }

  private numbered(number: number): Event {
    const entry = this.history.get(number);
    if (!entry) throw new ShellError(`no such event: ${Math.max(0, number)}`);
    return this.eventOf(entry);
  }

  private current(typed: string): Event {
    const words = splitWords(typed, { syntax: this.shell.options });
    if (/\S$/.test(typed)) words.pop();
    return { text: typed, words };
  }

  private containing(cursor: Cursor): Event {
    const { shell, history } = this;
    const wanted = cursor.match(/[^?\n]*/y);
    cursor.take('?');
    const entry = history.search(
      history.nextNumber,
      'older',
      wanted,
      ({ text, origin }) => origin !== 'foreign' && text.includes(wanted),
    );
    if (!entry) throw new ShellError(`no such event: ${wanted}`);
    const event = this.eventOf(entry);
    const place = entry.text.indexOf(wanted);
    shell.service(LastSearch).found = { event, word: event.words.findLastIndex(({ start }) => start <= place) };
    const memory = shell.service(SubstitutionMemory);
    const left = { text: wanted.replaceAll('\\', '\\\\'), quoting: 'expanded' } as const;
    if (wanted !== '') memory.compile(left, { text: '', quoting: 'expanded' }, 'option')();
    return event;
  }

  private eventOf(entry: HistoryEntry): Event {
    return { text: entry.text, words: this.history.wordRanges(entry) };
  }

  private searchedWord(named: Event | undefined): string {
    const { found } = this.shell.service(LastSearch);
    if (!found) throw new ShellError('% with no previous word matched');
    if (named && named.text !== found.event.text) throw new ShellError('ambiguous history reference');
    return slice(found.event, found.word, found.word);
  }

  private words(cursor: Cursor, event: Event): string {
    const last = event.words.length - 1;
    const position = (text: string): number => (text === '$' ? last : text === '^' ? 1 : Number(text));
    if (cursor.match(/:?\*/y)) return last < 1 ? '' : slice(event, 1, last);
    if (!cursor.match(/:(?=[\d^$-])/y) && !/^[\^$-]$/.test(cursor.next)) return event.text;
    const first = position(cursor.match(/\d+|[\^$]/y));
    if (cursor.take('*')) return slice(event, first, last);
    if (!cursor.take('-')) return slice(event, first, first);
    const end = cursor.match(/\d+|[\^$]/y);
    return slice(event, first, end === '' ? last - 1 : position(end));
  }
}

function slice({ text, words }: Event, first: number, last: number): string {
  if (first < 0 || last < first || last >= words.length) throw new ShellError('no such word in event');
  return text.slice(words[first].start, words[last].end);
}
