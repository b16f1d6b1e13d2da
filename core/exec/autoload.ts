// Finding and reading the definitions of functions that `autoload` has marked.
import {
  amendedFunction,
  type Autoload,
  Directories,
  Flow,
  OptionSwitch,
  sameStickyEmulation,
  type Shell,
  type ShellFunction,
  Traps,
} from '../state/index.ts';
import {
  type FunctionDefinition,
  type List,
  type ParseContext,
  ParseError,
  parseProgram,
  plainContext,
} from '../syntax/index.ts';
import { quote, unquote } from '../syntax/quote.ts';
import * as sys from '../sys/index.ts';
import { COMPILED_SUFFIX, type CompiledUnit, findUnit, formatOf, parseUnit, readHeader } from './compiled/index.ts';
import { inFolder } from './path.ts';

/** A function's definition as found: the text of its file, or a unit of a compiled one. */
export interface FoundDefinition {
  /** The element of `fpath` that holds it, made absolute. */
  readonly folder: string;
  readonly code: string | CompiledUnit;
}

function readSource(path: string): string | undefined {
  const text = sys.fileType(path) === 'file' ? sys.readFile(path) : undefined;
  return typeof text === 'string' ? text : undefined;
}

function findInFolder(shell: Shell, folder: string, name: string): string | CompiledUnit | undefined {
  if (folder.endsWith(COMPILED_SUFFIX) && sys.fileType(folder) === 'file') {
    // A digest that zsh wrote is passed over for the folder that it was made from.
    return findUnit(shell, folder, name, []) ?? findBehindForeignDigest(folder, name);
  }
  const source = inFolder(folder, name);
  const compiled = source + COMPILED_SUFFIX;
  return (
    findUnit(shell, folder + COMPILED_SUFFIX, name, [compiled, source]) ??
    findUnit(shell, compiled, name, [source]) ??
    readSource(source)
  );
}

function findBehindForeignDigest(digest: string, name: string): string | undefined {
  const header = readHeader(digest);
  if (typeof header === 'number' || formatOf(header) === 'ours') return undefined;
  return readSource(inFolder(digest.slice(0, -COMPILED_SUFFIX.length), name));
}

function absolute(shell: Shell, folder: string): string {
  if (folder.startsWith('/')) return folder;
  const base = shell.service(Directories).physical();
  const rest = folder.replace(/^\.(\/+|$)/, '');
  return rest === '' ? base : `${base === '/' ? '' : base}/${rest}`;
}

/** Looks for the definition of `name` where `autoload` says, and else in `fpath`. */
export function findDefinition(shell: Shell, name: string, autoload: Autoload = {}): FoundDefinition | undefined {
  const folders = autoload.directory === undefined ? [] : [autoload.directory];
  if (autoload.directory === undefined || autoload.fallBackToPath)
    folders.push(...shell.parameters.specialArray('fpath'));
  for (const folder of folders) {
    const code = findInFolder(shell, folder, name);
    if (code !== undefined) return { folder: absolute(shell, folder), code };
  }
  return undefined;
}

/** Parses under the function's own emulation. A syntax error is reported under the function's name. */
function parseDefinition(shell: Shell, fn: ShellFunction, code: string | CompiledUnit): List | undefined {
  const { options, scriptName, line } = shell;
  const optionSwitch = shell.service(OptionSwitch);
  try {
    if (typeof code !== 'string') return parseUnit(code);
    if (fn.sticky && !sameStickyEmulation(fn.sticky, shell.sticky)) optionSwitch.enterSticky(fn.sticky);
    return parseProgram(code, fileContext(shell, fn.autoload?.suppressAliases ? 'ignore' : 'expand'));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    shell.scriptName = fn.name;
    shell.line = error.line;
    shell.diagnostics.warn(error.message);
    return undefined;
  } finally {
    optionSwitch.restore(options);
    shell.scriptName = scriptName;
    shell.line = line;
  }
}

