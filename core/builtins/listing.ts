// What the builtins that manage named things share: sorted listings, and `-m` patterns.
import { tryCompilePattern } from '../pattern/index.ts';
import { ShellError } from '../state/index.ts';
import { type BuiltinCall, warn } from './define.ts';

/** The parts of a builtin's run that these need. */
export type ListingCall = Pick<BuiltinCall, 'shell' | 'name' | 'out'>;

/** The entries of a table in the order of their names. */
export function sortedEntries<Entry>(table: ReadonlyMap<string, Entry>): [string, Entry][] {
  return [...table].sort(([one], [other]) => (one < other ? -1 : 1));
}

/** Those of `names` that match, sorted. A bad pattern is reported, and gives undefined. */
export function matchingNames(call: ListingCall, source: string, names: Iterable<string>): string[] | undefined {
  const pattern = tryCompilePattern(call.shell, source);
  if (pattern !== undefined) return [...names].filter((name) => pattern.test(name)).sort();
  warn(call, `bad pattern : ${source}`);
  return undefined;
}

/** Runs `action` on each item, and gives the last status that was not 0. */
export function forEachOperand<Item>(items: Iterable<Item>, action: (item: Item) => number): number {
  let status = 0;
  for (const item of items) status = action(item) || status;
  return status;
}

/** Runs `visit` on the entries that each pattern matches. The status is 1 if a pattern is bad. */
export function forEachMatch<Entry>(
  call: ListingCall,
  patterns: readonly string[],
  table: ReadonlyMap<string, Entry>,
  visit: (name: string, entry: Entry) => void,
): number {
  return forEachOperand(patterns, (pattern) => {
    const names = matchingNames(call, pattern, table.keys());
    for (const name of names ?? []) {
      const entry = table.get(name);
      if (entry !== undefined) visit(name, entry);
    }
    return names === undefined ? 1 : 0;
  });
}

/** Splits `name=value`. The value is undefined where there is no `=`. */
export function splitAssignment(word: string): [name: string, value: string | undefined] {
  const equals = word.indexOf('=');
  if (equals === 0) throw new ShellError('bad assignment');
  return equals < 0 ? [word, undefined] : [word.slice(0, equals), word.slice(equals + 1)];
}

/** The names in a table, and something to do to one of them. */
export interface Entries {
  names(): Iterable<string>;
  /** Says whether there was such an entry. */
  apply(name: string): boolean;
}

/** Applies to each operand, or under `-m` to each name that they match. It fails if one is missing, or if none match. */
export function applyToEntries(call: BuiltinCall<{ m: 'flag' }>, entries: Entries): number {
  if (!call.options.m) {
    return forEachOperand(call.operands, (name) =>
      entries.apply(name) ? 0 : warn(call, `no such hash table element: ${name}`),
    );
  }
  const matches = call.operands.map((pattern) => matchingNames(call, pattern, entries.names()));
  const names = matches.flatMap((matched) => matched ?? []);
  for (const name of names) entries.apply(name);
  return names.length === 0 || matches.includes(undefined) ? 1 : 0;
}
