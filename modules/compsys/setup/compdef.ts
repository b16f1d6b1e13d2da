// `compdef`: which code completes which command, context or key.
import { BuiltinError, type ModuleShell } from 'tzsh/module';
import { editorOf } from 'tzsh/zsh/zle';
import { Options } from '../options.ts';
import { invoke } from '../shell-code.ts';

/** The associations that hold the definitions. Plugins read and change them, so they are the only record. */
export const TABLES = ['_comps', '_services', '_patcomps', '_postpatcomps'] as const;

export type TableName = (typeof TABLES)[number];

const SWITCHES: Readonly<Record<string, TableName | undefined>> = {
  '-N': '_comps',
  '-p': '_patcomps',
  '-P': '_postpatcomps',
};

/** Sets or, given no value, removes an entry. The key is read from a parameter, so that any text is safe in it. */
function change({ parameters }: ModuleShell, table: TableName, key: string, value: string | undefined): void {
  if (value === undefined) {
    const entries = parameters.getKey(table, key) === undefined ? undefined : parameters.getAssociation(table);
    if (entries?.delete(key)) parameters.setAssociation(table, entries);
    return;
  }
  parameters.inScope(() => {
    parameters.declareLocal('_comp_key', key);
    parameters.set(`${table}[$_comp_key]`, value);
  });
}

/** The names among `words`, each with the table that the last `-p`, `-P` or `-N` before it chose. */
function* placeNames(words: readonly string[], first: TableName): Generator<readonly [TableName, string]> {
  let table = first;
  for (const word of words) {
    if (SWITCHES[word] === undefined) yield [table, word];
    table = SWITCHES[word] ?? table;
  }
}

function defineWidget(
  shell: ModuleShell,
  options: Options,
  [name, style, ...keys]: readonly string[],
  functionName: string,
): void {
  if (style === undefined) throw new BuiltinError('compdef: a widget needs a style');
  if (style.endsWith('menu-select')) shell.modules.load('zsh/complist');
  invoke(shell, ['zle', '-C', name, style.startsWith('.') ? style : `.${style}`, functionName]);
  for (const key of keys) {
    const bound = editorOf(shell).keymaps.get('main')?.get(shell.quoting.decodeEscapes(key, 'bindkey'));
    if (!options.has('n') || bound === undefined || bound === 'undefined-key') invoke(shell, ['bindkey', key, name]);
  }
}

/** `command=service`: completes one command as another. */
function defineLike(shell: ModuleShell, word: string): boolean {
  const { parameters } = shell;
  const [command, like] = word.split(/=(.*)/s);
  const provider = [...(parameters.getAssociation('_services') ?? [])].find(([, service]) => service === like)?.[0];
  const code = parameters.getKey('_comps', like ?? '') ?? parameters.getKey('_comps', provider ?? '');
  if (code === undefined) {
    shell.warn(like === undefined ? `invalid argument: ${word}` : `unknown command or service: ${like}`);
    return false;
  }
  change(shell, '_comps', command, code);
  change(shell, '_services', command, parameters.getKey('_services', like) ?? like);
  return true;
}

export function compdef(shell: ModuleShell, args: string[]): boolean {
  const options = new Options(args, 'anedpPkK');
  if (args[0] === '--') args.shift();
  if (args.length === 0) throw new BuiltinError('compdef: not enough arguments');
  const first = options.has('p') ? '_patcomps' : options.has('P') ? '_postpatcomps' : '_comps';
  if (options.has('d')) {
    for (const [table, name] of placeNames(args, first)) change(shell, table, name, undefined);
    return true;
  }
  if (args[0].includes('=') && !options.has('e')) return !args.map((word) => defineLike(shell, word)).includes(false);

  const [code, ...words] = args;
  if (options.has('a')) invoke(shell, ['autoload', '-Uz', '--', code]);
  if (options.has('k')) defineWidget(shell, options, [code, ...words], code);
  else if (options.has('K')) {
    for (let at = 0; at < words.length; at += 3)
      defineWidget(shell, options, [words[at].replace(/^_?/, '_'), ...words.slice(at + 1, at + 3)], code);
  } else {
    for (const [table, word] of placeNames(words, first)) {
      const [name, service] = table === '_comps' ? word.split(/=(.*)/s) : [word];
      if (options.has('n') && shell.parameters.getKey(table, name) !== undefined) continue;
      change(shell, table, name, code);
      if (table === '_comps') change(shell, '_services', name, service);
    }
  }
  return true;
}
