import type { BuiltinCall } from '../../builtins/index.ts';
import { quote } from '../../syntax/quote.ts';

/** The options of `zmodload`. */
export const zmodloadOptions = {
  A: 'flag',
  a: 'flag',
  b: 'flag',
  c: 'flag',
  d: 'flag',
  e: 'flag',
  F: 'flag',
  f: 'flag',
  I: 'flag',
  i: 'flag',
  L: 'flag',
  l: 'flag',
  m: 'flag',
  P: 'value',
  p: 'flag',
  R: 'flag',
  s: 'flag',
  u: 'flag',
} as const;

/** One run of `zmodload`. */
export type ZmodloadCall = BuiltinCall<typeof zmodloadOptions>;

/** Prints the `zmodload` command that has these options and operands. */
export function printCommand({ shell, out }: ZmodloadCall, options: string, operands: readonly string[]): void {
  const quoted = operands.map((operand) => quote(operand, 'readable', shell.options));
  const words = ['zmodload', options, operands[0].startsWith('-') ? '--' : '', ...quoted];
  out.write(`${words.filter(Boolean).join(' ')}\n`);
}

/** Does `action` for each item, and gives the status of the last that failed. */
export function forEach<Item>(items: Iterable<Item>, action: (item: Item) => number): number {
  let status = 0;
  for (const item of items) status = action(item) || status;
  return status;
}
