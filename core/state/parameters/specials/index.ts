// The parameters that a shell starts with: the special ones, the defaults, and those from the environment.
import * as sys from '../../../sys/index.ts';
import { Float } from '../../numbers.ts';
import type { Shell } from '../../shell.ts';
import { amended, noAttributes } from '../attributes.ts';
import type { SpecialDefinition } from '../lifecycle.ts';
import { isParameterName, isPositionalName } from '../names.ts';
import { Binding, Parameter } from '../parameter.ts';
import { identityParameters } from './identity.ts';
import { LocaleParameters } from './locale.ts';
import { pathParameters } from './paths.ts';
import { isPosixShell, preferenceParameters } from './preferences.ts';
import { runningParameters } from './running.ts';

export { StoredCell, tiedPair } from './cell.ts';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** Absent from a shell that was started as `sh` or `ksh`. */
const NATIVE_ONLY = names(
  'ARGC argv status pipestatus HISTCHARS prompt PROMPT PROMPT2 PROMPT3 PROMPT4 MANPATH ' +
    'cdpath fignore fpath mailpath manpath module_path path psvar zsh_eval_context',
);
const INITIALLY_UNSET = names(
  'ERRNO HOME LANG LC_ALL LC_COLLATE LC_CTYPE LC_MESSAGES LC_NUMERIC LC_TIME POSTEDIT RPS1 RPS2 RPROMPT RPROMPT2 ' +
    'TERM TERMINFO TERMINFO_DIRS ZLE_RPROMPT_INDENT',
);
/** The environment must not decide these. */
const NEVER_IMPORTED = names(
  '_ IFS UID EUID GID EGID USERNAME histchars HISTCHARS KEYBOARD_HACK MODULE_PATH OPTIND TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT',
);
const NOT_IMPORTED_WHEN_PRIVILEGED = names('PS4 PROMPT4');
const EXPORTED = amended(noAttributes, { exported: true });

function defineAll(shell: Shell, definitions: Record<string, SpecialDefinition>): void {
  const { parameters } = shell;
  const isPosix = isPosixShell(shell);
  for (const name in definitions) {
    const definition = definitions[name];
    const isAbsent = isPosix && NATIVE_ONLY.has(name);
    const isUntied = isPosix && definition.tie !== undefined;
    // The shell's own view is a parameter apart, which nothing can unset or hide.
    const own = new Parameter(new Binding(name), definition.type, '', 0, 0);
    own.special = definition;
    parameters.coreSpecials.set(name, own);
    if (isAbsent) continue;
    const parameter = parameters.defineSpecial(name, isUntied ? { ...definition, tie: undefined } : definition);
    if (INITIALLY_UNSET.has(name)) parameter.state = 'unset';
  }
}

function setDefaults(shell: Shell): void {
  const { parameters } = shell;
  parameters.setNumber('MAILCHECK', 60);
  parameters.setNumber('KEYTIMEOUT', 40);
  parameters.setNumber('LISTMAX', 100);
  parameters.set('TMPPREFIX', '/tmp/zsh');
  parameters.set('TIMEFMT', '%J  %U user %S system %P cpu %*E total');
  parameters.set('HOST', sys.hostname());
}

function canImport(shell: Shell, name: string): boolean {
  if (!isParameterName(name, shell.options) || isPositionalName(name) || name.includes('.')) return false;
  if (NEVER_IMPORTED.has(name) || (shell.options.privileged && NOT_IMPORTED_WHEN_PRIVILEGED.has(name))) return false;
  const existing = shell.parameters.binding(name).parameter;
  return existing === undefined || !(existing.attributes.readonly || existing.type === 'array');
}

function importEntry(shell: Shell, entry: string): void {
  const { parameters } = shell;
  const equals = entry.indexOf('=');
  const name = entry.slice(0, Math.max(equals, 0));
  const text = entry.slice(equals + 1);
  if (!canImport(shell, name))
    return name === '_' ? void (shell.lastArgument = text) : parameters.keepInEnvironment(entry);
  const binding = parameters.binding(name);
  const parameter = binding.parameter ?? parameters.createGlobal(binding, 'scalar', '');
  parameter.attributes =
    parameter.attributes === noAttributes ? EXPORTED : amended(parameter.attributes, { exported: true });
  parameter.plain = false;
  // A number from outside is read as it stands, never evaluated: arithmetic can run commands.
  const number = parameter.type === 'scalar' ? undefined : Math.trunc(parseFloat(text)) || 0;
  parameters.store(parameter, number === undefined ? text : parameter.type === 'float' ? new Float(number) : number);
}

function exportValue({ parameters }: Shell, name: string, text: string): void {
  parameters.set(name, text);
  const parameter = parameters.find(name);
  if (parameter === undefined) return;
  parameters.changeAttributes(parameter, { exported: true });
  parameters.updateExport(parameter);
}

function exportSessionFacts(shell: Shell): void {
  const { parameters } = shell;
  if (parameters.find('HOME') === undefined && !isPosixShell(shell)) {
    exportValue(shell, 'HOME', sys.findUser(sys.getuid())?.home ?? '/');
  }
  if (parameters.find('LOGNAME') === undefined) {
    exportValue(shell, 'LOGNAME', sys.getlogin() ?? parameters.specialText('USERNAME'));
  }
  const level = parameters.global('SHLVL');
  if (level === undefined) return;
  parameters.changeAttributes(level, { exported: true });
  parameters.store(level, parameters.specialInteger('SHLVL') + 1);
}

function realTimeSignalNames(): string[] {
  const { first, last } = sys.realTimeSignals;
  return Array.from({ length: last - first + 1 }, (_, offset) => sys.signalName(first + offset) ?? '');
}

function setSystemFacts(shell: Shell): void {
  const { parameters } = shell;
  const { machine } = sys.uname();
  const terminal = [0, 1].find((descriptor) => sys.isatty(descriptor));
  const terminalName = terminal === undefined ? '' : sys.ttyname(terminal);
  parameters.set('CPUTYPE', machine);
  parameters.set('MACHTYPE', machine);
  parameters.set('OSTYPE', 'linux-gnu');
  parameters.set('VENDOR', machine === 'x86_64' ? 'pc' : 'unknown');
  parameters.set('TTY', typeof terminalName === 'string' ? terminalName : '');
  parameters.set('ZSH_ARGZERO', shell.initialArgumentZero);
  parameters.set('signals', ['EXIT', ...sys.signalNames, ...realTimeSignalNames(), 'ZERR', 'DEBUG']);
}

/**
 * Gives a new shell its parameters, and sets the locale. Call it once the options and `$0` are settled.
 * `facts` are further scalars that the environment must not override, such as `ZSH_VERSION`.
 */
export function installSpecialParameters(
  shell: Shell,
  environment: readonly string[],
  facts: Readonly<Record<string, string | undefined>> = {},
): void {
  const { options } = shell;
  const locale = new LocaleParameters(shell);
  // The shell's own assignments are not the user's, to be exported by `-a`.
  if (options.allExport) shell.options = { ...options, allExport: false };
  defineAll(shell, runningParameters(shell));
  defineAll(shell, identityParameters(shell));
  defineAll(shell, preferenceParameters(shell));
  defineAll(shell, pathParameters(shell));
  defineAll(shell, locale.definitions);
  setDefaults(shell);
  for (const entry of environment) importEntry(shell, entry);
  locale.apply();
  exportSessionFacts(shell);
  setSystemFacts(shell);
  for (const [name, value] of Object.entries(facts)) if (value !== undefined) shell.parameters.set(name, value);
  shell.options = options;
}
