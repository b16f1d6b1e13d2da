// `compinit` and `compdump`.
import { BuiltinError, defineState, type ModuleShell, sys } from 'tzsh/module';
import { editorOf } from 'tzsh/zsh/zle';
import { lookUpStyle } from 'tzsh/zsh/zutil';
import { COMPLETION_OPTIONS } from '../control/main.ts';
import { Options } from '../options.ts';
import { evaluate, invoke, splitWords, withLocals } from '../shell-code.ts';
import { findInsecure, functionFiles } from './audit.ts';
import { compdef, TABLES } from './compdef.ts';
import { type Dump, readDump, writeDump } from './dump.ts';

const WIDGETS = [
  'complete-word',
  'delete-char-or-list',
  'expand-or-complete',
  'expand-or-complete-prefix',
  'list-choices',
  'menu-complete',
  'menu-expand-or-complete',
  'reverse-menu-complete',
  'menu-select',
];
const LONGEST_TAG_LINE = 16384;

type Findings = Omit<Dump, 'tables'>;

/** What the last `compinit` found, for `compdump`. */
const latest = defineState((): { findings?: Findings } => ({}));

function firstLine(path: string): string {
  const descriptor = sys.fileType(path) === 'file' ? sys.open(path, { closeOnExec: true }) : -1;
  if (descriptor < 0) return '';
  const start = sys.read(descriptor, LONGEST_TAG_LINE);
  sys.close(descriptor);
  return typeof start === 'string' ? start.split('\n', 1)[0] : '';
}

/** Reads the tag of every function, and makes the definitions that are not for widgets. An earlier folder wins. */
function scan(
  shell: ModuleShell,
  folders: readonly string[],
  skipped: ReadonlySet<string>,
): Pick<Dump, 'autoloads' | 'widgets'> {
  const plain: string[] = [];
  const autoloads = [plain];
  const widgets: string[][] = [];
  const seen = new Set<string>();
  for (const folder of folders) {
    for (const name of skipped.has(folder) ? [] : functionFiles(folder)) {
      const path = `${folder}/${name}`;
      if (seen.has(name) || skipped.has(path)) continue;
      const [tag, ...words] = splitWords(firstLine(path));
      if (tag !== '#compdef' && tag !== '#autoload') continue;
      seen.add(name);
      if (tag === '#autoload' && words.length > 0) autoloads.push([...words, path]);
      else plain.push(path);
      if (tag === '#autoload' || words.length === 0) continue;
      if (/^-[kK]$/.test(words[0]))
        widgets.push([
          '-n',
          words[0],
          name,
          ...words.slice(1).map((word) => shell.quoting.unquote(word.replace(/\\(?=\w)/g, '\\\\'))),
        ]);
      else compdef(shell, ['-ne', '--', name, ...words]);
    }
  }
  return { autoloads, widgets };
}

/** It changes when a function is added to, renamed in or removed from any of the folders. */
function signatureOf(folders: readonly string[], skipped: ReadonlySet<string>): string {
  const stamp = (folder: string): string => {
    const status = sys.stat(folder);
    return typeof status === 'object' ? `${folder} ${status.mtime}.${status.mtimeNanoseconds}` : '';
  };
  return [...folders.map(stamp), ...skipped].join('\n');
}

/** What is to be left out as insecure, or undefined if the user would rather stop. */
function decideOnInsecure(shell: ModuleShell, folders: readonly string[], options: Options): Set<string> | undefined {
  const insecure = options.has('u') ? [] : findInsecure(shell, folders);
  if (insecure.length === 0 || options.has('i')) return new Set(insecure);
  const question =
    'compinit: other users can change some completion folders or files; compaudit lists them.\nLeave those out and go on [y], or stop [n]? ';
  const goesOn = withLocals(shell, { REPLY: '' }, () => invoke(shell, ['read', '-q', `REPLY?${question}`]));
  sys.write(2, '\n');
  return goesOn ? new Set(insecure) : undefined;
}

