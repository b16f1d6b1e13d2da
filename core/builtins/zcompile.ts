// `zcompile`: writes and examines compiled files.
import { fileContext, findDefinition } from '../exec/autoload.ts';
import {
  COMPILED_SUFFIX,
  type CompiledFile,
  type CompiledUnit,
  DamagedFile,
  decodeCompiledFile,
  encodeCompiledFile,
  formatOf,
  recordReading,
  unitName,
  writerOf,
} from '../exec/compiled/index.ts';
import { ZSH_VERSION } from '../invocation/index.ts';
import { BuiltinError, type Shell, type ShellFunction } from '../state/index.ts';
import { type ParseContext, ParseError, plainContext, printList } from '../syntax/index.ts';
import * as sys from '../sys/index.ts';
import { builtin, type BuiltinCall } from './define.ts';
import { matchingNames } from './listing.ts';

const OPTIONS = {
  a: 'flag',
  c: 'flag',
  k: 'flag',
  m: 'flag',
  t: 'flag',
  z: 'flag',
  M: 'flag',
  R: 'flag',
  U: 'flag',
} as const;
type CompileCall = BuiltinCall<typeof OPTIONS>;

const READ_ONLY = 0o444;

function withSuffix(path: string): string {
  return path.endsWith(COMPILED_SUFFIX) ? path : path + COMPILED_SUFFIX;
}

/** Reads a compiled file, named with or without its suffix. Throws a `BuiltinError` if it is not one of ours. */
export function openCompiledFile(name: string): CompiledFile {
  const path = withSuffix(name);
  const bytes = sys.readFile(path);
  if (typeof bytes === 'number') throw new BuiltinError(`can't open zwc file: ${path}`);
  const format = formatOf(bytes);
  if (format === 'zsh' || format === 'later') {
    throw new BuiltinError(`zwc file has wrong version (zsh-${writerOf(bytes)}): ${path}`);
  }
  const file = format === 'ours' ? decodeCompiledFile(bytes) : undefined;
  if (file === undefined || file instanceof DamagedFile) throw new BuiltinError(`invalid zwc file: ${path}`);
  return file;
}

function examine({ operands: [path, ...names], out }: CompileCall): number {
  const { mapped, shellVersion, units } = openCompiledFile(path);
  if (names.length > 0) return names.every((name) => units.some((unit) => unitName(unit.name) === name)) ? 0 : 1;
  out.write(`zwc file (${mapped ? 'mapped' : 'read'}) for zsh-${shellVersion}\n`);
  for (const unit of units) out.write(`${unit.name}\n`);
  return 0;
}

function compileText(shell: Shell, unit: Omit<CompiledUnit, 'reading'>, context: ParseContext): CompiledUnit {
  try {
    return { ...unit, reading: recordReading(unit.text, context) };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { line } = shell;
    shell.line = error.line;
    shell.diagnostics.warn(error.message);
    shell.line = line;
    throw new BuiltinError(`can't read file: ${unit.name}`);
  }
}

function compileFiles({ shell, options, operands }: CompileCall): CompiledUnit[] {
  const units: CompiledUnit[] = [];
  let style: CompiledUnit['style'] = options.k ? 'ksh' : options.z ? 'zsh' : undefined;
  for (const name of operands.length > 1 ? operands.slice(1) : operands) {
    if (name === '-k' || name === '-z') {
      style = name === '-k' ? 'ksh' : 'zsh';
      continue;
    }
    const text = sys.fileType(name) === 'file' ? sys.readFile(name) : undefined;
    if (typeof text !== 'string') throw new BuiltinError(`can't open file: ${name}`);
    units.push(compileText(shell, { name, style, text }, fileContext(shell, options.U ? 'ignore' : 'expand')));
  }
  return units;
}

function compileFunction({ shell, options }: CompileCall, fn: ShellFunction): CompiledUnit {
  const { name, body, autoload } = fn;
  if (body !== undefined) {
    if (!options.c) throw new BuiltinError(`function is already loaded: ${name}`);
    return compileText(shell, { name, style: 'zsh', text: printList(body) }, plainContext(shell.options));
  }
  if (!options.a) throw new BuiltinError(`function is not loaded: ${name}`);
  const code = findDefinition(shell, name, autoload)?.code;
  if (code === undefined) throw new BuiltinError(`can't load function: ${name}`);
  if (typeof code !== 'string') return { ...code, name, style: 'zsh' };
  const context = fileContext(shell, autoload?.suppressAliases ? 'ignore' : 'expand');
  return compileText(shell, { name, style: 'zsh', text: code }, context);
}

function compileFunctions(call: CompileCall): CompiledUnit[] {
  const { shell, options } = call;
  const all = [...shell.functions.enabled.keys()].sort();
  const given = call.operands.slice(1);
  const named = options.m ? given.flatMap((pattern) => matchingNames(call, pattern, all) ?? []) : given;
  const names = new Set(given.length === 0 ? all : named);
  if (names.size === 0) throw new BuiltinError('no functions');
  return [...names].map((name) => {
    const fn = shell.functions.get(name);
    if (fn === undefined) throw new BuiltinError(`unknown function: ${name}`);
    return compileFunction(call, fn);
  });
}

/** The file appears whole or not at all, since other shells may be reading it. */
function writeFile(path: string, bytes: string): void {
  const temporary = sys.temporaryFile(`${path}.`);
  if (typeof temporary !== 'number') {
    const written = sys.write(temporary.fd, bytes) >= 0 && sys.chmod(temporary.fd, READ_ONLY & ~sys.umask()) === 0;
    sys.close(temporary.fd);
    if (written && sys.rename(temporary.path, path) === 0) return;
    sys.unlink(temporary.path);
  }
  throw new BuiltinError(`can't write zwc file: ${path}`);
}

/** `zcompile` */
export const zcompile = builtin({ options: OPTIONS, undoable: true }, (call) => {
  const { options, operands } = call;
  const fromFunctions = options.c || options.a;
  const conflicts = fromFunctions ? options.U || options.k || options.z : options.m;
  if (conflicts || (options.k && options.z) || (options.R && options.M))
    throw new BuiltinError('illegal combination of options');
  if (operands.length === 0) throw new BuiltinError('too few arguments');
  if (options.t) return examine(call);
  const units = fromFunctions ? compileFunctions(call) : compileFiles(call);
  writeFile(
    withSuffix(operands[0]),
    encodeCompiledFile({ shellVersion: ZSH_VERSION, mapped: options.M === true, units }),
  );
  return 0;
});
