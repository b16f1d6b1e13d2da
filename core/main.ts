// From the command line to a running shell.
import { evaluateArithmetic } from './arith/index.ts';
import { installBuiltins } from './builtins/index.ts';
import { runDialect } from './dialect.ts';
import {
  ClosureInterpreter,
  CommandReader,
  exitShell,
  finalCommandOf,
  findScript,
  JobControl,
  readInputLine,
  recover,
  Runtime,
  Subshells,
} from './exec/index.ts';
import { ElementAccess } from './expand/index.ts';
import { interact } from './interactive/index.ts';
import {
  type Invocation,
  parseCommandLine,
  requestedDialect,
  TZSH_VERSION,
  ZSH_PATCHLEVEL,
  ZSH_VERSION,
} from './invocation/index.ts';
import { installRegistry, moduleOfDialect } from './registry/index.ts';
import { readStartupFiles } from './startup.ts';
import {
  Directories,
  Flow,
  installSpecialParameters,
  type Numeric,
  Shell,
  SignalActions,
  Terminal,
} from './state/index.ts';
import { type LineSource, reservedWords } from './syntax/index.ts';
import * as sys from './sys/index.ts';

const DECLARATIONS = new Set(['declare', 'export', 'float', 'integer', 'local', 'readonly', 'typeset']);

function createShell(invocation: Invocation, inherited: sys.InheritedState): Shell {
  const calculate = (shell: Shell, text: string): Numeric => evaluateArithmetic(shell, text);
  const layers = { interpreter: ClosureInterpreter, elements: ElementAccess, calculate };
  const shell = new Shell(invocation.name === 'tzsh' ? 'tzsh' : 'zsh', invocation.options, layers);
  shell.argumentZero = invocation.argumentZero;
  shell.initialArgumentZero = invocation.argumentZero;
  installSpecialParameters(shell, inherited.environment, {
    ZSH_VERSION,
    TZSH_VERSION,
    ZSH_PATCHLEVEL,
    ZSH_NAME: invocation.name,
    ZSH_ARGZERO: invocation.script ?? inherited.argv[0],
    ZSH_EXEPATH: inherited.executable,
    ZSH_SCRIPT: invocation.script,
    ZSH_EXECUTION_STRING: invocation.command,
  });
  shell.parameters.positional = invocation.positional;
  shell.service(Directories).start();
  for (const word of reservedWords) shell.reservedWords.set(word, DECLARATIONS.has(word) ? 'declaration' : 'keyword');
  if (shell.options.emulation !== 'zsh') shell.reservedWords.disable('repeat');
  installBuiltins(shell);
  installRegistry(shell);
  shell.service(Subshells).alwaysFork = Boolean(shell.parameters.getScalar('TZSH_ALWAYS_FORK'));
  shell.service(SignalActions).start(inherited.ignoredSignals);
  shell.service(JobControl).install();
  if (shell.options.interactive) shell.service(Terminal).noteSize();
  return shell;
}

/** A regular file is read whole. Anything else may be shared with the commands, and is read a line at a time. */
function openScript(shell: Shell, name: string, startedAs: string): string | LineSource {
  const path = findScript(shell, name) ?? name;
  const descriptor = sys.moveAbove(sys.open(path, {}), 10);
  const type = descriptor < 0 ? undefined : sys.fileType(path);
  if (type === undefined || type === 'directory') {
    shell.output.write(2, `${startedAs}: can't open input file: ${name}\n`);
    sys.exit(127);
  }
  shell.descriptors.reserve(descriptor);
  if (type === 'file') {
    const text = sys.readAll(descriptor);
    if (typeof text === 'string') return text;
    // It may be too large for a string, as a script that carries an archive is.
    sys.seek(descriptor, 0, 'start');
  }
  return () => readInputLine(shell, descriptor);
}

function runScript(shell: Shell, source: string | LineSource): void {
  const reader = new CommandReader(shell, source);
  for (let outcome = reader.step(); outcome !== 'end'; outcome = reader.step()) {
    const { options } = shell;
    const survives = outcome === 'syntax-error' ? options.shinStdin : options.continueOnError;
    if (shell.flow !== Flow.Normal && !survives && !options.interactive) return;
    shell.flow = Flow.Normal;
    if (options.singleCommand && outcome !== 'blank') return;
  }
}

function runCommand(shell: Shell, command: string): void {
  const list = shell.interpreter.parse(command);
  if (shell.options.verbose) shell.output.write(2, `${command}\n`);
  shell.service(Runtime).finalCommand = finalCommandOf(list);
  shell.interpreter.compile(list)();
}

function run(shell: Shell, { command, script }: Invocation, startedAs: string): void {
  if (command !== undefined) shell.scriptName = shell.scriptFile = shell.name;
  const source = script === undefined ? undefined : openScript(shell, script, startedAs);
  readStartupFiles(shell);
  shell.evalContext.push(command === undefined ? 'toplevel' : 'cmdarg');
  if (command !== undefined) return runCommand(shell, command);
  shell.scriptFile = script;
  if (source === undefined && shell.options.interactive) interact(shell);
  runScript(shell, source ?? (() => readInputLine(shell, 0)));
}

/** Runs the shell that the launcher has started, and ends the process. */
export function main(): never {
  const inherited = sys.takeInheritedState();
  const userShell = inherited.environment.find((entry) => entry.startsWith('SHELL='))?.slice('SHELL='.length);
  const dialect = requestedDialect(inherited.argv, moduleOfDialect);
  const invocation = parseCommandLine(dialect ? ['tzsh', '-f', '+i'] : inherited.argv, userShell);
  if (invocation.kind === 'answer') {
    sys.write(invocation.descriptor, invocation.text);
    return sys.exit(invocation.status);
  }
  const shell = createShell(invocation, inherited);
  try {
    if (dialect) shell.status = runDialect(shell, dialect.module, dialect.argv, inherited);
    else run(shell, invocation, inherited.argv[0]);
  } catch (error) {
    recover(shell, error);
  }
  return exitShell(shell, shell.flow === Flow.Error ? shell.status || 1 : shell.status, 'exit');
}
