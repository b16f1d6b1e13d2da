// The specifications that `_values` takes, parsed.
import { BuiltinError } from 'tzsh/module';
import type { Slot } from '../arguments/grammar.ts';
import { Scanner, unescape } from '../scanner.ts';

export interface ValueSpecification {
  readonly name: string;
  /** With its backslashes. */
  readonly description: string | undefined;
  readonly slot: Slot | undefined;
  readonly excludes: readonly string[];
  readonly repeatable: boolean;
  readonly hidden: boolean;
}

export interface ValueGrammar {
  readonly description: string;
  readonly values: readonly ValueSpecification[];
  /** What stands between two values; undefined if a word holds only one. */
  readonly separator: string | undefined;
  /** What stands between a value and its argument. */
  readonly argumentSeparator: string;
  /** Whether values in the other words count as given. */
  readonly allWords: boolean;
}

function parseValue(text: string, separator: string | undefined): ValueSpecification {
  const scanner = new Scanner(text);
  const hidden = scanner.take('!');
  const excludes = scanner.exclusions()?.map(unescape);
  if (excludes === undefined) throw new BuiltinError(`invalid argument: ${text}`);
  const repeatable = scanner.take('*');
  const name = unescape(scanner.until('[:'));
  const description = scanner.description();
  if (description === undefined || !(scanner.ended || scanner.peek() === ':')) {
    throw new BuiltinError(`invalid value definition: ${text}`);
  }
  if (separator === '' && name.length > 1)
    throw new BuiltinError('no multi-letter values with empty separator allowed');
  let slot: Slot | undefined;
  if (scanner.take(':')) {
    if (separator === '') throw new BuiltinError('no value with argument with empty separator allowed');
    slot = {
      optional: scanner.take(':'),
      message: scanner.until(':'),
      action: scanner.take(':') ? scanner.remainder() : '',
    };
  }
  return { name, description: description || undefined, slot, excludes, repeatable, hidden };
}

/** Parses `[-w] [-s SEPARATOR] [-S SEPARATOR] DESCRIPTION SPECIFICATION...`. */
export function parseValues(args: readonly string[]): ValueGrammar {
  let separator: string | undefined;
  let argumentSeparator = '=';
  let allWords = false;
  let at = 0;
  for (; at + 1 < args.length && /^-[sSw]$/.test(args[at]); at++) {
    if (args[at] === '-w') allWords = true;
    else if (args[at] === '-s') separator = args[++at].slice(0, 1);
    else argumentSeparator = args[++at].slice(0, 1);
  }
  if (at + 1 >= args.length) throw new BuiltinError('not enough arguments');
  const values = args.slice(at + 1).map((text) => parseValue(text, separator));
  return { description: args[at], values, separator, argumentSeparator, allWords };
}