/** How the shell reads a whole file now: with comments, and with or without aliases. */
export function fileContext(shell: Shell, aliases: 'expand' | 'ignore'): ParseContext {
  const context = shell.interpreter.parseContext;
  return {
    options: context.options,
    commentCharacter: context.commentCharacter || '#',
    alias: aliases === 'ignore' ? () => undefined : (name, position) => context.alias(name, position),
    isReserved: (word) => context.isReserved(word),
  };
}

/** The definition of `name`, if that is all that `list` holds. */
function soleDefinition(list: List, name: string): FunctionDefinition | undefined {
  if (list.items.length !== 1 || list.items[0].mode !== 'sync') return undefined;
  const { first, rest } = list.items[0].sublist;
  const [command] = first.commands;
  if (rest.length > 0 || first.commands.length !== 1 || first.negated || command.kind !== 'function') return undefined;
  return command.names.length === 1 && command.redirections.length === 0 && unquote(command.names[0].text) === name
    ? command
    : undefined;
}

/** Puts `fn` in the table, or takes `name` out of it, and tells the traps. */
export function replaceFunction(shell: Shell, name: string, fn: ShellFunction | undefined): void {
  const previous = shell.functions.find(name);
  if (fn === undefined) shell.functions.delete(name);
  else shell.functions.set(name, fn);
  shell.service(Traps).functionChanged(name, previous);
}

interface Definition {
  readonly list: List;
  readonly style: 'zsh' | 'ksh';
  /** The function with all but its body. */
  readonly located: ShellFunction;
}

function readDefinition(shell: Shell, fn: ShellFunction): Definition | undefined {
  const found = findDefinition(shell, fn.name, fn.autoload);
  if (found === undefined) {
    shell.diagnostics.warn(`${fn.name}: function definition file not found`);
    return undefined;
  }
  const { code, folder } = found;
  const list = parseDefinition(shell, fn, code);
  if (list === undefined) return undefined;
  const asked = (typeof code === 'string' ? undefined : code.style) ?? fn.autoload?.style;
  const style = asked ?? (shell.options.kshAutoload ? 'ksh' : 'zsh');
  return { list, style, located: amendedFunction(fn, { file: inFolder(folder, fn.name), line: 0, origin: 0 }) };
}

function install(shell: Shell, located: ShellFunction, list: List): ShellFunction {
  const sole = soleDefinition(list, located.name);
  const loaded = amendedFunction(located, sole ? { body: sole.body, origin: sole.line } : { body: list });
  shell.functions.set(loaded.name, loaded);
  return loaded;
}

function runKshFile(shell: Shell, { list, located }: Definition): ShellFunction | undefined {
  const { scriptName, scriptFile, line } = shell;
  shell.scriptName = located.name;
  shell.scriptFile = located.file;
  shell.evalContext.push('evalautofunc');
  try {
    shell.interpreter.compile(list)();
  } finally {
    shell.evalContext.pop();
    shell.scriptName = scriptName;
    shell.scriptFile = scriptFile;
    shell.line = line;
  }
  if (shell.flow === Flow.Return) shell.flow = Flow.Normal;
  const defined = shell.functions.get(located.name);
  if (defined?.body !== undefined) return defined;
  if (shell.flow === Flow.Normal) shell.diagnostics.warn(`${located.name}: function not defined by file`);
  return undefined;
}

/**
 * Loads a function that is about to run, and gives its definition; or warns, and gives undefined.
 * A file in the ksh style is run to define it.
 */
export function loadFunction(shell: Shell, fn: ShellFunction): ShellFunction | undefined {
  const definition = readDefinition(shell, fn);
  if (definition === undefined) return undefined;
  return definition.style === 'ksh'
    ? runKshFile(shell, definition)
    : install(shell, definition.located, definition.list);
}

/** Loads a function and runs nothing. A file in the ksh style becomes its body, with a call to the function added. */
export function preloadFunction(shell: Shell, fn: ShellFunction): ShellFunction | undefined {
  const definition = readDefinition(shell, fn);
  if (definition === undefined) return undefined;
  const { list, style, located } = definition;
  if (style === 'zsh') return install(shell, located, list);
  const call = parseProgram(`${quote(fn.name)} "$@"`, plainContext());
  return install(shell, located, { kind: 'list', items: [...list.items, ...call.items] });
}
