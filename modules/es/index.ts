// tzsh/es: the extensible shell as a dialect, and a builtin that runs its code from zsh.
import { builtin, defineModule, defineState, type DialectStart, type ModuleShell, sys } from 'tzsh/module';
import { joined } from './closures.ts';
import { importVariables } from './environment.ts';
import { fileInput, type Input, readLine, runInput } from './input.ts';
import { Interpreter, PLAIN } from './interpreter.ts';
import { prelude, primitiveFunctions } from './prelude.ts';
import { control } from './primitives/control.ts';
import { takeOptions } from './primitives/define.ts';
import { redirections } from './primitives/redirections.ts';
import { system } from './primitives/system.ts';
import { text } from './primitives/text.ts';
import { Processes } from './processes.ts';
import { parseLine } from './syntax/parser.ts';
import { linesOf } from './syntax/scanner.ts';
import { exceptionOf, exitCode, type List } from './values.ts';

const primitives = new Map(Object.entries({ ...control, ...redirections, ...system, ...text }));

function createInterpreter(shell: ModuleShell): Interpreter {
  const es = new Interpreter(new Processes(shell), primitives);
  for (const name of primitiveFunctions) {
    es.store(`fn-${name}`, [{ code: { kind: 'primitive', name: name.replace(/[%-]/g, '') }, scope: undefined }]);
  }
  const lines = linesOf(prelude);
  for (let tree = parseLine(lines); tree; tree = parseLine(lines)) es.walk(tree, undefined, PLAIN);
  es.internals = new Map(es.variables);
  es.store('pid', [String(sys.getpid())]);
  return es;
}

const commandInput = (command: string, flags: string): Input => ({
  name: 'es',
  flags,
  read: linesOf(command),
  line: 0,
});

function readStartupFile(es: Interpreter): void {
  const path = `${joined(es.lookUp('home'))}/.esrc`;
  try {
    if (sys.fileType(path)) runInput(es, fileInput(path, ''));
  } catch (thrown) {
    const exception = exceptionOf(thrown);
    if (exception[0] === 'exit') throw thrown;
    es.processes.report(exception);
  }
}

function runShell(es: Interpreter, start: DialectStart): List {
  const [name, ...words] = start.argv;
  const options = takeOptions('es', words, 'silevxnpod', 'c');
  const command = options.get('c');
  const script = command === undefined && !options.has('s') ? words.shift() : undefined;
  if (command === undefined && script === undefined && sys.isatty(0)) options.set('i', '');
  const flags = [...options.keys()].join('');

  for (const standard of options.has('o') ? [] : [0, 1, 2]) {
    if (!sys.isOpen(standard)) sys.open('/dev/null', { read: true, write: true });
  }
  es.interactive = options.has('i');
  if (es.interactive) {
    start.becomeInteractive();
    es.assign('max-history-length', es.lookUp('max-history-length'));
  }
  es.assign('signals', es.interactive && !options.has('d') ? ['.sigint', '/sigquit', '/sigterm'] : ['.sigint']);
  es.store('0', [script ?? name]);
  es.store('*', words);
  importVariables(es, start.environment, { functions: !options.has('p') });
  if (options.has('l') || name.startsWith('-')) readStartupFile(es);

  if (command !== undefined) return runInput(es, commandInput(command, flags));
  if (script !== undefined) return runInput(es, fileInput(script, flags));
  const prompted: Input['read'] = (prompt, previous) =>
    es.processes.signals.whileEditing(() => start.readLine(prompt, previous));
  return runInput(es, { name: 'stdin', flags, read: es.interactive ? prompted : () => readLine(es), line: 0 });
}

/** The interpreter of the `es` builtin, and the entries of the environment that it has seen. */
const embedded = defineState((shell) => ({ es: createInterpreter(shell), seen: new Set<string>() }));

const runInPlace = builtin({ operands: [1, Infinity] }, ({ shell, operands: [command, ...rest] }) => {
  const state = embedded(shell);
  const { es, seen } = state;
  const environment = shell.parameters.environment();
  importVariables(
    es,
    environment.filter((entry) => !seen.has(entry)),
    { functions: true },
  );
  state.seen = new Set(environment);
  es.store('0', ['es']);
  es.store('*', rest);
  try {
    return exitCode(runInput(es, commandInput(command, '')));
  } catch (thrown) {
    const exception = exceptionOf(thrown);
    if (exception[0] === 'exit') return exitCode(exception.slice(1));
    es.processes.report(exception);
    return 1;
  }
});

export default defineModule({
  strings: 'bytes',
  builtins: { es: runInPlace },
  dialect(shell, start) {
    const es = createInterpreter(shell);
    return es.processes.finish(() => runShell(es, start));
  },
});
