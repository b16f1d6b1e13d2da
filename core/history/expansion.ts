// History expansion of a command, a line at a time.
import { type Shell, ShellError } from '../state/index.ts';
import { Cursor } from './cursor.ts';
import { HistoryModifiers } from './modifiers.ts';
import { QuoteTracker } from './quoting.ts';
import { References } from './references.ts';

/** A line with its references expanded. */
export interface ExpandedLine {
  /** What the history keeps. */
  readonly recorded: string;
  /** What the parser reads. It lacks the backslashes that only history expansion would remove. */
  readonly parsed: string;
}

/** Before these a `!` is an ordinary character. */
const ORDINARY_BEFORE = /^[ \t\n=(]?$/;

/** False if history expansion is sure to leave the line as it is. */
export function mayHaveReference(shell: Shell, line: string): boolean {
  const characters = shell.parameters.specialText('histchars');
  return line.includes(characters.charAt(0)) || line.charAt(0) === characters.charAt(1);
}

/** The history expansion of one command. */
export class HistoryExpansion {
  /** Whether any reference was expanded, and whether one said to print the command and not run it. */
  happened = false;
  printOnly = false;
  private disabled = false;
  private typed: string;
  private readonly quotes: QuoteTracker;
  private readonly references: References;
  private readonly bang: string;
  private readonly hat: string;

  /** `before` holds the command's earlier lines, if they are not to go through `expand`. */
  constructor(
    private readonly shell: Shell,
    before: string = '',
  ) {
    const characters = shell.parameters.specialText('histchars');
    this.bang = characters.charAt(0);
    this.hat = characters.charAt(1);
    this.quotes = new QuoteTracker(shell.options.interactiveComments ? characters.charAt(2) : '');
    this.references = new References(shell);
    this.typed = before;
    this.quotes.pass(before);
  }

  /** Expands the command's next line. A bad reference throws `ShellError`. */
  expand(line: string): ExpandedLine {
    const { quotes, bang } = this;
    const cursor = new Cursor(line, 0);
    let recorded = '';
    let parsed = '';
    const add = (text: string): void => {
      quotes.pass(text);
      recorded += text;
      parsed += text;
    };
    if (this.typed === '' && this.hat !== '' && line.startsWith(this.hat)) add(this.quickSubstitution(cursor));
    while (cursor.index < line.length) {
      const found = bang === '' ? -1 : line.indexOf(bang, cursor.index);
      add(line.slice(cursor.index, found < 0 ? undefined : found));
      if (found < 0) break;
      cursor.index = found + 1;
      if (quotes.afterBackslash && quotes.place === 'quoted') parsed = parsed.slice(0, -1);
      const ordinary = this.isOrdinary(cursor);
      // What `!"` has protected must be safe when the command is recalled without it.
      if (this.disabled && quotes.place !== 'literal' && !quotes.afterBackslash) recorded += '\\';
      add(ordinary || this.disabled ? bang : this.reference(cursor, this.typed + recorded));
    }
    this.typed += recorded;
    return { recorded, parsed };
  }

  private isOrdinary(cursor: Cursor): boolean {
    const { quotes } = this;
    return quotes.place === 'literal' || quotes.afterBackslash || ORDINARY_BEFORE.test(cursor.next);
  }

  private quickSubstitution(cursor: Cursor): string {
    const modifiers = new HistoryModifiers(this.shell, cursor);
    return this.finish(modifiers, modifiers.substitute(this.references.previousCommand(), 'first', 'option'));
  }

  private reference(cursor: Cursor, typed: string): string {
    const start = cursor.index;
    if (cursor.take('"')) {
      this.disabled = true;
      return '';
    }
    const braced = cursor.take('{');
    // With neither an event nor a word there is no reference.
    if (!braced && /^[;}'`]$/.test(cursor.next)) return this.bang;
    const words = this.references.resolve(cursor, this.bang, typed);
    const text = this.finish(new HistoryModifiers(this.shell, cursor), words);
    if (braced && !cursor.take('}')) throw new ShellError("'}' expected");
    return cursor.index === start ? this.bang : text;
  }

  private finish(modifiers: HistoryModifiers, text: string): string {
    const result = modifiers.apply(text);
    this.happened = true;
    this.printOnly ||= modifiers.printOnly;
    return result;
  }
}
