// The shape of one step of a parameter expansion.
import { decodeEscapes } from '../../syntax/quote.ts';
import type { FlagArgument, ParameterExpansion } from '../../syntax/word/index.ts';
import { compileCount } from '../arithmetic.ts';
import { type Context, parseIn } from '../word/context.ts';
import { mapWords, type Outcome, Value } from '../word/value.ts';

/** One step. A stage may change the value that it is given. */
export interface Stage {
  /** What it does to a plain scalar, if anything. */
  readonly onText: ((text: string) => Outcome) | undefined;
  readonly onValue: (value: Value) => Outcome;
}

/** Makes the stage for one rule, or nothing if the expansion does not call for it. */
export type Rule = (expansion: ParameterExpansion, context: Context) => Stage | undefined;

/** A stage that leaves a plain scalar alone. */
export function forValues(onValue: (value: Value) => Outcome): Stage {
  return { onText: undefined, onValue };
}

/** A stage that treats a plain scalar like any other value. */
export function forAll(onValue: (value: Value) => Outcome): Stage {
  return { onText: (text) => onValue(new Value(text)), onValue };
}

/** A stage that changes each word. Characters that were active stay so. */
export function forEachWord(change: (word: string) => string): Stage {
  return { onText: change, onValue: (value) => value.map(change) };
}

/** A stage that makes a new word of each word, in which nothing is active. */
export function rewriteEachWord(change: (word: string) => string): Stage {
  return { onText: change, onValue: (value) => value.replace(mapWords(value.words, change)) };
}

/** The text of a flag's argument. */
export function compileArgument({ text, escapes }: FlagArgument, { shell }: Context): () => string {
  if (!escapes) return () => text;
  const decoded = decodeEscapes(text, { bareOctal: true, keys: true });
  if (!/^\$[\w.]+$/.test(text)) return () => decoded;
  const name = text.slice(1);
  return () => shell.parameters.getScalar(name) ?? decoded;
}

/** The value of a flag's numeric argument. Its sign is ignored. */
export function compileNumericArgument(text: string, context: Context): () => number {
  const count = compileCount(parseIn(context, text, 'quotes'), context);
  return () => Math.abs(count());
}
