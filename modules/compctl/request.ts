// Adds the matches that one list of options asks for.
import type { ModuleShell } from 'tzsh/module';
import {
  addMatches,
  type AddSettings,
  arrayFrom,
  type Completion,
  parseSpecification,
  wordMatches,
} from 'tzsh/zsh/complete';
import { editorOf } from 'tzsh/zsh/zle';
import type { Request } from './definitions.ts';
import { addFiles } from './files.ts';
import { historyWords, namesFor } from './names.ts';

/** Calls a function that may use `read -c` and `read -l`, and takes its `$reply`. */
function askFunction(
  shell: ModuleShell,
  { words, current }: Completion,
  name: string,
  args: readonly string[],
): readonly string[] {
  const { text, cursor } = editorOf(shell).line;
  shell.parameters.unset('reply');
  shell.editing.whileCompleting({ text, cursor, words, currentWord: current - 1 }, () =>
    shell.functions.call(name, args),
  );
  return shell.parameters.getList('reply') ?? [];
}

/** The words that `text`, which its author wrote as shell words, expands to. */
function expandWords(shell: ModuleShell, text: string): readonly string[] {
  return shell.options.locally(() =>
    shell.parameters.inScope(() => {
      shell.options.set('nullglob', true);
      shell.parameters.declareLocal('reply', []);
      shell.code.evaluate(`reply=( ${text} )`);
      return [...(shell.parameters.getArray('reply') ?? [])];
    }),
  );
}

function wordsFor(shell: ModuleShell, completion: Completion, { flags, values, history }: Request): string[] {
  const { k, K, s } = values;
  const halves = K?.startsWith('_')
    ? []
    : [completion.unquote(completion.prefix), completion.unquote(completion.suffix)];
  return [
    ...namesFor(shell, flags),
    ...(k === undefined ? [] : (arrayFrom(shell, k) ?? [])),
    ...(K === undefined ? [] : askFunction(shell, completion, K, halves)),
    ...(s === undefined ? [] : expandWords(shell, s)),
    ...(history === undefined ? [] : historyWords(shell, history.lines, history.pattern)),
  ];
}

function settingsFor({ flags, values }: Request, matcher: string): AddSettings {
  return {
    prefix: values.P,
    suffix: values.S,
    removable: flags.has('q'),
    verbatim: flags.has('Q'),
    unconditional: flags.has('U'),
    group: values.V ?? values.J ?? 'default',
    sorted: values.V === undefined,
    duplicates: flags.has('2') ? 'keep' : flags.has('1') ? 'consecutive' : 'remove',
    specification: parseSpecification(`${matcher} ${values.M ?? ''}`),
  };
}

/** What `-y` lists in place of the matches. */
function replacementList(
  shell: ModuleShell,
  completion: Completion,
  source: string,
  matches: readonly string[],
): readonly string[] {
  if (source.startsWith('$')) return arrayFrom(shell, source.slice(1)) ?? [];
  return source.startsWith('(') ? (arrayFrom(shell, source) ?? []) : askFunction(shell, completion, source, matches);
}

function addRequestedFiles(
  shell: ModuleShell,
  completion: Completion,
  { flags, values }: Request,
  settings: AddSettings,
): void {
  const { W, g } = values;
  const named = W === undefined || /^[/~]/.test(W) ? [] : (arrayFrom(shell, W) ?? []);
  const roots = (W === undefined || named.length > 0 ? named : [W]).map((root) =>
    root.replace(/^~[^/]*/, (home) => shell.expansion.filename(home)),
  );
  const searchesHere = shell.parameters.getArray('path')?.some((folder) => folder === '' || folder === '.');
  if (flags.has('f')) addFiles(shell, completion, 'all', roots, settings);
  else if (flags.has('c') && (completion.prefix.includes('/') || searchesHere || W !== undefined))
    addFiles(shell, completion, 'programs', roots, settings);
  else if (flags.has('/') || (flags.has('c') && shell.options.current.autoCd))
    addFiles(shell, completion, 'folders', roots, settings);
  if (g !== undefined) addFiles(shell, completion, { patterns: g.match(/(?:\\[^]|[^\s\\])+/g) ?? [] }, roots, settings);
}

/** Adds the matches for a request. `matcher` is the global match specification that is being tried. */
export function addRequest(shell: ModuleShell, completion: Completion, request: Request, matcher: string): void {
  const { X, Y, y, P = '', S = '' } = request.values;
  const settings = { ...settingsFor(request, matcher), hidden: y !== undefined };
  const words = wordsFor(shell, completion, request);
  const matching = (): string[] =>
    words
      .filter((word) => wordMatches(completion.prefix, completion.suffix, P + word, settings.specification ?? []))
      .map((word) => P + word + S);
  const displays = y === undefined ? [] : replacementList(shell, completion, y, matching());
  const explained = { ...settings, explanation: Y === undefined ? X : shell.expansion.substitute(Y) };
  const before = completion.matches.count;
  addMatches(completion, words, explained);
  addRequestedFiles(shell, completion, request, explained);
  if (completion.matches.count === before) return;
  const ownLines = displays.some((line) => line.includes('\n'));
  if (displays.length > 0)
    addMatches(completion, [], { group: settings.group, fillers: displays.length, displays, ownLines });
  if (settings.unconditional && completion.insert.startsWith('automenu')) completion.insert = 'menu';
}
