import type { Completion } from 'tzsh/zsh/complete';
import { unescape } from '../scanner.ts';
import type { ValueGrammar, ValueSpecification } from './grammar.ts';

/** One item of a list: `name` or `name=argument`. */
interface Item {
  readonly value: ValueSpecification;
  readonly argument: string | undefined;
}

/** The word at the cursor, read as a list of values. Reading it cuts `PREFIX` and `SUFFIX` down to the part to complete. */
export class ValueReading {
  /** `$val_args` */
  readonly given = new Map<string, string>();
  /** The value whose argument the cursor is in. */
  readonly argumentOf: ValueSpecification | undefined = undefined;
  private readonly excluded = new Set<string>();

  constructor(
    readonly grammar: ValueGrammar,
    completion: Completion,
  ) {
    const { words, current, prefix, suffix } = completion;
    if (grammar.allWords) {
      for (const [index, word] of words.entries())
        if (index > 0 && index !== current - 1) this.noteAll(this.split(word));
    }
    const before = this.split(prefix);
    const after = this.split(suffix);
    const letters = grammar.separator === '';
    const start = letters ? '' : (before.pop() ?? '');
    const end = letters ? '' : (after.shift() ?? '');
    this.noteAll(before);
    const item = this.note(start + end);
    this.noteAll(after);
    if (item !== undefined) this.excluded.delete(item.value.name);

    const argumentLength = item?.argument === undefined ? -1 : item.argument.length - end.length;
    let [newPrefix, newSuffix] = [start, end];
    if (item !== undefined && argumentLength >= 0) {
      newPrefix = start.slice(start.length - argumentLength);
      if (item.value.slot === undefined) this.excluded.add(item.value.name);
      else this.argumentOf = item.value;
    } else if (grammar.argumentSeparator !== '') {
      newSuffix = end.split(grammar.argumentSeparator, 1)[0];
    }
    completion.ignoredPrefix += prefix.slice(0, prefix.length - newPrefix.length);
    completion.ignoredSuffix = suffix.slice(newSuffix.length) + completion.ignoredSuffix;
    completion.prefix = newPrefix;
    completion.suffix = newSuffix;
  }

  /** The values that may still be given. */
  get open(): ValueSpecification[] {
    return this.grammar.values.filter(({ name, hidden }) => !hidden && !this.excluded.has(name));
  }

  find(name: string): ValueSpecification | undefined {
    return this.grammar.values.find((value) => value.name === name);
  }

  private split(text: string): string[] {
    const { separator } = this.grammar;
    if (separator === undefined) return [text];
    // The word may have the separator quoted, as in `a\;b`.
    return text
      .split(separator)
      .map((part, index, parts) => (index < parts.length - 1 ? part.replace(/\\$/, '') : part));
  }

  private recognise(text: string): Item | undefined {
    const { argumentSeparator, values } = this.grammar;
    if (argumentSeparator === '') {
      const value = values.find(({ name, slot }) => (slot === undefined ? name === text : text.startsWith(name)));
      return value && { value, argument: value.slot && text.slice(value.name.length) };
    }
    const at = text.indexOf(argumentSeparator);
    const value = this.find(unescape(at < 0 ? text : text.slice(0, at).replace(/\\$/, '')));
    return value && { value, argument: at < 0 ? undefined : text.slice(at + 1) };
  }

  private note(text: string): Item | undefined {
    const item = this.recognise(text);
    if (item === undefined) return undefined;
    const { name, excludes, repeatable } = item.value;
    this.given.set(name, item.argument ?? '');
    for (const other of excludes) this.excluded.add(other);
    if (!repeatable) this.excluded.add(name);
    return item;
  }

  private noteAll(texts: readonly string[]): void {
    for (const text of texts) this.note(text);
  }
}