function defineFunctions(shell: ModuleShell, utilities: readonly string[], library: string): void {
  const missing = utilities.filter((name) => !shell.functions.has(name));
  evaluate(
    shell,
    [...missing, 'compdef'].map((name) => `function ${name} { builtin compsys ${name} "$@" }`).join('\n'),
  );
  invoke(shell, ['autoload', '-Uz', `${library}/../compaudit`, `${library}/../compdump`]);
}

function installWidgets(shell: ModuleShell): void {
  const { widgets, keymaps } = editorOf(shell);
  for (const name of WIDGETS)
    if (widgets.get(`.${name}`) !== undefined) invoke(shell, ['zle', '-C', name, `.${name}`, '_main_complete']);
  // `_expand` must see the word before the editor has expanded it.
  const expands = lookUpStyle(shell, ':completion:::::', 'completer')?.includes('_expand');
  if (expands && keymaps.get('main')?.get('\t') === 'expand-or-complete')
    invoke(shell, ['bindkey', '^I', 'complete-word']);
}

export function compdump(shell: ModuleShell): boolean {
  const { findings } = latest(shell);
  if (findings === undefined) throw new BuiltinError('compdump: compinit has not run');
  const tables = Object.fromEntries(TABLES.map((name) => [name, [...(shell.parameters.getAssociation(name) ?? [])]]));
  return writeDump(shell.parameters.get('_comp_dumpfile') ?? '', { ...findings, tables });
}

function dumpPath({ parameters }: ModuleShell, given: string | undefined): string {
  return given || `${parameters.get('ZDOTDIR') || parameters.get('HOME')}/.zcompdump`;
}

export function compinit(shell: ModuleShell, args: string[], utilities: readonly string[]): boolean {
  const { parameters } = shell;
  // The file name after -d may be left out.
  const options = new Options(
    args.filter((word, index) => word !== '-d' || /^[^-]/.test(args[index + 1] ?? '')),
    'uiCDwd:',
  );
  const path = dumpPath(shell, options.value('d'));
  const library = `${shell.modules.ownFolder.replace(/\/modules\/[^/]+$/, '')}/functions/completion`;
  const absolute = (folder: string): string =>
    folder.startsWith('/') ? folder : `${shell.directories.current}/${folder}`;
  const folders = [...new Set([...(parameters.getArray('fpath') ?? []).map(absolute), library])];

  let dump = options.has('D') ? undefined : readDump(path);
  if (dump?.library !== library) dump = undefined;
  const trusted = dump !== undefined && options.has('C');
  const skipped = trusted
    ? new Set<string>()
    : decideOnInsecure(
        shell,
        folders.filter((folder) => folder !== library),
        options,
      );
  if (skipped === undefined) throw new BuiltinError('compinit: initialization aborted');
  if (!trusted && dump?.signature !== signatureOf(folders, skipped)) dump = undefined;
  if (dump === undefined && options.has('w')) shell.warn(`${path} is missing, damaged or out of date`);

  evaluate(
    shell,
    `typeset -gHA ${TABLES.join(' ')} _cmd_variant; typeset -gH _comp_dumpfile; typeset -gHa _comp_options`,
  );
  parameters.set('_comp_dumpfile', path);
  parameters.set('_comp_options', COMPLETION_OPTIONS);
  if (dump !== undefined)
    for (const name of TABLES)
      parameters.setAssociation(name, [...(parameters.getAssociation(name) ?? []), ...dump.tables[name]]);
  const findings = dump ?? { library, signature: signatureOf(folders, skipped), ...scan(shell, folders, skipped) };
  latest(shell).findings = findings;
  for (const words of findings.autoloads) invoke(shell, ['autoload', '-Uz', ...words]);
  defineFunctions(shell, utilities, library);
  installWidgets(shell);
  for (const words of findings.widgets) compdef(shell, [...words]);
  if (dump === undefined && !options.has('D')) compdump(shell);
  return true;
}
