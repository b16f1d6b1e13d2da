// $compstate
import { associationParameter, type ModuleShell, type ParameterFeature, ShellError, sys } from 'tzsh/module';
import { layOut } from '../listing/layout.ts';
import { type Completion, requireCompletion } from './completion.ts';

/** The keys that are plain text, by the field that holds each. They are unset while empty. */
const TEXT_KEYS = new Map(
  Object.entries({
    context: 'context',
    parameter: 'parameter',
    redirect: 'redirect',
    restore: 'restore',
    insert: 'insert',
    list: 'list',
    last_prompt: 'lastPrompt',
    to_end: 'toEnd',
    exact: 'exact',
    pattern_match: 'patternMatch',
    pattern_insert: 'patternInsert',
    old_list: 'oldList',
    old_insert: 'oldInsert',
  } as const),
);
const QUOTING_NAMES = new Map(Object.entries({ "'": 'single', '"': 'double', "$'": 'dollars', '`': 'backtick' }));

/** The places in the unambiguous string, in characters, as they would be after `before`. */
function positionsAfter(before: string, { matches }: Completion): string {
  const { text, positions } = matches.common.result();
  return positions.map((place) => sys.countCharacters(before + text.slice(0, place))).join(':');
}

const READ_ONLY_KEYS = new Map<string, (completion: Completion) => string | undefined>(
  Object.entries({
    nmatches: ({ matches }) => String(matches.count),
    ignored: ({ matches }) => String(matches.ignored),
    quote: ({ openQuote }) => openQuote || undefined,
    quoting: ({ openQuote }) => QUOTING_NAMES.get(openQuote),
    all_quotes: ({ allQuotes }) => allQuotes,
    list_lines: ({ shell, matches }) => String(layOut(shell, matches).lineCount),
    unambiguous: ({ matches }) => matches.common.result().text + matches.ignoredEnd,
    unambiguous_cursor({ matches }) {
      const { text, cursor } = matches.common.result();
      return String(sys.countCharacters(text.slice(0, cursor)) + 1);
    },
    unambiguous_positions: (completion) => positionsAfter('', completion),
    insert_positions: (completion) => positionsAfter(completion.lineBefore, completion),
  } satisfies Record<string, (completion: Completion) => string | undefined>),
);

function get(key: string): string | undefined {
  const completion = requireCompletion();
  const field = TEXT_KEYS.get(key);
  if (field !== undefined) return completion[field] || completion.otherKeys.get(key);
  if (key === 'list_max') return String(completion.listMax);
  if (key === 'exact_string') return completion.exactString;
  if (key === 'vared') return completion.vared;
  return READ_ONLY_KEYS.get(key)?.(completion) ?? completion.otherKeys.get(key);
}

function set(shell: ModuleShell, key: string, value: string | undefined): void {
  shell.processes.separate();
  const completion = requireCompletion();
  const field = TEXT_KEYS.get(key);
  if (READ_ONLY_KEYS.has(key)) throw new ShellError(`read-only variable: ${key}`);
  if (field !== undefined) completion[field] = value ?? '';
  if (key === 'list_max') completion.listMax = shell.arithmetic.integer(value ?? '0');
  else if (key === 'exact_string') completion.exactString = value;
  else if (key === 'vared') completion.vared = value ?? '';
  else if (value === undefined) completion.otherKeys.delete(key);
  // A text key that was given an empty value still counts as set.
  else completion.otherKeys.set(key, field === undefined ? value : '');
}

function has(key: string): boolean {
  return key === 'list_lines' || key.includes('unambiguous') || key === 'insert_positions' || get(key) !== undefined;
}

/** Makes the parameter, which shows whichever completion is active. */
export function compstateParameter(): ParameterFeature {
  const known = [...TEXT_KEYS.keys(), ...READ_ONLY_KEYS.keys(), 'list_max', 'exact_string', 'vared'];
  return associationParameter({
    undoable: true,
    get: (_, key) => get(key),
    has: (_, key) => has(key),
    keys: () => [...new Set([...known, ...requireCompletion().otherKeys.keys()])].filter(has),
    set,
    delete: (shell, key) => set(shell, key, undefined),
  });
}
